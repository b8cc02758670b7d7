package dev.rbc.diltc.batch;

import dev.rbc.diltc.model.DiLtcTrace;

/**
 * What the 2000 DI model records of one scenario of a run. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class RunData {
    private final DiLtcTrace trace;
    private final double leastSurplus;
    private final double weight;

    RunData(DiLtcTrace trace, double leastSurplus, double weight) {
        this.trace = trace;
        this.leastSurplus = leastSurplus;
        this.weight = weight;
    }

    /** The scenario year by year, with its minimum surplus, first and last loss ratios and average gain. */
    public DiLtcTrace trace() {
        return trace;
    }

    /** The least starting surplus that survives the scenario, as a fraction of premium. */
    public double leastSurplus() {
        return leastSurplus;
    }

    /** How much the scenario counts for: 1, except under importance sampling. */
    public double weight() {
        return weight;
    }

    /** Whether the run counts it as ruined. The trace can differ for the one scenario that ends on zero to rounding. */
    public boolean isRuined() {
        return leastSurplus > trace.startingSurplus();
    }
}
