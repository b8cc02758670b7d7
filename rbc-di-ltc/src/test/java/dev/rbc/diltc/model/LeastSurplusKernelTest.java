package dev.rbc.diltc.model;

import static dev.rbc.diltc.model.TraceTest.round;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.diltc.model.DiLtcAssumptions.ExcessSurplus;
import dev.rbc.diltc.model.DiLtcAssumptions.RuinTiming;
import dev.rbc.diltc.model.DiLtcAssumptions.SurplusBasis;
import dev.rbc.ruin.Precision;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Least surpluses worked by hand, on the round numbers of {@link TraceTest}. */
class LeastSurplusKernelTest {
    // The scenario follows another through the same kernel, and its answer overwrites an old one.
    private static void assertNeeds(double expected, DiLtcAssumptions.Builder assumptions, double... normalsByYear) {
        Terms terms = new Terms(assumptions.build());
        LeastSurplusKernel kernel = new LeastSurplusKernel(terms, 1);
        double[][] normals = new double[terms.years][];
        double[] need = {99};
        Arrays.fill(normals, new double[] {7});
        kernel.fill(normals, 1, need);
        for (int year = 1; year <= terms.years; year++) {
            normals[terms.dimension(year)] = new double[] {normalsByYear[year - 1]};
        }
        kernel.fill(normals, 1, need);
        assertThat(need[0]).isCloseTo(expected, within(1e-12));
    }

    // Loss ratios of 0.75 and 0.6 + 0.2 lose 0.075 and 0.1, and premium rises by a quarter between them.
    @Test
    void aRateIncreaseDilutesSurplusUnlessItIsNotRescaled() {
        assertNeeds(0.075 + 0.1 * 1.25, round().horizonYears(2), 2.5, 2);
        assertNeeds(0.075 + 0.1, round().horizonYears(2).surplusBasis(SurplusBasis.NOT_RESCALED), 2.5, 2);
    }

    // A loss ratio of 0.1 gains 0.25 and cuts premium to 0.8, after which 0.125 + 1.275 loses 0.4.
    @Test
    void anEarlyGainHelpsOnlyIfItIsRetained() {
        assertNeeds(0.4 * 0.8 - 0.25, round().horizonYears(2), -4, 12.75);
        assertNeeds(0.4 * 0.8, round().horizonYears(2).excessSurplus(ExcessSurplus.PAID_OUT), -4, 12.75);
    }

    @Test
    void aDipNeedsNothingIfOnlyTheHorizonIsTested() {
        assertNeeds(0.075, round(), 2.5, -5, 1);
        assertNeeds(0, round().ruinTiming(RuinTiming.HORIZON_ONLY), 2.5, -5, 1);
    }

    // Loss ratios of 0.9 and 0.8 (0.9/1.3 + 0.14/1.3) price year 3 on 0.825, so premium rises by 32.5%.
    @Test
    void aFractionalDelayPricesBetweenTwoYears() {
        DiLtcAssumptions.Builder delayed =
                round().phaseInDelay(1.25).seasoningYears(2).horizonYears(1);
        assertNeeds((0.8 / 1.325 + 0.3 - 0.6) * 0.5 * 1.325, delayed, 4, 1.4 / 1.3, 3);
    }

    // Deviates of 0.08 and 0.048 + 0.16 give loss ratios of 0.58 and 0.788.
    @Test
    void deviatesCarryOverAndSeasoningCostsNothing() {
        assertNeeds(0.094, round().serialCorrelation(0.6).seasoningYears(1).horizonYears(1), 1, 2);
    }

    // The floor lifts 0.1 to 0.45, and the cap holds the next year's 1.35 to 0.9.
    @Test
    void lossRatiosAreClamped() {
        assertNeeds(0.15 - 0.075, round().lossRatioFloor(0.45).lossRatioCap(0.9).horizonYears(2), -4, 9);
    }

    // Year 2 breaks even and prices on 0.75, so it holds 2 × 50% × (0.75 − 0.55) on a premium of 1.25.
    @Test
    void aReserveIsCoveredInTheYearThatItIsHeld() {
        DiLtcAssumptions.Builder strengthened =
                round().reserveStrengthening(2).reserveLossRatio(0.55).horizonYears(2);
        assertNeeds(0.075 + 0.2 * 1.25, strengthened, 2.5, 0);
    }

    // Profit is 10%/50% of surplus, so S + (0.2 S − 0.25) × 50% must not be negative.
    @Test
    void aTargetReturnEarnsProfitOnTheSurplusItself() {
        assertNeeds(0.125 / 1.1, round().targetRoe(0.1).horizonYears(1), 2.5);
    }

    @Test
    void aLossRatioOnATriggerIsNotRepriced() {
        Management management = round().build().management();
        double[] pricing = {0.6, Math.nextUp(0.6), 0.4, Math.nextDown(0.4)};
        double[] expected = {1, 1.1, 1, 0.95};
        double[] factors = new double[4];
        Rows.premiumFactors(management, pricing, factors, 4);
        assertThat(factors).containsExactly(expected, within(1e-12));
        assertThat(Arrays.stream(pricing).map(management::premiumFactor).toArray())
                .containsExactly(expected, within(1e-12));
        assertThat(management.premiumFactor(0)).isEqualTo(0.75);
    }

    // In one year a scenario needs half of its deviate less half of the profit, so 2 points of profit save 1.
    @Test
    void aRunReportsWhatItsScenariosNeed() {
        DiLtcAssumptions.Builder oneYear = round().horizonYears(1);
        DiLtcModel model = DiLtcModel.of(oneYear.build());
        Simulation simulation = Simulation.of(2000).withThreads(1);
        DiLtcResult result = model.simulate(simulation, Precision.within(1));
        double[] normals = new double[2000];
        Arrays.setAll(normals, i -> result.trace(i, 0).lossRatioYears().get(0).normal());
        assertThat(model.trace(simulation, 1999, 0).lossRatioYears().get(0).normal())
                .isEqualTo(normals[1999]);
        Arrays.sort(normals);
        double surplus = result.requiredSurplus(0.05).value();
        assertThat(surplus).isCloseTo(0.05 * normals[1899] - 0.05, within(1e-12));
        assertThat(result.ruinProbability(surplus).value()).isEqualTo(0.05);
        assertThat(result.ruinProbabilities(List.of(surplus))).containsExactly(result.ruinProbability(surplus));
        Sensitivity richer = result.sensitivity(oneYear.preTaxProfit(0.12).build(), 0.05);
        assertThat(richer.requiredSurplus().value()).isCloseTo(surplus - 0.01, within(1e-12));
        assertThat(richer.change().value()).isCloseTo(-0.01, within(1e-12));
        assertThatThrownBy(() -> result.sensitivity(oneYear.build(), 5)).hasMessageStartingWith("ruinProbability");
    }

    // Loss ratios of 0.75 and 0.8 price year 3 on the first, and 0.8/1.25 + 0.16 loses 0.1.
    @Test
    void aDelayOfTwoYearsPricesOnTheYearBeforeLast() {
        assertNeeds(0.1 * 1.25, round().phaseInDelay(2).seasoningYears(2).horizonYears(1), 2.5, 0.5, 1.6);
    }

    // Year 2 gains 0.05 and holds a reserve of 0.2, which year 3 releases.
    @Test
    void aReserveCountsEvenIfItIsLaterReleased() {
        assertNeeds(0.075 + 0.15 * 1.25, round().reserveStrengthening(2).reserveLossRatio(0.55), 2.5, -1, 0);
    }
}
