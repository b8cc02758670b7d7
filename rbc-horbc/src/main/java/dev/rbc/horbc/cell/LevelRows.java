package dev.rbc.horbc.cell;

import static dev.rbc.horbc.cell.Branchless.notNegative;
import static dev.rbc.horbc.cell.Branchless.positivePart;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The claim and premium levels of a block of scenarios, without the underlying trend. Years count from 0. */
final class LevelRows {
    final double[] accumulatedTrend;
    final double[] claimLevel;
    final double[] premiumLevel;
    private final CellAssumptions cell;
    private final @Nullable RegulatoryHelp help;

    /** The movements whose factor can still change, in a ring by year. */
    private final double[][] movements;

    /** The product over older movements, all at the last factor. */
    private final double[] settled;

    // 1 in a year of help, otherwise 0. They need no clearing: the first year has no older movement to raise.
    private double[] helped;
    private double[] helpedLastYear;

    LevelRows(CellAssumptions cell, int capacity) {
        this.cell = cell;
        help = cell.regulatoryHelp().orElse(null);
        accumulatedTrend = new double[capacity];
        claimLevel = new double[capacity];
        premiumLevel = new double[capacity];
        settled = new double[capacity];
        helped = new double[capacity];
        helpedLastYear = new double[capacity];
        // Help can raise the factor of a movement of any age.
        movements = new double[help == null ? Math.min(cell.phaseIn().size(), cell.years()) : cell.years()][capacity];
    }

    void start(int count) {
        Arrays.fill(accumulatedTrend, 0, count, 1);
        Arrays.fill(claimLevel, 0, count, 1);
        Arrays.fill(settled, 0, count, 1);
    }

    /** Marks the scenarios that open the year short enough of surplus for help, on last year's premium. */
    void findHelped(double[] surplus, double[] premium, double surplusTarget, int count) {
        if (help != null) {
            double[] spare = helpedLastYear;
            helpedLastYear = helped;
            helped = spare;
            markBelow(
                    helped, surplus, (help.trigger() - ProfitResponse.EDGE_TOLERANCE) * surplusTarget, premium, count);
        }
    }

    void moveClaims(int year, double[] trendMiss, double[] statisticalMiss, double[] lossRatio, int count) {
        double[] movement = movementOf(year);
        if (cell.trendMiss() == TrendMiss.ACCUMULATED) {
            compound(accumulatedTrend, trendMiss, lossRatio, count);
            moveWithTrend(claimLevel, movement, accumulatedTrend, statisticalMiss, lossRatio, count);
            return;
        }
        moveFromMean(claimLevel, movement, trendMiss, statisticalMiss, lossRatio, count);
        if (cell.profitResponse().basis() == ProfitResponse.Basis.ACCUMULATED_MISS) {
            Arrays.fill(accumulatedTrend, 0, count, 1);
            compound(accumulatedTrend, trendMiss, lossRatio, count);
        }
    }

    void movePremiums(int year, int count) {
        if (help != null) {
            movePremiumsWithHelp(help, year, count);
            return;
        }
        int settlingAge = cell.phaseIn().size() - 1;
        if (year >= settlingAge) {
            phaseIn(settled, settled, cell.phaseInAt(settlingAge), movementOf(year - settlingAge), count);
        }
        if (settlingAge == 0) {
            System.arraycopy(settled, 0, premiumLevel, 0, count);
        }
        for (int age = 0; age < settlingAge && age <= year; age++) {
            phaseIn(
                    premiumLevel,
                    age == 0 ? settled : premiumLevel,
                    cell.phaseInAt(age),
                    movementOf(year - age),
                    count);
        }
    }

    private void movePremiumsWithHelp(RegulatoryHelp terms, int year, int count) {
        Arrays.fill(premiumLevel, 0, count, 1);
        for (int age = 0; age <= year; age++) {
            double usual = cell.phaseInAt(age);
            double riseNow = positivePart(terms.firstYearFactor() - usual);
            double riseAfter = positivePart(terms.floorAfterHelp(cell, age) - usual);
            phaseInWithHelp(usual, riseNow, riseAfter, movementOf(year - age), count);
        }
    }

    private void phaseInWithHelp(double usual, double riseNow, double riseAfter, double[] movement, int count) {
        double[] level = premiumLevel;
        double[] now = helped;
        double[] before = helpedLastYear;
        for (int i = 0; i < count; i++) {
            level[i] *= 1 + (usual + Math.max(riseNow * now[i], riseAfter * before[i])) * movement[i];
        }
    }

    private double[] movementOf(int year) {
        return movements[year % movements.length];
    }

    private static void markBelow(double[] marks, double[] surplus, double edge, double[] premium, int count) {
        for (int i = 0; i < count; i++) {
            marks[i] = 1 - notNegative(surplus[i] - edge * premium[i]);
        }
    }

    private static void compound(double[] trend, double[] miss, double[] lossRatio, int count) {
        for (int i = 0; i < count; i++) {
            trend[i] *= 1 + miss[i] * lossRatio[i];
        }
    }

    private static void moveWithTrend(
            double[] level, double[] movement, double[] trend, double[] miss, double[] lossRatio, int count) {
        for (int i = 0; i < count; i++) {
            double next = trend[i] * (1 + miss[i] * lossRatio[i]);
            movement[i] = next / level[i] - 1;
            level[i] = next;
        }
    }

    private static void moveFromMean(
            double[] level, double[] movement, double[] trendMiss, double[] miss, double[] lossRatio, int count) {
        for (int i = 0; i < count; i++) {
            double next = 1 + (miss[i] + trendMiss[i]) * lossRatio[i];
            movement[i] = next / level[i] - 1;
            level[i] = next;
        }
    }

    private static void phaseIn(double[] into, double[] level, double factor, double[] movement, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = level[i] * (1 + factor * movement[i]);
        }
    }
}
