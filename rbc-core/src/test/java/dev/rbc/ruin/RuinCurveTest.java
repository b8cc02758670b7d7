package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On a model whose least surplus is exactly standard normal, so that every answer has a closed form. */
class RuinCurveTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final LeastSurplusModel MODEL = LeastSurplusModel.of(3, z -> (2 * z[0] - 2 * z[1] + z[2]) / 3);

    private static RuinCurve run(Sampling sampling, long scenarios) {
        return RuinCurve.simulate(MODEL, Simulation.of(scenarios).withSampling(sampling));
    }

    private static void assertAgrees(Estimate estimate, double exact) {
        assertThat(estimate.value()).isCloseTo(exact, within(4 * estimate.standardError()));
        assertThat(estimate.halfWidth() / estimate.standardError()).isBetween(1.95, 2.05);
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodFindsTheClosedForm(Sampling sampling) {
        RuinCurve curve = run(sampling, 50_000);
        assertAgrees(curve.requiredSurplus(0.05), 1.6448536);
        assertAgrees(curve.ruinProbability(1), 0.15865525);
        // No method should be much worse than plain sampling's sqrt(p·q/N)/φ = 0.00945.
        assertThat(curve.requiredSurplus(0.05).standardError()).isLessThan(0.014);
        assertThat(curve.requiredSurplus(0.9)).isEqualTo(Estimate.exact(0));
    }

    @ParameterizedTest
    @EnumSource
    void theTargetIsMetFromTheSafeSide(Sampling sampling) {
        RuinCurve curve = run(sampling, 10_000);
        double surplus = curve.requiredSurplus(0.05).value();
        assertThat(curve.ruinProbability(surplus).value()).isLessThanOrEqualTo(0.05);
        assertThat(curve.ruinProbability(Math.nextDown(surplus)).value()).isGreaterThan(0.05);
    }

    @ParameterizedTest
    @EnumSource
    void noRuinsStillLeaveAnInterval(Sampling sampling) {
        double wilson = Estimate.ofProportion(0, 1000).high();
        assertThat(run(sampling, 1000).ruinProbability(50))
                .isEqualTo(Estimate.ofInterval(0, 0, sampling == Sampling.IMPORTANCE ? 5 * wilson : wilson));
    }

    @ParameterizedTest
    @EnumSource
    void aScenarioCanBeReplayed(Sampling sampling) {
        RuinCurve curve = run(sampling, 500);
        double[] z = MODEL.sampler(curve.simulation()).normals(499);
        assertThat(curve.sampler().normals(499)).containsExactly(z);
        assertThat(curve.leastSurplus(499)).isEqualTo((2 * z[0] - 2 * z[1] + z[2]) / 3);
        assertThatThrownBy(() -> curve.weight(500)).hasMessageContaining("scenario must be from 0 to 499");
    }

    @ParameterizedTest
    @EnumSource(names = "RNFIX", mode = EnumSource.Mode.EXCLUDE)
    void aLongerRunExtendsAShorterOne(Sampling sampling) {
        assertThat(run(sampling, 3000).leastSurplus(699))
                .isEqualTo(run(sampling, 700).leastSurplus(699));
    }

    @Test
    void manySurplusesInAnyOrderShareOnePass() {
        RuinCurve curve = run(Sampling.SOBOL, 5000);
        List<Double> surpluses = List.of(1.5, 0.0, 0.7, 1.5, 9.0);
        assertThat(curve.ruinProbabilities(surpluses))
                .isEqualTo(surpluses.stream().map(curve::ruinProbability).toList());
        assertThat(curve.ruinProbabilities(List.of())).isEmpty();
    }

    @Test
    void importanceSamplingReachesFarTails() {
        int scenarios = 20_000;
        RuinCurve curve = run(Sampling.IMPORTANCE, scenarios);
        assertAgrees(curve.requiredSurplus(1e-5), NORMAL.inverseSurvivalProbability(1e-5));
        assertAgrees(curve.ruinProbability(4), NORMAL.survivalProbability(4));
        // Plain sampling would see less than one ruin.
        assertThat(curve.ruinProbability(4).standardError()).isLessThan(0.04 * NORMAL.survivalProbability(4));
        double[] weights =
                LongStream.range(0, scenarios).mapToDouble(curve::weight).toArray();
        assertAgrees(LossSample.of(weights).mean(), 1);
        assertThat(Arrays.stream(weights).max().orElseThrow()).isLessThanOrEqualTo(5);
        assertThat(run(Sampling.PLAIN, 10).weight(3)).isEqualTo(1);
    }

    @Test
    void importanceSamplingCopesWithAModelThatIsAlwaysOrNeverRuined() {
        Simulation simulation = Simulation.of(5000).withSampling(Sampling.IMPORTANCE);
        RuinCurve safe = RuinCurve.simulate(LeastSurplusModel.of(2, z -> 0), simulation);
        assertThat(safe.requiredSurplus(0.05)).isEqualTo(Estimate.exact(0));
        assertThatThrownBy(() -> safe.requiredSurplus(1e-6)).hasMessageContaining("too few");
        Estimate certain =
                RuinCurve.simulate(LeastSurplusModel.of(2, z -> 2), simulation).ruinProbability(1);
        assertThat(certain.low()).isLessThan(1);
        assertThat(certain.high()).isEqualTo(1);
    }

    @Test
    void aDifferenceOnCommonRandomNumbersHasASmallHonestError() {
        Simulation simulation = Simulation.of(100_000);
        RuinCurve base = RuinCurve.simulate(LeastSurplusModel.of(2, z -> z[0]), simulation);
        RuinCurve near = RuinCurve.simulate(LeastSurplusModel.of(2, z -> 1.1 * z[0] + 0.05 * z[1]), simulation);
        Estimate change = near.requiredSurplusOver(base, 0.05);
        assertAgrees(change, (Math.hypot(1.1, 0.05) - 1) * 1.6448536);
        assertThat(change.standardError())
                .isLessThan(0.6 * base.requiredSurplus(0.05).standardError());
        assertThat(base.requiredSurplusOver(base, 0.05)).isEqualTo(Estimate.exact(0));
        assertThatThrownBy(() -> base.requiredSurplusOver(run(Sampling.PLAIN, 100), 0.05))
                .hasMessageContaining("base");
    }

    @Test
    void aPrecisionIsReachedOrRefused() {
        RuinCurve curve = RuinCurve.simulate(
                MODEL, Simulation.of(10), Precision.within(0.02).withRuinProbability(0.01));
        assertThat(curve.requiredSurplus(0.01).halfWidth()).isLessThanOrEqualTo(0.02);
        // (1.96 × sqrt(p·q)/φ / 0.02)² is 134,000.
        assertThat(curve.simulation().scenarios()).isBetween(80_000L, 400_000L);
        assertThat(curve.requiredSurplus(0.01))
                .isEqualTo(RuinCurve.simulate(MODEL, curve.simulation()).requiredSurplus(0.01));
        assertThatThrownBy(() -> RuinCurve.simulate(
                        MODEL, Simulation.of(10), Precision.within(1e-4).withMaxScenarios(5000)))
                .hasMessageContaining("precision of 0.0001 was not reached in the 5000 scenarios");
        assertThatThrownBy(() -> RuinCurve.simulate(
                        MODEL, Simulation.of(10), Precision.within(1).withMaxScenarios(9)))
                .hasMessageContaining("maxScenarios");
        assertThatThrownBy(() -> Precision.within(0)).hasMessageContaining("precision");
    }

    // 0.95^71 is 2.6% and 0.95^72 is 2.5%.
    @Test
    void tooFewScenariosAreRefused() {
        assertThatThrownBy(() -> run(Sampling.PLAIN, 71).requiredSurplus(0.05))
                .hasMessageContaining("scenarios must be at least 72");
        assertThat(run(Sampling.PLAIN, 72).requiredSurplus(0.05).high()).isFinite();
        assertThatThrownBy(() -> run(Sampling.PLAIN, 99).requiredSurplus(5)).hasMessageContaining("ruinProbability");
        assertThatThrownBy(() -> run(Sampling.PLAIN, 99).ruinProbability(Double.NaN))
                .hasMessageContaining("startingSurplus");
        assertThatThrownBy(() -> LeastSurplusModel.of(0, z -> 0)).hasMessageContaining("normalsPerScenario");
    }

    @ParameterizedTest
    @EnumSource
    void anUnreachableTargetIsAnError(Sampling sampling) {
        LeastSurplusModel doomed = LeastSurplusModel.of(1, z -> z[0] > 1 ? Double.POSITIVE_INFINITY : z[0]);
        RuinCurve curve = RuinCurve.simulate(doomed, Simulation.of(5000).withSampling(sampling));
        assertThatThrownBy(() -> curve.requiredSurplus(0.05)).hasMessageContaining("cannot be reached");
    }

    @Test
    void replicatesUseStudentsT() {
        assertThat(Replicates.T)
                .isCloseTo(TDistribution.of(Replicates.COUNT - 1).inverseCumulativeProbability(0.975), within(1e-9));
        // The sample variance of 0 to 31 is 88.
        assertThat(Replicates.standardError(
                        IntStream.range(0, 32).asDoubleStream().toArray()))
                .isCloseTo(Math.sqrt(88.0 / 32), within(1e-14));
    }
}
