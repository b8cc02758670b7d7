package dev.rbc.diltc.formula;

import static dev.rbc.checks.Checks.check;

/**
 * A rule for the C-2 charge on a long-term care block, in the forms that the Interim Report of the Long Term Care RBC
 * Work Group (June 2003) weighs in sections 1.6, 6.2 and 8.3. These are that year's formula and proposals, not today's
 * filing instructions. The formulas made here are immutable and thread-safe.
 */
@FunctionalInterface
public interface LtcFormula {
    /** The charge, in the exposure's unit. */
    double charge(LtcExposure exposure);

    /** The formula in force in 2003: 25% of the first $50 million of premium, 15% above, and 5% of claim reserves. */
    static LtcFormula inForce2003() {
        return onPremium(FactorScale.flat(0.25).thenOnExcess(50_000_000, 0.15)).plusClaimReserves(0.05);
    }

    /** A charge on earned premium. */
    static LtcFormula onPremium(FactorScale scale) {
        return exposure -> scale.charge(exposure.earnedPremium());
    }

    /** A charge on incurred claims. */
    static LtcFormula onClaims(FactorScale scale) {
        return exposure -> scale.charge(exposure.incurredClaims());
    }

    /** This formula and a charge on claim reserves. */
    default LtcFormula plusClaimReserves(double claimReserveFactor) {
        check().fraction("claimReserveFactor", claimReserveFactor).orThrow();
        return exposure -> charge(exposure) + claimReserveFactor * exposure.claimReserves();
    }

    /** A weighted average: a split between premium and claims, or a step from an old formula to a new one. */
    default LtcFormula blend(LtcFormula other, double weightOfOther) {
        check().fraction("weightOfOther", weightOfOther).orThrow();
        return exposure -> (1 - weightOfOther) * charge(exposure) + weightOfOther * other.charge(exposure);
    }
}
