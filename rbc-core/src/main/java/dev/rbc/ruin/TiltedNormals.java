package dev.rbc.ruin;

import dev.rbc.deviates.NormalSampler;
import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.StreamBlock;
import java.util.Arrays;

/**
 * Normals for importance sampling: each scenario is moved 0, 1, 2, 3 or 4 standard deviations toward ruin, with equal
 * chances. The mixture serves the whole curve down to about one in a million. As a fifth of scenarios are not moved,
 * no weight exceeds 5, which bounds the variance even if the direction is a poor one.
 */
final class TiltedNormals implements NormalSampler {
    static final int MOVES = 5;

    private static final long serialVersionUID = 1;
    private static final double[] DENSITY_AT_ORIGIN = new double[MOVES];

    static {
        Arrays.setAll(DENSITY_AT_ORIGIN, move -> StrictMath.exp(-0.5 * move * move) / MOVES);
    }

    private final RandomSource source;
    private final double[] direction;

    /** The direction has length one. */
    TiltedNormals(RandomSource source, double[] direction) {
        this.source = source;
        this.direction = direction.clone();
    }

    @Override
    public int dimensions() {
        return direction.length;
    }

    @Override
    public Filler newFiller(int capacity) {
        StreamBlock streams = source.block(capacity);
        double[] moves = new double[capacity];
        return (first, count, normals) -> {
            streams.start(first, count);
            streams.uniforms(direction.length, moves);
            for (int i = 0; i < count; i++) {
                moves[i] = Math.floor(moves[i] * MOVES);
            }
            for (int dimension = 0; dimension < direction.length; dimension++) {
                streams.normals(dimension, normals[dimension]);
                addMultiple(direction[dimension], moves, normals[dimension], count);
            }
        };
    }

    /** The true density over the mixture's. With {@code x} the distance toward ruin, move k adds exp(kx − k²/2)/5. */
    void weigh(double[][] normals, int count, double[] weights) {
        Arrays.fill(weights, 0, count, 0);
        for (int dimension = 0; dimension < direction.length; dimension++) {
            addMultiple(direction[dimension], normals[dimension], weights, count);
        }
        for (int i = 0; i < count; i++) {
            double growth = StrictMath.exp(weights[i]);
            double density = 0;
            for (int move = MOVES - 1; move >= 0; move--) {
                density = density * growth + DENSITY_AT_ORIGIN[move];
            }
            weights[i] = 1 / density;
        }
    }

    private static void addMultiple(double multiple, double[] values, double[] totals, int count) {
        for (int i = 0; i < count; i++) {
            totals[i] += multiple * values[i];
        }
    }
}
