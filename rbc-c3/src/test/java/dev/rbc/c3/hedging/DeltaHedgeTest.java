package dev.rbc.c3.hedging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hedges a book whose one claim is a five-year put at the money on 100, so that Black-Scholes gives every position. */
class DeltaHedgeTest {
    private static final double FORCE = 0.03;
    private static final DeltaHedge HEDGE = DeltaHedge.builder()
            .funds(List.of("stocks", "gold"))
            .volatility(0.2)
            .riskFreeRate(Math.expm1(FORCE))
            .intervalMonths(2)
            .tradingCost(0.01)
            .share(0.5)
            .build();
    private static final HedgedBook BOOK = new OnePut();
    private static final DeltaLattice LATTICE = new DeltaLattice(BOOK, 0.2, Math.expm1(FORCE));

    private static final class OnePut implements HedgedBook {
        private final double[] levels =
                HEDGE.shocks().stream().mapToDouble(shock -> shock.factor()).toArray();

        @Override
        public int months() {
            return 60;
        }

        @Override
        public double accountValue(String fund) {
            return fund.equals("stocks") ? 75 : 25;
        }

        @Override
        public double claims(int shock, int month) {
            return month == 60 ? 100 * Math.max(1 - levels[shock] * Math.exp(5 * FORCE), 0) : 0;
        }
    }

    /** Each month stocks gain 10%, gold loses 20% and cash earns 1%. */
    private record Steady(int months) implements MarketPath {
        @Override
        public double factor(String fund, int month) {
            return fund.equals("stocks") ? 1.1 : 0.8;
        }

        @Override
        public double earnedRate(int month) {
            return 0.01;
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 0.5", "24, 0.7", "24, 1.3", "48, 0.9", "48, 1.1", "59, 0.5", "59, 0.01"})
    void theExposureIsTheIndexTimesTheBlackScholesDelta(int month, double index) {
        double years = (60 - month) / 12.0;
        double d1 = (Math.log(index) + (FORCE + 0.02) * years) / (0.2 * Math.sqrt(years));
        assertThat(LATTICE.exposure(month, index))
                .isCloseTo(-100 * index * Erf.erfc(d1 / Math.sqrt(2)) / 2, withinPercentage(1));
    }

    @Test
    void aboveTheLatticeTheExposureIsThatOfItsLastInnerNode() {
        double edge = HEDGE.shocks().get(126).factor();
        assertThat(LATTICE.exposure(0, edge * 1.02))
                .isNegative()
                .isEqualTo(LATTICE.exposure(0, 1000))
                .isCloseTo(LATTICE.exposure(0, edge * (1 - 1e-9)), withinPercentage(1e-4));
    }

    @Test
    void aPositionIsFinancedHeldBetweenTradesAndClosedAtTheEnd() {
        // The basket, three parts stocks to one of gold, stands at 1.025, 1.0675 and 1.12625.
        double first = 0.5 * LATTICE.exposure(0, 1);
        double second = 0.5 * LATTICE.exposure(2, 1.0675);
        double last = second * 1.12625 / 1.0675;
        IntToDoubleFunction gains = HEDGE.open(BOOK).gains(new Steady(3));
        assertThat(IntStream.of(1, 2, 3).mapToDouble(gains).toArray())
                .containsExactly(
                        new double[] {
                            first * 1.025 - (first - 0.01 * first) * 1.01,
                            first * (1.0675 - 1.025 * 1.01),
                            last - (second + 0.01 * Math.abs(second - first * 1.0675)) * 1.01 + 0.01 * last
                        },
                        within(1e-12));
    }

    @Test
    void aPutsGainIsItsChangeInValueLessTheInterestOnIt() {
        Put put = Put.builder()
                .fund("gold")
                .notional(10)
                .strike(0.9)
                .termMonths(2)
                .build();
        StaticPuts puts = StaticPuts.builder()
                .puts(List.of(put))
                .volatility(0.2)
                .riskFreeRate(Math.expm1(FORCE))
                .build();
        BlackScholes market = new BlackScholes(0.2, FORCE);
        IntToDoubleFunction gains = puts.open(BOOK).gains(new Steady(3));
        assertThat(IntStream.of(1, 2, 3).mapToDouble(gains).toArray())
                .containsExactly(
                        new double[] {
                            10 * (market.put(0.8, 0.9, 1) - 1.01 * market.put(1, 0.9, 2)),
                            10 * (0.9 - 0.64 - 1.01 * market.put(0.8, 0.9, 1)),
                            0
                        },
                        within(1e-12));
    }
}
