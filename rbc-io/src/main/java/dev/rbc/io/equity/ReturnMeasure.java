package dev.rbc.io.equity;

/** What a column of an index's history holds. */
public enum ReturnMeasure {
    /** The month's total return as a fraction, or with a percent sign: 0.012 or 1.2%. */
    SIMPLE_RETURN,
    /** The month's total return in percent, with or without the sign: 1.2. */
    PERCENT_RETURN,
    /** The natural logarithm of one plus the month's total return. */
    LOG_RETURN,
    /** A total return index, taken at each month's last date. The first return needs the month before it. */
    INDEX_LEVEL,
    /**
     * One plus the month's total return: 1.012.
     *
     * @since 0.2
     */
    GROSS_RETURN
}
