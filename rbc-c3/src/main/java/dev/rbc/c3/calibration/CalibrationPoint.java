package dev.rbc.c3.calibration;

import dev.rbc.measures.Estimate;

/** How scenarios fare against one criterion. Immutable and thread-safe. */
public sealed interface CalibrationPoint permits TestedPoint {
    /** The point tested. */
    Criterion criterion();

    /** The scenarios' gross wealth ratio at that horizon and percentile. */
    Estimate value();

    /** How far the value lies on the passing side of the criterion, in wealth; negative if it fails. */
    default double margin() {
        return criterion().margin(value().value());
    }

    /** Whether the value meets the criterion. Equality passes. */
    default boolean passed() {
        return margin() >= 0;
    }

    /** Whether the value's 95% interval holds both verdicts, so that other scenarios could well give the other. */
    default boolean withinSamplingError() {
        return (criterion().margin(value().low()) >= 0) != (criterion().margin(value().high()) >= 0);
    }
}
