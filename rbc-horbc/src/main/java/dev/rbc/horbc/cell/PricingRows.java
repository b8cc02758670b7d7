package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Branchless.notNegative;
import static dev.rbc.horbc.cell.Branchless.positivePart;
import static dev.rbc.horbc.cell.ProfitResponse.EDGE_TOLERANCE;

import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.cell.ProfitResponse.Basis;
import java.util.Arrays;
import java.util.List;

/** The profit target, loss ratio and premium of a block of scenarios. The base premium is 1. */
final class PricingRows {
    /** Stands in for a surplus of zero or less, so that the rise wanted is far above the cap. */
    private static final double NO_SURPLUS = 1e-150;

    final double[] profit;
    final double[] lossRatio;
    final double[] premium;
    private final CellAssumptions cell;

    PricingRows(CellAssumptions cell, int capacity) {
        this.cell = cell;
        profit = new double[capacity];
        lossRatio = new double[capacity];
        premium = new double[capacity];
    }

    void start(int count) {
        Arrays.fill(profit, 0, count, cell.profitTarget());
        Arrays.fill(lossRatio, 0, count, cell.targetLossRatio());
        Arrays.fill(premium, 0, count, 1);
    }

    /** Moves on a year, given the position at the end of the last. */
    void reprice(double[] surplus, double[] accumulatedTrend, double surplusTarget, int count) {
        ProfitResponse response = cell.profitResponse();
        if (response.basis() == Basis.CAPPED) {
            raiseToCap(profit, lossRatio, premium, surplus, surplusTarget, response.cap(), count);
        } else {
            lookUp(response, surplus, accumulatedTrend, surplusTarget, count);
            followProfit(lossRatio, profit, cell.lossRatioAt(0), count);
        }
        divide(premium, cell.targetLossRatio(), lossRatio, count);
    }

    /** The table as a staircase: the lowest row, plus a step for each edge that the key has reached. */
    private void lookUp(ProfitResponse response, double[] surplus, double[] trend, double surplusTarget, int count) {
        List<Band> bands = response.bands();
        Arrays.fill(profit, 0, count, cell.profitTarget() * bands.get(0).multiple());
        for (int row = 1; row < bands.size(); row++) {
            double edge = bands.get(row).from() - EDGE_TOLERANCE;
            double step = cell.profitTarget()
                    * (bands.get(row).multiple() - bands.get(row - 1).multiple());
            if (response.basis() == Basis.SURPLUS_RATIO) {
                stepOnSurplus(profit, step, surplus, edge * surplusTarget, premium, count);
            } else {
                stepOnTrend(profit, step, trend, 1 + edge, count);
            }
        }
    }

    private static void stepOnSurplus(
            double[] profit, double step, double[] surplus, double edge, double[] premium, int count) {
        for (int i = 0; i < count; i++) {
            profit[i] += step * notNegative(surplus[i] - edge * premium[i]);
        }
    }

    private static void stepOnTrend(double[] profit, double step, double[] trend, double edge, int count) {
        for (int i = 0; i < count; i++) {
            profit[i] += step * notNegative(trend[i] - edge);
        }
    }

    private static void raiseToCap(
            double[] profit,
            double[] lossRatio,
            double[] premium,
            double[] surplus,
            double target,
            double cap,
            int count) {
        for (int i = 0; i < count; i++) {
            double shortfall = positivePart(target * premium[i] - surplus[i]);
            double rise = Math.min(cap * lossRatio[i], profit[i] * shortfall / (positivePart(surplus[i]) + NO_SURPLUS));
            profit[i] += rise;
            lossRatio[i] -= rise;
        }
    }

    private static void followProfit(double[] lossRatio, double[] profit, double atNoProfit, int count) {
        for (int i = 0; i < count; i++) {
            lossRatio[i] = atNoProfit * (1 - profit[i]);
        }
    }

    private static void divide(double[] premium, double expectedClaims, double[] lossRatio, int count) {
        for (int i = 0; i < count; i++) {
            premium[i] = expectedClaims / lossRatio[i];
        }
    }
}
