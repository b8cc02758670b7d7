package dev.rbc.diltc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.deviates.SerialCorrelation;
import dev.rbc.diltc.model.DiLtcAssumptions.ExcessSurplus;
import dev.rbc.diltc.model.DiLtcAssumptions.RuinTiming;
import dev.rbc.diltc.model.DiLtcAssumptions.SurplusBasis;
import dev.rbc.diltc.model.DiLtcTrace.LossRatioYear;
import dev.rbc.diltc.model.DiLtcTrace.SurplusYear;
import dev.rbc.simulation.Simulation;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked by hand, with round numbers: target 50%, triggers 60% and 40%, 10% profit, 50% tax, deviation 10%. */
class TraceTest {
    static DiLtcAssumptions.Builder round() {
        return DiLtcAssumptions.builder()
                .targetLossRatio(0.5)
                .highRepriceRatio(0.6)
                .lowRepriceRatio(0.4)
                .highPhaseIn(0.5)
                .lowPhaseIn(0.25)
                .phaseInDelay(1)
                .standardDeviation(0.1)
                .preTaxProfit(0.1)
                .taxRate(0.5)
                .seasoningYears(0)
                .horizonYears(3);
    }

    private static DiLtcTrace trace(DiLtcAssumptions.Builder assumptions, double surplus, Double... normals) {
        return DiLtcModel.of(assumptions.build()).trace(List.of(normals), surplus);
    }

    private static <T> void assertColumn(List<T> years, ToDoubleFunction<T> column, double... expected) {
        assertThat(years.stream().mapToDouble(column).toArray()).containsExactly(expected, within(1e-12));
    }

    // Year 2: PD = 0.5 + 0.5 × 0.75/0.5 = 1.25, LR = 0.6 − 0.5. Year 3: PD = 0.75 + 0.25 × 0.1/0.5 = 0.8.
    @Test
    void repricesUpAndThenDown() {
        DiLtcTrace trace = trace(round(), 0.2, 2.5, -5.0, 1.0);
        assertColumn(trace.lossRatioYears(), LossRatioYear::pricingLossRatio, 0.5, 0.75, 0.1);
        assertColumn(trace.lossRatioYears(), LossRatioYear::repricedShare, 0, 0.5, 0.25);
        assertColumn(trace.lossRatioYears(), LossRatioYear::premiumFactor, 1, 1.25, 0.8);
        assertColumn(trace.lossRatioYears(), LossRatioYear::lossRatio, 0.75, 0.1, 0.225);
        assertColumn(trace.surplusYears(), SurplusYear::broughtForward, 0.2, 0.1, 0.4375);
        assertColumn(trace.surplusYears(), SurplusYear::preTaxGain, -0.15, 0.5, 0.375);
        assertColumn(trace.surplusYears(), SurplusYear::tax, -0.075, 0.25, 0.1875);
        assertColumn(trace.surplusYears(), SurplusYear::surplus, 0.125, 0.35, 0.625);
        assertThat(new double[] {
                    trace.startingSurplus(),
                    trace.minimumSurplus(),
                    trace.startingLossRatio(),
                    trace.endingLossRatio(),
                    trace.averageChangeInSurplus()
                })
                .containsExactly(new double[] {0.2, 0.125, 0.5, 0.225, 0.425 / 3}, within(1e-12));
    }

    @Test
    void surplusOptions() {
        assertColumn(
                trace(round().surplusBasis(SurplusBasis.NOT_RESCALED), 0.2, 2.5, -5.0, 1.0)
                        .surplusYears(),
                SurplusYear::surplus,
                0.125,
                0.375,
                0.5625);
        List<SurplusYear> capped = trace(round().excessSurplus(ExcessSurplus.PAID_OUT), 0.2, 2.5, -5.0, 1.0)
                .surplusYears();
        assertColumn(capped, SurplusYear::surplus, 0.125, 0.2, 0.2);
        assertColumn(capped, SurplusYear::dividend, 0, 0.15, 0.2375);
        assertColumn(
                trace(round().taxRecognition(0.8).horizonYears(1), 0.2, 2.5).surplusYears(),
                SurplusYear::surplus,
                0.11);
    }

    @Test
    void aDipIsRuinUnlessOnlyTheHorizonIsTested() {
        assertThat(trace(round(), 0.05, 2.5, -5.0, 1.0).isRuined()).isTrue();
        assertThat(trace(round().ruinTiming(RuinTiming.HORIZON_ONLY), 0.05, 2.5, -5.0, 1.0)
                        .isRuined())
                .isFalse();
        assertThat(trace(round().preTaxProfit(0), 0, 0.0, 0.0, 0.0).isRuined()).isFalse();
    }

    @Test
    void aFractionalDelayInterpolates() {
        assertColumn(
                trace(round().phaseInDelay(1.25), 0, 0.8, -0.4, 0.0).lossRatioYears(),
                LossRatioYear::pricingLossRatio,
                0.5,
                0.56,
                0.55);
    }

