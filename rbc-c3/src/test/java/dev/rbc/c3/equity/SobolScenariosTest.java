package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SobolScenariosTest {
    private static final double SIGMA = 0.05;
    private static final Lognormal PURE_SHOCK =
            Lognormal.builder().mu(0).sigma(SIGMA).build();
    private static final Funds PAIR = Funds.builder()
            .fund("a", PURE_SHOCK)
            .fund("b", PURE_SHOCK)
            .correlation(CorrelationMatrix.constant(2, 0.6))
            .build();

    /** Months of one year, of two years, and beyond the thirty years that the Sobol points reach. */
    @Test
    void eachScenarioHasThePlainModelsCovariances() {
        int count = 4096;
        double[][][] shocks = logs(PAIR.scenarios(sobol(count), 372), count);
        double error = 4 * Math.sqrt(2.0 / count);
        int[] months = {0, 1, 11, 12, 200, 359, 360, 371};
        for (int one : months) {
            for (int other : months) {
                double same = one == other ? 1 : 0;
                assertThat(moment(shocks[0][one], shocks[0][other])).isCloseTo(same, within(error));
                assertThat(moment(shocks[1][one], shocks[1][other])).isCloseTo(same, within(error));
                assertThat(moment(shocks[0][one], shocks[1][other])).isCloseTo(0.6 * same, within(error));
            }
        }
        for (int length : new int[] {12, 120, 372}) {
            double[] first = total(shocks[0], length);
            assertThat(moment(first, first)).isCloseTo(1, within(error));
            assertThat(moment(first, total(shocks[1], length))).isCloseTo(0.6, within(error));
        }
    }

    @Test
    void theRegimeModelKeepsItsExactTail() {
        RegimeSwitchingLognormal model = RegimeSwitchingLognormal.academy2005();
        int count = 8192;
        double[] totals = total(logs(Funds.of("a", model).scenarios(sobol(count), 120), count)[0], 120);
        double fifthPercentile = Math.log(model.wealth(120).quantile(0.05)) / SIGMA / Math.sqrt(120);
        assertThat((double) Arrays.stream(totals)
                                .filter(x -> x < fifthPercentile)
                                .count()
                        / count)
                .isCloseTo(0.05, within(3 * Math.sqrt(0.05 * 0.95 / count)));
    }

    /** A plain set of 128 scenarios would have a mean whose variance is 1/128. */
    @Test
    void eachReplicateIsFarMoreEvenThanAPlainSample() {
        FundScenarios scenarios = PAIR.scenarios(sobol(4096), 120);
        assertThat(scenarios.replicates()).isEqualTo(32);
        double[] totals = total(logs(scenarios, 4096)[1], 120);
        double[] means = new double[32];
        IntStream.range(0, totals.length).forEach(i -> means[i % 32] += totals[i] / 128);
        assertThat(moment(means, means)).isLessThan(0.2 / 128);
        assertThat(PAIR.scenarios(Simulation.of(70), 1).replicates()).isEqualTo(70);
    }

    @Test
    void aScenarioDependsOnNeitherItsBlockNorTheSizeOfTheRun() {
        double[][][] block = new double[2][30][70];
        PAIR.scenarios(sobol(300), 30).fill(101, 70, block);
        assertThat(Arrays.stream(block[1]).mapToDouble(month -> month[66]).toArray())
                .isEqualTo(Arrays.copyOf(PAIR.scenarios(sobol(1000), 400).scenario(167)[1], 30));
    }

    @Test
    void isRefusedWhereItCannotHelp() {
        assertThatThrownBy(() -> PAIR.scenarios(sobol(100), 12)).hasMessageContaining("at least 256 with sobol");
        for (FundModel model : List.of(FixedAccount.of(0), ImportedFund.ofMonthlyFactors(List.of(new double[] {1})))) {
            assertThatThrownBy(() -> Funds.of("a", model).scenarios(sobol(1), 1))
                    .hasMessageContaining("sampling must be plain unless");
        }
    }

    private static Simulation sobol(int scenarios) {
        return Simulation.of(scenarios).withSampling(Sampling.SOBOL);
    }

    private static double[][][] logs(FundScenarios scenarios, int count) {
        double[][][] block = new double[scenarios.funds().size()][scenarios.months()][count];
        scenarios.fill(0, count, block);
        Arrays.stream(block).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, i -> Math.log(row[i]) / SIGMA));
        return block;
    }

    private static double[] total(double[][] shocks, int months) {
        return IntStream.range(0, shocks[0].length)
                .mapToDouble(i -> Arrays.stream(shocks, 0, months)
                                .mapToDouble(row -> row[i])
                                .sum()
                        / Math.sqrt(months))
                .toArray();
    }

    private static double moment(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                        .mapToDouble(i -> one[i] * other[i])
                        .sum()
                / one.length;
    }
}
