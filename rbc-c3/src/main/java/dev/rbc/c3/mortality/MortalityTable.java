package dev.rbc.c3.mortality;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The probability {@code q} of dying within a year, for each whole age in a range. A select and ultimate table also has
 * rates by issue age for the first policy years. Immutable and thread-safe.
 */
public final class MortalityTable implements Serializable {
    private static final long serialVersionUID = 1;
    static final int OLDEST_AGE = 150;
    private static final int LAST_MAKEHAM_AGE = 120;

    private final int firstAge;
    private final double[] rates;
    private final int firstIssueAge;
    private final double[][] select;

    private MortalityTable(int firstAge, double[] rates, int firstIssueAge, double[][] select) {
        this.firstAge = firstAge;
        this.rates = rates;
        this.firstIssueAge = firstIssueAge;
        this.select = select;
    }

    private MortalityTable(int firstAge, double[] rates) {
        this(firstAge, rates, firstAge, new double[0][]);
    }

    /**
     * A table by attained age.
     *
     * @param firstAge the youngest age, from 0 to 150
     * @param rates a probability, from 0 to 1, for that age and each one after it
     * @throws InvalidInputException if there is no rate, or an age or rate is out of range
     */
    public static MortalityTable of(int firstAge, double... rates) {
        double[] copy = rates.clone();
        Checks checks = checkAges("firstAge", firstAge, copy.length);
        for (int i = 0; i < copy.length; i++) {
            checks.fraction("rates[" + i + "]", copy[i]);
        }
        checks.orThrow();
        return new MortalityTable(firstAge, copy);
    }

    /**
     * Makeham's law for ages 0 to 120. The force of mortality at age {@code x} is {@code a + b·c^x}, so
     * {@code q = 1 − exp(−a − b·c^x·(c − 1)/ln c)}.
     *
     * @param a the part that does not depend on age, from 0 to 1, such as 0.00022
     * @param b the rest at age zero, from 0 to 1, such as 2.7e-6
     * @param c its yearly growth factor, between 1 and 2, such as 1.124
     * @throws InvalidInputException if a parameter is out of range
     */
    public static MortalityTable makeham(double a, double b, double c) {
        check().fraction("a", a).fraction("b", b).inside("c", c, 1, 2).orThrow();
        double[] rates = new double[LAST_MAKEHAM_AGE + 1];
        Arrays.setAll(rates, age -> -StrictMath.expm1(-a - b * StrictMath.pow(c, age) * (c - 1) / StrictMath.log(c)));
        return new MortalityTable(0, rates);
    }

    static Checks checkAges(String name, int firstAge, int count) {
        return check().between(name, firstAge, 0, OLDEST_AGE)
                .that(count > 0, "rates", "at least one rate", "empty")
                .that(
                        firstAge + count - 1 <= OLDEST_AGE,
                        "rates",
                        "for ages up to " + OLDEST_AGE,
                        "for ages up to " + (firstAge + count - 1));
    }

    /**
     * A select and ultimate table, with this one's rates by attained age as its ultimate part.
     *
     * @param firstIssueAge the youngest issue age with select rates, from 0 to 150
     * @param rates for that issue age and each one after it, a probability from 0 to 1 for each policy year from the
     *     first. The rows may differ in length
     * @throws InvalidInputException if there is no row or an empty one, or an age or rate is out of range
     * @since 0.2
     */
    public MortalityTable withSelectRates(int firstIssueAge, double[]... rates) {
        double[][] copy = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
        Checks checks = checkAges("firstIssueAge", firstIssueAge, copy.length);
        for (int row = 0; row < copy.length; row++) {
            checks.that(copy[row].length > 0, "rates[" + row + "]", "at least one rate", "empty");
            for (int year = 0; year < copy[row].length; year++) {
                checks.fraction("rates[" + row + "][" + year + "]", copy[row][year]);
            }
        }
        checks.orThrow();
        return new MortalityTable(firstAge, this.rates, firstIssueAge, copy);
    }

    /**
     * The rates by attained age alone, without any select rates.
     *
     * @since 0.2
     */
    public MortalityTable ultimate() {
        return new MortalityTable(firstAge, rates);
    }

    /**
     * The most policy years for which any issue age has select rates: 0 for a table by attained age alone.
     *
     * @since 0.2
     */
    public int selectYears() {
        int years = 0;
        for (double[] row : select) {
            years = Math.max(years, row.length);
        }
        return years;
    }

    /** The youngest age with a rate, select or ultimate. */
    public int firstAge() {
        return Math.min(firstAge, firstIssueAge);
    }

    /** The oldest age with an ultimate rate. */
    public int lastAge() {
        return firstAge + rates.length - 1;
    }

    /**
     * The probability that a life of this age dies within a year, once any select period is over.
     *
     * @throws InvalidInputException if the age is outside the table
     */
    public double rate(int age) {
        if (age < firstAge || age > lastAge()) {
            String table = select.length == 0 ? "the mortality table" : "the mortality table's ultimate rates";
            throw new InvalidInputException(
                    "age", "must be within " + table + ", " + firstAge + " to " + lastAge() + ", but was " + age);
        }
        return rates[age - firstAge];
    }

    /**
     * The probability of dying within a year: the select rate for issue age {@code age − durationYears} if the table has
     * one, and otherwise the ultimate rate.
     *
     * @param age the age attained, in whole years
     * @param durationYears policy years completed, from 0
     * @throws InvalidInputException if the duration is negative, or the table has no rate for the life
     * @since 0.2
     */
    public double rate(int age, int durationYears) {
        if (durationYears < 0) {
            throw new InvalidInputException("durationYears", "must be at least 0, but was " + durationYears);
        }
        int row = age - durationYears - firstIssueAge;
        boolean selected = row >= 0 && row < select.length && durationYears < select[row].length;
        return selected ? select[row][durationYears] : rate(age);
    }

    /**
     * A sentence for each way in which the ultimate rates do not look like human death rates, in size or in shape.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Plausibility.of(ultimate(), "The mortality table");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MortalityTable that
                && firstAge == that.firstAge
                && firstIssueAge == that.firstIssueAge
                && Arrays.equals(rates, that.rates)
                && Arrays.deepEquals(select, that.select);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * firstAge + Arrays.hashCode(rates)) + Arrays.deepHashCode(select);
    }

    @Override
    public String toString() {
        String period = select.length == 0 ? "" : ", select for " + selectYears() + " years";
        return "MortalityTable[ages " + firstAge() + " to " + lastAge() + period + "]";
    }
}
