package dev.rbc.ruin;

import dev.rbc.ordering.OrderStatistics;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Order statistics of a run's least surpluses, with those below zero taken as zero. Positive doubles have the order of
 * their bits, so one pass counts them by their leading bits, and another gathers the few that a question turns on.
 */
final class RankedNeeds {
    private static final int SHIFT = 48;
    private static final int BINS = 1 << (Long.SIZE - 1 - SHIFT);

    private final Needs needs;

    /** The rank of the first positive need with each value of the leading bits, and last the number of scenarios. */
    private final int[] firstRanks = new int[BINS + 1];

    RankedNeeds(Needs needs) {
        this.needs = needs;
        needs.forEach(this::count);
        firstRanks[BINS] = needs.size();
        for (int bin = BINS - 1; bin >= 0; bin--) {
            firstRanks[bin] = firstRanks[bin + 1] - firstRanks[bin];
        }
    }

    private void count(Needs.Stretch stretch) {
        double[] values = stretch.values();
        for (int i = stretch.from(); i < stretch.to(); i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            if (bits > 0) {
                firstRanks[(int) (bits >> SHIFT)]++;
            }
        }
    }

    /** The needs at the given ascending ranks, counted from 0. */
    double[] select(int... ranks) {
        int[] positive =
                Arrays.stream(ranks).filter(rank -> rank >= firstRanks[0]).toArray();
        double[] found = new double[ranks.length];
        if (positive.length > 0) {
            int lowest = binOf(positive[0]);
            int highest = binOf(positive[positive.length - 1]);
            DoubleBuffer near = DoubleBuffer.allocate(firstRanks[highest + 1] - firstRanks[lowest]);
            long least = Math.max(1, (long) lowest << SHIFT);
            long most = ((highest + 1L) << SHIFT) - 1;
            needs.forEach(stretch -> gather(stretch, least, most, near));
            Arrays.setAll(positive, i -> positive[i] - firstRanks[lowest]);
            System.arraycopy(
                    OrderStatistics.select(near.rewind(), positive),
                    0,
                    found,
                    ranks.length - positive.length,
                    positive.length);
        }
        return found;
    }

    private int binOf(int rank) {
        int bin = 0;
        while (firstRanks[bin + 1] <= rank) {
            bin++;
        }
        return bin;
    }

    private static void gather(Needs.Stretch stretch, long least, long most, DoubleBuffer into) {
        double[] values = stretch.values();
        for (int i = stretch.from(); i < stretch.to(); i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            // One test that seldom holds; either of the two alone would be a toss-up.
            if (Long.compareUnsigned(bits - least, most - least) <= 0) {
                into.put(values[i]);
            }
        }
    }
}
