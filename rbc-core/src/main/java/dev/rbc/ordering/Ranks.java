package dev.rbc.ordering;

import java.util.Arrays;

/** Ranks of values, and where a share of a sample ends. */
public final class Ranks {
    private Ranks() {}

    /** Each value's rank from 0, smallest first; ties keep their order. */
    public static int[] of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] tiesSeen = new int[values.length];
        int[] ranks = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int firstTie = firstAtLeast(sorted, values[i]);
            ranks[i] = firstTie + tiesSeen[firstTie]++;
        }
        return ranks;
    }

    /** {@code size × share}, made whole where only rounding keeps it from being so, as in 100 × (1 − 0.9). */
    public static double portion(long size, double share) {
        double portion = size * share;
        double whole = Math.rint(portion);
        return Math.abs(portion - whole) <= 4 * Math.ulp((double) size) ? whole : portion;
    }

    /** The index of the first of the ascending values that is at least {@code value}, or their count. */
    public static int firstAtLeast(double[] ascending, double value) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
