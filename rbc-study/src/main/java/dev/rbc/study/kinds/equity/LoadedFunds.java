package dev.rbc.study.kinds.equity;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.simulation.Simulation;
import java.util.List;

/**
 * A study's funds with their files read.
 *
 * @param simulation the number of scenarios, the seed and the runner
 * @param scenarios of the length asked for
 */
public record LoadedFunds(Funds funds, Simulation simulation, FundScenarios scenarios) {
    /** The scenarios' warnings, for a result that does not carry them itself. */
    public List<String> calibrationWarnings() {
        return scenarios.warnings();
    }
}
