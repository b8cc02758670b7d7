package dev.rbc.multiline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the shock and management do to one line, in each scenario of a block. Call {@link #enter} and then {@link #close}
 * for each year in turn, counted from 0. For one thread.
 */
final class LineCourse {
    private static final int STAYING = Integer.MAX_VALUE;

    /** The share of the planned business in force in the current year. */
    final double[] inForce;

    final double[] fixedExpenseShare;
    final double[] shockLoss;
    final double[] withdrawalCost;

    private final @Nullable ShockCurve shock;
    private final @Nullable Withdrawal rule;
    private final int[] decisionYear;
    private final int[] badYearsRunning;
    private final double[] cumulativeLoss;

    LineCourse(@Nullable Shock shock, @Nullable Withdrawal rule, int capacity) {
        this.shock = shock == null ? null : new ShockCurve(shock);
        this.rule = rule;
        inForce = new double[capacity];
        fixedExpenseShare = new double[capacity];
        shockLoss = new double[capacity];
        withdrawalCost = new double[capacity];
        decisionYear = new int[capacity];
        badYearsRunning = new int[capacity];
        cumulativeLoss = new double[capacity];
    }

    int shockYears() {
        return shock == null ? 0 : shock.years();
    }

    void start() {
        Arrays.fill(inForce, 1);
        Arrays.fill(fixedExpenseShare, 1);
        Arrays.fill(decisionYear, STAYING);
        Arrays.fill(badYearsRunning, 0);
        Arrays.fill(cumulativeLoss, 0);
    }

    /** Sets the year's shares in force and its shock loss. */
    void enter(int year, double[] mildness, int count) {
        for (int i = 0; rule != null && i < count; i++) {
            if (hasWithdrawn(i)) {
                inForce[i] = rule.inForce(year - decisionYear[i]);
                fixedExpenseShare[i] = rule.fixedExpenseShare(year - decisionYear[i]);
            }
        }
        for (int i = 0; shock != null && i < count; i++) {
            shockLoss[i] = inForce[i] * shock.loss(year, mildness[i]);
        }
    }

    /** Shows management the year's ordinary loss ratio and operating profit, and sets the cost of what it decides. */
    void close(int year, double plannedPremium, double[] lossRatio, double[] profit, int count) {
        if (rule == null) {
            return;
        }
        double ratioTrigger = rule.lossRatioAbove().orElse(Double.POSITIVE_INFINITY);
        double lossTrigger = rule.cumulativeLossAbove().orElse(Double.POSITIVE_INFINITY);
        Arrays.fill(withdrawalCost, 0);
        for (int i = 0; i < count; i++) {
            boolean bad = shockLoss[i] > (ratioTrigger - lossRatio[i]) * plannedPremium;
            badYearsRunning[i] = bad ? badYearsRunning[i] + 1 : 0;
            cumulativeLoss[i] += shockLoss[i] - profit[i];
            if (!hasWithdrawn(i) && (badYearsRunning[i] >= rule.yearsRunning() || cumulativeLoss[i] > lossTrigger)) {
                decisionYear[i] = year;
                withdrawalCost[i] = rule.shutdownCost() + rule.conversionCost() * plannedPremium;
            }
        }
    }

    boolean hasWithdrawn(int scenario) {
        return decisionYear[scenario] != STAYING;
    }
}
