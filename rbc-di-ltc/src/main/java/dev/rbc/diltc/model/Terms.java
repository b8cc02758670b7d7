package dev.rbc.diltc.model;

import dev.rbc.deviates.SerialCorrelation;

/** The constants that the trace and the block kernel both derive from the assumptions. */
final class Terms {
    final DiLtcAssumptions assumptions;
    final Management management;
    final int years;
    /** What is left of a gain or loss after tax. */
    final double afterTax;
    /** The profit margin is {@code fixedProfit + profitPerSurplus × starting surplus}. */
    final double fixedProfit;

    final double profitPerSurplus;
    /** The reserve held is {@code reserveMultiple × max(0, pricing loss ratio − reserveLossRatio)}. */
    final double reserveMultiple;

    final double reserveLossRatio;

    Terms(DiLtcAssumptions assumptions) {
        this.assumptions = assumptions;
        management = assumptions.management();
        years = assumptions.seasoningYears() + assumptions.horizonYears();
        afterTax = 1 - assumptions.taxRate() * assumptions.taxRecognition();
        double preTaxReturn = assumptions.targetRoe().orElse(0) / (1 - assumptions.taxRate());
        fixedProfit = assumptions.preTaxProfit().orElse(preTaxReturn * assumptions.gaapLessStatutoryEquity());
        profitPerSurplus = preTaxReturn * afterTaxShareOfSurplus(assumptions);
        double phaseIn = management.highPhaseIn();
        double strengthening = assumptions.reserveStrengthening();
        reserveMultiple = strengthening == 0 ? 0 : strengthening * afterTax * (1 - phaseIn) / phaseIn;
        reserveLossRatio = assumptions.reserveLossRatio().orElse(0);
    }

    static double afterTaxShareOfSurplus(DiLtcAssumptions assumptions) {
        return 1 - assumptions.taxRate() * (1 - assumptions.taxRecognition());
    }

    /** The multiplier of the year's normal. Years count from 1, seasoning included. */
    double shock(int year) {
        return assumptions.standardDeviation()
                * new SerialCorrelation(assumptions.serialCorrelation(), assumptions.firstDeviate()).shockScale(year);
    }

    /** The last years matter most, so they take the first dimensions, where Sobol points are most even. */
    int dimension(int year) {
        return years - year;
    }

    double lossRatioCap(int year) {
        boolean early = year <= assumptions.seasoningYears() - management.phaseInDelay();
        double cap = assumptions.lossRatioCap();
        return early ? Math.min(cap, assumptions.startingLossRatioCap().orElse(cap)) : cap;
    }

    /** Whether negative surplus is ruin in this year of the horizon, counted from 1. */
    boolean testsRuin(int horizonYear) {
        return assumptions.ruinTiming() == DiLtcAssumptions.RuinTiming.ANY_YEAR_END
                || horizonYear == assumptions.horizonYears();
    }

    boolean rescalesSurplus() {
        return assumptions.surplusBasis() == DiLtcAssumptions.SurplusBasis.RESCALED;
    }

    boolean paysOutExcess() {
        return assumptions.excessSurplus() == DiLtcAssumptions.ExcessSurplus.PAID_OUT;
    }
}
