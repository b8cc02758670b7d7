package dev.rbc.diltc.model;

import dev.rbc.ruin.LeastSurplusModel;
import java.util.Arrays;

/**
 * {@link DiLtcTrace} restated for a block of scenarios, and solved for the starting surplus {@code S}.
 *
 * <p>Loss ratios do not depend on surplus, and profit is at most linear in {@code S}, so surplus at a year-end is
 * {@code slope·S + level} with a positive slope, and that year asks for {@code S ≥ −level/slope}. When the excess is
 * paid out, surplus is the least of such lines, one starting from {@code S} at each earlier year-end.
 */
final class LeastSurplusKernel implements LeastSurplusModel.Kernel {
    private final Terms terms;
    private final double[] shocks;
    private final double[] caps;
    // A ring that reaches back as far as the delay does.
    private final double[][] lossRatios;
    private final double[] deviates;
    private final double[] interpolated;
    private final double[] premiumFactors;
    private final double[] slopes;
    private final double[] levels;
    // By year of the horizon, from 1; the reserve at 0 stays zero.
    private final double[][] carried;
    private final double[][] gains;
    private final double[][] reserves;

    LeastSurplusKernel(Terms terms, int capacity) {
        this.terms = terms;
        shocks = new double[terms.years + 1];
        caps = new double[terms.years + 1];
        for (int year = 1; year <= terms.years; year++) {
            shocks[year] = terms.shock(year);
            caps[year] = terms.lossRatioCap(year);
        }
        lossRatios = new double[(int) Math.ceil(terms.management.phaseInDelay()) + 1][capacity];
        deviates = new double[capacity];
        interpolated = new double[capacity];
        premiumFactors = new double[capacity];
        slopes = new double[capacity];
        levels = new double[capacity];
        int rows = terms.assumptions.horizonYears() + 1;
        carried = new double[rows][capacity];
        gains = new double[rows][capacity];
        reserves = new double[rows][];
        double[] none = new double[capacity];
        Arrays.setAll(reserves, year -> year == 0 || terms.reserveMultiple == 0 ? none : new double[capacity]);
        for (double[] row : carried) {
            Arrays.fill(row, 1);
        }
    }

    @Override
    public void fill(double[][] normals, int count, double[] leastSurplus) {
        for (double[] row : lossRatios) {
            Arrays.fill(row, terms.management.targetLossRatio());
        }
        Arrays.fill(deviates, 0);
        for (int year = 1; year <= terms.years; year++) {
            walk(year, normals[terms.dimension(year)], count);
        }
        Arrays.fill(leastSurplus, 0, count, 0);
        int starts = terms.paysOutExcess() ? terms.assumptions.horizonYears() : 1;
        for (int start = 0; start < starts; start++) {
            solveFrom(start, count, leastSurplus);
        }
    }

    private void walk(int year, double[] normals, int count) {
        DiLtcAssumptions assumptions = terms.assumptions;
        double[] pricing = pricingLossRatios(year, count);
        double[] current = lossRatios(year);
        Rows.combine(assumptions.serialCorrelation(), deviates, shocks[year], normals, count);
        Rows.premiumFactors(terms.management, pricing, premiumFactors, count);
        Rows.lossRatios(
                lossRatios(year - 1),
                premiumFactors,
                deviates,
                assumptions.lossRatioFloor(),
                caps[year],
                current,
                count);
        int horizonYear = year - assumptions.seasoningYears();
        if (horizonYear >= 1) {
            double breakEven = terms.fixedProfit + terms.management.targetLossRatio();
            Rows.gains(breakEven, current, terms.afterTax, gains[horizonYear], count);
            if (terms.rescalesSurplus()) {
                Rows.reciprocals(premiumFactors, carried[horizonYear], count);
            }
            if (terms.reserveMultiple != 0) {
                Rows.reserves(pricing, terms.reserveLossRatio, terms.reserveMultiple, reserves[horizonYear], count);
            }
        }
    }

    private double[] pricingLossRatios(int year, int count) {
        int wholeYears = (int) terms.management.phaseInDelay();
        double part = terms.management.phaseInDelay() - wholeYears;
        if (part == 0) {
            return lossRatios(year - wholeYears);
        }
        Rows.interpolate(lossRatios(year - wholeYears), lossRatios(year - wholeYears - 1), part, interpolated, count);
        return interpolated;
    }

    private double[] lossRatios(int year) {
        return lossRatios[Math.floorMod(year, lossRatios.length)];
    }

    private void solveFrom(int start, int count, double[] leastSurplus) {
        Arrays.fill(slopes, 1);
        System.arraycopy(reserves[start], 0, levels, 0, count);
        for (int year = start + 1; year <= terms.assumptions.horizonYears(); year++) {
            Rows.rollForward(
                    slopes, levels, carried[year], terms.profitPerSurplus * terms.afterTax, gains[year], count);
            if (terms.testsRuin(year)) {
                Rows.raiseToCover(slopes, levels, reserves[year], leastSurplus, count);
            }
        }
    }
}
