package dev.rbc.horbc.cell;

/**
 * How a year's trend miss {@code TMC} and statistical miss {@code SMC}, both shares of expected claims, set the claim
 * level {@code CS} at the target loss ratio {@code LR}. Both forms are in Appendix D of the 1994 report.
 */
public enum TrendMiss {
    /** {@code CS = 1 + (SMC + TMC) * LR}: each year misses from the mean afresh. The report's final model. */
    FROM_MEAN,

    /**
     * {@code CS = AT * (1 + SMC * LR)} with {@code AT = AT(t-1) * (1 + TMC * LR)}: trend misses build on one another.
     * The report's earlier model, which its Appendix E illustrates.
     */
    ACCUMULATED
}
