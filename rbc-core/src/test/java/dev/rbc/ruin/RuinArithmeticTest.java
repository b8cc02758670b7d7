package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.measures.Estimate;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Estimates worked by hand, on least surpluses and weights that are listed in place of being drawn. */
class RuinArithmeticTest {
    private static final LeastSurplusModel UNUSED = LeastSurplusModel.of(1, z -> 0);
    private static final LongToDoubleFunction COUNTING = scenario -> scenario + 1.0;
    private static final double T = Replicates.T;

    // Of 1 to 320, 48 are above 272: two of ten in half of the replicates, and one of ten in the others.
    private static final double ERROR_AT_272 = 0.05 / Math.sqrt(31);

    private final List<Long> runs = new ArrayList<>();

    private record Listed(LongToDoubleFunction need, double weight) implements ScenarioModel {
        @Override
        public int columns() {
            return 2;
        }

        @Override
        public BlockKernel newKernel(int capacity) {
            return block -> {
                for (int i = 0; i < block.size(); i++) {
                    block.outcomes(SampledModel.LEAST_SURPLUS)[i] = need.applyAsDouble(block.first() + i);
                    block.outcomes(SampledModel.WEIGHT)[i] = weight;
                }
            };
        }
    }

    private Simulation listing(Sampling sampling, long scenarios, LongToDoubleFunction need, double weight) {
        return Simulation.of(scenarios).withSampling(sampling).withRunner(new Runner() {
            @Override
            public Outcomes run(ScenarioModel model, ScenarioRange range) {
                runs.add(range.count());
                return LocalRunner.of(1).run(new Listed(need, weight), range);
            }

            @Override
            public List<Long> countPositive(ScenarioModel model, ScenarioRange range) {
                throw new AssertionError("a curve keeps every outcome");
            }
        });
    }

    private RuinCurve curve(Sampling sampling, long scenarios, LongToDoubleFunction need) {
        return RuinCurve.simulate(UNUSED, listing(sampling, scenarios, need, 1));
    }

    private static void assertIs(Estimate estimate, double... valueErrorLowHigh) {
        assertThat(new double[] {estimate.value(), estimate.standardError(), estimate.low(), estimate.high()})
                .containsExactly(valueErrorLowHigh, within(1e-12));
    }

    // Binomial tables put the median of 100 between the 40th and the 61st value.
    @Test
    void plainSamplingCountsAndRanks() {
        RuinCurve curve = curve(Sampling.PLAIN, 100, COUNTING);
        assertThat(curve.ruinProbability(60)).isEqualTo(Estimate.ofProportion(40, 100));
        assertThat(curve.requiredSurplus(0.5)).isEqualTo(Estimate.ofInterval(50, 40, 61));
    }

    // The least of n lies above the median with probability 2^-n, which is under 2.5% from six on.
    @Test
    void theLeastScenarioBoundsTheSurplusOnlyWhenItIsLikelyToLieBelow() {
        assertThat(curve(Sampling.PLAIN, 6, COUNTING).requiredSurplus(0.5)).isEqualTo(Estimate.ofInterval(3, 1, 6));
        // 0.55^6 is 2.8%.
        assertThat(curve(Sampling.PLAIN, 6, COUNTING).requiredSurplus(0.55).low())
                .isZero();
    }

    // The margin is 1.83%, so the bounds leave 53.9 and 42.1 of the 320 ruined.
    @Test
    void replicatesGiveTheErrorOfAProbabilityAndSoOfASurplus() {
        RuinCurve curve = curve(Sampling.SOBOL, 320, COUNTING);
        assertIs(curve.ruinProbability(272), 0.15, ERROR_AT_272, 0.15 - T * ERROR_AT_272, 0.15 + T * ERROR_AT_272);
        assertIs(curve.requiredSurplus(0.15), 272, 11 / (2 * T), 267, 278);
    }

    // At half weight the margin is 0.916%, so 7.6% and its bounds leave room for 48.6, 54.5 and 42.8 ruins.
    @Test
    void weightsScaleTheProbabilityAndItsError() {
        RuinCurve curve = RuinCurve.simulate(UNUSED, listing(Sampling.IMPORTANCE, 320, COUNTING, 0.5));
        double error = ERROR_AT_272 / 2;
        assertThat(curve.weight(319)).isEqualTo(0.5);
        assertIs(curve.ruinProbability(272), 0.075, error, 0.075 - T * error, 0.075 + T * error);
        assertIs(curve.requiredSurplus(0.076), 272, 12 / (2 * T), 266, 278);
    }

