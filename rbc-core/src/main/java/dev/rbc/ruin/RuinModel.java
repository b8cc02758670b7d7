package dev.rbc.ruin;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.simulation.ScenarioModel;
import java.io.Serializable;
import java.util.List;

/**
 * A model that can say only whether a given starting surplus survives a scenario, because management acts on the
 * surplus and more of it is not always safer. {@link RuinSearch} runs it. Implementations are immutable and
 * thread-safe.
 */
@FunctionalInterface
public interface RuinModel {
    /** The model written a scenario at a time. */
    @FunctionalInterface
    interface OfScenario extends Serializable {
        /** Whether the scenario ends in ruin. Its stream gives the same draws at every starting surplus. */
        boolean isRuined(double startingSurplus, RandomStream stream);
    }

    /** The simplest way to write a model: a test of one scenario. */
    static RuinModel of(OfScenario test) {
        return (startingSurpluses, seed) ->
                new RuinOfEachScenario(test, List.copyOf(startingSurpluses), RandomSource.of(seed, "scenario"));
    }

    /**
     * A model with a column for each starting surplus, whose outcome is above zero where the scenario is ruined. Every
     * column, and every call with the same seed, must use the same random numbers. A surplus may be zero.
     */
    ScenarioModel ruinAt(List<Double> startingSurpluses, long seed);
}
