package dev.rbc.distribution;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.deviates.RandomStream;
import dev.rbc.ordering.Ranks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;

/**
 * A distribution on finitely many values. They are held in ascending order, with equal values merged and those of no
 * probability left out. Nothing is interpolated. Immutable and thread-safe.
 */
public final class EmpiricalDistribution implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double SUM_TOLERANCE = 0.005;
    private static final double ROUNDING = 1e-15;

    private final double[] values;
    private final double[] probabilities;
    private final double[] cumulative;
    private final GuideTable guide;

    private EmpiricalDistribution(double[] ascending, double[] weights) {
        values = ascending;
        double total = Sum.of(weights).getAsDouble();
        probabilities = new double[weights.length];
        cumulative = new double[weights.length];
        Sum running = Sum.create();
        for (int i = 0; i < weights.length; i++) {
            probabilities[i] = weights[i] / total;
            cumulative[i] = running.add(weights[i]).getAsDouble() / total;
        }
        guide = new GuideTable(cumulative);
    }

    /**
     * Values, in any order, with probabilities that sum to within 0.5% of one and are normalised. Further off than
     * that they are refused: {@link #ofWeights} normalises any total.
     */
    public static EmpiricalDistribution of(double[] values, double[] probabilities) {
        checkPoints(values, "probabilities", probabilities);
        double total = Sum.of(probabilities).getAsDouble();
        if (!(Math.abs(total - 1) <= SUM_TOLERANCE + 1e-12)) {
            check().fault("probabilities", "must sum to within 0.5% of 1, but sum to " + Checks.show(total))
                    .orThrow();
        }
        return merge(values, probabilities);
    }

    /** Values, in any order, with probabilities in proportion to the weights. */
    public static EmpiricalDistribution ofWeights(double[] values, double[] weights) {
        checkPoints(values, "weights", weights);
        check().positive("sum of weights", Sum.of(weights).getAsDouble()).orThrow();
        return merge(values, weights);
    }

    /** A raw sample: each observation is equally likely. */
    public static EmpiricalDistribution ofSample(double... sample) {
        double[] ones = new double[sample.length];
        Arrays.fill(ones, 1);
        return ofWeights(sample, ones);
    }

    private static void checkPoints(double[] values, String weightsName, double[] weights) {
        Checks checks = check().positive("number of values", values.length)
                .that(weights.length == values.length, weightsName, values.length + " in number", weights.length);
        for (int i = 0; i < values.length && checks.passed(); i++) {
            if (!(Double.isFinite(values[i]) && Double.isFinite(weights[i]) && weights[i] >= 0)) {
                checks.finite("values[" + i + "]", values[i]).notNegative(weightsName + "[" + i + "]", weights[i]);
            }
        }
        checks.orThrow();
    }

    private static EmpiricalDistribution merge(double[] values, double[] weights) {
        int[] ranks = Ranks.of(values);
        double[] sortedValues = new double[values.length];
        double[] sortedWeights = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            sortedValues[ranks[i]] = values[i] + 0.0;
            sortedWeights[ranks[i]] = weights[i];
        }
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            if (size > 0 && sortedValues[i] == sortedValues[size - 1]) {
                sortedWeights[size - 1] += sortedWeights[i];
            } else if (sortedWeights[i] > 0) {
                sortedValues[size] = sortedValues[i];
                sortedWeights[size++] = sortedWeights[i];
            }
        }
        return new EmpiricalDistribution(Arrays.copyOf(sortedValues, size), Arrays.copyOf(sortedWeights, size));
    }

    /** The number of distinct values. */
    public int size() {
        return values.length;
    }

    /** The value at {@code index}, from 0 for the smallest. */
    public double value(int index) {
        return values[index];
    }

    /** The probability of the value at {@code index}. */
    public double probability(int index) {
        return probabilities[index];
    }

    /** The expected value of a function of the value. */
    public double expectation(DoubleUnaryOperator function) {
        Sum sum = Sum.create();
        for (int i = 0; i < values.length; i++) {
            sum.addProduct(probabilities[i], function.applyAsDouble(values[i]));
        }
        return sum.getAsDouble();
    }

    /** The mean. */
    public double mean() {
        return expectation(value -> value);
    }

    /** The variance of the distribution itself: for a raw sample the divisor is {@code n}. */
    public double variance() {
        double mean = mean();
        return expectation(value -> (value - mean) * (value - mean));
    }

    /** The square root of the {@link #variance}. */
    public double standardDeviation() {
        return Math.sqrt(variance());
    }

    /** The probability of {@code value} or less. */
    public double cumulativeProbability(double value) {
        check().finite("value", value).orThrow();
        int above = Ranks.firstAtLeast(values, Math.nextUp(value));
        return above == 0 ? 0 : cumulative[above - 1];
    }

    /** The lower quantile, or VaR: the least value whose cumulative probability reaches {@code level}. */
    public double quantile(double level) {
        check().fraction("level", level).orThrow();
        return values[level == 1 ? values.length - 1 : Ranks.firstAtLeast(cumulative, level - ROUNDING)];
    }

    /** The conditional tail expectation: the mean of exactly the largest {@code 1 − level} of the probability. */
    public double cte(double level) {
        check().that(level >= 0 && level < 1, "level", "at least 0 and below 1", level)
                .orThrow();
        double threshold = quantile(level);
        return threshold + expectation(value -> Math.max(0, value - threshold)) / (1 - level);
    }

    /** The distribution of a function of the value, such as a claim capped at a retention. */
    public EmpiricalDistribution map(DoubleUnaryOperator function) {
        return ofWeights(Arrays.stream(values).map(function).toArray(), probabilities);
    }

    /** The distribution shifted to a mean of zero. */
    public EmpiricalDistribution centered() {
        double mean = mean();
        return map(value -> value - mean);
    }

    /** The distribution with every value multiplied by {@code factor}. */
    public EmpiricalDistribution scaled(double factor) {
        check().finite("factor", factor).orThrow();
        return map(value -> value * factor);
    }

    /**
     * Takes one draw from the stream, in constant expected time. Sampling is by inversion, so two distributions
     * sampled on the same stream move together.
     */
    public double sample(RandomStream stream) {
        return values[guide.index(stream.nextLong())];
    }

    /** As {@link #sample(RandomStream)}, for the first {@code count} draws that a stream block put in {@code bits}. */
    public void sample(long[] bits, int count, double[] into) {
        guide.select(values, bits, count, into);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EmpiricalDistribution that
                && Arrays.equals(values, that.values)
                && Arrays.equals(probabilities, that.probabilities);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + Arrays.hashCode(probabilities);
    }

    @Override
    public String toString() {
        return "EmpiricalDistribution[" + size() + " values from " + values[0] + " to " + values[size() - 1] + "]";
    }
}
