package dev.rbc.c3.calibration;

import dev.rbc.measures.Estimate;

/**
 * How scenarios fare against one criterion. Immutable and thread-safe.
 *
 * @param criterion the point tested
 * @param value the scenarios' gross wealth ratio at that horizon and percentile
 */
public record CalibrationPoint(Criterion criterion, Estimate value) {
    /** How far the value lies on the passing side of the criterion, in wealth; negative if it fails. */
    public double margin() {
        return criterion.margin(value.value());
    }

    /** Whether the value meets the criterion. Equality passes. */
    public boolean passed() {
        return margin() >= 0;
    }

    /** Whether the value's 95% interval holds both verdicts, so that other scenarios could well give the other. */
    public boolean withinSamplingError() {
        return (criterion.margin(value.low()) >= 0) != (criterion.margin(value.high()) >= 0);
    }
}
