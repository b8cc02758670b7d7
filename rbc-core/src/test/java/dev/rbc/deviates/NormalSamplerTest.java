package dev.rbc.deviates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NormalSamplerTest {
    private static final RandomSource SOURCE = RandomSource.of(1, "test");
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    static List<NormalSampler> samplers() {
        NormalSampler independent = NormalSampler.independent(SOURCE, 6);
        return List.of(independent, NormalSampler.sobol(SOURCE, 6, 5), Rnfix.inReplicates(independent, 20_000, 7));
    }

    private static double[][] fill(NormalSampler sampler, long first, int count) {
        double[][] normals = new double[sampler.dimensions()][count];
        sampler.newFiller(count).fill(first, count, normals);
        return normals;
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void aScenarioIsTheSameInAnyBlock(NormalSampler sampler) {
        double[][] block = fill(sampler, 123, 300);
        for (int i = 0; i < 300; i++) {
            int column = i;
            assertThat(sampler.normals(123 + i))
                    .containsExactly(
                            Arrays.stream(block).mapToDouble(row -> row[column]).toArray());
        }
        assertThatThrownBy(() -> sampler.normals(-1)).isInstanceOf(InvalidInputException.class);
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void dimensionsAreStandardAndUncorrelated(NormalSampler sampler) {
        int count = 20_000;
        double[][] normals = fill(sampler, 0, count);
        double error = 1 / Math.sqrt(count);
        for (double[] row : normals) {
            assertThat(Arrays.stream(row).average().orElseThrow()).isCloseTo(0, within(4 * error));
            for (double[] other : normals) {
                double moment = IntStream.range(0, count)
                        .mapToDouble(i -> row[i] * other[i])
                        .average()
                        .orElseThrow();
                assertThat(moment).isCloseTo(row == other ? 1 : 0, within(4 * Math.sqrt(2) * error));
            }
        }
    }

    // The defining property of a (0, m, 2)-net, which the first two Sobol dimensions form and scrambling keeps.
    @Test
    void eachSobolReplicatePutsOnePointInEveryElementaryBox() {
        double[][] normals = fill(NormalSampler.sobol(SOURCE, 2, 3), 0, 3 * 256);
        for (int replicate = 0; replicate < 3; replicate++) {
            for (int across = 1; across <= 256; across *= 2) {
                Set<Integer> boxes = new HashSet<>();
                for (int i = replicate; i < 3 * 256; i += 3) {
                    boxes.add((int) (NORMAL.cumulativeProbability(normals[0][i]) * across) * 256
                            + (int) (NORMAL.cumulativeProbability(normals[1][i]) * 256 / across));
                }
                assertThat(boxes).hasSize(256);
            }
        }
    }

    // Recorded to pin the streams; may not be updated.
    @Test
    void sobolIsGolden() {
        assertThat(NormalSampler.sobol(SOURCE, 3, 32).normals(1_000_003))
                .containsExactly(0.18744366509739474, 0.02708607132041034, 1.3076517883900936);
    }

    @Test
    void sobolRefusesWhatItCannotServe() {
        assertThatThrownBy(() -> NormalSampler.sobol(SOURCE, 1001, 1)).hasMessageContaining("dimensions");
        assertThatThrownBy(() -> NormalSampler.independent(SOURCE, 0)).hasMessageContaining("dimensions");
        NormalSampler sampler = NormalSampler.sobol(SOURCE, 1, 1);
        assertThat(sampler.normals((1L << 31) - 1)[0]).isFinite();
        assertThatThrownBy(() -> sampler.normals(1L << 31))
                .hasMessageContaining("scenario must be from 0 to 2147483647");
    }

    @Property(seed = "1", tries = 2000)
    void theTabulatedQuantileMatchesCommonsStatistics(
            @ForAll long bits, @ForAll @IntRange(min = 1, max = 63) int shift) {
        long lowerTail = (bits >>> shift) | 1;
        double expected = NORMAL.inverseCumulativeProbability(lowerTail * 0x1p-64);
        assertThat(InverseNormal.quantile(lowerTail)).isCloseTo(expected, within(1e-8));
        assertThat(InverseNormal.quantile(~lowerTail)).isCloseTo(-expected, within(1e-8));
    }

    // By hand: s is 0.8, so 0.8 × 1, 0.6 × 0.8 − 0.8 × 2, 0.6 × −1.12 + 0.8 × 0.5.
    @Test
    void serialCorrelationFollowsTheRecursion() {
        double[] normals = {1, -2, 0.5};
        assertThat(new SerialCorrelation(0.6, SerialCorrelation.Start.FROM_ZERO).apply(normals))
                .containsExactly(new double[] {0.8, -1.12, -0.272}, within(1e-15));
        assertThat(new SerialCorrelation(0.6, SerialCorrelation.Start.STATIONARY).apply(normals))
                .containsExactly(new double[] {1, -1, -0.2}, within(1e-15));
        assertThatThrownBy(() -> new SerialCorrelation(1, SerialCorrelation.Start.FROM_ZERO))
                .hasMessageContaining("correlation");
        SerialCorrelation none = new SerialCorrelation(0, SerialCorrelation.Start.FROM_ZERO);
        assertThatThrownBy(() -> none.apply(new double[] {0, Double.NaN})).hasMessageContaining("normals[1]");
        assertThatThrownBy(() -> none.shockScale(0)).hasMessageContaining("period");
    }
}
