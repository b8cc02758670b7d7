package dev.rbc.c3.calibration;

import dev.rbc.measures.Estimate;

/** The figures of a {@link WealthSummary}, kept out of the API so that more can be added. */
record HorizonSummary(int years, Estimate mean, Estimate median) implements WealthSummary {}
