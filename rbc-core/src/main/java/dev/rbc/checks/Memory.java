package dev.rbc.checks;

import dev.rbc.faults.InvalidInputException;

/** Refuses a run that cannot fit in the heap before any work is done. */
public final class Memory {
    // Some collectors give long-lived arrays only two thirds of the heap, and the measures need room too.
    private static final double USABLE_SHARE = 0.6;
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Memory() {}

    /** Refuses {@code count} items of {@code bytesEach} unless they fit, naming the largest count that does. */
    public static void require(String name, long count, long bytesEach) {
        long heap = Runtime.getRuntime().maxMemory();
        long limit = Math.min(LONGEST_ARRAY, (long) (USABLE_SHARE * heap / Math.max(1, bytesEach)));
        if (count > limit) {
            String advice = count > LONGEST_ARRAY ? "" : "; ask for fewer or give Java a larger heap (-Xmx)";
            throw new InvalidInputException(
                    name,
                    "must be at most " + limit + " to fit in a heap of " + (heap >> 20) + " MB at " + bytesEach
                            + " bytes each, but was " + count + advice);
        }
    }
}
