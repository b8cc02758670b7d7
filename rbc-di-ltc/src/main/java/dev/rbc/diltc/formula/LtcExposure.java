package dev.rbc.diltc.formula;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import java.util.List;

/** The amounts that an {@link LtcFormula} charges for, in dollars. Immutable and thread-safe. */
public final class LtcExposure {
    private final double earnedPremium;
    private final double incurredClaims;
    private final double claimReserves;

    private LtcExposure(double earnedPremium, double incurredClaims, double claimReserves) {
        check().notNegative("earnedPremium", earnedPremium)
                .notNegative("incurredClaims", incurredClaims)
                .notNegative("claimReserves", claimReserves)
                .orThrow();
        this.earnedPremium = earnedPremium;
        this.incurredClaims = incurredClaims;
        this.claimReserves = claimReserves;
    }

    /** A block with this premium and, until they are given, no claims or claim reserves. */
    public static LtcExposure ofEarnedPremium(double earnedPremium) {
        return new LtcExposure(earnedPremium, 0, 0);
    }

    /** The same with these incurred claims. */
    public LtcExposure withIncurredClaims(double incurredClaims) {
        return new LtcExposure(earnedPremium, incurredClaims, claimReserves);
    }

    /** The same with these claim reserves. */
    public LtcExposure withClaimReserves(double claimReserves) {
        return new LtcExposure(earnedPremium, incurredClaims, claimReserves);
    }

    /** A year's earned premium. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /** A year's incurred claims. */
    public double incurredClaims() {
        return incurredClaims;
    }

    /** The claim reserves. */
    public double claimReserves() {
        return claimReserves;
    }

    /**
     * Amounts that look to be in another unit than dollars, or than each other.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        // A paid-up block has claims and no premium.
        double size = Math.max(earnedPremium, incurredClaims);
        Warnings warnings = Warnings.collect();
        if (size > 0) {
            warnings.usual("claimReserves", claimReserves, 0, 20 * size);
        }
        if (earnedPremium > 0) {
            warnings.usual("earnedPremium", earnedPremium, 1e4, 1e11);
        }
        if (earnedPremium > 0 && incurredClaims > 0) {
            warnings.usual("incurredClaims", incurredClaims, 0.005 * earnedPremium, 10 * earnedPremium);
        }
        return warnings.list();
    }
}
