package dev.rbc.c3.calibration;

import dev.rbc.measures.Estimate;

/**
 * The middle of the distribution of the gross wealth ratio at one horizon. Immutable and thread-safe.
 *
 * @param years the horizon
 * @param mean the mean ratio
 * @param median the median ratio
 */
public record WealthSummary(int years, Estimate mean, Estimate median) {}
