package dev.rbc.simulation;

import static dev.rbc.checks.Checks.check;

/**
 * How many scenarios to run, from which seed, by which method, and where. Results depend on the first three and never
 * on the runner. Two models given the same simulation run on common random numbers. Immutable and thread-safe.
 */
public final class Simulation {
    /** The most scenarios that can be asked for. A run that keeps each one's outcome is limited by memory first. */
    public static final long MAX_SCENARIOS = 100_000_000_000L;

    private final long scenarios;
    private final long seed;
    private final Sampling sampling;
    private final Runner runner;

    private Simulation(long scenarios, long seed, Sampling sampling, Runner runner) {
        check().between("scenarios", (double) scenarios, 1, (double) MAX_SCENARIOS)
                .present("sampling", sampling)
                .present("runner", runner)
                .orThrow();
        this.scenarios = scenarios;
        this.seed = seed;
        this.sampling = sampling;
        this.runner = runner;
    }

    /** That many plain scenarios from seed 1, on all of this machine's processors. */
    public static Simulation of(long scenarios) {
        return new Simulation(scenarios, 1, Sampling.PLAIN, LocalRunner.onAllProcessors());
    }

    /** The same with another number of scenarios. */
    public Simulation withScenarios(long scenarios) {
        return new Simulation(scenarios, seed, sampling, runner);
    }

    /** The same with another seed. */
    public Simulation withSeed(long seed) {
        return new Simulation(scenarios, seed, sampling, runner);
    }

    /** The same with another sampling method. */
    public Simulation withSampling(Sampling sampling) {
        return new Simulation(scenarios, seed, sampling, runner);
    }

    /** The same on another runner. */
    public Simulation withRunner(Runner runner) {
        return new Simulation(scenarios, seed, sampling, runner);
    }

    /** Short for {@code withRunner(LocalRunner.of(threads))}. */
    public Simulation withThreads(int threads) {
        return withRunner(LocalRunner.of(threads));
    }

    /** The number of scenarios. */
    public long scenarios() {
        return scenarios;
    }

    /** The seed. */
    public long seed() {
        return seed;
    }

    /** The sampling method. */
    public Sampling sampling() {
        return sampling;
    }

    /** The runner. */
    public Runner runner() {
        return runner;
    }

    /** All the scenarios, from 0. */
    public ScenarioRange range() {
        return new ScenarioRange(0, scenarios);
    }

    @Override
    public String toString() {
        return "Simulation[scenarios=" + scenarios + ", seed=" + seed + ", sampling=" + sampling + "]";
    }
}
