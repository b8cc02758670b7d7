package dev.rbc.multiline;

/**
 * Whether the stated correlations count interest on surplus. Either way a line earns interest on its own surplus, and
 * the two agree when the investment rate is zero.
 */
public enum InterestBasis {
    /**
     * The correlations are those of whole gains, whatever surplus the interest in them is earned on, as in Creswell's
     * paper. Use it for correlations measured on changes in surplus.
     */
    INDEPENDENT_SURPLUS,
    /**
     * The correlations are those of each year's own result, before interest on earlier gains. That interest compounds
     * them, so more surplus is usually needed. Use it for correlations measured on underwriting results.
     */
    OWN_SURPLUS
}
