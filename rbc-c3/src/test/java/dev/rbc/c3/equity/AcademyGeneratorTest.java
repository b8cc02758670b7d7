package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.Simulation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/**
 * The figures here and in the airg files are the output and parameters of the American Academy of Actuaries' generator
 * workbook, version 7.1.201406, started from December 2013.
 */
class AcademyGeneratorTest {
    private static final AcademyGenerator DECEMBER_2013 = AcademyGenerator.builder()
            .curve(0.0007, 0.001, 0.0013, 0.0038, 0.0078, 0.0175, 0.0245, 0.0304, 0.0372, 0.0396)
            .meanReversionPoint(0.0425)
            .version(AcademyGenerator.Version.OF_2014)
            .build();

    @Test
    void drawsTheWorkbooksRandomNumbers() {
        assertThat(uniforms(200))
                .containsExactly(new double[] {0.363698316408, 0.093639296513, 0.752473979473}, within(1e-12));
        assertThat(uniforms(10_200))
                .containsExactly(new double[] {0.528707633499, 0.285205943452, 0.331781822342}, within(1e-12));
        assertThat(Arrays.stream(uniforms(1588)).map(AcklamQuantile::of).toArray())
                .containsExactly(new double[] {1.9567141, 0.6128830, -0.2328327}, within(5e-8));
    }

