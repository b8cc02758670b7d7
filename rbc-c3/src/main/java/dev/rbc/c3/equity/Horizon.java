package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

/** The limit on the length of a scenario. */
final class Horizon {
    static final int MOST_MONTHS = 1800;

    private Horizon() {}

    static int checked(int months) {
        check().between("months", months, 1, MOST_MONTHS).orThrow();
        return months;
    }
}
