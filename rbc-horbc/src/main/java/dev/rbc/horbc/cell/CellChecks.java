package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.cell.ProfitResponse.Basis;
import java.util.Locale;

/** What a cell's assumptions must satisfy. */
final class CellChecks {
    static final double LARGEST_LEVERAGE = 50;

    /** The largest surplus target, as a multiple of premium. The report's own cells reach 1.85. */
    static final double LARGEST_SURPLUS_TARGET = 100;

    private static final int MOST_YEARS = 100;

    private CellChecks() {}

    static void checkRanges(CellAssumptions cell) {
        double lossRatio = cell.targetLossRatio();
        Checks checks = check().that(
                        lossRatio > 0 && lossRatio <= 2, "targetLossRatio", "above 0 and at most 2", lossRatio)
                .inside("profitTarget", cell.profitTarget(), -1, 1)
                .that(!cell.phaseIn().isEmpty(), "phaseIn", "one factor or more", "empty")
                .between("leveragingFactor", cell.leveragingFactor(), 0, LARGEST_LEVERAGE)
                .between("stopLossFactor", cell.stopLossFactor(), 0, LARGEST_LEVERAGE)
                .between("dividendLevel", cell.dividendLevel(), 0, 10)
                .between("years", cell.years(), 1, MOST_YEARS)
                .between("resetYear", cell.resetYear(), 1, Math.max(1, cell.years()))
                .positive("expectedClaims", cell.expectedClaims())
                .between("underlyingTrend", cell.underlyingTrend(), -0.5, 0.5)
                .between("interestOnPremium", cell.interestOnPremium(), 0, 0.5)
                .between("interestOnSurplus", cell.interestOnSurplus(), 0, 0.5);
        for (int i = 0; i < cell.phaseIn().size(); i++) {
            checks.fraction("phaseIn[" + i + "]", cell.phaseIn().get(i));
        }
        checks.orThrow();
        checkProfitResponse(cell);
    }

    private static void checkProfitResponse(CellAssumptions cell) {
        double profit = cell.profitTarget();
        boolean capped = cell.profitResponse().basis() == Basis.CAPPED;
        check().that(!capped || profit > 0, "profitTarget", "above 0 under the capped response", profit)
                .orThrow();
        for (Band band : cell.profitResponse().bands()) {
            String requirement = "below 1 when the profit table multiplies it by " + Checks.show(band.multiple());
            check().that(profit * band.multiple() < 1, "profitTarget", requirement, profit)
                    .orThrow();
        }
    }

    /** Refuses a cell whose lowest draws could take the claim level to zero, whether or not a given seed meets them. */
    static void checkClaimLevel(CellAssumptions cell) {
        double highestLossRatio = cell.profitResponse().bands().stream()
                .mapToDouble(band -> cell.lossRatioAt(cell.profitTarget() * band.multiple()))
                .max()
                .orElse(cell.targetLossRatio());
        checkClaimLevel(cell, highestLossRatio, lowest(cell.historical()) * cell.leverage(), lowest(cell.portfolio()));
    }

    static void checkClaimLevel(CellAssumptions cell, double lossRatio, double trendMiss, double statisticalMiss) {
        double miss = cell.trendMiss() == TrendMiss.FROM_MEAN
                ? trendMiss + statisticalMiss
                : Math.min(trendMiss, statisticalMiss);
        if (1 + miss * lossRatio <= 0) {
            throw new InvalidInputException(
                    trendMiss <= statisticalMiss ? "historical" : "portfolio",
                    String.format(
                            Locale.ROOT,
                            "takes the claim level to zero or below, where its movement has no meaning: a leveraged"
                                    + " trend miss of %.1f%% and a statistical miss of %.1f%% at a loss ratio of %.1f%%",
                            100 * trendMiss,
                            100 * statisticalMiss,
                            100 * lossRatio));
        }
    }

    static void checkSurplusTarget(double surplusTarget) {
        check().between("surplusTarget", surplusTarget, 0, LARGEST_SURPLUS_TARGET)
                .orThrow();
    }

    private static double lowest(EmpiricalDistribution distribution) {
        return distribution.value(0);
    }
}
