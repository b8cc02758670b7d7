package dev.rbc.c3.equity;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * Monthly accumulation factors for a set of named funds in each of a number of scenarios: what a projection reads. A
 * factor of 1.01 is a return of 1% in that month, after the fund's own expense and before a policy's charges.
 *
 * <p>{@link Funds#scenarios} makes them. An implementation is immutable and thread-safe. A scenario's factors depend on
 * its index alone: never on the block in which it is asked for, nor on how many months are asked for. They are finite
 * and not negative.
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

    /**
     * The number of independent sets that the scenarios form, where scenario {@code i} is in set
     * {@code i mod replicates()}. An interval must come from the differences between sets. Independent scenarios are
     * each a set of their own.
     *
     * @since 0.2
     */
    default int replicates() {
        return scenarios();
    }

    /**
     * The Treasury yields of the same scenarios and months; empty if the scenarios carry no interest rates.
     *
     * @since 0.2
     */
    default Optional<TreasuryYields> treasuryYields() {
        return Optional.empty();
    }

    /**
     * Reasons to doubt the scenarios: unusual parameters, and calibration criteria that they miss by more than sampling
     * error. The first call runs the calibration test, and later ones cost nothing.
     *
     * @since 0.2
     */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * What is worth knowing and needs no action, such as a criterion that is missed within sampling error.
     *
     * @since 0.2
     */
    default List<String> notes() {
        return List.of();
    }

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
