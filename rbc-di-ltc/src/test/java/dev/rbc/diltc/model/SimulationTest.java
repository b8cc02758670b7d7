package dev.rbc.diltc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.measures.Estimate;
import dev.rbc.ruin.Precision;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final DiLtcModel SMALL_BLOCK = DiLtcModel.of(DiLtcAssumptions.ltc2003());

    // The converged column is an independent NumPy implementation at four million scenarios, printed to 0.0001.
    @Tag("slow")
    @ParameterizedTest
    @CsvFileSource(files = "../examples/data/ltc-2003-results.csv", numLinesToSkip = 1)
    void matchesTheConvergedResultOfEachCaseOfThe2003Report(
            double target,
            double deviation,
            double correlation,
            double highRatio,
            double lowRatio,
            double highPhaseIn,
            double lowPhaseIn,
            double delay,
            double profit,
            double published,
            double converged) {
        DiLtcAssumptions assumptions = DiLtcAssumptions.ltc2003().toBuilder()
                .targetLossRatio(target)
                .standardDeviation(deviation)
                .serialCorrelation(correlation)
                .highRepriceRatio(highRatio)
                .lowRepriceRatio(lowRatio)
                .highPhaseIn(highPhaseIn)
                .lowPhaseIn(lowPhaseIn)
                .phaseInDelay(delay)
                .preTaxProfit(profit)
                .build();
        Estimate surplus = DiLtcModel.of(assumptions)
                .simulate(Simulation.of(1_000_000).withSeed(2003))
                .requiredSurplus(0.05);
        double errorOfGap = surplus.standardError() * Math.sqrt(1 + 1.0 / 4);
        assertThat(surplus.value())
                .as("printed as %s", published)
                .isCloseTo(converged, within(4 * errorOfGap + 0.00005));
    }

    // With no repricing and one year, required surplus is (1.6448536 × 11.8% − 11%) × 65%.
    @Tag("slow")
    @Test
    void matchesTheClosedFormForOneYear() {
        Estimate surplus = DiLtcModel.of(DiLtcAssumptions.ltc2003().toBuilder()
                        .seasoningYears(0)
                        .horizonYears(1)
                        .build())
                .simulate(Simulation.of(200_000))
                .requiredSurplus(0.05);
        assertThat(surplus.value()).isCloseTo((1.6448536 * 0.118 - 0.11) * 0.65, within(4 * surplus.standardError()));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void resultsAreBitIdenticalOnAnyNumberOfThreads(Sampling sampling) {
        Simulation simulation = Simulation.of(30_011).withSampling(sampling);
        DiLtcResult one = SMALL_BLOCK.simulate(simulation.withThreads(1));
        for (int threads : new int[] {2, 7}) {
            DiLtcResult many = SMALL_BLOCK.simulate(simulation.withThreads(threads));
            assertThat(many.requiredSurplus(0.05)).isEqualTo(one.requiredSurplus(0.05));
            assertThat(LongStream.range(0, 30_011)
                            .filter(i ->
                                    many.curve().leastSurplus(i) != one.curve().leastSurplus(i)))
                    .isEmpty();
        }
        assertThat(SMALL_BLOCK.trace(simulation, 30_010, 0.3).surplusYears())
                .isEqualTo(one.trace(30_010, 0.3).surplusYears());
    }

    // 32.21% is the converged result. Its own error, 0.04 point, is small beside these runs' 0.4 to 1 point.
    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void intervalsCoverTheConvergedAnswerNineteenTimesInTwenty(Sampling sampling) {
        int runs = 500;
        int surplusCovered = 0;
        int probabilityCovered = 0;
        for (int seed = 0; seed < runs; seed++) {
            DiLtcResult result = SMALL_BLOCK.simulate(
                    Simulation.of(8192).withSeed(seed).withSampling(sampling).withThreads(1));
            surplusCovered += covers(result.requiredSurplus(0.05), 0.3221);
            probabilityCovered += covers(result.ruinProbability(0.3221), 0.05);
        }
        double tolerance = 3 * Math.sqrt(0.95 * 0.05 / runs);
        assertThat((double) surplusCovered / runs).isCloseTo(0.95, within(tolerance));
        assertThat((double) probabilityCovered / runs).isCloseTo(0.95, within(tolerance));
    }

    private static int covers(Estimate estimate, double truth) {
        return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }

    @Tag("slow")
    @Test
    void importanceSamplingAgreesWithALongPlainRunInTheFarTail() {
        Estimate plain = SMALL_BLOCK.simulate(Simulation.of(5_000_000)).requiredSurplus(0.0001);
        Estimate tilted = SMALL_BLOCK
                .simulate(Simulation.of(200_000).withSampling(Sampling.IMPORTANCE))
                .requiredSurplus(0.0001);
        assertThat(tilted.value())
                .isCloseTo(plain.value(), within(4 * Math.hypot(plain.standardError(), tilted.standardError())));
        assertThat(tilted.standardError()).isLessThan(plain.standardError());
    }

    // The converged results for delays of 2 and 3 years are 8.37% and 12.84%.
    @Tag("slow")
    @Test
    void aSensitivityRunsOnTheBasesRandomNumbers() {
        DiLtcAssumptions composite =
                DiLtcAssumptions.ltc2003().toBuilder().standardDeviation(0.059).build();
        DiLtcResult base =
                DiLtcModel.of(composite).simulate(Simulation.of(200_000).withSeed(5));
        Sensitivity slower =
                base.sensitivity(composite.toBuilder().phaseInDelay(3).build(), 0.05);
        assertThat(slower.change().value())
                .isCloseTo(0.1284 - 0.0837, within(4 * slower.change().standardError()))
                .isEqualTo(slower.requiredSurplus().value()
                        - base.requiredSurplus(0.05).value());
        assertThat(base.sensitivity(composite, 0.05).change()).isEqualTo(Estimate.exact(0));
    }

    @Tag("slow")
    @Test
    void runsUntilAPrecision() {
        DiLtcResult result =
                SMALL_BLOCK.simulate(Simulation.of(1000).withSampling(Sampling.SOBOL), Precision.within(0.002));
        assertThat(result.requiredSurplus(0.05).halfWidth()).isLessThanOrEqualTo(0.002);
        assertThat(result.curve().simulation().scenarios()).isGreaterThan(10_000);
    }
}
