package dev.rbc.io.table;

/** How to read a date such as 01/02/2024. */
public enum DateOrder {
    /** January 2. */
    MONTH_FIRST,
    /** February 1. */
    DAY_FIRST
}
