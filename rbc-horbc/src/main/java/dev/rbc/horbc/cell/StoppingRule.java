package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.simulation.Simulation;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;

/**
 * Runs on past a simulation's own scenarios until enough are ruined. Appendix A of the 1994 report asks for at least
 * 5,000 scenarios and 30 ruins. Immutable and thread-safe.
 */
public final class StoppingRule extends Value {
    private static final long serialVersionUID = 1;
    private static final double ROUNDING = 1e-14;

    private static final class Fields extends ValueFields {
        private int untilRuins = 30;
        private long maxScenarios = 100_000_000;
    }

    private final Fields fields;

    private StoppingRule(Fields fields) {
        super(fields);
        this.fields = fields;
        check().notNegative("untilRuins", untilRuins())
                .between("maxScenarios", (double) maxScenarios(), 1, (double) Simulation.MAX_SCENARIOS)
                .orThrow();
    }

    /** The report's 30 ruins, within 100 million scenarios. */
    public static StoppingRule standard() {
        return new StoppingRule(new Fields());
    }

    /** The same with another number of ruins wanted; 0 stops at the simulation's own count. */
    public StoppingRule withUntilRuins(int untilRuins) {
        Fields changed = ValueFields.copy(fields);
        changed.untilRuins = untilRuins;
        return new StoppingRule(changed);
    }

    /** The same with another limit, from 1 to {@link Simulation#MAX_SCENARIOS}. */
    public StoppingRule withMaxScenarios(long maxScenarios) {
        Fields changed = ValueFields.copy(fields);
        changed.maxScenarios = maxScenarios;
        return new StoppingRule(changed);
    }

    /** The ruins wanted. */
    public int untilRuins() {
        return fields.untilRuins;
    }

    /** The scenarios at which to give up. */
    public long maxScenarios() {
        return fields.maxScenarios;
    }

    /**
     * The scenarios on which to solve for a surplus, so that the ruins wanted stand behind it. At the answer the share
     * ruined is the ruin probability, so the count is known before the run.
     *
     * @param scenarios the fewest to run, 1 or more
     * @param ruinProbability above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if either is out of its range
     * @since 0.2
     */
    public long scenariosToSolve(long scenarios, double ruinProbability) {
        check().atLeast("scenarios", (double) scenarios, 1)
                .probability("ruinProbability", ruinProbability)
                .orThrow();
        double needed = Math.ceil(untilRuins() / ruinProbability * (1 - ROUNDING));
        return Math.max(scenarios, (long) Math.min(needed, (double) maxScenarios()));
    }

    static long ruinsAtAnswer(long scenarios, double ruinProbability) {
        return (long) (scenarios * ruinProbability * (1 + 2 * ROUNDING));
    }

    /** The fewest ruins that raise no warning: those asked for, or else the report's. */
    int ruinsWanted() {
        return untilRuins() > 0 ? untilRuins() : standard().untilRuins();
    }
}
