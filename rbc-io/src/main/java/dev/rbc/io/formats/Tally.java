package dev.rbc.io.formats;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;

/** The statistics of some numbers of one column, to know a cell that gives one of them. */
final class Tally {
    /** What a summary row may give. */
    enum Statistic {
        SUM("a total"),
        COUNT("a count"),
        MEAN("an average"),
        DEVIATION("a standard deviation"),
        GREATEST("the largest"),
        LEAST("the smallest");

        final String words;

        Statistic(String words) {
            this.words = words;
        }
    }

    private static final double TOLERANCE = 1e-6;

    /** A figure rounded more than this is too easily matched by chance. */
    private static final double COARSEST_ROUNDING = 1e-3;

    private int count;
    private int zeros;
    private double sum;
    private double squares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    static Tally[] of(int columns) {
        Tally[] tallies = new Tally[columns];
        for (int i = 0; i < columns; i++) {
            tallies[i] = new Tally();
        }
        return tallies;
    }

    /** Passes over NaN. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            count++;
            zeros += value == 0 ? 1 : 0;
            sum += value;
            squares += value * value;
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    void add(Tally other) {
        count += other.count;
        zeros += other.zeros;
        sum += other.sum;
        squares += other.squares;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    int count() {
        return count;
    }

    boolean isAllZero() {
        return zeros == count;
    }

    /** Whether the numbers are so much larger than their count that one of them would seldom equal it. */
    boolean isFarAboveCount() {
        return sum > 10.0 * count * count;
    }

    boolean spans(double value) {
        return value >= min && value <= max;
    }

    /** Whether the value is the sum of at least so many numbers other than zero, and larger than any of them. */
    boolean isSum(double value, int fewest) {
        return value > max && count - zeros >= fewest && isRounded(value, sum);
    }

    /** Zero is left out, since it is the least of many columns and the sum or mean of others. */
    Set<Statistic> statisticsGiving(double value) {
        Set<Statistic> found = EnumSet.noneOf(Statistic.class);
        if (count < 2 || value == 0) {
            return found;
        }
        double spread = Math.max(0, squares - sum * sum / count);
        boolean varies = min < max;
        // In a column that numbers the rows from 0, each is the count of those above it.
        boolean numbersRows = min == 0 && max == count - 1 && sum == max * count / 2;
        for (Statistic statistic : Statistic.values()) {
            boolean gives = switch (statistic) {
                case SUM -> count - zeros >= 2 && isRounded(value, sum);
                case COUNT -> value == count && !numbersRows;
                case MEAN -> varies && isRounded(value, sum / count);
                case DEVIATION ->
                    varies
                            && (isRounded(value, Math.sqrt(spread / count))
                                    || isRounded(value, Math.sqrt(spread / (count - 1))));
                case GREATEST -> varies && value == max;
                case LEAST -> varies && value == min;
            };
            if (gives) {
                found.add(statistic);
            }
        }
        return found;
    }

    /** Whether the value has so many digits that it would seldom be a statistic by chance. */
    static boolean isPrecise(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision() >= 5;
    }

    /** Whether the value is the exact one, to the decimals that it shows. */
    private static boolean isRounded(double value, double exact) {
        double gap = Math.abs(value - exact);
        if (!(gap <= COARSEST_ROUNDING * Math.abs(exact))) {
            return false;
        }
        int decimals =
                Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
        return gap <= TOLERANCE * Math.abs(exact) || gap <= 0.5 * StrictMath.pow(10, -decimals);
    }
}
