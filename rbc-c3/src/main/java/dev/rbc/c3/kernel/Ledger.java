package dev.rbc.c3.kernel;

import org.jspecify.annotations.Nullable;

/** Where a projection adds up what its policies book. Items share a row unless they are wanted apart. */
interface Ledger {
    /** Told of each policy or cohort before its first month. */
    default void open(PolicySchedule schedule) {}

    double[] row(Item item, int month);

    /** The row for the surrender charges outstanding at the end of a month, or null if they are not wanted. */
    default double @Nullable [] allowance(int month) {
        return null;
    }

    /** Told of each policy straight after the last month of a year, counted from 1. */
    default void closeYear(PolicyRun policy, int year) {}
}
