package dev.rbc.c3.equity;

import dev.rbc.faults.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Treasury yields by term, scenario and month. They are semi-annual par yields as fractions, and may be negative. Month
 * 0 is the valuation date and month {@code m} is the end of the {@code m}th month, so money earns the yield of month
 * {@code m − 1} during month {@code m}.
 *
 * <p>An implementation is immutable and thread-safe, and a scenario's yields depend on its index alone.
 *
 * @since 0.2
 */
public interface TreasuryYields extends Serializable {
    /** The terms in years at which yields are known, in rising order. Between them yields are linear in the term. */
    List<Double> terms();

    /** The number of scenarios. */
    int scenarios();

    /** The last month that has yields. */
    int months();

    /**
     * Writes the yields of {@code count} consecutive scenarios into the caller's rows. Asking for several terms at once
     * costs little more than asking for one.
     *
     * @param terms in years, each from the first of {@link #terms()} to the last
     * @param firstScenario the index of the first, counted from zero
     * @param yields {@code [index in terms][month][scenario − firstScenario]}. Every term has the same number of rows,
     *     at most {@code months() + 1}, and all are filled. Each row has at least {@code count} cells.
     * @throws InvalidInputException if a term, scenario or month is out of range
     */
    void fill(double[] terms, int firstScenario, int count, double[][][] yields);

    /**
     * A copy of one scenario's yields at one term, for each month from 0 to {@link #months()}.
     *
     * @param term in years, from the first of {@link #terms()} to the last
     * @param index the scenario, counted from zero
     * @throws InvalidInputException if either is out of range
     */
    default double[] scenario(double term, int index) {
        double[][][] block = new double[1][months() + 1][1];
        fill(new double[] {term}, index, 1, block);
        return Arrays.stream(block[0]).mapToDouble(month -> month[0]).toArray();
    }

    /** Whether a term in years lies from the first of {@link #terms()} to the last. */
    default boolean covers(double term) {
        return term >= terms().get(0) && term <= terms().get(terms().size() - 1);
    }
}
