package dev.rbc.io.equity;

/** What the numbers after the leading 1 in a scenario file are. The two layouts have the same shape. */
public enum ScenarioValues {
    /** Each month's own accumulation factor, as in the Academy's pre-packaged scenarios of 2005; in a long table, also its return. */
    MONTHLY,
    /** Wealth at each month's end, as the Academy's generator writes it. */
    CUMULATIVE
}
