package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import org.apache.commons.math3.special.Erf;

/**
 * The exact distribution of the gross wealth ratio at one horizon: what 1 invested at the start has become, before
 * charges. Its logarithm is a mixture of normals. Immutable and thread-safe.
 */
public final class WealthDistribution {
    /** No normal has any mass left in double precision beyond this many standard deviations. */
    private static final double REACH = 40;

    private static final int BISECTIONS = 64;

    private final double[] weights;
    private final double[] logMeans;
    private final double[] logVariances;

    WealthDistribution(double[] weights, double[] logMeans, double[] logVariances) {
        this.weights = weights;
        this.logMeans = logMeans;
        this.logVariances = logVariances;
    }

    /** The expected wealth ratio. */
    public double mean() {
        return moment(1);
    }

    /** The standard deviation of the wealth ratio. */
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(Math.max(0, moment(2) - mean * mean));
    }

    /** The probability that the wealth ratio is at most {@code wealth}. */
    public double cumulativeProbability(double wealth) {
        check().notNegative("wealth", wealth).orThrow();
        return Math.min(1, probabilityBelow(StrictMath.log(wealth)));
    }

    /** The least wealth ratio whose cumulative probability reaches {@code probability}, above 0 and below 1. */
    public double quantile(double probability) {
        check().probability("probability", probability).orThrow();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            double reach = REACH * Math.sqrt(logVariances[i]);
            low = Math.min(low, logMeans[i] - reach);
            high = Math.max(high, logMeans[i] + reach);
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (probabilityBelow(middle) >= probability) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return StrictMath.exp(high);
    }

    private double moment(int order) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * StrictMath.exp(order * logMeans[i] + order * order * logVariances[i] / 2);
        }
        return sum;
    }

    private double probabilityBelow(double logWealth) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            if (logVariances[i] == 0) {
                sum += logWealth >= logMeans[i] ? weights[i] : 0;
            } else {
                sum += weights[i] * Erf.erfc((logMeans[i] - logWealth) / Math.sqrt(2 * logVariances[i])) / 2;
            }
        }
        return sum;
    }
}
