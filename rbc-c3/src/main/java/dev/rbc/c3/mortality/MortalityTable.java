package dev.rbc.c3.mortality;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The probability {@code q} of dying within a year, for each whole age in a range. Immutable and thread-safe. */
public final class MortalityTable implements Serializable {
    private static final long serialVersionUID = 1;
    static final int OLDEST_AGE = 150;
    private static final int LAST_MAKEHAM_AGE = 120;

    private final int firstAge;
    private final double[] rates;

    private MortalityTable(int firstAge, double[] rates) {
        this.firstAge = firstAge;
        this.rates = rates;
    }

    /** A table with one rate, from 0 to 1, for {@code firstAge} and each age after it. */
    public static MortalityTable of(int firstAge, double... rates) {
        double[] copy = rates.clone();
        Checks checks = checkAges(firstAge, copy.length);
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
     * @param a the part that does not depend on age, such as 0.00022
     * @param b the rest at age zero, such as 2.7e-6
     * @param c its yearly growth factor, such as 1.124
     */
    public static MortalityTable makeham(double a, double b, double c) {
        check().fraction("a", a).fraction("b", b).inside("c", c, 1, 2).orThrow();
        double[] rates = new double[LAST_MAKEHAM_AGE + 1];
        Arrays.setAll(rates, age -> -StrictMath.expm1(-a - b * StrictMath.pow(c, age) * (c - 1) / StrictMath.log(c)));
        return new MortalityTable(0, rates);
    }

    static Checks checkAges(int firstAge, int count) {
        return check().between("firstAge", firstAge, 0, OLDEST_AGE)
                .that(count > 0, "rates", "at least one rate", "empty")
                .that(
                        firstAge + count - 1 <= OLDEST_AGE,
                        "rates",
                        "for ages up to " + OLDEST_AGE,
                        "for ages up to " + (firstAge + count - 1));
    }

    /** The youngest age with a rate. */
    public int firstAge() {
        return firstAge;
    }

    /** The oldest age with a rate. */
    public int lastAge() {
        return firstAge + rates.length - 1;
    }

    /**
     * The probability that a life of this age dies within a year.
     *
     * @throws InvalidInputException if the age is outside the table
     */
    public double rate(int age) {
        if (age < firstAge || age > lastAge()) {
            throw new InvalidInputException(
                    "age", "must be within the mortality table, " + firstAge + " to " + lastAge() + ", but was " + age);
        }
        return rates[age - firstAge];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MortalityTable that && firstAge == that.firstAge && Arrays.equals(rates, that.rates);
    }

    @Override
    public int hashCode() {
        return 31 * firstAge + Arrays.hashCode(rates);
    }

    @Override
    public String toString() {
        return "MortalityTable[ages " + firstAge + " to " + lastAge() + "]";
    }
}
