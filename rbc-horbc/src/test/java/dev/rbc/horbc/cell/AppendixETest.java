package dev.rbc.horbc.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every row of the scenario in Appendix E of the Health Organizations RBC report of December 1994. */
class AppendixETest {
    private static final double PREMIUM = 70_109_929;
    private static final double[] TREND_MISS_OF_PREMIUM = {8.05, -0.97, -4.20, 0.62, 16.76, 10.69, -1.75};
    private static final double[] STATISTICAL_MISS = {-3.00, -1.61, -4.26, 3.15, -1.46, -6.10, 3.71};

    // Rounding of 0.005 points in the printed result, in the trend miss and, at 70%, in the statistical miss.
    private static final double POINTS = 0.0135;
    private static final double MONEY = POINTS / 100 * PREMIUM;

    // Levels are printed to 0.01.
    private static final double LEVEL = 0.005 + POINTS / 100;

    private final CellTrace trace = CellModel.of(Cells.bare(7)
                    .trendMiss(TrendMiss.ACCUMULATED)
                    .targetLossRatio(0.7)
                    .expectedClaims(0.7 * PREMIUM)
                    .profitTarget(0.07)
                    .phaseIn(0.45, 0.75, 1)
                    .dividendLevel(0)
                    .build())
            .trace(
                    IntStream.range(0, 7)
                            .mapToObj(i -> Draw.ofHistorical(TREND_MISS_OF_PREMIUM[i] / 70)
                                    .withPortfolio(STATISTICAL_MISS[i] / 100))
                            .toList(),
                    0.05);

    private void assertRow(ToDoubleFunction<CellYear> row, double tolerance, double... printed) {
        assertThat(trace.years().stream().mapToDouble(row).toArray()).containsExactly(printed, within(tolerance));
    }

    @Test
    void pricing() {
        assertThat(trace.startingSurplus()).isCloseTo(3_505_496, within(0.5));
        assertRow(CellYear::year, 0, 1, 2, 3, 4, 5, 6, 7);
        for (CellYear year : trace.years()) {
            assertThat(year.targetLossRatio()).isCloseTo(0.7, within(1e-15));
            assertThat(year.premium()).isCloseTo(PREMIUM, within(0.5));
            assertThat(year.targetSurplus()).isCloseTo(3_505_496, within(0.5));
            assertThat(year.profitTarget()).isEqualTo(0.07);
        }
    }

    @Test
    void missesAndLevels() {
        assertRow(year -> 70 * year.trendMiss(), 1e-12, TREND_MISS_OF_PREMIUM);
        assertRow(year -> 70 * year.statisticalMiss(), POINTS, -2.10, -1.13, -2.98, 2.21, -1.02, -4.27, 2.60);
        assertRow(year -> 100 * year.observedTrendMovement(), POINTS, 5.78, 0.02, -6.00, 6.00, 13.07, 7.05, 5.30);
        assertRow(CellYear::accumulatedTrend, LEVEL, 1.08, 1.07, 1.03, 1.03, 1.20, 1.33, 1.31);
        assertRow(CellYear::claimLevel, LEVEL, 1.06, 1.06, 0.99, 1.05, 1.19, 1.28, 1.34);
        assertRow(CellYear::premiumLevel, LEVEL, 1.03, 1.04, 1.03, 1.04, 1.10, 1.19, 1.28);
    }

    @Test
    void gainsAndDividends() {
        assertRow(year -> 100 * year.gainRate(), POINTS, 3.82, 5.55, 10.49, 5.35, -2.16, -1.18, 1.13);
        assertRow(
                CellYear::operatingGain,
                MONEY,
                2_678_995,
                3_887_979,
                7_351_269,
                3_749_137,
                -1_513_403,
                -826_546,
                791_013);
        assertRow(CellYear::dividend, MONEY, 2_678_995, 3_887_979, 7_351_269, 3_749_137, 0, 0, 0);
        assertRow(CellYear::retainedGain, MONEY, 0, 0, 0, 0, -1_513_403, -826_546, 791_013);
    }

    @Test
    void surplus() {
        assertRow(
                CellYear::surplus, MONEY, 3_505_496, 3_505_496, 3_505_496, 3_505_496, 1_992_093, 1_165_547, 1_956_560);
        assertRow(CellYear::changeInSurplus, MONEY, 0, 0, 0, 0, -1_513_403, -826_546, 791_013);
        assertThat(trace.minimumSurplus()).isCloseTo(1_165_547, withinPercentage(0.3));
        assertThat(trace.isRuined()).isFalse();
    }
}
