package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Branchless.notNegative;
import static dev.rbc.horbc.cell.Branchless.positivePart;

import java.util.Arrays;

/**
 * {@link Projection} restated over a block of scenarios, in loops that the JIT vectorises: each is small, has no
 * branch, and indexes every row alike. Money is in units of the base premium, and years count from 0.
 */
final class CellKernel {
    private final CellAssumptions cell;
    private final CellDraws draws;
    private final PricingRows pricing;
    private final LevelRows levels;
    private final TaxRows tax;
    private final double[] gain;
    private final double[] surplus;
    private int count;

    CellKernel(CellAssumptions cell, long seed, int capacity) {
        this.cell = cell;
        draws = new CellDraws(cell, seed, capacity);
        pricing = new PricingRows(cell, capacity);
        levels = new LevelRows(cell, capacity);
        tax = new TaxRows(cell.tax(), cell.years(), capacity);
        gain = new double[capacity];
        surplus = new double[capacity];
    }

    /** Draws the misses of a block, which every surplus target then shares. */
    void moveTo(long first, int size) {
        count = size;
        draws.draw(first, size);
    }

    /** Finds each scenario's greatest deficit over the tested years: above zero is ruin. */
    void project(double surplusTarget, double[] deficit) {
        pricing.start(count);
        levels.start(count);
        tax.start(count);
        Arrays.fill(surplus, 0, count, surplusTarget);
        Arrays.fill(deficit, 0, count, -Double.MAX_VALUE);
        int firstTested = cell.resetYear() - 1;
        double growth = 1;
        for (int year = 0; year < cell.years(); year++) {
            growth *= 1 + cell.underlyingTrend();
            earn(year, surplusTarget, growth);
            if (year == firstTested - 1) {
                reset(surplus, surplusTarget, pricing.premium, count);
            } else {
                retain(surplus, gain, surplusTarget * (1 + cell.dividendLevel()), pricing.premium, count);
            }
            if (year >= firstTested) {
                keepWorst(deficit, surplus, count);
            }
        }
    }

    /** Leaves the year's gain after tax in {@code gain}. */
    private void earn(int year, double surplusTarget, double growth) {
        levels.findHelped(surplus, pricing.premium, surplusTarget, count);
        pricing.reprice(surplus, levels.accumulatedTrend, surplusTarget, count);
        levels.moveClaims(year, draws.trendMiss[year], draws.statisticalMiss[year], pricing.lossRatio, count);
        levels.movePremiums(year, count);
        operate(gain, pricing, levels, cell.interestOnPremium(), growth, count);
        if (cell.interestOnSurplus() > 0) {
            addInterest(gain, surplus, cell.interestOnSurplus(), count);
        }
        tax.post(year, gain, pricing.premium, count);
    }

    private static void operate(
            double[] gain, PricingRows pricing, LevelRows levels, double interest, double growth, int count) {
        double[] premium = pricing.premium;
        double[] profit = pricing.profit;
        double[] premiumLevel = levels.premiumLevel;
        double[] claimLevel = levels.claimLevel;
        for (int i = 0; i < count; i++) {
            gain[i] = premium[i] * (profit[i] + interest + growth * (premiumLevel[i] - claimLevel[i]));
        }
    }

    private static void addInterest(double[] gain, double[] surplus, double rate, int count) {
        for (int i = 0; i < count; i++) {
            gain[i] += rate * (surplus[i] + 0.5 * gain[i]);
        }
    }

    /** Leaves in {@code gain} a 1 where a dividend was allowed, and otherwise 0. */
    private static void retain(double[] surplus, double[] gain, double mostKept, double[] premium, int count) {
        for (int i = 0; i < count; i++) {
            surplus[i] += gain[i];
            gain[i] = notNegative(gain[i]);
        }
        payDividend(surplus, gain, mostKept, premium, count);
    }

    private static void payDividend(double[] surplus, double[] gained, double mostKept, double[] premium, int count) {
        for (int i = 0; i < count; i++) {
            surplus[i] -= gained[i] * positivePart(surplus[i] - mostKept * premium[i]);
        }
    }

    private static void reset(double[] surplus, double surplusTarget, double[] premium, int count) {
        for (int i = 0; i < count; i++) {
            surplus[i] = surplusTarget * premium[i];
        }
    }

    private static void keepWorst(double[] deficit, double[] surplus, int count) {
        for (int i = 0; i < count; i++) {
            deficit[i] = Math.max(deficit[i], 0 - surplus[i]);
        }
    }
}
