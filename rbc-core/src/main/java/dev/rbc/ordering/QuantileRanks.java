package dev.rbc.ordering;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The ranks, from 0, of a sample's lower quantile and of the order statistics that hold the true quantile between
 * them with at least 95% probability. {@code low} is −1, or {@code high} the sample size, where the sample is too small.
 */
public record QuantileRanks(long low, long value, long high) {
    /** For an independent sample of the given size. */
    public static QuantileRanks of(long size, double level) {
        long value = lowerQuantile(size, level);
        if (size > Integer.MAX_VALUE) {
            long margin = (long) Math.ceil(1.96 * Math.sqrt(size * level * (1 - level))) + 1;
            return new QuantileRanks(Math.max(-1, value - margin), value, Math.min(size, value + margin));
        }
        BinomialDistribution below = BinomialDistribution.of((int) size, level);
        return new QuantileRanks(
                Math.min(value, below.inverseCumulativeProbability(0.025) - 1L),
                value,
                Math.max(value, below.inverseSurvivalProbability(0.025)));
    }

    /** The rank of the least value with at least {@code level} of the sample at or below it. */
    public static long lowerQuantile(long size, double level) {
        return Math.max(0, (long) Math.ceil(Ranks.portion(size, level)) - 1);
    }
}
