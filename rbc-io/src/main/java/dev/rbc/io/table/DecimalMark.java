package dev.rbc.io.table;

/** What separates the whole part of a number from its fraction; the other mark may then group thousands. */
public enum DecimalMark {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
}
