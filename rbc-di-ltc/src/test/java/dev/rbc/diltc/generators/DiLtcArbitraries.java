package dev.rbc.diltc.generators;

import dev.rbc.deviates.SerialCorrelation;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcAssumptions.ExcessSurplus;
import dev.rbc.diltc.model.DiLtcAssumptions.RuinTiming;
import dev.rbc.diltc.model.DiLtcAssumptions.SurplusBasis;
import dev.rbc.diltc.model.Management;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Builders;
import net.jqwik.api.Combinators;

/** jqwik generators of DI/LTC assumptions. */
public final class DiLtcArbitraries {
    private DiLtcArbitraries() {}

    /** Repricing rules, with whole and fractional delays and with triggers that may sit on the target. */
    public static Arbitrary<Management> managements() {
        return Combinators.combine(
                        between(0.3, 1.2),
                        between(1, 1.4),
                        between(0.5, 1),
                        between(0.05, 1),
                        between(0, 0.9),
                        Arbitraries.oneOf(Arbitraries.of(1.0, 2.0, 3.0), between(1, 4)))
                .as((target, high, low, highPhaseIn, lowPhaseIn, delay) -> Management.builder()
                        .targetLossRatio(target)
                        .highRepriceRatio(target * high)
                        .lowRepriceRatio(target * low)
                        .highPhaseIn(highPhaseIn)
                        .lowPhaseIn(lowPhaseIn)
                        .phaseInDelay(delay)
                        .build());
    }

    /** Assumptions that use every option, in any combination. */
    public static Arbitrary<DiLtcAssumptions> assumptions() {
        return Builders.withBuilder(() -> DiLtcAssumptions.ltc2003().toBuilder())
                .use(managements())
                .in(DiLtcAssumptions.Builder::management)
                .use(between(0, 0.3))
                .in(DiLtcAssumptions.Builder::standardDeviation)
                .use(between(-0.9, 0.9))
                .in(DiLtcAssumptions.Builder::serialCorrelation)
                .use(Arbitraries.of(SerialCorrelation.Start.class))
                .in(DiLtcAssumptions.Builder::firstDeviate)
                .use(between(-0.05, 0.2))
                .in(DiLtcAssumptions.Builder::preTaxProfit)
                .use(between(0, 0.2).optional(0.4))
                .in((builder, value) -> value.map(builder::targetRoe).orElse(builder))
                .use(between(0, 1))
                .in(DiLtcAssumptions.Builder::gaapLessStatutoryEquity)
                .use(between(0, 0.5))
                .in(DiLtcAssumptions.Builder::taxRate)
                .use(between(0, 1))
                .in(DiLtcAssumptions.Builder::taxRecognition)
                .use(between(0, 0.3))
                .in(DiLtcAssumptions.Builder::lossRatioFloor)
                .use(between(1.2, 3))
                .in(DiLtcAssumptions.Builder::lossRatioCap)
                .use(between(0.3, 1.2).optional(0.4))
                .in((builder, value) -> value.map(builder::startingLossRatioCap).orElse(builder))
                .use(between(0, 1).optional(0.4))
                .in((builder, value) -> value.map(builder::reserveStrengthening).orElse(builder))
                .use(between(0.3, 1.2))
                .in(DiLtcAssumptions.Builder::reserveLossRatio)
                .use(Arbitraries.integers().between(0, 12))
                .in(DiLtcAssumptions.Builder::seasoningYears)
                .use(Arbitraries.integers().between(1, 8))
                .in(DiLtcAssumptions.Builder::horizonYears)
                .use(Arbitraries.of(ExcessSurplus.class))
                .in(DiLtcAssumptions.Builder::excessSurplus)
                .use(Arbitraries.of(SurplusBasis.class))
                .in(DiLtcAssumptions.Builder::surplusBasis)
                .use(Arbitraries.of(RuinTiming.class))
                .in(DiLtcAssumptions.Builder::ruinTiming)
                .build(DiLtcAssumptions.Builder::build);
    }

    private static Arbitrary<Double> between(double least, double most) {
        return Arbitraries.doubles().between(least, most).ofScale(3);
    }
}