    @Test
    void theQuantileIsWithinAcklamsBound() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        for (double tail = 1e-11; tail < 0.5; tail *= 1.1) {
            for (double probability : new double[] {tail, 1 - tail}) {
                double exact = normal.inverseCumulativeProbability(probability);
                assertThat(AcklamQuantile.of(probability)).isCloseTo(exact, within(1.2e-9 * Math.abs(exact)));
            }
        }
    }

    @Test
    void givesThePublishedYields() throws IOException {
        TreasuryYields yields =
                scenarios(DECEMBER_2013, 360, 1389).treasuryYields().orElseThrow();
        assertThat(published("airg-test-rates.csv")).hasSize(9).allSatisfy(row -> {
            double[] ours = yields.terms().stream()
                    .mapToDouble(term -> yields.scenario(term, 0)[(int) row[0]])
                    .toArray();
            assertThat(ours).containsExactly(Arrays.copyOfRange(row, 1, 11), within(1e-9));
        });
        assertThat(DECEMBER_2013.significance(1389)).isCloseTo(12.315989, within(5e-7));
    }

    @Test
    void givesThePublishedWealthOfAllNineFunds() throws IOException {
        FundScenarios scenarios = scenarios(DECEMBER_2013, 360, 31, 67, 9978);
        List<double[]> rows = published("airg-test-funds.csv");
        assertThat(rows).hasSize(15);
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            double[] wealth = Arrays.stream(scenarios.scenario(i / 5))
                    .mapToDouble(fund -> Arrays.stream(fund, 0, (int) row[0]).reduce(1, (a, b) -> a * b))
                    .toArray();
            assertThat(wealth).containsExactly(Arrays.copyOfRange(row, 1, 10), within(5.1e-6));
        }
    }

    @Test
    void hasThePublishedCorrelations() throws IOException {
        assertThat(AcademyReturns.SHOCKS.rows())
                .isEqualTo(published("airg-correlation.csv").stream()
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
    }

    @Test
    void picksTheWorkbooksSubset() {
        AcademyGenerator generator = DECEMBER_2013.toBuilder().subset(200).build();
        assertThat(generator.scenarioNumbers())
                .hasSize(200)
                .isSorted()
                .startsWith(31, 67)
                .endsWith(9978);
        assertThat(generator.notes()).singleElement().asString().contains("31 March 2014");
        assertThat(generator.funds().scenarios(Simulation.of(20), 12).warnings())
                .singleElement()
                .asString()
                .contains("first 20 of 200", "smaller subset");
    }

    @Test
    void aSubsetPickedAfreshSpansItsOwnStart() {
        AcademyGenerator generator =
                DECEMBER_2013.toBuilder().subset(50).repick(true).build();
        double[] all = AcademyPicker.significance(
                generator, IntStream.rangeClosed(1, 10_000).toArray());
        assertThat(generator.scenarioNumbers().stream()
                        .map(number -> (int) Arrays.stream(all)
                                .filter(other -> other >= all[number - 1])
                                .count())
                        .sorted())
                .isEqualTo(
                        IntStream.range(0, 50).map(i -> 100 + 200 * i).boxed().toList());
        assertThat(generator.notes()).isEmpty();
    }

    @Test
    void aScenarioDependsOnlyOnItsNumber() {
        double[][] whole = scenarios(DECEMBER_2013, 1800, 5, 67).scenario(1);
        for (AcademyFund fund : AcademyFund.values()) {
            FundScenarios alone = Funds.builder()
                    .academyGenerator(DECEMBER_2013)
                    .fund("alone", fund)
                    .build()
                    .scenarios(Simulation.of(70).withSeed(9), 24);
            double[][][] block = new double[1][24][8];
            alone.fill(62, 7, block);
            assertThat(Arrays.stream(block[0]).mapToDouble(month -> month[4]).toArray())
                    .isEqualTo(Arrays.copyOf(whole[DECEMBER_2013.funds().names().indexOf(fund.name())], 24));
        }
    }

    /** Worked by hand from a 20-year yield of 1%, which is under the floor of 1.15%, and a spread at its target. */
    @Test
    void theVersionsDifferInWhenTheyBoundTheLongYield() {
        AcademyGenerator low = DECEMBER_2013.toBuilder()
                .curve(0, 0, 0, 0.002, 0.003, 0.005, 0.006, 0.007, 0.01, 0.011)
                .build();
        double shock = 0.0287 * Math.exp(0.11489 * -0.2328327) * 1.9567141;
        assertThat(scenarios(low, 1, 1389).treasuryYields().orElseThrow().scenario(20, 0)[1])
                .isCloseTo(0.0115 * Math.pow(0.0425 / 0.0115, 0.00509) * Math.exp(shock), within(1e-10));
        AcademyGenerator later =
                low.toBuilder().version(AcademyGenerator.Version.OF_2016).build();
        assertThat(scenarios(later, 1, 1389).treasuryYields().orElseThrow().scenario(20, 0)[1])
                .isCloseTo(0.0115 * Math.exp(shock), within(1e-10));
    }

    @Test
    void scenariosAndTheirYieldsTravelToAWorker() throws IOException, ClassNotFoundException {
        FundScenarios scenarios = scenarios(DECEMBER_2013, 12, 31, 67);
        TreasuryYields yields = scenarios.treasuryYields().orElseThrow();
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(scenarios);
            out.writeObject(yields);
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            FundScenarios copy = (FundScenarios) in.readObject();
            assertThat(copy.scenario(1)).isDeepEqualTo(scenarios.scenario(1));
            assertThat(copy.warnings()).isEmpty();
            assertThat(((TreasuryYields) in.readObject()).scenario(8, 1)).isEqualTo(yields.scenario(8, 1));
        }
    }

    @Test
    void refusesAndDoubtsBadInputs() {
        refuses(builder -> builder.curve(0.01, 0.02), "curve must be ten yields");
        refuses(builder -> builder.curve(4, 4, 4, 4, 4, 4, 4, 4, 4, 4), "curve[0] must be from 0 to 0.25");
        refuses(builder -> builder.meanReversionPoint(Double.NaN), "meanReversionPoint");
        refuses(builder -> builder.subset(100), "subset must be one of [50, 200, 500, 1000, 10000]");
        refuses(builder -> builder.scenarioNumbers(List.of(0)), "scenarioNumbers[0] must be from 1 to 10000");
        refuses(builder -> builder.scenarioNumbers(List.of(7, 7)), "listed only once");
        assertThatThrownBy(() -> Funds.of("us", AcademyFund.US)).hasMessageContaining("academyGenerator must be given");
        assertThat(DECEMBER_2013.warnings()).isEmpty();
        assertThat(DECEMBER_2013.toBuilder()
                        .curve(0.07, 0.001, 0.0013, 0.0038, 0.0078, 0.0175, 0.0245, 0.0304, 0.0372, 0.0396)
                        .meanReversionPoint(0.00425)
                        .build()
                        .funds()
                        .warnings())
                .hasSize(2);
    }

    private static void refuses(UnaryOperator<AcademyGenerator.Builder> change, String message) {
        assertThatThrownBy(change.apply(DECEMBER_2013.toBuilder())::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static FundScenarios scenarios(AcademyGenerator generator, int months, Integer... numbers) {
        return generator.toBuilder()
                .scenarioNumbers(List.of(numbers))
                .build()
                .funds()
                .scenarios(Simulation.of(numbers.length), months);
    }

    private static double[] uniforms(int seed) {
        AcademyRandom random = new AcademyRandom(seed);
        return new double[] {random.nextUniform(), random.nextUniform(), random.nextUniform()};
    }

    /** The rows below the header, without their first cell. */
    private static List<double[]> published(String file) throws IOException {
        return Resources.toString(Resources.getResource(AcademyGeneratorTest.class, file), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
