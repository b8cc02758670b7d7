package dev.rbc.simulation;

import java.util.List;

/**
 * Runs a model over a range of scenarios. Every runner gives bit-identical results. Runners are thread-safe, and throw
 * {@link java.util.concurrent.CancellationException} when stopped or interrupted.
 */
public interface Runner {
    /** Every outcome of every scenario. Takes 8 bytes for each, and refuses at once a run that would not fit. */
    Outcomes run(ScenarioModel model, ScenarioRange range);

    /** For each column, the number of scenarios whose outcome is above zero. Keeps no outcomes. */
    List<Long> countPositive(ScenarioModel model, ScenarioRange range);

    /**
     * Passes on advice to whoever is waiting, before a long run starts. By default it is dropped.
     *
     * @since 0.2
     */
    default void announce(String sentence) {}
}
