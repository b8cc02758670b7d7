package dev.rbc.io.claims;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A column's figures in the order of the values beside them, whose shape shows what they are. */
final class Curve {
    private static final double TOLERANCE = 0.005;

    private final int[] order;
    private final double[] values;
    private final double[] figures;

    /** Takes both in the table's order, and leaves out a row whose figure is NaN. */
    Curve(double[] values, double[] figures) {
        this.order = IntStream.range(0, Math.min(values.length, figures.length))
                .filter(row -> !Double.isNaN(figures[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        this.values = Arrays.stream(order).mapToDouble(row -> values[row]).toArray();
        this.figures = Arrays.stream(order).mapToDouble(row -> figures[row]).toArray();
    }

    static boolean isAbout(double figure, double target) {
        return Math.abs(figure - target) <= TOLERANCE * Math.abs(target);
    }

    int size() {
        return order.length;
    }

    /** Where the row with the nth lowest value is in the table, from 0. */
    int row(int nth) {
        return order[nth];
    }

    double[] values() {
        return values.clone();
    }

    double[] figures() {
        return figures.clone();
    }

    double first() {
        return figures[0];
    }

    double last() {
        return figures[size() - 1];
    }

    double sum() {
        return Arrays.stream(figures).sum();
    }

    boolean isWhole() {
        return Arrays.stream(figures).allMatch(figure -> figure == Math.rint(figure));
    }

    boolean rises() {
        return everyStep(at -> figures[at] >= figures[at - 1]) && last() > first();
    }

    boolean falls() {
        return everyStep(at -> figures[at] <= figures[at - 1]) && last() < first();
    }

    /** Whether no value comes twice, as in a table of a distribution and seldom in a sample of claims. */
    boolean hasDistinctValues() {
        return everyStep(at -> values[at] > values[at - 1]);
    }

    /** Whether the table lists its values in order, up or down. */
    boolean isSorted() {
        return everyStep(at -> order[at] > order[at - 1]) || everyStep(at -> order[at] < order[at - 1]);
    }

    /** Whether the figures are ranks or a sample's own percentiles, which say that each row counts once. */
    boolean hasEqualSteps() {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        double step = (sorted[size() - 1] - sorted[0]) / (size() - 1);
        double slack = isWhole() && step > 1 ? 0.7 : Math.min(step / 2, 0.01 * sorted[size() - 1]);
        return (sorted[0] <= 1.01 * step || step == 1)
                && (!isWhole() || step == 1 || sorted[size() - 1] == 100)
                && everyStep(at -> Math.abs(sorted[at] - sorted[0] - at * step) <= slack);
    }

    /** Whether the figures are the values over again in other units, or their running total. */
    boolean restatesValues() {
        double[] running = values.clone();
        Arrays.parallelPrefix(running, Double::sum);
        return isInProportionTo(values) || isInProportionTo(running);
    }

    /** Whether the figures are zero just where the values are, as a count of each life's claims is. */
    boolean isZeroWithValues() {
        return Arrays.stream(values).anyMatch(value -> value == 0)
                && IntStream.range(0, size()).allMatch(at -> values[at] != 0 || figures[at] == 0);
    }

    /** Whether the figures fall away toward the highest values, as counts of lives do and ages do not. */
    boolean thinsOut() {
        int third = size() / 3;
        double top = Arrays.stream(figures, size() - third, size()).average().orElse(Double.NaN);
        return Arrays.stream(figures, 0, size() - third).average().orElse(0) >= 3 * top;
    }

    private boolean isInProportionTo(double[] others) {
        double scale = sum() / Arrays.stream(others).sum();
        double slack = 2 * TOLERANCE * Arrays.stream(figures).max().orElse(0);
        return size() > 2
                && IntStream.range(0, size()).allMatch(at -> Math.abs(figures[at] - scale * others[at]) <= slack);
    }

    private boolean everyStep(IntPredicate holds) {
        return IntStream.range(1, size()).allMatch(holds);
    }
}
