package dev.rbc.deviates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class RnfixTest {
    private static double sum(double[] normals) {
        return Arrays.stream(normals).sum();
    }

    private static double squares(double[] normals) {
        return Arrays.stream(normals).map(x -> x * x).sum();
    }

    // The source's example. The 10, 30, 50, 70 and 90% points are from printed normal and chi-square(10) tables.
    @Test
    void fiveScenariosLandOnTheOddDeciles() {
        Rnfix fixed = Rnfix.of(NormalSampler.independent(RandomSource.of(1, "test"), 10), 5);
        List<double[]> scenarios =
                LongStream.range(0, 5).mapToObj(fixed::normals).toList();
        assertThat(scenarios.stream()
                        .mapToDouble(x -> sum(x) / Math.sqrt(10))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-1.2816, -0.5244, 0, 0.5244, 1.2816}, within(5e-5));
        assertThat(scenarios.stream().mapToDouble(RnfixTest::squares).sorted().toArray())
                .containsExactly(new double[] {4.865, 7.267, 9.342, 11.781, 15.987}, within(5e-4));
        assertThatThrownBy(() -> fixed.normals(5)).hasMessageContaining("scenario must be from 0 to 4");
        assertThatThrownBy(() -> fixed.shortfall(5)).hasMessageContaining("scenario");
        assertThatThrownBy(() -> Rnfix.inReplicates(fixed, 1L << 40, 4)).hasMessageContaining("60 bytes each");
        assertThatThrownBy(() -> Rnfix.of(fixed, 0)).hasMessageContaining("scenarios");
        assertThatThrownBy(() -> Rnfix.of(fixed, 1L << 40)).hasMessageContainingAll("heap", "96 bytes each");
    }

    @Property(seed = "1", tries = 60)
    void everyScenarioHitsItsMomentsOrReportsTheLeastShortfall(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int dimensions,
            @ForAll @IntRange(min = 1, max = 80) int scenarios,
            @ForAll @IntRange(min = 1, max = 3) int sets) {
        NormalSampler drawn = NormalSampler.independent(RandomSource.of(seed, "test"), dimensions);
        Rnfix fixed = Rnfix.inReplicates(drawn, scenarios, sets);
        for (int scenario = 0; scenario < scenarios; scenario++) {
            List<double[]> set = IntStream.iterate(scenario % sets, i -> i < scenarios, i -> i + sets)
                    .mapToObj(drawn::normals)
                    .toList();
            double[] before = drawn.normals(scenario);
            double[] after = fixed.normals(scenario);
            double sumLevel = (set.stream().filter(x -> sum(x) < sum(before)).count() + 0.5) / set.size();
            double squareLevel =
                    (set.stream().filter(x -> squares(x) < squares(before)).count() + 0.5) / set.size();
            assertThat(sum(after))
                    .isCloseTo(
                            NormalDistribution.of(0, Math.sqrt(dimensions)).inverseCumulativeProbability(sumLevel),
                            within(1e-9));
            assertThat(squares(after) - fixed.shortfall(scenario))
                    .isCloseTo(
                            ChiSquaredDistribution.of(dimensions).inverseCumulativeProbability(squareLevel),
                            within(1e-7));
            if (fixed.shortfall(scenario) != 0) {
                assertThat(after).containsOnly(after[0]);
            }
            assertThat((after[dimensions - 1] - after[0]) * (before[dimensions - 1] - before[0]))
                    .isGreaterThanOrEqualTo(-0.0);
        }
    }

    // One dimension has no spread to scale, so a lone scenario stays at the median, 0, and misses all of the
    // chi-square's median, 0.6745².
    @Test
    void aScenarioWithoutSpreadReportsItsShortfall() {
        Rnfix fixed = Rnfix.of(NormalSampler.independent(RandomSource.of(1, "test"), 1), 1);
        assertThat(fixed.normals(0)).containsExactly(new double[] {0}, within(1e-15));
        assertThat(fixed.shortfall(0)).isCloseTo(-0.454936, within(1e-6));
    }

    @Test
    void stopsWhenInterrupted() {
        NormalSampler drawn = NormalSampler.independent(RandomSource.of(1, "test"), 2);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Rnfix.of(drawn, 5)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
