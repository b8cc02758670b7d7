package dev.rbc.ruin;

import static dev.rbc.checks.Checks.check;

/** How closely required surplus must be known before a run may stop. Immutable and thread-safe. */
public final class Precision {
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
        return new Precision(halfWidth, 0.05, 100_000_000);
    }

    /** The same for the surplus at another ruin probability. */
    public Precision withRuinProbability(double ruinProbability) {
        return new Precision(halfWidth, ruinProbability, maxScenarios);
    }

    /** The same with another limit on scenarios. */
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
