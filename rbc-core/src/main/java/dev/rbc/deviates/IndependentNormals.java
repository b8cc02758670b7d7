package dev.rbc.deviates;

import static dev.rbc.checks.Checks.check;

/** Independent normals: each dimension is the draw at that position of the scenario's stream. */
record IndependentNormals(RandomSource source, int dimensions) implements NormalSampler {
    IndependentNormals {
        check().positive("dimensions", dimensions).orThrow();
    }

    @Override
    public Filler newFiller(int capacity) {
        StreamBlock streams = source.block(capacity);
        return (first, count, normals) -> {
            streams.start(first, count);
            for (int dimension = 0; dimension < dimensions; dimension++) {
                streams.normals(dimension, normals[dimension]);
            }
        };
    }
}
