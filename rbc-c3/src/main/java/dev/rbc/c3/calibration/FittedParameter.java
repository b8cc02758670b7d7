package dev.rbc.c3.calibration;

import java.util.OptionalDouble;

/**
 * One monthly parameter of a fitted model. Immutable and thread-safe.
 *
 * @param name the name of the model's accessor, such as {@code sigma1}
 * @param value the maximum likelihood estimate
 * @param standardError from the likelihood's curvature; empty where the history does not determine the parameters
 */
public record FittedParameter(String name, double value, OptionalDouble standardError) {}
