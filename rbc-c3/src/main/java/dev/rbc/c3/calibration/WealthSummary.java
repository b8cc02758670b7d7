package dev.rbc.c3.calibration;

import dev.rbc.measures.Estimate;

/** The middle of the distribution of the gross wealth ratio at one horizon. Immutable and thread-safe. */
public sealed interface WealthSummary permits HorizonSummary {
    /** The horizon in years. */
    int years();

    /** The mean ratio. */
    Estimate mean();

    /** The median ratio. */
    Estimate median();
}