    @Test
    void deviatesAreCorrelatedAndLossRatiosClamped() {
        DiLtcAssumptions.Builder correlated = round().serialCorrelation(0.6);
        assertColumn(
                trace(correlated, 0, 1.0, -2.0, 0.5).lossRatioYears(), LossRatioYear::deviate, 0.08, -0.112, -0.0272);
        assertColumn(
                trace(correlated.firstDeviate(SerialCorrelation.Start.STATIONARY), 0, 1.0, -2.0, 0.5)
                        .lossRatioYears(),
                LossRatioYear::deviate,
                0.1,
                -0.1,
                -0.02);
        assertColumn(
                trace(round().lossRatioFloor(0.45).lossRatioCap(0.55), 0, 9.0, -9.0, 0.5)
                        .lossRatioYears(),
                LossRatioYear::lossRatio,
                0.55,
                0.45,
                0.5);
    }

    // The source's example: 20 years of seasoning and a delay of 2.5 cap the first 17 loss ratios.
    @ParameterizedTest
    @CsvSource({"2.5, 17", "2, 18"})
    void theStartingCapEndsADelayBeforeSeasoningDoes(double delay, int cappedYears) {
        DiLtcModel model = DiLtcModel.of(round().seasoningYears(20)
                .phaseInDelay(delay)
                .startingLossRatioCap(0.55)
                .build());
        DiLtcTrace trace = model.trace(Collections.nCopies(23, 1.0), 0);
        assertThat(trace.lossRatioYears().stream().takeWhile(year -> year.lossRatio() == 0.55))
                .hasSize(cappedYears);
        assertThat(trace.surplusYears()).extracting(SurplusYear::year).containsExactly(21, 22, 23);
        assertThat(trace.startingLossRatio())
                .isEqualTo(trace.lossRatioYears().get(19).lossRatio());
    }

    // The source's example: 100% × (80% − 65%) × 65% × 9 = 87.75%. It is a balance, so it is released in year 3.
    @Test
    void reserveStrengtheningIsABalanceHeldAgainstSurplus() {
        DiLtcAssumptions.Builder strengthened =
                round().taxRate(0.35).highPhaseIn(0.1).reserveStrengthening(1).reserveLossRatio(0.65);
        List<SurplusYear> years = trace(strengthened, 1, 3.0, -3.0, 0.0).surplusYears();
        List<SurplusYear> without =
                trace(strengthened.reserveStrengthening(0), 1, 3.0, -3.0, 0.0).surplusYears();
        assertColumn(years, SurplusYear::reserve, 0, 0.8775, 0);
        assertColumn(
                years,
                SurplusYear::surplus,
                without.get(0).surplus(),
                without.get(1).surplus() - 0.8775,
                without.get(2).surplus());
    }

    // After-tax surplus is 0.4 × (1 − 0.5 × 0.2) = 0.36; profit is 15% × (0.24 + 0.36)/0.5; interest is 5% × 3.36.
    @Test
    void profitFollowsFromTheTargetReturn() {
        DiLtcAssumptions.Builder priced = round().targetRoe(0.15)
                .gaapLessStatutoryEquity(0.24)
                .taxRecognition(0.8)
                .reserves(3)
                .interestRate(0.05)
                .horizonYears(1);
        DiLtcModel model = DiLtcModel.of(priced.build());
        assertThat(model.preTaxProfit(0.4)).isCloseTo(0.18, within(1e-12));
        assertThat(model.interestIncome(0.4)).isCloseTo(0.168, within(1e-12));
        assertThat(model.impliedExpenseMargin(0.4)).isCloseTo(0.488, within(1e-12));
        assertColumn(trace(priced, 0.4, 0.0).surplusYears(), SurplusYear::preTaxGain, 0.18);
        assertThat(DiLtcModel.of(priced.preTaxProfit(0.07).build()).preTaxProfit(0.4))
                .isEqualTo(0.07);
    }

    @Test
    void badScenariosAreNamed() {
        assertThatThrownBy(() -> trace(round(), 0, 1.0)).hasMessageContaining("normals must be 3 in number");
        assertThatThrownBy(() -> trace(round(), 0, 1.0, Double.NaN, 1.0)).hasMessageContaining("normals[1]");
        assertThatThrownBy(() -> trace(round(), -1, 1.0, 1.0, 1.0)).hasMessageContaining("startingSurplus");
        DiLtcModel model = DiLtcModel.of(round().build());
        assertThatThrownBy(() -> model.trace(Simulation.of(5), 5, 0))
                .hasMessageContaining("scenario must be from 0 to 4");
        assertThatThrownBy(() -> model.simulate(Simulation.of(5)).trace(5, 0))
                .hasMessageContaining("scenario must be from 0 to 4");
        assertThatThrownBy(() -> model.assumptions().management().premiumFactor(Double.NaN))
                .hasMessageContaining("pricingLossRatio");
    }

    // Loss ratios of 0.55, 0.55 and 0.85 gain 0.025 twice and then lose 0.125.
    @Test
    void theLastYearCanRuin() {
        assertThat(trace(round(), 0.07, 0.5, 0.0, 3.0).isRuined()).isTrue();
        assertThat(trace(round(), 0.08, 0.5, 0.0, 3.0).isRuined()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"-0.1", "Infinity"})
    void anImpossibleLossRatioIsNotPriced(double pricingLossRatio) {
        Management management = round().build().management();
        assertThatThrownBy(() -> management.premiumFactor(pricingLossRatio)).hasMessageStartingWith("pricingLossRatio");
    }
}
