package dev.rbc.ruin;

import static dev.rbc.checks.Checks.check;

import dev.rbc.deviates.NormalSampler;
import dev.rbc.simulation.Simulation;
import java.io.Serializable;

/**
 * A model in which more starting surplus never hurts, so that each scenario has a least surplus that survives it.
 * Scenarios are driven by standard normals, the most influential first. {@link RuinCurve} runs it. Implementations are
 * immutable and thread-safe.
 */
public interface LeastSurplusModel extends Serializable {
    /** The model written a scenario at a time. */
    @FunctionalInterface
    interface OfScenario extends Serializable {
        /** The least starting surplus that survives; infinity if none does. The array is reused after the call. */
        double leastSurplus(double[] normals);
    }

    /** The model written a block at a time, for one thread. */
    @FunctionalInterface
    interface Kernel {
        /** Sets {@code leastSurplus[i]} from {@code normals[dimension][i]}, which it must not change. */
        void fill(double[][] normals, int count, double[] leastSurplus);
    }

    /** The simplest way to write a model: a function of one scenario's normals. */
    static LeastSurplusModel of(int normalsPerScenario, OfScenario function) {
        check().positive("normalsPerScenario", normalsPerScenario).orThrow();
        return new ScenarioAtATime(normalsPerScenario, function);
    }

    /** The number of normals that drive a scenario. */
    int normalsPerScenario();

    /** A kernel with working space for blocks of up to {@code capacity} scenarios. */
    Kernel newKernel(int capacity);

    /** The normals that {@link RuinCurve#simulate} gives this model, from which any scenario can be replayed. */
    default NormalSampler sampler(Simulation simulation) {
        return SampledModel.of(this, simulation).sampler();
    }
}
