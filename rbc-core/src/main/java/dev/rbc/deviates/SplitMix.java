package dev.rbc.deviates;

/** The SplitMix64 generator of Steele, Lea and Flood, whose draw at any position is a hash of that position. */
final class SplitMix {
    static final long STEP = 0x9e3779b97f4a7c15L;

    private SplitMix() {}

    /** The draw at {@code position}, from 0, of the generator seeded with {@code seed}. */
    static long draw(long seed, long position) {
        return mix(seed + (position + 1) * STEP);
    }

    static long mix(long state) {
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** The middle of one of 2^52 equal cells of (0, 1), so never 0 or 1. */
    static double uniform(long bits) {
        return withMantissa(1, bits) - (1 - 0x1p-53);
    }

    /** From a power of two up to the next, by the high 52 bits. Converting a long instead stalls JDK 17's loops. */
    static double withMantissa(double powerOfTwo, long bits) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(powerOfTwo) | (bits >>> 12));
    }
}
