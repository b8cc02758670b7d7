package dev.rbc.io.claims;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A column's figures in the order of the values beside them, whose shape shows what they are. */
final class Curve {
    private static final double TOLERANCE = 0.005;
    private static final int MOST_CLASSES = 20;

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
        return everyStep(at -> order[at] > order[at - 1] || values[at] == values[at - 1])
                || everyStep(at -> order[at] < order[at - 1] || values[at] == values[at - 1]);
    }

    /** Whether the values have at most two digits before their zeros, as the points of a grid do. */
    boolean hasRoundValues() {
        return Arrays.stream(values)
                .allMatch(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().precision() <= 2);
    }

    /** Whether few values come twice, as in a table of percentiles whose lowest are all zero. */
    boolean hasVariedValues() {
        return Arrays.stream(values).distinct().count() * 2 > size();
    }

    /** Whether most figures differ, unlike codes for a few classes. */
    boolean hasVariedFigures() {
        long different = Arrays.stream(figures).distinct().count();
        return different * 4 >= size() * 3L || different > MOST_CLASSES;
    }

    /** Whether the figures are consecutive whole numbers, in any order. */
    boolean hasStepsOfOne() {
        double[] sorted = Arrays.stream(figures).sorted().toArray();
        return everyStep(at -> sorted[at] == sorted[at - 1] + 1);
    }

    /** Whether the figures go up by one from each row of the table to the next. */
    boolean numbersRows() {
        return everyStep(at -> figures[at] - order[at] == figures[0] - order[0]);
    }

    /** Whether the figures are the sample's own percentiles, from either end, as fractions or in percent. */
    boolean isOwnPercentile() {
        double scale = Math.max(first(), last()) > 1.01 ? 100 : 1;
        double slack = 1.0 / size() + 0.006;
        int low = 0;
        int high = 0;
        for (int at = 0; at < size(); at++) {
            low = values[at] > values[low] ? at : low;
            while (high < size() && values[high] <= values[at]) {
                high++;
            }
            double share = first() <= last() ? figures[at] / scale : 1 - figures[at] / scale;
            if (share < (double) low / size() - slack / 4 || share > (double) high / size() + slack / 4) {
                return false;
            }
        }
        return true;
    }

    /** Whether rising figures are near their end by the middle row, as running counts of lives are. */
    boolean levelsOff() {
        return size() > 3
                && hasVariedFigures()
                && last() - figures[size() / 2] <= 0.25 * (last() - first())
                && last() >= 1.2 * first();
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
        return topToRest() <= 1.0 / 3;
    }

    /** Whether the figures are larger beside the highest values, as counts of visits are. */
    boolean grows() {
        return topToRest() >= 1.5;
    }

    /** The mean figure of the highest third of the values, over that of the others. */
    private double topToRest() {
        int third = size() / 3;
        double top = Arrays.stream(figures, size() - third, size()).average().orElse(Double.NaN);
        return top / Arrays.stream(figures, 0, size() - third).average().orElse(0);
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
