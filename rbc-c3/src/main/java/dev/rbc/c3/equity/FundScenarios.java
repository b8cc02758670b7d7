package dev.rbc.c3.equity;

import java.io.Serializable;
import java.util.List;

/**
 * Monthly accumulation factors for a set of named funds in each of a number of scenarios: what a projection reads. A
 * factor of 1.01 is a gross return of 1% in that month, before any charges.
 *
 * <p>{@link Funds#scenarios} makes them. An implementation is immutable and thread-safe. A scenario's factors depend on its index alone: never on the
 * block in which it is asked for, nor on how many months are asked for. They are finite and not negative.
 */
public interface FundScenarios extends Serializable {
    /** The funds' names, in the order in which {@link #fill} gives them. */
    List<String> funds();

    /** The number of scenarios. */
    int scenarios();

    /** The length of each scenario in months. */
    int months();

    /**
     * Writes the factors of {@code count} consecutive scenarios into the caller's rows.
     *
     * @param firstScenario the index of the first, counted from zero
     * @param factors {@code [fund][month][scenario − firstScenario]}, with month 0 the first month. Every fund has the
     *     same number of rows, at most {@link #months()}, and all are filled. Each row has at least {@code count}
     *     cells, and any further ones are left as they were.
     */
    void fill(int firstScenario, int count, double[][][] factors);

    /** A copy of one scenario's factors, as {@code [fund][month]}. */
    default double[][] scenario(int index) {
        double[][][] block = new double[funds().size()][months()][1];
        fill(index, 1, block);
        double[][] factors = new double[block.length][months()];
        for (int fund = 0; fund < block.length; fund++) {
            for (int month = 0; month < factors[fund].length; month++) {
                factors[fund][month] = block[fund][month][0];
            }
        }
        return factors;
    }
}
