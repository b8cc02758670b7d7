package dev.rbc.distribution;

import java.io.Serializable;

/** Chen and Asau's inversion: the leading random bits say where to start a search that is nearly always over. */
final class GuideTable implements Serializable {
    private static final long serialVersionUID = 1;

    // The last 63-bit draw that belongs to each index.
    private final long[] lastDraws;
    private final int[] starts;
    private final int shift;

    GuideTable(double[] cumulative) {
        lastDraws = new long[cumulative.length];
        for (int i = 0; i < cumulative.length; i++) {
            lastDraws[i] = (long) (cumulative[i] * 0x1p63) - 1;
        }
        lastDraws[cumulative.length - 1] = Long.MAX_VALUE;
        // Small enough to stay in cache, yet so fine that a second step, which the processor mispredicts, is rare.
        starts = new int[Math.max(2048, Integer.highestOneBit(cumulative.length))];
        shift = 63 - Integer.numberOfTrailingZeros(starts.length);
        int index = 0;
        for (int cell = 0; cell < starts.length; cell++) {
            while ((long) cell << shift > lastDraws[index]) {
                index++;
            }
            starts[cell] = index;
        }
    }

    int index(long bits) {
        long draw = bits >>> 1;
        int index = starts[(int) (draw >>> shift)];
        while (draw > lastDraws[index]) {
            index++;
        }
        return index;
    }

    void select(double[] values, long[] bits, int count, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = values[index(bits[i])];
        }
    }
}
