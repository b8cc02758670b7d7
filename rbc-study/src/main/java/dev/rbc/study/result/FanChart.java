package dev.rbc.study.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Percentiles of a quantity over time, shaded in pairs from the outside in, about a middle line.
 *
 * @param levels rising probabilities, such as 5%, 25%, 50%, 75% and 95%
 * @param slices the percentiles at each time
 */
public record FanChart(String title, Axis x, Axis y, List<Double> levels, List<Slice> slices) implements Chart {
    private static final List<Double> USUAL = List.of(0.01, 0.05, 0.25, 0.5, 0.75, 0.95, 0.99);

    /** The value at each level, at one time. */
    public record Slice(double x, List<Double> values) {}

    /** A fan of the 1st, 5th, 25th, 50th, 75th, 95th and 99th percentiles, with no times yet. */
    public FanChart(String title, Axis x, Axis y) {
        this(title, x, y, USUAL, new ArrayList<>());
    }

    /** A fan of the given levels, with no times yet. */
    public FanChart(String title, Axis x, Axis y, double[] levels) {
        this(title, x, y, Arrays.stream(levels).boxed().toList(), new ArrayList<>());
    }

    /** Adds a time, given its percentile at each level. */
    public FanChart percentiles(double time, double[] values) {
        slices.add(new Slice(time, Arrays.stream(values).boxed().toList()));
        return this;
    }

    /** Adds a time, given a sample of equally likely values in any order. */
    public FanChart sample(double time, double[] sample) {
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        return percentiles(
                time,
                levels.stream()
                        .mapToDouble(level -> sorted[Math.max(0, (int) Math.ceil(level * sorted.length) - 1)])
                        .toArray());
    }
}
