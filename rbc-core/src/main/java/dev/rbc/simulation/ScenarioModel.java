package dev.rbc.simulation;

import java.io.Serializable;

/**
 * A model as a {@link Runner} sees it: something that works out a few numbers, its outcomes, for each scenario. They
 * must depend on the scenario's index alone, never on the block that it falls in. Implementations are immutable and
 * thread-safe, and serializable so that they can run on other machines.
 */
@FunctionalInterface
public interface ScenarioModel extends Serializable {
    /** A kernel for one thread, with working space for blocks of up to {@code capacity} scenarios. */
    BlockKernel newKernel(int capacity);

    /** The number of outcomes of each scenario. */
    default int columns() {
        return 1;
    }

    /** The most scenarios in a block. A runner uses smaller blocks where it must, to keep its threads busy. */
    default int largestBlock() {
        return 1024;
    }
}
