package dev.rbc.c3.standard;

import dev.rbc.c3.policy.Benefit;

/**
 * The types of guaranteed living benefit by which VM-21 sets a contract's behaviour.
 *
 * @since 0.2
 */
public enum LivingBenefit {
    /** A guaranteed minimum withdrawal benefit (GMWB), for life or for a term. */
    WITHDRAWAL(Benefit.WITHDRAWAL),
    /** A guaranteed minimum income benefit (GMIB) that is not hybrid. */
    TRADITIONAL_INCOME(Benefit.INCOME),
    /** A GMIB with guaranteed growth, whose base falls dollar for dollar by withdrawals up to a limit. */
    HYBRID_INCOME(Benefit.INCOME),
    /** A guaranteed minimum accumulation benefit (GMAB). */
    ACCUMULATION(Benefit.ACCUMULATION);

    private final Benefit benefit;

    LivingBenefit(Benefit benefit) {
        this.benefit = benefit;
    }

    /** The benefit of a product that is of this type. */
    public Benefit benefit() {
        return benefit;
    }
}
