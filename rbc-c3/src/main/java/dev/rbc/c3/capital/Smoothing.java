package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;

/**
 * Last year's figures, for smoothing C-3 capital under VM-21: its ratio to the reserve becomes 40% of last year's ratio
 * and 60% of this year's. Immutable and thread-safe.
 *
 * @param lastReserve the reserve reported a year ago without voluntary reserves, in currency and above 0
 * @param lastCapital the capital after tax a year ago, 0 or more
 * @since 0.2
 */
public record Smoothing(double lastReserve, double lastCapital) implements Serializable {
    static final double LAST_YEARS_WEIGHT = 0.4;

    /**
     * Checks the values.
     *
     * @throws dev.rbc.faults.InvalidInputException naming each that is out of its range
     */
    public Smoothing {
        check().positive("lastReserve", lastReserve)
                .notNegative("lastCapital", lastCapital)
                .orThrow();
    }

    double lastRatio() {
        return lastCapital / lastReserve;
    }
}
