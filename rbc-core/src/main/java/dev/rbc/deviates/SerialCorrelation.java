package dev.rbc.deviates;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;

/**
 * Turns independent standard normals {@code Z} into serially correlated ones: {@code D(t) = ρ·D(t−1) + s·Z(t)} with
 * {@code s = sqrt(1 − ρ²)}. Multiply by σ for a long-run standard deviation of σ. Immutable and thread-safe.
 *
 * @param correlation ρ, strictly between −1 and 1
 * @param start how the first deviate is drawn
 */
public record SerialCorrelation(double correlation, Start start) implements Serializable {
    /** How the first deviate is drawn. */
    public enum Start {
        /** {@code D(1) = s·Z(1)}, as if the deviate before it were zero; the rule of the DI model. */
        FROM_ZERO,
        /** {@code D(1) = Z(1)}, so that every deviate has the same variance. */
        STATIONARY
    }

    /** Checks the correlation. */
    public SerialCorrelation {
        check().inside("correlation", correlation, -1, 1)
                .present("start", start)
                .orThrow();
    }

    /** The multiplier of {@code Z} in the given period, counted from 1. */
    public double shockScale(int period) {
        check().atLeast("period", period, 1).orThrow();
        return period == 1 && start == Start.STATIONARY ? 1 : Math.sqrt(1 - correlation * correlation);
    }

    /** The correlated deviates, in a new array, from independent normals in time order. */
    public double[] apply(double[] normals) {
        double[] deviates = new double[normals.length];
        double previous = 0;
        for (int t = 0; t < normals.length; t++) {
            check().finite("normals[" + t + "]", normals[t]).orThrow();
            previous = correlation * previous + shockScale(t + 1) * normals[t];
            deviates[t] = previous;
        }
        return deviates;
    }
}
