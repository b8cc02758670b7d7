package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.simulation.Simulation;

/**
 * Runs on past a simulation's own scenarios until enough are ruined. Appendix A of the 1994 report asks for at least
 * 5,000 scenarios and 30 ruins. Immutable.
 *
 * @param untilRuins the ruins wanted; 0 stops at the simulation's own count
 * @param maxScenarios the scenarios at which to give up
 */
public record StoppingRule(int untilRuins, long maxScenarios) {
    /** Checks the ranges. */
    public StoppingRule {
        check().notNegative("untilRuins", untilRuins)
                .between("maxScenarios", (double) maxScenarios, 1, (double) Simulation.MAX_SCENARIOS)
                .orThrow();
    }

    /** The report's 30 ruins, within 100 million scenarios. */
    public static StoppingRule standard() {
        return new StoppingRule(30, 100_000_000);
    }
}
