package dev.rbc.c3.calibration;

import java.util.OptionalDouble;

/** One monthly parameter of a fitted model. Immutable and thread-safe. */
public sealed interface FittedParameter permits ParameterEstimate {
    /** The name of the model's accessor, such as {@code sigma1}. */
    String name();

    /** The maximum likelihood estimate. */
    double value();

    /** The standard error, from the likelihood's curvature; empty where the history does not determine the parameters. */
    OptionalDouble standardError();
}
