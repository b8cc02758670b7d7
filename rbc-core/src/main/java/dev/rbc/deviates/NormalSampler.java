package dev.rbc.deviates;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Gives every scenario a vector of standard normals, whatever the order in which scenarios are asked for. Samplers are
 * immutable and thread-safe; their fillers are not.
 *
 * <p>Where scenarios are not independent they form independent replicates: scenario {@code i} is in replicate
 * {@code i mod replicates}.
 */
public interface NormalSampler extends Serializable {
    /**
     * The most normals in a scenario that Sobol sampling can give.
     *
     * @since 0.2
     */
    int MOST_SOBOL_DIMENSIONS = 1000;

    /** Fills blocks of scenarios, for one thread. */
    @FunctionalInterface
    interface Filler {
        /** Sets {@code normals[dimension][i]} for the {@code count} scenarios {@code first + i}. */
        void fill(long first, int count, double[][] normals);
    }

    /** Independent normals: dimension {@code d} is draw {@code d} of the scenario's stream. */
    static NormalSampler independent(RandomSource source, int dimensions) {
        return new IndependentNormals(source, dimensions);
    }

    /**
     * Sobol points (Joe and Kuo's direction numbers, up to 1,000 dimensions), with Matoušek's linear scramble and a
     * digital shift drawn afresh for each replicate. Put the inputs that matter most on the first dimensions.
     */
    static NormalSampler sobol(RandomSource source, int dimensions, int replicates) {
        return new SobolNormals(source, dimensions, replicates);
    }

    /** The number of normals in a scenario. */
    int dimensions();

    /** A filler for blocks of up to {@code capacity} scenarios. */
    Filler newFiller(int capacity);

    /** One scenario's normals, by dimension, in a new array. */
    default double[] normals(long scenario) {
        double[][] column = new double[dimensions()][1];
        newFiller(1).fill(scenario, 1, column);
        return Arrays.stream(column).mapToDouble(row -> row[0]).toArray();
    }
}
