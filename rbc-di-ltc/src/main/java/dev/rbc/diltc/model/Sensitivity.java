package dev.rbc.diltc.model;

import dev.rbc.measures.Estimate;

/** The effect of varying the assumptions of a run, in fractions of premium. Immutable and thread-safe. */
public sealed interface Sensitivity permits MeasuredSensitivity {
    /** The required surplus under the varied assumptions. */
    Estimate requiredSurplus();

    /** The required surplus less the base run's, with an error that allows for their common random numbers. */
    Estimate change();
}
