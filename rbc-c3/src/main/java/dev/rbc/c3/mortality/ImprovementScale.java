package dev.rbc.c3.mortality;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The fraction by which the death rate at each age falls in a year, from −0.2 to 0.2: the same in every year, as in Scale
 * G2, or by calendar year, as in Scale MP-2020. Immutable and thread-safe.
 *
 * <p>A scale whose oldest age has no improvement has run off, and stays at zero for every older age: Scale G2 stops at
 * 105 and goes with tables that run to 120. Any other scale covers only the ages that it lists.
 */
public final class ImprovementScale implements Serializable {
    private static final long serialVersionUID = 2;
    private static final double LARGEST_RATE = 0.2;
    static final int EARLIEST_YEAR = 1800;
    static final int LATEST_YEAR = 2200;

    private final int firstAge;

    /** Zero for a scale by age alone. */
    private final int firstYear;

    /** By age and then by year. */
    private final double[][] rates;

    private ImprovementScale(int firstAge, int firstYear, double[][] listed) {
        this.firstAge = firstAge;
        this.firstYear = firstYear;
        double[] oldest = listed[listed.length - 1];
        boolean runOff = Arrays.stream(oldest).allMatch(rate -> rate == 0);
        rates = new double[runOff ? MortalityTable.OLDEST_AGE + 1 - firstAge : listed.length][];
        Arrays.setAll(rates, row -> listed[Math.min(row, listed.length - 1)]);
    }

    /** No improvement. */
    public static ImprovementScale none() {
        return flat(0);
    }

    /**
     * The same rate at every age and in every year.
     *
     * @param improvement the yearly fall in the death rate, from −0.2 to 0.2
     * @throws InvalidInputException if it is out of range
     */
    public static ImprovementScale flat(double improvement) {
        check().between("improvement", improvement, -LARGEST_RATE, LARGEST_RATE).orThrow();
        double[] rates = new double[MortalityTable.OLDEST_AGE + 1];
        Arrays.fill(rates, improvement);
        return of(0, rates);
    }

    /**
     * A scale by age.
     *
     * @param firstAge the youngest age, from 0 to 150
     * @param rates the yearly fall in the death rate, from −0.2 to 0.2, for that age and each one after it
     * @throws InvalidInputException if there is no rate, or an age or rate is out of range
     */
    public static ImprovementScale of(int firstAge, double... rates) {
        double[][] rows =
                Arrays.stream(rates).mapToObj(rate -> new double[] {rate}).toArray(double[][]::new);
        Checks checks = MortalityTable.checkAges("firstAge", firstAge, rows.length);
        for (int i = 0; i < rows.length; i++) {
            checks.between("rates[" + i + "]", rows[i][0], -LARGEST_RATE, LARGEST_RATE);
        }
        checks.orThrow();
        return new ImprovementScale(firstAge, 0, rows);
    }

    /**
     * A scale by age and calendar year. A year's rate is the fall from the year before to that year, and the last year's
     * rates hold for ever after.
     *
     * @param firstAge the youngest age, from 0 to 150
     * @param firstYear the first calendar year, from 1800 to 2200
     * @param rates for that age and each one after it, a rate from −0.2 to 0.2 for each year
     * @throws InvalidInputException if the rows are empty or differ in length, or an age, year or rate is out of range
     * @since 0.2
     */
    public static ImprovementScale byYear(int firstAge, int firstYear, double[]... rates) {
        double[][] rows = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
        Checks checks = MortalityTable.checkAges("firstAge", firstAge, rows.length)
                .between("firstYear", firstYear, EARLIEST_YEAR, LATEST_YEAR);
        for (int row = 0; row < rows.length; row++) {
            int years = rows[row].length;
            checks.that(years > 0 && years == rows[0].length, "rates[" + row + "]", "a rate for each year", years);
            for (int year = 0; year < years; year++) {
                checks.between("rates[" + row + "][" + year + "]", rows[row][year], -LARGEST_RATE, LARGEST_RATE);
            }
        }
        checks.orThrow();
        return new ImprovementScale(firstAge, firstYear, rows);
    }

    /**
     * This scale with every sign reversed, for a source that shows a fall in mortality as a negative number.
     *
     * @since 0.2
     */
    public ImprovementScale negated() {
        double[][] rows = new double[rates.length][];
        Arrays.setAll(
                rows, row -> Arrays.stream(rates[row]).map(rate -> 0 - rate).toArray());
        return new ImprovementScale(firstAge, firstYear, rows);
    }

    /** The youngest age covered. */
    public int firstAge() {
        return firstAge;
    }

    /** The oldest age covered: 150 for a flat scale or one that has run off. */
    public int lastAge() {
        return firstAge + rates.length - 1;
    }

    /**
     * The first calendar year with rates; empty for a scale by age alone.
     *
     * @since 0.2
     */
    public OptionalInt firstYear() {
        return firstYear == 0 ? OptionalInt.empty() : OptionalInt.of(firstYear);
    }

    /**
     * The yearly rate of improvement at an age: for a scale by calendar year, that of its last year and all later ones.
     *
     * @throws InvalidInputException if the age is outside the scale
     */
    public double rate(int age) {
        return rate(age, Integer.MAX_VALUE);
    }

    /**
     * The fall in the death rate at an age from the year before to this calendar year.
     *
     * @throws InvalidInputException if the age is outside the scale, or the year is before its first
     * @since 0.2
     */
    public double rate(int age, int year) {
        if (age < firstAge || age > lastAge()) {
            throw new InvalidInputException(
                    "age",
                    "must be within the improvement scale, " + firstAge + " to " + lastAge() + ", but was " + age);
        }
        if (year < firstYear) {
            throw new InvalidInputException("year", "must be at least " + firstYear + ", but was " + year);
        }
        double[] byYear = rates[age - firstAge];
        return byYear[Math.min(year - firstYear, byYear.length - 1)];
    }

    /**
     * A sentence for each way in which the rates do not look like improvement, in sign, size or shape.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Plausibility.of(this, "The improvement scale");
    }

    /** What is left of a death rate after so many years from the table's, which a scale by age alone does not need. */
    double factor(int age, int tableYear, long years) {
        double last = rate(age);
        long listed = firstYear == 0 ? 0 : Math.max(0, Math.min(years, firstYear + rates[0].length - 1L - tableYear));
        double factor = StrictMath.pow(1 - last, (double) (years - listed));
        for (int year = 1; year <= listed; year++) {
            factor *= 1 - rate(age, tableYear + year);
        }
        return factor;
    }

    /** Whether one rate serves every age and year. */
    boolean isFlat() {
        return firstYear == 0 && Arrays.stream(rates).allMatch(row -> row[0] == rates[0][0]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ImprovementScale that
                && firstAge == that.firstAge
                && firstYear == that.firstYear
                && Arrays.deepEquals(rates, that.rates);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * firstAge + firstYear) + Arrays.deepHashCode(rates);
    }

    @Override
    public String toString() {
        String years = firstYear == 0 ? "" : ", years " + firstYear + " to " + (firstYear + rates[0].length - 1);
        return "ImprovementScale[ages " + firstAge + " to " + lastAge() + years + "]";
    }
}
