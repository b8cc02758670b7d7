package dev.rbc.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.deviates.RandomSource;
import dev.rbc.generators.DistributionArbitraries;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EmpiricalDistributionTest {
    private static final EmpiricalDistribution SKEWED =
            EmpiricalDistribution.of(new double[] {5, 0, 1}, new double[] {0.025, 0.6, 0.375});

    @Provide
    Arbitrary<EmpiricalDistribution> distributions() {
        return DistributionArbitraries.distributions();
    }

    // By hand: mean 0.375 + 0.125; second moment 0.375 + 0.625; the worst 5% is half at 5 and half at 1.
    @Test
    void momentsAndTail() {
        assertThat(SKEWED.mean()).isCloseTo(0.5, within(1e-15));
        assertThat(SKEWED.variance()).isCloseTo(0.75, within(1e-15));
        assertThat(SKEWED.standardDeviation()).isCloseTo(Math.sqrt(0.75), within(1e-15));
        assertThat(SKEWED.cte(0.95)).isCloseTo(3, within(1e-12));
        assertThat(SKEWED.cte(0)).isCloseTo(0.5, within(1e-12));
        assertThat(DoubleStream.of(-1, 0, 0.5, 1, 5)
                        .map(SKEWED::cumulativeProbability)
                        .toArray())
                .containsExactly(new double[] {0, 0.6, 0.6, 0.975, 1}, within(1e-15));
    }

    @Test
    void quantilesAreLowerAndNotInterpolated() {
        EmpiricalDistribution tenths = EmpiricalDistribution.ofSample(10, 9, 8, 7, 6, 5, 4, 3, 2, 1);
        assertThat(DoubleStream.of(0, 0.1 + 0.2, 0.9, 0.9001, 1)
                        .map(tenths::quantile)
                        .toArray())
                .containsExactly(1, 3, 9, 10, 10);
    }

    @Test
    void equalValuesMergeAndImpossibleOnesGo() {
        EmpiricalDistribution merged =
                EmpiricalDistribution.ofWeights(new double[] {2, -0.0, 9, 2, 0}, new double[] {1, 0.5, 0, 2, 0.5});
        assertThat(merged)
                .isEqualTo(EmpiricalDistribution.ofSample(0, 2, 2, 2))
                .hasSameHashCodeAs(EmpiricalDistribution.ofSample(0, 2, 2, 2))
                .isNotEqualTo(EmpiricalDistribution.ofSample(0, 2))
                .isNotEqualTo(EmpiricalDistribution.ofSample(0, 3, 3, 3))
                .hasToString("EmpiricalDistribution[2 values from 0.0 to 2.0]");
        assertThat(merged.probability(1)).isEqualTo(0.75);
    }

    @Test
    void onlyNearlyWholeProbabilitiesAreNormalised() {
        double[] values = {0, 1};
        assertThat(EmpiricalDistribution.of(values, new double[] {0.5, 0.495}).probability(0))
                .isEqualTo(0.5 / 0.995);
        assertThatThrownBy(() -> EmpiricalDistribution.of(values, new double[] {0.5, 0.494}))
                .hasMessageContaining("sum to 0.994");
        assertThatThrownBy(() -> EmpiricalDistribution.of(values, new double[] {0.5, 0.506}))
                .hasMessageContaining("sum to 1.006");
    }

    @Test
    void badInputIsNamed() {
        double[] values = {0, 1};
        assertThatThrownBy(() -> EmpiricalDistribution.of(values, new double[] {1.1, -0.1}))
                .hasMessageContaining("probabilities[1]");
        assertThatThrownBy(() -> EmpiricalDistribution.of(values, new double[] {1}))
                .hasMessageContaining("2 in number");
        assertThatThrownBy(() -> EmpiricalDistribution.ofWeights(values, new double[2]))
                .hasMessageContaining("sum of weights");
        assertThatThrownBy(() -> EmpiricalDistribution.ofSample(1, Double.NaN)).hasMessageContaining("values[1]");
        assertThatThrownBy(EmpiricalDistribution::ofSample).hasMessageContaining("number of values");
        assertThatThrownBy(() -> SKEWED.quantile(95)).hasMessageContaining("level");
        assertThatThrownBy(() -> SKEWED.cte(1)).hasMessageContaining("level");
        assertThatThrownBy(() -> SKEWED.scaled(Double.NaN)).hasMessageContaining("factor");
        assertThatThrownBy(() -> SKEWED.cumulativeProbability(Double.NaN)).hasMessageContaining("value");
    }

    @Property(seed = "1")
    void centringAndScalingActOnTheMoments(@ForAll("distributions") EmpiricalDistribution distribution) {
        EmpiricalDistribution moved = distribution.centered().scaled(-3);
        assertThat(moved.mean()).isCloseTo(0, within(1e-10));
        assertThat(moved.variance()).isCloseTo(9 * distribution.variance(), within(1e-8));
    }

    @Property(seed = "1", tries = 50)
    void samplingInvertsTheDistribution(@ForAll("distributions") EmpiricalDistribution distribution) {
        RandomSource source = RandomSource.of(1, "test");
        long[] bits = new long[1000];
        Arrays.setAll(bits, i -> source.stream(i).nextLong());
        double[] sampled = new double[bits.length];
        distribution.sample(bits, bits.length, sampled);
        for (int i = 0; i < bits.length; i++) {
            assertThat(sampled[i])
                    .isEqualTo(distribution.quantile(source.stream(i).nextUniform()))
                    .isEqualTo(distribution.sample(source.stream(i)));
        }
        distribution.sample(new long[] {0, -1}, 2, sampled);
        assertThat(sampled).startsWith(distribution.value(0), distribution.value(distribution.size() - 1));
    }

    // The median of the 2^64 draws lies between 0x7fff… and 0x8000….
    @Test
    void twoEqualChancesSplitTheDrawsExactlyInHalf() {
        double[] sampled = new double[4];
        EmpiricalDistribution.ofSample(3, 7).sample(new long[] {0, Long.MAX_VALUE, Long.MIN_VALUE, -1}, 4, sampled);
        assertThat(sampled).containsExactly(3, 3, 7, 7);
    }

    @Test
    void centringSubtractsTheMeanAndScalingMultiplies() {
        assertThat(EmpiricalDistribution.ofSample(1, 5).centered().scaled(3))
                .isEqualTo(EmpiricalDistribution.ofSample(-6, 6))
                .doesNotHaveSameHashCodeAs(EmpiricalDistribution.ofSample(-2, 2));
    }

    @Test
    void theLeastChanceThatCanBeDrawnHasOneDraw() {
        double[] sampled = new double[2];
        EmpiricalDistribution.ofWeights(new double[] {3, 7}, new double[] {0x1p-63, 1})
                .sample(new long[] {0, 2}, 2, sampled);
        assertThat(sampled).containsExactly(3, 7);
    }
}
