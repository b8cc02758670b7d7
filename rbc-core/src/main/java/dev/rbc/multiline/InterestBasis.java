package dev.rbc.multiline;

/** The opening surplus on which a simulated line earns interest. The analytic answer does not depend on it. */
public enum InterestBasis {
    /**
     * A fresh draw with the opening surplus's mean and variance. This is the analysis's own assumption: gains have the
     * stated correlations, and the two methods agree where gains are normal.
     */
    INDEPENDENT_SURPLUS,
    /**
     * The scenario's own opening surplus. The stated correlations then apply before interest on earlier gains, which
     * compounds them, so the answer is higher than the analytic one when the investment rate is positive.
     */
    OWN_SURPLUS
}
