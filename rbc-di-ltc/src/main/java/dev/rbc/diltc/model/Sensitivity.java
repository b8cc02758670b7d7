package dev.rbc.diltc.model;

import dev.rbc.measures.Estimate;

/**
 * The effect of varying the assumptions of a run, in fractions of premium. Immutable.
 *
 * @param requiredSurplus the required surplus under the varied assumptions
 * @param change that less the base run's, with an error that allows for their common random numbers
 */
public record Sensitivity(Estimate requiredSurplus, Estimate change) {}
