package dev.rbc.study.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A distribution in equal bins, with its upper tail coloured and figures such as the CTE marked.
 *
 * @param start where the first bin begins
 * @param width of each bin
 * @param shares the probability in each bin
 * @param tailStart where the coloured tail begins; infinite for none
 */
public record Histogram(
        String title, Axis axis, double start, double width, List<Double> shares, double tailStart, List<Mark> marks)
        implements Chart {
    private static final int BINS = 60;

    /** A labelled vertical line. */
    public record Mark(String label, double at) {}

    /** Bins {@code size} equally likely values. */
    public static Histogram ofSample(String title, Axis axis, int size, IntToDoubleFunction value) {
        return ofWeighted(title, axis, size, value, i -> 1.0 / size);
    }

    /** Bins {@code size} values with their probabilities. The bins span them all, so leave out a negligible far tail. */
    public static Histogram ofWeighted(
            String title, Axis axis, int size, IntToDoubleFunction value, IntToDoubleFunction probability) {
        double least = size == 0 ? 0 : Double.POSITIVE_INFINITY;
        double most = -least;
        for (int i = 0; i < size; i++) {
            least = Math.min(least, value.applyAsDouble(i));
            most = Math.max(most, value.applyAsDouble(i));
        }
        double width = most > least ? (most - least) / BINS : Math.max(Math.abs(least), 1) / BINS;
        double[] shares = new double[BINS];
        for (int i = 0; i < size; i++) {
            shares[Math.min(BINS - 1, (int) ((value.applyAsDouble(i) - least) / width))] +=
                    probability.applyAsDouble(i);
        }
        return new Histogram(
                title, axis, least, width, Arrays.stream(shares).boxed().toList(), Double.POSITIVE_INFINITY, List.of());
    }

    /** This histogram with the values from {@code threshold} up coloured as the tail. */
    public Histogram tailFrom(double threshold) {
        return new Histogram(title, axis, start, width, shares, threshold, marks);
    }

    /** This histogram with one more mark. */
    public Histogram mark(String label, double at) {
        List<Mark> more = new ArrayList<>(marks);
        more.add(new Mark(label, at));
        return new Histogram(title, axis, start, width, shares, tailStart, more);
    }
}
