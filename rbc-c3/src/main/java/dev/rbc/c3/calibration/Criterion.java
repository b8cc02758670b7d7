package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;

/**
 * One point that equity scenarios must reach. Below the median, their gross wealth ratio must be at or below the
 * criterion; above it, at or above. Immutable and thread-safe.
 *
 * @param years the horizon, from 1 to 100
 * @param percentile a fraction, such as 0.025, other than one half
 * @param wealthRatio the criterion: what 1 invested at the start has become, before charges
 */
public record Criterion(int years, double percentile, double wealthRatio) implements Serializable {
    /** Checks the point. */
    public Criterion {
        check().between("years", years, 1, 100)
                .probability("percentile", percentile)
                .that(percentile != 0.5, "percentile", "in one tail, not the median", percentile)
                .positive("wealthRatio", wealthRatio)
                .orThrow();
    }

    /** Whether this is a ceiling on bad outcomes, as opposed to a floor under good ones. */
    public boolean inLeftTail() {
        return percentile < 0.5;
    }

    /** How far a wealth ratio lies on the passing side of the criterion; negative if it fails. */
    public double margin(double value) {
        return inLeftTail() ? wealthRatio - value : value - wealthRatio;
    }
}
