package dev.rbc.ordering;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.apache.commons.numbers.arrays.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Finds neighbouring order statistics of a large sample in one pass and without copying it: a subsample brackets
 * them, and only the values inside the bracket are kept and selected from.
 */
public final class OrderStatistics {
    private static final int SMALL_SAMPLE = 16_384;
    private static final int LARGEST_SUBSAMPLE = 32_768;
    private static final int CHUNK = 1024;

    private OrderStatistics() {}

    /** The values at the given ascending ranks, counted from 0. No value may be NaN. */
    public static double[] select(DoubleBuffer values, int... ranks) {
        int size = values.limit();
        double[] found = size > SMALL_SAMPLE ? bracketed(values, ranks) : null;
        if (found != null) {
            return found;
        }
        double[] copy = new double[size];
        values.get(0, copy);
        Selection.select(copy, ranks.clone());
        return Arrays.stream(ranks).mapToDouble(rank -> copy[rank]).toArray();
    }

    /** Null if the subsample misleads. */
    static double @Nullable [] bracketed(DoubleBuffer values, int... ranks) {
        int size = values.limit();
        double[] subsample = new double[Math.min(size / 128, LARGEST_SUBSAMPLE)];
        Arrays.setAll(subsample, i -> values.get((int) ((long) i * size / subsample.length)));
        return within(
                values,
                bound(subsample, (double) ranks[0] / size, -1),
                bound(subsample, (double) ranks[ranks.length - 1] / size, 1),
                ranks);
    }

    static double bound(double[] subsample, double share, int side) {
        double margin = 5 * Math.sqrt(subsample.length * share * (1 - share)) + 8;
        int index = (int) Math.round(share * subsample.length + side * margin);
        if (index < 0 || index >= subsample.length) {
            return side * Double.POSITIVE_INFINITY;
        }
        Selection.select(subsample, index);
        return subsample[index];
    }

    /** Null if the bracket misses a rank. Ties with its ends are counted, not kept, as they may be most of the sample. */
    private static double @Nullable [] within(DoubleBuffer values, double low, double high, int[] ranks) {
        int size = values.limit();
        double[] chunk = new double[CHUNK];
        double[] inside = new double[CHUNK];
        int insideCount = 0;
        int atLeastLow = 0;
        int atLow = 0;
        int atHigh = 0;
        for (long first = 0; first < size; first += CHUNK) {
            int length = (int) Math.min(CHUNK, size - first);
            values.get((int) first, chunk, 0, length);
            int kept = keepAtLeast(chunk, length, low);
            atLeastLow += kept;
            if (insideCount + kept > inside.length) {
                inside = Arrays.copyOf(inside, (int) Math.min(size, 2L * (insideCount + kept)));
            }
            for (int i = 0; i < kept; i++) {
                if (chunk[i] == low) {
                    atLow++;
                } else if (chunk[i] < high) {
                    inside[insideCount++] = chunk[i];
                } else if (chunk[i] == high) {
                    atHigh++;
                }
            }
        }
        double[] found = new double[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            int position = ranks[i] - (size - atLeastLow) - atLow;
            if (position < -atLow || position >= insideCount + atHigh) {
                return null;
            } else if (position < 0) {
                found[i] = low;
            } else if (position >= insideCount) {
                found[i] = high;
            } else {
                Selection.select(inside, 0, insideCount, position);
                found[i] = inside[position];
            }
        }
        return found;
    }

    private static int keepAtLeast(double[] values, int length, double least) {
        int kept = 0;
        for (int i = 0; i < length; i++) {
            double value = values[i];
            values[kept] = value;
            kept += value >= least ? 1 : 0;
        }
        return kept;
    }
}
