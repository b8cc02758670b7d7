package dev.rbc.c3.mortality;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fraction by which the death rate at each age falls in a year, from −0.2 to 0.2. Immutable and thread-safe.
 *
 * <p>A scale whose last rate is zero has run off, and stays at zero for every older age: Scale G2 stops at 105 and
 * goes with tables that run to 120. Any other scale covers only the ages that it lists.
 */
public final class ImprovementScale implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double LARGEST_RATE = 0.2;

    private final int firstAge;
    private final double[] rates;

    private ImprovementScale(int firstAge, double[] rates) {
        this.firstAge = firstAge;
        this.rates = rates;
    }

    /** No improvement. */
    public static ImprovementScale none() {
        return flat(0);
    }

    /** The same yearly rate at every age. */
    public static ImprovementScale flat(double improvement) {
        check().between("improvement", improvement, -LARGEST_RATE, LARGEST_RATE).orThrow();
        double[] rates = new double[MortalityTable.OLDEST_AGE + 1];
        Arrays.fill(rates, improvement);
        return new ImprovementScale(0, rates);
    }

    /** One yearly rate for {@code firstAge} and each age after it. */
    public static ImprovementScale of(int firstAge, double... rates) {
        double[] copy = rates.clone();
        Checks checks = MortalityTable.checkAges(firstAge, copy.length);
        for (int i = 0; i < copy.length; i++) {
            checks.between("rates[" + i + "]", copy[i], -LARGEST_RATE, LARGEST_RATE);
        }
        checks.orThrow();
        boolean runOff = copy[copy.length - 1] == 0;
        return new ImprovementScale(
                firstAge, runOff ? Arrays.copyOf(copy, MortalityTable.OLDEST_AGE + 1 - firstAge) : copy);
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
     * The yearly rate of improvement at an age.
     *
     * @throws InvalidInputException if the age is outside the scale
     */
    public double rate(int age) {
        if (age < firstAge || age > lastAge()) {
            throw new InvalidInputException(
                    "age",
                    "must be within the improvement scale, " + firstAge + " to " + lastAge() + ", but was " + age);
        }
        return rates[age - firstAge];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ImprovementScale that && firstAge == that.firstAge && Arrays.equals(rates, that.rates);
    }

    @Override
    public int hashCode() {
        return 31 * firstAge + Arrays.hashCode(rates);
    }

    @Override
    public String toString() {
        return "ImprovementScale[ages " + firstAge + " to " + lastAge() + "]";
    }
}
