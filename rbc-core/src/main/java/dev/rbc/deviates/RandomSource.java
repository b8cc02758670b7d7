package dev.rbc.deviates;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;

/**
 * The random numbers of one source of risk, with a stream for each scenario. A draw depends on the seed, the source's
 * name, the scenario's index and its position in the stream, and on nothing else: it is the same on every machine,
 * thread count and release. Immutable and thread-safe.
 *
 * <p>The seed and name are hashed to a key. Scenario {@code i} is a SplitMix64 generator whose seed is draw {@code i}
 * of the SplitMix64 generator seeded with that key.
 */
public final class RandomSource implements Serializable {
    private static final long serialVersionUID = 1;

    private final long key;

    private RandomSource(long key) {
        this.key = key;
    }

    /** The source called {@code name}, such as "trend miss". Different names or seeds give independent sources. */
    public static RandomSource of(long seed, String name) {
        long key = SplitMix.draw(seed, 0);
        for (int i = 0; i < name.length(); i++) {
            key = SplitMix.draw(key, name.charAt(i));
        }
        return new RandomSource(key);
    }

    /** The stream of one scenario, counted from 0, at its first draw. */
    public RandomStream stream(long scenario) {
        check().notNegative("scenario", (double) scenario).orThrow();
        return new RandomStream(SplitMix.draw(key, scenario));
    }

    /** A reusable view of the streams of up to {@code capacity} consecutive scenarios. */
    public StreamBlock block(int capacity) {
        check().positive("capacity", capacity).orThrow();
        return new StreamBlock(key, capacity);
    }
}
