package dev.rbc.c3.calibration;

import java.util.OptionalDouble;

/** The figures of a {@link FittedParameter}, kept out of the API so that more can be added. */
record ParameterEstimate(String name, double value, OptionalDouble standardError) implements FittedParameter {}
