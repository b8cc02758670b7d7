package dev.rbc.c3.kernel;

import dev.rbc.c3.equity.FundScenarios;
import java.util.Arrays;
import java.util.List;

/**
 * What every policy shares about a block of scenarios: the growth of each fund since the valuation date, and its
 * reciprocal. Not thread-safe.
 */
public final class FundBlock {
    // A fund that is wiped out keeps a trace of value, so that a top-up can still be invested in it.
    private static final double LEAST_FACTOR = 1e-15;
    private static final double LEAST_GROWTH = 1e-150;

    private final FundScenarios scenarios;
    private final List<String> funds;
    private final int months;
    private final int width;
    private final double[][][] factors;
    private final double[][][] growth;
    private final double[][] reciprocals;
    private final int[] invertedMonth;
    private int first;
    private int count;

    /** Room for {@code width} scenarios of {@code months}. */
    public FundBlock(FundScenarios scenarios, int months, int width) {
        this.scenarios = scenarios;
        this.months = months;
        this.width = width;
        funds = scenarios.funds();
        factors = new double[funds.size()][][];
        growth = new double[funds.size()][][];
        reciprocals = Rows.create(funds.size(), width);
        invertedMonth = new int[funds.size()];
        Arrays.setAll(factors, fund -> Rows.create(months, width));
        Arrays.setAll(growth, fund -> Rows.create(months + 1, width));
    }

    /** The growth of a fund after one more month. */
    public static double grown(double growth, double factor) {
        return Math.max(growth * Math.max(factor, LEAST_FACTOR), LEAST_GROWTH);
    }

    /** Moves to {@code count} scenarios from {@code first}. */
    public void load(int first, int count) {
        scenarios.fill(first, count, factors);
        Arrays.fill(invertedMonth, -1);
        for (int fund = 0; fund < growth.length; fund++) {
            Arrays.fill(growth[fund][0], 1);
            for (int month = 1; month <= months; month++) {
                grow(count, growth[fund][month], growth[fund][month - 1], factors[fund][month - 1]);
            }
        }
        this.first = first;
        this.count = count;
    }

    private static void grow(int n, double[] into, double[] growth, double[] factors) {
        for (int i = 0; i < n; i++) {
            into[i] = grown(growth[i], factors[i]);
        }
    }

    /** The index of the first scenario loaded. */
    public int first() {
        return first;
    }

    /** The number of scenarios loaded. */
    public int count() {
        return count;
    }

    public int months() {
        return months;
    }

    public List<String> funds() {
        return funds;
    }

    /** The factors of a month, counted from 1. */
    public double[] factors(int fund, int month) {
        return factors[fund][month - 1];
    }

    int width() {
        return width;
    }

    double[][] growth(int fund) {
        return growth[fund];
    }

    /** A row that is good until another month is asked for. A batch of policies shares the cost of the divisions. */
    double[] reciprocals(int fund, int month) {
        if (invertedMonth[fund] != month) {
            Rows.invert(count, reciprocals[fund], growth[fund][month]);
            invertedMonth[fund] = month;
        }
        return reciprocals[fund];
    }
}
