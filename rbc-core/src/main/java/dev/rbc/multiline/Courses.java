package dev.rbc.multiline;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The {@link LineCourse} of every line, under one shock for them all, and what they cost past the horizon. For one thread. */
final class Courses {
    /** Which parts of the assumptions a simulation takes in. */
    record Scope(MultilineAssumptions assumptions, boolean shock, boolean withdrawal, RefundLimit refundLimit)
            implements Serializable {
        static Scope ordinary(MultilineAssumptions assumptions) {
            return new Scope(assumptions, false, false, RefundLimit.NONE);
        }

        static Scope joint(MultilineAssumptions assumptions) {
            return new Scope(
                    assumptions, assumptions.hasShock(), assumptions.hasWithdrawal(), RefundLimit.of(assumptions));
        }

        Scope withoutWithdrawal() {
            return new Scope(assumptions, shock, false, refundLimit);
        }
    }

    private final MultilineAssumptions assumptions;
    private final List<LineCourse> lines;
    private final double[] mildness;
    private final double[] laterCost;
    private final double[] lossRatios;
    private final double[] profits;
    private final double[] companyLoss;
    private final double[] companyProfit;

    Courses(Scope scope, int capacity) {
        assumptions = scope.assumptions();
        lines = assumptions.lines().stream()
                .map(line -> new LineCourse(
                        scope.shock() ? line.shock().orElse(null) : null,
                        scope.withdrawal() ? line.withdrawal().orElse(null) : null,
                        capacity))
                .toList();
        mildness = new double[capacity];
        laterCost = new double[capacity];
        lossRatios = new double[capacity];
        profits = new double[capacity];
        companyLoss = new double[capacity];
        companyProfit = new double[capacity];
    }

    LineCourse line(int line) {
        return lines.get(line);
    }

    void start() {
        lines.forEach(LineCourse::start);
    }

    /** Picks each scenario's shock, for all years and lines, from one standard normal. */
    void strike(double[] normals, int count) {
        for (int i = 0; i < count; i++) {
            mildness[i] = ShockCurve.mildness(ShockCurve.probability(normals[i]));
        }
    }

    LineCourse enter(int line, int year, int count) {
        lines.get(line).enter(year, mildness, count);
        return lines.get(line);
    }

    /**
     * Runs on to the end of the shock with ordinary results as expected, and gives the value at the horizon, after tax,
     * of each year's losses beyond that year's profit.
     */
    double[] laterCost(int count) {
        int end = lines.stream().mapToInt(LineCourse::shockYears).max().orElseThrow();
        Arrays.fill(laterCost, 0);
        double discount = 1 - assumptions.averageTaxRate();
        for (int year = assumptions.years(); year < end; year++) {
            discount /= 1 + assumptions.shockDiscountRate();
            Arrays.fill(companyLoss, 0);
            Arrays.fill(companyProfit, 0);
            for (int line = 0; line < lines.size(); line++) {
                addLaterYear(line, year, count);
            }
            for (int i = 0; i < count; i++) {
                laterCost[i] += discount * Math.max(0, companyLoss[i] - Math.max(0, companyProfit[i]));
            }
        }
        return laterCost;
    }

    private void addLaterYear(int index, int year, int count) {
        Line line = assumptions.lines().get(index);
        LineYear last = LineYear.of(line, assumptions.years());
        double plannedProfit = line.laterProfit(assumptions.years());
        LineCourse course = enter(index, year, count);
        Arrays.fill(lossRatios, last.lossRatio());
        for (int i = 0; i < count; i++) {
            profits[i] = course.inForce[i] * plannedProfit;
        }
        course.close(year, last.premium(), lossRatios, profits, count);
        for (int i = 0; i < count; i++) {
            double strandedOverhead = (course.fixedExpenseShare[i] - course.inForce[i]) * last.fixedExpenses();
            companyLoss[i] += course.shockLoss[i] + course.withdrawalCost[i] + strandedOverhead;
            companyProfit[i] += profits[i];
        }
    }
}
