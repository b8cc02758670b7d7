package dev.rbc.multiline;

/** How the company's required surplus is shared among its lines. Either way the shares add up to it. */
public enum Allocation {
    /** In proportion to stand-alone amounts, as in Creswell's paper. */
    PROPORTIONAL,
    /**
     * In proportion to the rise in the company's amount when a line grows by a small percentage. A line that offsets
     * the others, or whose profit outweighs its risk, gets a negative share.
     */
    MARGINAL
}
