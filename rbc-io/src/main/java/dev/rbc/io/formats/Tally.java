package dev.rbc.io.formats;

import java.math.BigDecimal;

/** The statistics of some numbers of one column, to know a cell that gives one of them. */
final class Tally {
    /** What a summary row may give. */
    enum Statistic {
        SUM("a total"),
        COUNT("a count"),
        MEAN("an average"),
        DEVIATION("a standard deviation or variance"),
        GREATEST("the largest"),
        LEAST("the smallest");

        final String words;

        Statistic(String words) {
            this.words = words;
        }

        boolean isExtreme() {
            return this == GREATEST || this == LEAST;
        }
    }

    private static final double TOLERANCE = 1e-6;

    /** A figure rounded more than this is too easily matched by chance. */
    private static final double COARSEST_ROUNDING = 1e-3;

    private static final double FINE_ROUNDING = 2e-4;
    private static final double MILLIONTHS = 1e6;
    private static final int ENOUGH_FOR_A_UNIT = 16;

    private int count;
    private int zeros;
    private double sum;
    private double squares;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** The greatest common divisor of the first few numbers, in millionths. */
    private long unit;

    static Tally[] of(int columns) {
        Tally[] tallies = new Tally[columns];
        for (int i = 0; i < columns; i++) {
            tallies[i] = new Tally();
        }
        return tallies;
    }

    static void addRow(Tally[] tallies, double[] values) {
        for (int i = 0; i < values.length; i++) {
            tallies[i].add(values[i]);
        }
    }

    /**
     * The odds against a row of data being the sum of the rows tallied, in every column in which it has an amount.
     *
     * @return 0 if it is not their sum
     */
    static double oddsOfSum(Tally[] tallies, double[] values) {
        double odds = 0;
        for (int i = 0; i < values.length; i++) {
            Tally tally = tallies[i];
            if (!Double.isNaN(values[i]) && !(values[i] == 0 && tally.amounts() == 0)) {
                if (!(values[i] > tally.max && tally.gives(Statistic.SUM, values[i]))) {
                    return 0;
                }
                // Columns often repeat one another, so their odds do not multiply.
                odds = Math.max(odds, tally.odds(values[i]));
            }
        }
        return odds;
    }

    /** The most numbers other than zero in any of the columns. */
    static int amounts(Tally[] tallies) {
        int most = 0;
        for (Tally tally : tallies) {
            most = Math.max(most, tally.amounts());
        }
        return most;
    }

    /** Passes over NaN. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            if (count - zeros < ENOUGH_FOR_A_UNIT) {
                unit = divisor(unit, Math.round(Math.abs(value) * MILLIONTHS));
            }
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
        unit = unit == other.unit ? unit : divisor(unit, other.unit);
    }

    int count() {
        return count;
    }

    /** How many of the numbers are not zero. */
    int amounts() {
        return count - zeros;
    }

    double sum() {
        return sum;
    }

    /** Whether the numbers are so much larger than their count that one of them would seldom equal it. */
    boolean isFarAboveCount() {
        return sum > 10.0 * count * count;
    }

    boolean spans(double value) {
        return value >= min && value <= max;
    }

    /** Roughly the odds against meeting the value by chance: 100 and 200 make 300 far oftener than 101 and 213 make 314. */
    double odds(double value) {
        return Math.abs(value) * MILLIONTHS / Math.max(1, unit);
    }

    /** Zero gives nothing, since it is the least of many columns and the sum or mean of others. */
    boolean gives(Statistic statistic, double value) {
        if (count < 2 || value == 0) {
            return false;
        }
        boolean varies = min < max;
        return switch (statistic) {
            // Each part may have been rounded by itself.
            case SUM -> amounts() >= 2 && isRounded(value, sum, Math.abs(value / sum - 1) <= FINE_ROUNDING ? count : 1);
            // In a column that numbers the rows from 0, each is the count of those above it.
            case COUNT -> (value == count || value == amounts()) && !(min == 0 && sum == max * count / 2);
            case MEAN -> varies && isRounded(value, sum / count, 1);
            case DEVIATION -> varies && (isSpread(value, count) || isSpread(value, count - 1));
            case GREATEST -> varies && value == max;
            case LEAST -> varies && value == min;
        };
    }

    /** How many digits the value has, zeros at either end aside. */
    static int digits(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }

    private boolean isSpread(double value, int divisor) {
        double variance = Math.max(0, squares - sum * sum / count) / divisor;
        return isRounded(value, Math.sqrt(variance), 1) || isRounded(value, variance, 1);
    }

    /** Whether the value is the exact one, but for so many roundings to the decimals that it shows. */
    private static boolean isRounded(double value, double exact, int roundings) {
        double gap = Math.abs(value - exact);
        if (!(gap <= COARSEST_ROUNDING * Math.abs(exact))) {
            return false;
        }
        int decimals =
                Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
        return gap <= TOLERANCE * Math.abs(exact) || gap <= 0.5 * Math.sqrt(roundings) * StrictMath.pow(10, -decimals);
    }

    private static long divisor(long first, long second) {
        return second == 0 ? first : divisor(second, first % second);
    }
}