    // Thirty replicates at 0.1 and two at 0 have squares about their mean of 0.01 × 30 × 2/32.
    @Test
    void replicatesNeedThirtyRuinsAndThirtySurvivals() {
        RuinCurve curve = curve(Sampling.SOBOL, 320, COUNTING);
        double error = Math.sqrt(0.01875 / 31 / 32);
        assertThat(curve.ruinProbability(290).standardError()).isCloseTo(error, within(1e-12));
        assertThat(curve.ruinProbability(30).standardError()).isCloseTo(error, within(1e-12));
        assertThat(curve.ruinProbability(291)).isEqualTo(Estimate.ofProportion(29, 320));
        assertThat(curve.ruinProbability(29)).isEqualTo(Estimate.ofProportion(291, 320));
    }

    @Test
    void fewWeightedSurvivalsAreBoundedByTheGreatestWeightOfFive() {
        double survival = Estimate.ofProportion(5, 320).high();
        assertThat(curve(Sampling.IMPORTANCE, 320, COUNTING).ruinProbability(5).low())
                .isCloseTo(1 - 5 * survival, within(1e-12));
    }

    @Test
    void importanceSamplingNeedsNoSurplusOnlyIfTheBoundOnRuinMeetsTheTarget() {
        RuinCurve safe = curve(Sampling.IMPORTANCE, 1000, scenario -> 0);
        double bound = 5 * Estimate.ofProportion(0, 1000).high();
        assertThat(safe.requiredSurplus(bound)).isEqualTo(Estimate.exact(0));
        assertThatThrownBy(() -> safe.requiredSurplus(Math.nextDown(bound))).hasMessageContaining("too few");
        assertThatThrownBy(() -> safe.requiredSurplus(1)).hasMessageStartingWith("ruinProbability");
    }

    // With every ruin in one replicate, the error is as large as the probability.
    @Test
    void ranksTakeOverWhenReplicatesCannotBoundTheSurplus() {
        LongToDoubleFunction lopsided = scenario -> scenario % 32 == 0 ? scenario + 1.0 : 0;
        assertThat(curve(Sampling.SOBOL, 3200, lopsided).requiredSurplus(0.0125))
                .isEqualTo(curve(Sampling.PLAIN, 3200, lopsided).requiredSurplus(0.0125));
    }

    @Test
    void anIntervalWithoutAnUpperEndIsRefused() {
        RuinCurve curve =
                curve(Sampling.SOBOL, 320, scenario -> scenario < 277 ? scenario + 1.0 : Double.POSITIVE_INFINITY);
        assertThatThrownBy(() -> curve.requiredSurplus(0.15)).hasMessageContaining("cannot be reached");
    }

    // Tripling every need triples the surplus and each replicate's error, so the change has twice the base's error.
    @Test
    void theErrorOfAChangeComesFromPairedReplicates() {
        RuinCurve base = curve(Sampling.SOBOL, 320, COUNTING);
        RuinCurve tripled = curve(Sampling.SOBOL, 320, scenario -> 3.0 * (scenario + 1));
        assertIs(tripled.requiredSurplusOver(base, 0.15), 544, 11 / T, 533, 555);
        RuinCurve few = curve(Sampling.PLAIN, 31, COUNTING);
        assertThatThrownBy(() -> few.requiredSurplusOver(few, 0.5))
                .hasMessage("scenarios must be at least 32, but was 31");
    }

    @Test
    void aReplicatesShareIsOfItsOwnScenarios() {
        DoubleBuffer needs = DoubleBuffer.wrap(
                IntStream.range(0, 33).mapToDouble(i -> i < 3 ? 2 : 1).toArray());
        Ruins ruins = Ruins.at(List.of(1.0), new Needs.Column(needs), null).get(0);
        assertThat(ruins.count()).isEqualTo(3);
        assertThat(List.of(ruins.share(0), ruins.share(1), ruins.share(3))).containsExactly(0.5, 1.0, 0.0);
    }

    // Halving an error takes four times the scenarios.
    @Test
    void aRunToAPrecisionStopsOnceItIsMetAndOtherwiseGrowsEnoughToMeetIt() {
        double halfWidth =
                curve(Sampling.PLAIN, 5000, COUNTING).requiredSurplus(0.05).halfWidth();
        assertThat(runsToReach(halfWidth)).containsExactly(5000L);
        assertThat(runsToReach(halfWidth / 2)).hasSize(2).last().matches(scenarios -> scenarios >= 20_000);
    }

    // Any second run is exact, and so the last.
    private List<Long> runsToReach(double halfWidth) {
        runs.clear();
        RuinCurve.simulate(
                UNUSED,
                listing(Sampling.PLAIN, 5000, scenario -> runs.size() == 1 ? scenario + 1.0 : 0, 1),
                Precision.within(halfWidth).withMaxScenarios(100_000));
        return runs;
    }
}
