package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.simulation.Simulation;

/**
 * Runs on past a simulation's own scenarios until enough are ruined. Appendix A of the 1994 report asks for at least
 * 5,000 scenarios and 30 ruins. Immutable and thread-safe.
 */
public final class StoppingRule {
    private final int untilRuins;
    private final long maxScenarios;

    private StoppingRule(int untilRuins, long maxScenarios) {
        check().notNegative("untilRuins", untilRuins)
                .between("maxScenarios", (double) maxScenarios, 1, (double) Simulation.MAX_SCENARIOS)
                .orThrow();
        this.untilRuins = untilRuins;
        this.maxScenarios = maxScenarios;
    }

    /** The report's 30 ruins, within 100 million scenarios. */
    public static StoppingRule standard() {
        return new StoppingRule(30, 100_000_000);
    }

    /** The same with another number of ruins wanted; 0 stops at the simulation's own count. */
    public StoppingRule withUntilRuins(int untilRuins) {
        return new StoppingRule(untilRuins, maxScenarios);
    }

    /** The same with another limit, from 1 to {@link Simulation#MAX_SCENARIOS}. */
    public StoppingRule withMaxScenarios(long maxScenarios) {
        return new StoppingRule(untilRuins, maxScenarios);
    }

    /** The ruins wanted. */
    public int untilRuins() {
        return untilRuins;
    }

    /** The scenarios at which to give up. */
    public long maxScenarios() {
        return maxScenarios;
    }

    @Override
    public String toString() {
        return "StoppingRule[untilRuins=" + untilRuins + ", maxScenarios=" + maxScenarios + "]";
    }
}
