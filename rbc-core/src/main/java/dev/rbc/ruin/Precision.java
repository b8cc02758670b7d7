package dev.rbc.ruin;

import static dev.rbc.checks.Checks.check;

/** How closely required surplus must be known before a run may stop. Immutable and thread-safe. */
public final class Precision {
    /**
     * The probability of ruin that the NAIC formulas were set for.
     *
     * @since 0.2
     */
    public static final double DEFAULT_RUIN_PROBABILITY = 0.05;

    private final double halfWidth;
    private final double ruinProbability;
    private final long maxScenarios;

    private Precision(double halfWidth, double ruinProbability, long maxScenarios) {
        check().positive("precision", halfWidth)
                .probability("ruinProbability", ruinProbability)
                .positive("maxScenarios", (double) maxScenarios)
                .orThrow();
        this.halfWidth = halfWidth;
        this.ruinProbability = ruinProbability;
        this.maxScenarios = maxScenarios;
    }

    /**
     * A 95% interval no wider than {@code halfWidth} either side, in the unit of surplus: 0.001 is 0.1 point of
     * premium. Unless changed, it is for a 5% ruin probability, with at most 100 million scenarios.
     */
    public static Precision within(double halfWidth) {
        return new Precision(halfWidth, DEFAULT_RUIN_PROBABILITY, 100_000_000);
    }

    /** The same for the surplus at another ruin probability, above 0 and below 1. */
    public Precision withRuinProbability(double ruinProbability) {
        return new Precision(halfWidth, ruinProbability, maxScenarios);
    }

    /** The same with another limit on scenarios, 1 or more. */
    public Precision withMaxScenarios(long maxScenarios) {
        return new Precision(halfWidth, ruinProbability, maxScenarios);
    }

    /** The greatest half-width allowed. */
    public double halfWidth() {
        return halfWidth;
    }

    /** The ruin probability whose required surplus is watched. */
    public double ruinProbability() {
        return ruinProbability;
    }

    /** The number of scenarios at which the run gives up. */
    public long maxScenarios() {
        return maxScenarios;
    }
}
