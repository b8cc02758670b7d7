package dev.rbc.diltc.formula;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A factor that depends on the size of the amount that it applies to: {@code FactorScale.flat(0.25).thenOnExcess(50e6,
 * 0.15)}. Factors are fractions. Immutable and thread-safe.
 */
public final class FactorScale {
    private final double smallFactor;
    private final double breakpoint;
    private final double largeFactor;
    private final boolean tiered;

    private FactorScale(double smallFactor, double breakpoint, double largeFactor, boolean tiered) {
        // No factor reaches 10, and no breakpoint is that small, so swapped arguments are caught.
        check().between("smallFactor", smallFactor, 0, 10)
                .above("breakpoint", breakpoint, 10)
                .between("largeFactor", largeFactor, 0, 10)
                .orThrow();
        this.smallFactor = smallFactor;
        this.breakpoint = breakpoint;
        this.largeFactor = largeFactor;
        this.tiered = tiered;
    }

    /** One factor, from 0 to 10, for any amount. */
    public static FactorScale flat(double factor) {
        check().between("factor", factor, 0, 10).orThrow();
        return new FactorScale(factor, Double.MAX_VALUE, factor, true);
    }

    /** Tiers: the small factor up to the breakpoint (above 10), and the given one (0 to 10) on the excess. */
    public FactorScale thenOnExcess(double breakpoint, double largeFactor) {
        return new FactorScale(smallFactor, breakpoint, largeFactor, true);
    }

    /** Size classes: the small factor below the breakpoint (above 10), then the given one (0 to 10) on the whole. */
    public FactorScale thenOnWhole(double breakpoint, double largeFactor) {
        return new FactorScale(smallFactor, breakpoint, largeFactor, false);
    }

    /**
     * The tiers, with the same breakpoint and small factor, that charge a typical large amount what this scale does.
     *
     * @param typicalAmount above the breakpoint
     * @throws dev.rbc.faults.InvalidInputException if the first tier alone charges more, which would make the second negative
     */
    public FactorScale asTiersMatching(double typicalAmount) {
        Checks checks = check();
        checkTypical(checks, "typicalAmount", typicalAmount);
        checks.orThrow();
        return thenOnExcess(breakpoint, (charge(typicalAmount) - firstTier()) / (typicalAmount - breakpoint));
    }

    /**
     * The same kind of scale, with the small factor at most a multiple of the large one. Size classes lower the small
     * factor. Tiers lower it too, and raise the large one so that the typical amount is charged as before.
     */
    FactorScale capped(double multiple, @Nullable Double typicalAmount) {
        if (smallFactor <= multiple * largeFactor) {
            return this;
        }
        double large = typicalAmount == null
                ? largeFactor
                : charge(typicalAmount) / (multiple * breakpoint + typicalAmount - breakpoint);
        return new FactorScale(multiple * large, breakpoint, large, tiered);
    }

    void checkTypical(Checks checks, String name, double typicalAmount) {
        checks.above(name, typicalAmount, breakpoint);
        if (typicalAmount > breakpoint && Double.isFinite(typicalAmount) && charge(typicalAmount) < firstTier()) {
            checks.fault(
                    name,
                    "of " + shortfall(typicalAmount) + ", so the factor on the excess would be negative; "
                            + leastTypical());
        }
    }

    /** The warning, if any, that an amount past the breakpoint is charged less than one just short of it. */
    List<String> cliff(double amount, String argument, String typicalArgument) {
        if (amount < breakpoint || charge(amount) >= firstTier()) {
            return List.of();
        }
        return List.of("`" + argument + "` of " + shortfall(amount)
                + ", so a smaller block needs more. The report's factors on the"
                + " whole amount were to become tiers: set `" + typicalArgument + "`; " + leastTypical() + ".");
    }

    private double firstTier() {
        return smallFactor * breakpoint;
    }

    private String shortfall(double amount) {
        return Warnings.amount(amount) + " is charged " + Warnings.amount(charge(amount)) + ", less than the "
                + Warnings.amount(firstTier()) + " of the first tier alone";
    }

    private String leastTypical() {
        return largeFactor > 0
                ? "it must be at least " + Warnings.amount(Math.floor(firstTier() / largeFactor) + 1)
                : "it needs a large factor above 0";
    }

    /** The charge on an amount of zero or more, in its unit. */
    public double charge(double amount) {
        check().notNegative("amount", amount).orThrow();
        if (amount < breakpoint) {
            return smallFactor * amount;
        }
        return tiered ? smallFactor * breakpoint + largeFactor * (amount - breakpoint) : largeFactor * amount;
    }

    /** The factor below the breakpoint. */
    public double smallFactor() {
        return smallFactor;
    }

    /** Where the factor changes; the largest double for a flat scale. */
    public double breakpoint() {
        return breakpoint;
    }

    /** The factor from the breakpoint on. */
    public double largeFactor() {
        return largeFactor;
    }

    /** Whether the large factor applies to the excess alone, and not to the whole amount. */
    public boolean isTiered() {
        return tiered;
    }
}
