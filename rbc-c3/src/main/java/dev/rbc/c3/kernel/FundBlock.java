package dev.rbc.c3.kernel;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.TreasuryYields;
import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What every policy shares about a block of scenarios: the growth of each fund since the valuation date, its
 * reciprocal, and any Treasury yields. Not thread-safe.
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
    private final Map<Double, double[][]> yields = new HashMap<>();
    private final Set<Double> termsLoaded = new HashSet<>();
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
        termsLoaded.clear();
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

    /** The Treasury yields of a term in years at the end of a month, or at the valuation date for month 0. */
    public double[] yields(double term, int month) {
        double[][] rows = yields.computeIfAbsent(term, unused -> Rows.create(months + 1, width));
        if (!termsLoaded.contains(term)) {
            requireYields(scenarios, term).fill(new double[] {term}, first, count, new double[][][] {rows});
            termsLoaded.add(term);
        }
        return rows[month];
    }

    /** The yields of some scenarios, which are refused under the name {@code treasuryYears} if they lack the term. */
    public static TreasuryYields requireYields(FundScenarios scenarios, double term) {
        TreasuryYields yields = scenarios
                .treasuryYields()
                .orElseThrow(() -> new InvalidInputException(
                        "treasuryYears",
                        "needs scenarios that have Treasury yields, from the Academy's generator or from yield files"));
        Checks.check()
                .that(yields.covers(term), "treasuryYears", "within the yields' terms of " + yields.terms(), term)
                .orThrow();
        return yields;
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
