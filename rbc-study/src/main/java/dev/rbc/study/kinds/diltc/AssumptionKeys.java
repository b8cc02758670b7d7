package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.Management;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;

/** Reads the model's assumptions from a study. */
final class AssumptionKeys {
    // Its optional assumptions are all at the builder's defaults.
    private static final DiLtcAssumptions DEFAULTS = DiLtcAssumptions.ltc2003();

    private AssumptionKeys() {}

    /** Reads the target loss ratio and the repricing rule. */
    static Management.Builder management(Section keys) {
        return Management.builder()
                .targetLossRatio(keys.rate("target_loss_ratio"))
                .highRepriceRatio(keys.rate("high_reprice_ratio"))
                .lowRepriceRatio(keys.rate("low_reprice_ratio"))
                .highPhaseIn(keys.rate("high_phase_in"))
                .lowPhaseIn(keys.rate("low_phase_in"))
                .phaseInDelay(keys.number("phase_in_delay"));
    }

    /** Reads a case's assumptions, which lie over those that the cases share. */
    static Checked<DiLtcAssumptions> ofCase(Section own, Section shared) {
        Section keys = own.over(shared);
        DiLtcAssumptions.Builder builder = allButDeviatesAndProfit(keys)
                .standardDeviation(keys.rate("standard_deviation"))
                .serialCorrelation(keys.rate("serial_correlation", DEFAULTS.serialCorrelation()));
        profit(shared, builder);
        profit(own, builder);
        return keys.build(builder::build);
    }

    /** Reads assumptions whose deviation and serial correlation are left at zero, for a calibration to fill in. */
    static Checked<DiLtcAssumptions> beforeCalibration(Section keys) {
        DiLtcAssumptions.Builder builder = allButDeviatesAndProfit(keys).standardDeviation(0);
        profit(keys, builder);
        return keys.build(builder::build);
    }

    private static DiLtcAssumptions.Builder allButDeviatesAndProfit(Section keys) {
        DiLtcAssumptions.Builder builder = DiLtcAssumptions.builder()
                .targetLossRatio(keys.rate("target_loss_ratio"))
                .highRepriceRatio(keys.rate("high_reprice_ratio"))
                .lowRepriceRatio(keys.rate("low_reprice_ratio"))
                .highPhaseIn(keys.rate("high_phase_in"))
                .lowPhaseIn(keys.rate("low_phase_in"))
                .phaseInDelay(keys.number("phase_in_delay"))
                .firstDeviate(keys.choice("first_deviate", DEFAULTS.firstDeviate()))
                .taxRate(keys.rate("tax_rate"))
                .taxRecognition(keys.rate("tax_recognition", DEFAULTS.taxRecognition()))
                .lossRatioFloor(keys.rate("loss_ratio_floor", DEFAULTS.lossRatioFloor()))
                .lossRatioCap(keys.rate("loss_ratio_cap", DEFAULTS.lossRatioCap()))
                .seasoningYears(keys.integer("seasoning_years", DEFAULTS.seasoningYears()))
                .horizonYears(keys.integer("horizon_years", DEFAULTS.horizonYears()))
                .gaapLessStatutoryEquity(keys.rate("gaap_less_statutory_equity", DEFAULTS.gaapLessStatutoryEquity()))
                .reserveStrengthening(keys.rate("reserve_strengthening", DEFAULTS.reserveStrengthening()))
                .reserves(keys.rate("reserves", DEFAULTS.reserves()))
                .interestRate(keys.rate("interest_rate", DEFAULTS.interestRate()))
                .excessSurplus(
                        keys.flag("cap_surplus", false)
                                ? DiLtcAssumptions.ExcessSurplus.PAID_OUT
                                : DiLtcAssumptions.ExcessSurplus.RETAINED)
                .surplusBasis(keys.choice("surplus_basis", DEFAULTS.surplusBasis()))
                .ruinTiming(keys.choice("ruin_timing", DEFAULTS.ruinTiming()));
        keys.optional("starting_loss_ratio_cap").ifPresent(cap -> builder.startingLossRatioCap(cap.rate()));
        keys.optional("reserve_loss_ratio").ifPresent(ratio -> builder.reserveLossRatio(ratio.rate()));
        if (!keys.has("target_roe") && keys.rate("gaap_less_statutory_equity", 0) != 0) {
            Doubts.unused(keys, "gaap_less_statutory_equity", "where there is no target_roe");
        }
        if (keys.has("reserve_loss_ratio") && keys.rate("reserve_strengthening", 0) == 0) {
            Doubts.unused(keys, "reserve_loss_ratio", "where reserve_strengthening is 0");
        }
        return builder;
    }

    // Either key replaces the other, so a case may switch from a fixed margin to a target return.
    private static void profit(Section keys, DiLtcAssumptions.Builder builder) {
        keys.optional("target_roe").ifPresent(roe -> builder.targetRoe(roe.rate()));
        keys.optional("pre_tax_profit").ifPresent(profit -> builder.preTaxProfit(profit.rate()));
        Doubts.barePercent(keys, "target_roe", 0.5);
        if (keys.has("pre_tax_profit") && keys.has("target_roe")) {
            keys.fault("target_roe", "sets the profit margin, so it cannot stand beside pre_tax_profit");
        }
    }
}
