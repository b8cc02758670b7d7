package dev.rbc.study.keys;

import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;

/**
 * The keys that every simulated study shares. The simulation runs on {@code --threads} and shows the progress bar.
 * After a fault it is a usable stand-in.
 */
public final class SimulationKeys {
    private static final long DEFAULT_SEED = 1;

    private SimulationKeys() {}

    /** Reads {@code scenarios} and {@code seed}, for a model that has only plain sampling. */
    public static Simulation read(Section keys, long defaultScenarios) {
        long scenarios = keys.longInteger("scenarios", defaultScenarios);
        long seed = keys.longInteger("seed", DEFAULT_SEED);
        return keys.build(() -> Simulation.of(scenarios))
                .orElse(Simulation.of(defaultScenarios))
                .withSeed(seed)
                .withRunner(keys.study().runner());
    }

    /** Reads {@code scenarios}, {@code seed} and {@code sampling}. */
    public static Simulation readWithSampling(Section keys, long defaultScenarios) {
        return read(keys, defaultScenarios).withSampling(keys.choice("sampling", Sampling.PLAIN));
    }
}
