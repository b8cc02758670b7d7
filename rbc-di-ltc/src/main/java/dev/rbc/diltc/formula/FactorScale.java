package dev.rbc.diltc.formula;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;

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

    /** One factor for any amount. */
    public static FactorScale flat(double factor) {
        check().between("factor", factor, 0, 10).orThrow();
        return new FactorScale(factor, Double.MAX_VALUE, factor, true);
    }

    /** Tiers: this scale's small factor up to the breakpoint, and the given one on the excess. */
    public FactorScale thenOnExcess(double breakpoint, double largeFactor) {
        return new FactorScale(smallFactor, breakpoint, largeFactor, true);
    }

    /** Size classes: this scale's small factor below the breakpoint, and from there the given one on the whole. */
    public FactorScale thenOnWhole(double breakpoint, double largeFactor) {
        return new FactorScale(smallFactor, breakpoint, largeFactor, false);
    }

    /**
     * The tiers, with the same breakpoint and small factor, that charge a typical large amount what this scale does.
     *
     * @throws InvalidInputException if the first tier alone charges more, which would make the second negative
     */
    public FactorScale asTiersMatching(double typicalAmount) {
        check().above("typicalAmount", typicalAmount, breakpoint).orThrow();
        double firstTier = smallFactor * breakpoint;
        if (charge(typicalAmount) < firstTier) {
            throw new InvalidInputException(
                    "typicalAmount",
                    "of " + Checks.show(typicalAmount) + " is charged " + Math.round(charge(typicalAmount))
                            + ", less than the " + Math.round(firstTier)
                            + " of the first tier alone, so the factor on the excess would be negative");
        }
        return thenOnExcess(breakpoint, (charge(typicalAmount) - firstTier) / (typicalAmount - breakpoint));
    }

    /** The charge on an amount. */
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
