package dev.rbc.diltc.model;

import dev.rbc.measures.Estimate;

/** The figures of a {@link Sensitivity}, kept out of the API so that more can be added. */
record MeasuredSensitivity(Estimate requiredSurplus, Estimate change) implements Sensitivity {}
