package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.generators.FundArbitraries;
import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerationTest {
    private static final RegimeSwitchingLognormal REGIMES = RegimeSwitchingLognormal.academy2005();
    private static final Lognormal LOGNORMAL =
            Lognormal.builder().mu(0.005).sigma(0.05).build();
    private static final int SAMPLE = 40_000;

    @Provide
    Arbitrary<Funds> funds() {
        return FundArbitraries.funds();
    }

    @Property(seed = "1", tries = 40)
    void aScenarioDependsOnSeedAndIndexAlone(
            @ForAll("funds") Funds funds,
            @ForAll long seed,
            @ForAll @IntRange(max = 500) int first,
            @ForAll @IntRange(min = 1, max = 70) int count) {
        double[][][] block = new double[funds.names().size()][5][count + 1];
        funds.scenarios(Simulation.of(600).withSeed(seed), 7).fill(first, count, block);
        double[][] alone =
                funds.scenarios(Simulation.of(9000).withSeed(seed), 30).scenario(first + count - 1);
        for (int fund = 0; fund < block.length; fund++) {
            for (int month = 0; month < 5; month++) {
                assertThat(block[fund][month][count - 1])
                        .isEqualTo(alone[fund][month])
                        .isPositive();
                assertThat(block[fund][month][count]).isZero();
            }
        }
    }

    @Test
    void stochasticVolatilityFollowsThePublishedRecursion() {
        // Bounds close enough that each of the three binds often.
        StochasticLogVolatility model = StochasticLogVolatility.us().toBuilder()
                .minimumVolatility(0.09)
                .softMaximumVolatility(0.14)
                .maximumVolatility(0.2)
                .build();
        double[] factors = Funds.of("us", model)
                .scenarios(Simulation.of(9).withSeed(3), 360)
                .scenario(8)[0];
        RandomStream returns = RandomSource.of(3, "fund return 0").stream(8);
        RandomStream own = RandomSource.of(3, "fund volatility 0").stream(8);
        double v = Math.log(0.1476);
        for (double factor : factors) {
            double zs = returns.nextNormal();
            double zv = -0.2488 * zs + Math.sqrt(1 - 0.2488 * 0.2488) * own.nextNormal();
            v = Math.min(Math.log(0.14), (1 - 0.35229) * v + 0.35229 * Math.log(0.12515)) + 0.32645 * zv;
            v = Math.max(Math.log(0.09), Math.min(Math.log(0.2), v));
            double s = Math.exp(v);
            assertThat(Math.log(factor))
                    .isCloseTo((0.055 + 0.56 * s - 0.9 * s * s) / 12 + s * zs / Math.sqrt(12), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 24})
    void simulatedWealthHasTheExactDistribution(int months) {
        for (FundModel model : List.of(REGIMES, LOGNORMAL)) {
            double[][] rows = logReturns(Funds.of("fund", model), months)[0];
            WealthDistribution exact = model.equals(REGIMES) ? REGIMES.wealth(months) : LOGNORMAL.wealth(months);
            double[] wealth = new double[SAMPLE];
            for (double[] row : rows) {
                Arrays.setAll(wealth, i -> wealth[i] + row[i]);
            }
            for (double p : new double[] {0.01, 0.1, 0.5, 0.9, 0.99}) {
                double limit = Math.log(exact.quantile(p));
                double share = Arrays.stream(wealth).filter(x -> x <= limit).count() / (double) SAMPLE;
                assertThat(share).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / SAMPLE)));
            }
        }
    }

    @Test
    void aRegimeThatIsNeverLeftIsTheLognormal() {
        var first = REGIMES.toBuilder().mu1(0.005).sigma1(0.05).p12(0).build();
        var second = REGIMES.toBuilder().mu2(0.005).sigma2(0.05).p21(0).build();
        assertThat(path(Funds.of("a", first)))
                .isDeepEqualTo(path(Funds.of("b", LOGNORMAL)))
                .isDeepEqualTo(path(Funds.of("c", second)));
    }

    @Test
    void returnsHaveTheCorrelationsAskedFor() {
        // US, international, small and aggressive equity in the Academy's pre-packaged scenarios, March 2005.
        double[][] target = {
            {1, 0.630, 0.829, 0.665}, {0.630, 1, 0.515, 0.558}, {0.829, 0.515, 1, 0.649}, {0.665, 0.558, 0.649, 1}
        };
        double[][][] logs = logReturns(
                Funds.builder()
                        .fund("a", LOGNORMAL)
                        .fund("fixed", FixedAccount.of(0.03))
                        .fund("b", LOGNORMAL)
                        .fund("c", LOGNORMAL)
                        .fund("d", LOGNORMAL)
                        .correlation(CorrelationMatrix.of(target))
                        .build(),
                1);
        double[][] rows = {logs[0][0], logs[2][0], logs[3][0], logs[4][0]};
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                assertCorrelated(rows[i], rows[j], target[i][j]);
            }
        }
        assertThat(logs[1][0][SAMPLE - 1]).isCloseTo(Math.log(1.03) / 12, within(1e-15));
    }

    @Test
    void volatilityShocksHaveTheCorrelationAskedFor() {
        // With no drift or bounds, ln(return / return shock) is the volatility shock up to scale. The lognormal twins
        // show the return shocks.
        var model = StochasticLogVolatility.us().toBuilder()
                .a(0)
                .b(0)
                .c(0)
                .minimumVolatility(0.001)
                .maximumVolatility(1.9);
        var unit = Lognormal.builder().mu(0).sigma(0.1).build();
        CorrelationMatrix returns = CorrelationMatrix.constant(2, 0.8);
        double[][][] logs = logReturns(
                Funds.builder()
                        .fund("a", model.rho(-0.7).build())
                        .fund("b", model.rho(-0.5).build())
                        .correlation(returns)
                        .volatilityCorrelation(CorrelationMatrix.constant(2, 0.6))
                        .build(),
                1);
        double[][][] twins = logReturns(
                Funds.builder()
                        .fund("a", unit)
                        .fund("b", unit)
                        .correlation(returns)
                        .build(),
                1);
        double[][] shocks = new double[2][SAMPLE];
        Arrays.setAll(shocks[0], i -> Math.log(logs[0][0][i] / twins[0][0][i]));
        Arrays.setAll(shocks[1], i -> Math.log(logs[1][0][i] / twins[1][0][i]));
        assertCorrelated(shocks[0], shocks[1], 0.6);
        assertCorrelated(shocks[1], twins[1][0], -0.5);
    }

    @Test
    void fundsCanShareOneRegime() {
        Funds.Builder twins =
                Funds.builder().fund("a", REGIMES).fund("b", REGIMES).correlation(CorrelationMatrix.constant(2, 1));
        double[][] apart = path(twins.build());
        double[][] shared = path(
                twins.volatilityCorrelation(CorrelationMatrix.constant(2, 1)).build());
        assertThat(shared[1]).containsExactly(shared[0], within(1e-9));
        assertThat(apart[0]).isEqualTo(shared[0]).isNotEqualTo(apart[1]);
    }

    private static void assertCorrelated(double[] x, double[] y, double expected) {
        double standardError = (1 - expected * expected) / Math.sqrt(SAMPLE);
        assertThat(new PearsonsCorrelation().correlation(x, y)).isCloseTo(expected, within(4 * standardError));
    }

    private static double[][] path(Funds funds) {
        return funds.scenarios(Simulation.of(1), 240).scenario(0);
    }

    private static double[][][] logReturns(Funds funds, int months) {
        double[][][] block = new double[funds.names().size()][months][SAMPLE];
        funds.scenarios(Simulation.of(SAMPLE), months).fill(0, SAMPLE, block);
        Arrays.stream(block).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, i -> Math.log(row[i])));
        return block;
    }
}
