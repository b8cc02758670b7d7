package dev.rbc.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderingTest {
    @Test
    void tiesAreRankedInOrder() {
        assertThat(Ranks.of(new double[] {5, 1, 5, 0, 1})).containsExactly(3, 1, 4, 0, 2);
    }

    @Test
    void onlyRoundingIsRemovedFromAPortion() {
        assertThat(Ranks.portion(100, 1 - 0.9)).isEqualTo(10);
        assertThat(Ranks.portion(100_000_000, 1 - 0.95)).isEqualTo(5_000_000);
        assertThat(Ranks.portion(100, 0.1 + 1e-12)).isGreaterThan(10);
    }

    // The textbook interval for the median of 100 runs from the 40th to the 61st value (Conover, Practical
    // Nonparametric Statistics, section 3.2).
    @Test
    void quantileRanksMatchTheBinomialTable() {
        assertThat(QuantileRanks.of(100, 0.5)).isEqualTo(new QuantileRanks(39, 49, 60));
        // 1.96 × sqrt(1e10 / 4) is 98,000.
        assertThat(QuantileRanks.of(10_000_000_000L, 0.5))
                .isEqualTo(new QuantileRanks(4_999_999_999L - 98_001, 4_999_999_999L, 4_999_999_999L + 98_001));
    }

    @Tag("slow")
    @Property(seed = "1", tries = 60)
    void selectionEqualsSorting(
            @ForAll long seed,
            @ForAll @IntRange(min = 0, max = 4) int shape,
            @ForAll @DoubleRange(min = 0, max = 1) double level) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[128 * random.nextInt(100, 400)];
        Arrays.setAll(values, i -> switch (shape) {
            case 0 -> random.nextDouble();
            case 1 -> Math.max(0, random.nextGaussian());
            case 2 -> random.nextInt(7);
            // These two mislead the subsample, in each direction.
            case 3 -> random.nextDouble() + (i % 128 == 0 ? 1 : 0);
            default -> random.nextDouble() - (i % 128 == 0 ? 1 : 0);
        });
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int rank = (int) (level * (values.length - 201));
        assertThat(OrderStatistics.select(DoubleBuffer.wrap(values), rank, rank + 100, rank + 200))
                .containsExactly(sorted[rank], sorted[rank + 100], sorted[rank + 200]);
    }

    @ParameterizedTest
    @CsvSource({"0, Infinity", "0.5, 3", "1.49, 3", "1.5, 1.0000000000000002", "3.5, 1", "7.4, 1", "7.5, 0", "99, 0"})
    void weightedThresholdIsTheLeastWithLightEnoughTail(double tailWeight, double expected) {
        double[] values = {1, -4, 3, Math.nextUp(1.0), Double.POSITIVE_INFINITY, 0};
        double[] weights = {4, 8, 1, 2, 0.5, 8};
        assertThat(WeightedTail.threshold(DoubleBuffer.wrap(values), DoubleBuffer.wrap(weights), tailWeight))
                .isEqualTo(expected);
    }

    // 7919 is prime, so the values are 0 to 20,479 in another order.
    @Test
    void selectsEachRankAtTheEndsOfALargeSampleAndAmongTies() {
        int size = 128 * 160;
        double[] shuffled = new double[size];
        double[] tied = new double[size];
        Arrays.setAll(shuffled, i -> i * 7919L % size);
        Arrays.setAll(tied, i -> (int) shuffled[i] / 5120);
        for (int rank : new int[] {0, 1, 5119, 5120, 10_239, 10_240, 15_359, 15_360, size - 1}) {
            assertThat(OrderStatistics.select(DoubleBuffer.wrap(shuffled), rank))
                    .containsExactly(rank);
            assertThat(OrderStatistics.select(DoubleBuffer.wrap(tied), rank)).containsExactly(rank / 5120);
        }
    }

    // Every value of the subsample is 1, so the bracket holds just ranks 10,000 to 10,159.
    @ParameterizedTest
    @CsvSource({"9999, 0", "10000, 1", "10159, 1", "10160, 2"})
    void aRankJustOutsideTheBracketIsStillFound(int rank, double expected) {
        double[] values = new double[128 * 160];
        int others = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = i % 128 == 0 ? 1 : others++ < 10_000 ? 0 : 2;
        }
        assertThat(OrderStatistics.select(DoubleBuffer.wrap(values), rank)).containsExactly(expected);
    }

    // 1.96 × sqrt(1e10 × 0.9 × 0.1) is 58,800, to which rounding may add one.
    @Test
    void ranksOfAHugeSampleUseTheNormalLimit() {
        QuantileRanks ranks = QuantileRanks.of(10_000_000_000L, 0.9);
        assertThat(ranks.value()).isEqualTo(8_999_999_999L);
        assertThat(ranks.high() - ranks.value()).isBetween(58_801L, 58_802L);
    }

    // A miss is put right by copying the sample, so only the bracket itself can show that it works.
    @ParameterizedTest
    @ValueSource(ints = {1, 5120})
    void theBracketHoldsTheRanksOfASampleInAnyUsualOrder(int ties) {
        int size = 128 * 160;
        for (long stride : new long[] {1, 7919, size - 1}) {
            double[] values = new double[size];
            Arrays.setAll(values, i -> (int) (i * stride % size) / ties);
            for (int rank : new int[] {0, 5119, 10_239, 15_359, size - 2}) {
                assertThat(OrderStatistics.bracketed(DoubleBuffer.wrap(values), rank, rank + 1))
                        .containsExactly(rank / ties, (rank + 1) / ties);
            }
        }
    }

    // In a subsample of 400, the rank of the 20% point is 80 with a deviation of 8, and the margin is 5 × 8 + 8.
    @ParameterizedTest
    @CsvSource({"0.2, -1, 32", "0.2, 1, 128", "0.02, 1, 30", "0.02, -1, -Infinity", "0.98, 1, Infinity"})
    void theBracketReachesFiveDeviationsAndEightRanksEitherSide(double share, int side, double expected) {
        double[] subsample = new double[400];
        Arrays.setAll(subsample, i -> 399 - i);
        assertThat(OrderStatistics.bound(subsample, share, side)).isEqualTo(expected);
    }
}
