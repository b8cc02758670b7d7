package dev.rbc.spark;

import static dev.rbc.spark.Annuities.ASSUMPTIONS;
import static dev.rbc.spark.Annuities.BOOK;
import static dev.rbc.spark.Annuities.FILE;
import static dev.rbc.spark.Annuities.FUNDS;
import static dev.rbc.spark.Annuities.MODEL;
import static dev.rbc.spark.Annuities.READER;
import static dev.rbc.spark.Annuities.SCENARIOS;
import static dev.rbc.spark.Annuities.assertClose;
import static dev.rbc.spark.Annuities.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import dev.rbc.c3.capital.BookRunner;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Precision;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.CashFlow;
import dev.rbc.c3.capital.CashFlows;
import dev.rbc.c3.capital.ContractReserve;
import dev.rbc.c3.capital.PolicyShare;
import dev.rbc.c3.capital.StandardDisclosure;
import dev.rbc.c3.capital.Stress;
import dev.rbc.c3.capital.Vm21Terms;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.hedging.Put;
import dev.rbc.c3.hedging.StaticPuts;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkC3ModelTest {
    private static final AtomicInteger FAILURES = new AtomicInteger();
    private static String csv;
    private static SparkBook book;

    @BeforeAll
    static void readBook(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("book.csv");
        FILE.write(path, BOOK.policies());
        csv = path.toString();
        book = READER.withPoliciesPerPart(20).readCsv(csv);
    }

    @AfterAll
    static void closeBook() {
        book.close();
    }

    static Stream<Arguments> rulesAndHedges() {
        HedgeStrategy delta = DeltaHedge.builder()
                .funds(List.of("equity"))
                .volatility(0.16)
                .riskFreeRate(0.04)
                .share(0.5)
                .build();
        HedgeStrategy puts = StaticPuts.builder()
                .puts(List.of(Put.builder()
                        .fund("equity")
                        .notional(500_000)
                        .strike(0.9)
                        .termMonths(60)
                        .build()))
                .volatility(0.16)
                .riskFreeRate(0.04)
                .build();
        return Stream.of(CapitalRule.values())
                .flatMap(rule -> Stream.of(null, delta, puts).map(hedge -> Arguments.of(rule, hedge)));
    }

    @ParameterizedTest
    @MethodSource("rulesAndHedges")
    void everyRuleAndHedgeGivesTheLocalAnswer(CapitalRule rule, HedgeStrategy hedge) {
        C3Assumptions.Builder assumptions = ASSUMPTIONS.toBuilder().rule(rule).hedge(hedge);
        if (hedge != null && rule == CapitalRule.REPORT_2005) {
            assumptions.hedgeError(0.2);
        }
        C3Model model = C3Model.of(assumptions.build(), SCENARIOS);
        C3Result local = model.simulate(BOOK);
        assertClose(SparkC3Model.of(model).withScenarioBlocks(2).simulate(book), local);
        assertThat(figures(
                        model.simulate(BOOK, SparkRunner.of(LocalSpark.SESSION).withPartitions(3))))
                .containsExactly(figures(local));
    }

    @Test
    void secondPassesGiveTheLocalAnswer() {
        C3Result local = MODEL.simulate(BOOK);
        C3Result spark = SparkC3Model.of(MODEL).withScenarioBlocks(2).simulate(book);
        double rounding = 1e-12 * local.startingLiabilities();
        CashFlows localFlows = local.cashFlows();
        CashFlows sparkFlows = spark.cashFlows();
        for (CashFlow line : CashFlow.values()) {
            assertThat(sparkFlows.expected(line, 7).value())
                    .isCloseTo(localFlows.expected(line, 7).value(), within(rounding));
            assertThat(sparkFlows.tail(line, 7).high())
                    .isCloseTo(localFlows.tail(line, 7).high(), within(rounding));
        }
        assertThat(spark.policyShares().stream()
                        .mapToDouble(share -> share.capital().high())
                        .toArray())
                .containsExactly(
                        local.policyShares().stream()
                                .sorted(Comparator.comparing(PolicyShare::id))
                                .mapToDouble(share -> share.capital().high())
                                .toArray(),
                        within(rounding));
        Stress stress = Stress.builder()
                .lapseMultiplier(0.5)
                .equityDrop(0.2)
                .equityShares(Map.of("equity", 1.0, "fixed", 0.0))
                .build();
        assertClose(stress.applyTo(spark), stress.applyTo(local));
    }

    @Test
    void aScreenedStandardProjectionOfJointLivesGivesTheLocalAnswer(@TempDir Path folder) throws IOException {
        Product lifetime = Annuities.ROLLUP.toBuilder()
                .name("lifetime")
                .cededShare(0.25)
                .withdrawalBenefit(WithdrawalBenefit.builder()
                        .base(BenefitBase.ratchet().toBuilder().fee(0.001).build())
                        .ratesFromAge(Map.of(55, 0.07, 70, 0.09))
                        .startAges(Map.of(65, 0.5, 72, 0.5))
                        .build())
                .build();
        List<Product> products = List.of(Annuities.ROLLUP, lifetime);
        Book modern = Book.of(
                ImmutableList.copyOf(SyntheticBook.of(products, FUNDS, 7).policies(200)));
        PolicyFile file = PolicyFile.of(products, FUNDS.names());
        file.write(folder.resolve("modern.csv"), modern.policies());
        StandardProjection standard = StandardProjection.builder()
                .valuationDate(LocalDate.of(2026, 12, 31))
                .tenYearTreasury(0.04)
                .mortality(Annuities.MORTALITY)
                .rmdAge(73)
                .cohortStep(10)
                .build();
        C3Model model = C3Model.of(
                ASSUMPTIONS.toBuilder()
                        .rule(CapitalRule.VM21_STYLE)
                        .screening(true)
                        .vm21Terms(
                                Vm21Terms.builder().standardProjection(standard).build())
                        .build(),
                FUNDS.scenarios(Simulation.of(2000), 120));
        C3Result local = model.simulate(modern);
        double rounding = 1e-11 * local.startingLiabilities();

        try (SparkBook parts = SparkBookReader.of(LocalSpark.SESSION, file)
                .withPoliciesPerPart(80)
                .readCsv(folder.resolve("modern.csv").toString())) {
            C3Result spark = SparkC3Model.of(model).simulate(parts);

            assertThat(spark.screening().orElseThrow().wholeScenarios())
                    .isEqualTo(local.screening().orElseThrow().wholeScenarios())
                    .isLessThan(2000);
            assertThat(figures(spark)).containsExactly(figures(local), within(rounding));
            assertThat(prescribed(spark)).isCloseTo(prescribed(local), within(rounding));
            assertThat(StandardDisclosure.of(spark).aggregationBenefit())
                    .isCloseTo(StandardDisclosure.of(local).aggregationBenefit(), within(rounding));
            assertThat(ContractReserve.of(spark)).hasSize(200);
        }
        assertThat(modern.policies()).anyMatch(policy -> policy.secondLife().isPresent());
    }

    private static double prescribed(C3Result result) {
        return result.vm21()
                .orElseThrow()
                .standardProjection()
                .orElseThrow()
                .prescribedAmount()
                .value();
    }

    @Test
    void aPrecisionStopsWhereALocalRunDoes() {
        C3Precision precision = new C3Precision(0.01, 500);
        assertClose(
                precision.simulate(ASSUMPTIONS, FUNDS, Simulation.of(200), SparkC3Model.runner(book)),
                precision.simulate(ASSUMPTIONS, FUNDS, Simulation.of(200), BookRunner.of(BOOK, LocalRunner.of(1))));
    }

    @Test
    void isBitIdenticalForAnyScenarioBlocks() {
        double[] expected = figures(SparkC3Model.of(MODEL).simulate(book));
        for (int blocks : List.of(2, 7)) {
            assertThat(figures(SparkC3Model.of(MODEL).withScenarioBlocks(blocks).simulate(book)))
                    .containsExactly(expected);
        }
    }

    @Test
    void onePartIsBitIdenticalToALocalRunInOrderOfId() {
        Book sorted = Book.of(BOOK.policies().stream()
                .sorted(Comparator.comparing(Policy::id))
                .toList());
        try (SparkBook whole = READER.readCsv(csv)) {
            assertThat(figures(SparkC3Model.of(MODEL).withScenarioBlocks(3).simulate(whole)))
                    .containsExactly(figures(MODEL.simulate(sorted)));
        }
    }

    /** Thirty parts need two rounds of sums, and leave some parts empty and some with one product. */
    @ParameterizedTest
    @ValueSource(ints = {2, 11, 59})
    void isWithinRoundingForAnyParts(int policiesPerPart) {
        try (SparkBook parts = READER.withPoliciesPerPart(policiesPerPart).readCsv(csv)) {
            assertClose(SparkC3Model.of(MODEL).withScenarioBlocks(2).simulate(parts), MODEL.simulate(BOOK));
        }
    }

    @Test
    void aTaskThatFailsOnceChangesNothing() {
        FAILURES.set(0);
        C3Model flaky = C3Model.of(ASSUMPTIONS, new FailsOnce(SCENARIOS));
        assertThat(figures(SparkC3Model.of(flaky).withScenarioBlocks(2).simulate(book)))
                .containsExactly(figures(SparkC3Model.of(MODEL).simulate(book)));
        assertThat(FAILURES).hasValue(1);
    }

    @Test
    void refusesPoliciesThatTheModelCannotProject() {
        Funds equity = Funds.of("equity", RegimeSwitchingLognormal.academy2005());
        C3Model model = C3Model.of(ASSUMPTIONS, equity.scenarios(Simulation.of(20), 120));
        assertThatThrownBy(() -> SparkC3Model.of(model).simulate(book))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("must hold only funds in [equity], but holds fixed");
    }

    @Test
    void refusesWhatCannotRun() {
        assertThatThrownBy(() -> SparkC3Model.of(MODEL).withScenarioBlocks(0))
                .hasMessageContaining("scenarioBlocks must be");
        C3Model tooLong = C3Model.of(ASSUMPTIONS, FUNDS.scenarios(Simulation.of(500_000), 120));
        assertThatThrownBy(() -> SparkC3Model.of(tooLong).simulate(book))
                .hasMessageContaining("spark.driver.maxResultSize at 240 bytes each");
    }

    private record FailsOnce(FundScenarios source) implements FundScenarios {
        @Override
        public List<String> funds() {
            return source.funds();
        }

        @Override
        public int months() {
            return source.months();
        }

        @Override
        public int scenarios() {
            return source.scenarios();
        }

        @Override
        public void fill(int firstScenario, int count, double[][][] factors) {
            TaskContext task = TaskContext.get();
            if (task != null && task.partitionId() == 0 && task.attemptNumber() == 0) {
                FAILURES.incrementAndGet();
                throw new IllegalStateException("lost");
            }
            source.fill(firstScenario, count, factors);
        }
    }
}
