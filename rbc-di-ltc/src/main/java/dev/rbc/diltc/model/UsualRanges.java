package dev.rbc.diltc.model;

import dev.rbc.checks.Warnings;
import java.util.List;

/**
 * The plausible range of each assumption. Each takes in all that the two source reports try or survey, and leaves out
 * a slip of unit, such as 0.35% for 35% or months for years.
 */
final class UsualRanges {
    private UsualRanges() {}

    static List<String> of(Management management) {
        double target = management.targetLossRatio();
        Warnings warnings = Warnings.collect()
                .usualRate("targetLossRatio", target, 0.2, 1.2)
                .usualRate("highRepriceRatio", management.highRepriceRatio(), target, Math.max(1.2, 2 * target))
                .usual("phaseInDelay", management.phaseInDelay(), 1, 6);
        unlessZero(warnings, "lowRepriceRatio", management.lowRepriceRatio(), 0.1 * target, target);
        unlessZero(warnings, "highPhaseIn", management.highPhaseIn(), 0.05, 1);
        unlessZero(warnings, "lowPhaseIn", management.lowPhaseIn(), 0.01, 1);
        return warnings.list();
    }

    static List<String> of(DiLtcAssumptions assumptions) {
        double target = assumptions.management().targetLossRatio();
        Warnings warnings = Warnings.collect()
                .addAll(of(assumptions.management()))
                .usualRate("standardDeviation", assumptions.standardDeviation(), 0.005, 0.6)
                .usualRate("serialCorrelation", assumptions.serialCorrelation(), -0.6, 0.6)
                .usualRate("lossRatioFloor", assumptions.lossRatioFloor(), 0, 0.8 * target)
                .usualRate("lossRatioCap", assumptions.lossRatioCap(), 1.5 * target, 10)
                .usual("seasoningYears", assumptions.seasoningYears(), 0, 50)
                .usual("horizonYears", assumptions.horizonYears(), 1, 20)
                .usualRate("gaapLessStatutoryEquity", assumptions.gaapLessStatutoryEquity(), 0, 3)
                .usualRate("reserveStrengthening", assumptions.reserveStrengthening(), 0, 1)
                .usualRate("reserves", assumptions.reserves(), 0, 20)
                .usualRate("interestRate", assumptions.interestRate(), 0, 0.15);
        unlessZero(warnings, "taxRate", assumptions.taxRate(), 0.05, 0.55);
        unlessZero(warnings, "taxRecognition", assumptions.taxRecognition(), 0.05, 1);
        assumptions.preTaxProfit().ifPresent(profit -> warnings.usualRate("preTaxProfit", profit, -0.15, 0.35));
        assumptions.targetRoe().ifPresent(roe -> unlessZero(warnings, "targetRoe", roe, 0.01, 0.3));
        assumptions
                .startingLossRatioCap()
                .ifPresent(cap -> warnings.usualRate("startingLossRatioCap", cap, target, 10));
        assumptions
                .reserveLossRatio()
                .ifPresent(ratio -> warnings.usualRate("reserveLossRatio", ratio, 0.5 * target, 2.5 * target));
        return warnings.list();
    }

    // Zero turns a feature off, and is no slip.
    private static void unlessZero(Warnings warnings, String argument, double value, double least, double most) {
        if (value != 0) {
            warnings.usualRate(argument, value, least, most);
        }
    }
}
