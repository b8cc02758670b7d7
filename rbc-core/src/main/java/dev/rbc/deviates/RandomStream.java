package dev.rbc.deviates;

/** One scenario's random numbers, in order. Each call takes exactly one draw. Not thread-safe. */
public final class RandomStream {
    private long state;

    RandomStream(long seed) {
        state = seed;
    }

    /** 64 random bits. */
    public long nextLong() {
        state += SplitMix.STEP;
        return SplitMix.mix(state);
    }

    /** A uniform deviate strictly between 0 and 1. */
    public double nextUniform() {
        return SplitMix.uniform(nextLong());
    }

    /** A standard normal deviate. */
    public double nextNormal() {
        return Ziggurat.normal(nextLong());
    }
}
