package dev.rbc.diltc.model;

import dev.rbc.checks.Checks;

/** The range of each assumption. Upper limits are far above real use, and low enough to catch 75 written for 75%. */
final class AssumptionChecks {
    private static final double HIGHEST_TARGET = 3;
    private static final double HIGHEST_LOSS_RATIO = 10;
    private static final int MOST_YEARS = 200;

    private AssumptionChecks() {}

    static void check(Management management) {
        managementFaults(management).orThrow();
    }

    static void check(DiLtcAssumptions assumptions) {
        Checks checks = managementFaults(assumptions.management())
                .fraction("standardDeviation", assumptions.standardDeviation())
                .inside("serialCorrelation", assumptions.serialCorrelation(), -1, 1)
                .between("seasoningYears", assumptions.seasoningYears(), 0, MOST_YEARS)
                .between("horizonYears", assumptions.horizonYears(), 1, MOST_YEARS)
                .present("firstDeviate", assumptions.firstDeviate())
                .present("excessSurplus", assumptions.excessSurplus())
                .present("surplusBasis", assumptions.surplusBasis())
                .present("ruinTiming", assumptions.ruinTiming());
        checkLossRatioLimits(assumptions, checks);
        checkProfit(assumptions, checks);
        checkReserves(assumptions, checks);
        checks.orThrow();
    }

    private static Checks managementFaults(Management management) {
        double target = management.targetLossRatio();
        double lowPhaseIn = management.lowPhaseIn();
        return Checks.check()
                .that(serves(target), "targetLossRatio", "above 0 and at most 3", target)
                .between("highRepriceRatio", management.highRepriceRatio(), targetOr(target, 0), HIGHEST_LOSS_RATIO)
                .between("lowRepriceRatio", management.lowRepriceRatio(), 0, targetOr(target, HIGHEST_TARGET))
                .fraction("highPhaseIn", management.highPhaseIn())
                // At 1, a year without claims would price the whole block at nothing.
                .that(lowPhaseIn >= 0 && lowPhaseIn < 1, "lowPhaseIn", "at least 0 and below 1", lowPhaseIn)
                .between("phaseInDelay", management.phaseInDelay(), 1, 50);
    }

    private static void checkLossRatioLimits(DiLtcAssumptions assumptions, Checks checks) {
        double target = assumptions.management().targetLossRatio();
        double floor = assumptions.lossRatioFloor();
        double highestFloor = targetOr(target, HIGHEST_TARGET);
        checks.between("lossRatioFloor", floor, 0, highestFloor)
                .between("lossRatioCap", assumptions.lossRatioCap(), targetOr(target, 0), HIGHEST_LOSS_RATIO);
        double lowestCap = floor >= 0 && floor <= highestFloor ? floor : 0;
        assumptions
                .startingLossRatioCap()
                .ifPresent(cap -> checks.between("startingLossRatioCap", cap, lowestCap, HIGHEST_LOSS_RATIO));
    }

    private static void checkProfit(DiLtcAssumptions assumptions, Checks checks) {
        double taxRate = assumptions.taxRate();
        checks.that(taxRate >= 0 && taxRate < 1, "taxRate", "at least 0 and below 1", taxRate)
                .fraction("taxRecognition", assumptions.taxRecognition())
                .between("gaapLessStatutoryEquity", assumptions.gaapLessStatutoryEquity(), 0, 10)
                .inside("interestRate", assumptions.interestRate(), -1, 1);
        assumptions.preTaxProfit().ifPresent(profit -> checks.inside("preTaxProfit", profit, -1, 1));
        assumptions.targetRoe().ifPresent(roe -> checks.fraction("targetRoe", roe));
        if (assumptions.preTaxProfit().isEmpty() && assumptions.targetRoe().isEmpty()) {
            checks.fault("preTaxProfit", "is required, unless a target return on equity is given");
        }
    }

    private static void checkReserves(DiLtcAssumptions assumptions, Checks checks) {
        checks.between("reserves", assumptions.reserves(), 0, 30)
                .between("reserveStrengthening", assumptions.reserveStrengthening(), 0, 2);
        assumptions
                .reserveLossRatio()
                .ifPresent(ratio -> checks.between("reserveLossRatio", ratio, 0, HIGHEST_LOSS_RATIO));
        if (assumptions.reserveStrengthening() > 0) {
            if (assumptions.reserveLossRatio().isEmpty()) {
                checks.fault("reserveLossRatio", "is required when reserves are strengthened");
            }
            double phaseIn = assumptions.management().highPhaseIn();
            checks.that(phaseIn != 0, "highPhaseIn", "above 0 when reserves are strengthened", phaseIn);
        }
    }

    private static boolean serves(double target) {
        return target > 0 && target <= HIGHEST_TARGET;
    }

    // A refused target bounds nothing else, so that one mistake is one fault.
    private static double targetOr(double target, double otherwise) {
        return serves(target) ? target : otherwise;
    }
}
