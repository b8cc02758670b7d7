package dev.rbc.deviates;

import static dev.rbc.checks.Checks.check;

/**
 * The streams of a block of consecutive scenarios, side by side: element {@code i} of each array filled belongs to
 * scenario {@code first + i}. Draws are named by their position from 0, may be taken in any order, and equal those of
 * {@link RandomStream}. Nothing is allocated. Not thread-safe: make one for each kernel.
 */
public final class StreamBlock {
    private final long key;
    private final long[] steps;
    private final long[] seeds;
    private final long[] bits;
    private final int[] rejected;
    private int count;

    StreamBlock(long key, int capacity) {
        this.key = key;
        steps = new long[capacity];
        seeds = new long[capacity];
        bits = new long[capacity];
        rejected = new int[capacity];
        for (int i = 0; i < capacity; i++) {
            steps[i] = i * SplitMix.STEP;
        }
    }

    /** Moves to the {@code count} scenarios that begin at {@code first}. */
    public void start(long first, int count) {
        if (first < 0 || count < 0 || count > seeds.length) {
            check().notNegative("first", (double) first)
                    .between("count", count, 0, seeds.length)
                    .orThrow();
        }
        this.count = count;
        mix(steps, key + (first + 1) * SplitMix.STEP, seeds, count);
    }

    /** Each scenario's draw at {@code position}, as 64 random bits. */
    public void longs(int position, long[] into) {
        mix(seeds, (position + 1L) * SplitMix.STEP, into, count);
    }

    /** Each scenario's draw at {@code position}, as a uniform deviate strictly between 0 and 1. */
    public void uniforms(int position, double[] into) {
        longs(position, bits);
        for (int i = 0; i < count; i++) {
            into[i] = SplitMix.uniform(bits[i]);
        }
    }

    /** Each scenario's draw at {@code position}, as a standard normal deviate. */
    public void normals(int position, double[] into) {
        longs(position, bits);
        Ziggurat.normals(bits, count, into, rejected);
    }

    private static void mix(long[] states, long offset, long[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = SplitMix.mix(states[i] + offset);
        }
    }
}
