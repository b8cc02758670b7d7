package dev.rbc.c3.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.generators.PolicyArbitraries;
import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("slow")
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class ProjectionPropertiesTest {
    private static final int MONTHS = 120;
    private static final double ROUNDING = 1e-5;

    private static FundScenarios scenarios(int count) {
        double[] wipedOut = new double[MONTHS];
        Arrays.setAll(wipedOut, month -> month == 20 ? 0 : 1.01);
        double[] rising = new double[MONTHS];
        Arrays.fill(rising, 1.02);
        List<double[]> gold = IntStream.range(0, count)
                .mapToObj(i -> i % 2 == 0 ? wipedOut : rising)
                .toList();
        return Funds.builder()
                .fund("stocks", Lognormal.builder().drift(0).volatility(0.3).build())
                .fund("bonds", FixedAccount.of(0.04))
                .fund("cash", FixedAccount.of(0.01))
                .fund("gold", ImportedFund.ofMonthlyFactors(gold))
                .build()
                .scenarios(Simulation.of(count).withSeed(5), MONTHS);
    }

    private static C3Model model(CapitalRule rule, int scenarios) {
        var assumptions = Cases.assumptions(MONTHS)
                .mortality(Cases.MAKEHAM)
                .interestRate(0.05)
                .taxRate(0.3);
        return C3Model.of(assumptions.rule(rule).build(), scenarios(scenarios));
    }

    private static C3Result run(Book book) {
        return model(CapitalRule.PROPOSAL_2002, 30).simulate(book, LocalRunner.of(1));
    }

    @Provide
    Arbitrary<Book> books() {
        return PolicyArbitraries.books("a");
    }

    @Provide
    Arbitrary<Book> others() {
        return PolicyArbitraries.books("b");
    }

    @Property(seed = "1", tries = 250)
    void kernelEqualsTrace(@ForAll("books") Book book, @ForAll CapitalRule rule) {
        C3Model model = model(rule, 3);
        C3Result result = model.simulate(book, LocalRunner.of(1));
        for (int scenario = 0; scenario < 3; scenario++) {
            double worst = model.trace(book, scenario).stream()
                    .filter(month -> month.month() % 12 == 0)
                    .mapToDouble(BookMonth::deficiency)
                    .max()
                    .orElseThrow();
            double expected = rule == CapitalRule.PROPOSAL_2002 ? worst : Math.max(worst, 0);
            assertThat(result.deficiencies().loss(scenario)).isCloseTo(expected, within(ROUNDING));
        }
    }

    @Property(seed = "2", tries = 30)
    void modifiedCteIsAtLeastCteAndZeroAndIsSplitInFull(@ForAll("books") Book book) {
        C3Result result = run(book);
        assertThat(result.modifiedCte().value())
                .isNotNegative()
                .isGreaterThanOrEqualTo(result.deficiencies().cte(0.9).value());
        assertThat(result.products().stream()
                        .mapToDouble(ProductCapital::capital)
                        .sum())
                .isCloseTo(result.capital().value(), within(ROUNDING));
    }

    @Property(seed = "3", tries = 30)
    void doublingTheBookDoublesTheResult(@ForAll("books") Book book) {
        List<Policy> twice = new ArrayList<>(book.policies());
        List<Policy> counted = new ArrayList<>();
        for (Policy policy : book.policies()) {
            twice.add(policy.toBuilder().id(policy.id() + " again").build());
            counted.add(policy.toBuilder().count(2 * policy.count()).build());
        }
        double doubled = 2 * run(book).capital().value();
        assertThat(run(Book.of(twice)).capital().value()).isCloseTo(doubled, within(ROUNDING));
        assertThat(run(Book.of(counted)).capital().value()).isEqualTo(doubled);
    }

    @Property(seed = "4", tries = 30)
    void twoBooksTogetherNeedNoMoreThanApart(@ForAll("books") Book first, @ForAll("others") Book second) {
        Book both = Book.of(Stream.concat(first.policies().stream(), second.policies().stream())
                .toList());
        assertThat(run(both).capital().value())
                .isLessThanOrEqualTo(
                        run(first).capital().value() + run(second).capital().value() + ROUNDING);
    }

    @Property(seed = "5", tries = 30)
    void policyOrderChangesNothingBeyondRounding(@ForAll("books") Book book, @ForAll long seed) {
        List<Policy> shuffled = new ArrayList<>(book.policies());
        Collections.shuffle(shuffled, new Random(seed));
        assertThat(Cases.losses(run(Book.of(shuffled)).deficiencies()))
                .containsExactly(Cases.losses(run(book).deficiencies()), within(ROUNDING));
    }

    @Property(seed = "6", tries = 6)
    void anyNumberOfThreadsGivesTheSameBits(@ForAll("books") Book book, @ForAll CapitalRule rule) {
        C3Model model = model(rule, 700);
        C3Result alone = model.simulate(book, LocalRunner.of(1));
        for (int threads : new int[] {2, 7}) {
            C3Result shared = model.simulate(book, LocalRunner.of(threads));
            assertThat(Cases.losses(shared.deficiencies())).isEqualTo(Cases.losses(alone.deficiencies()));
            assertThat(shared.capital()).isEqualTo(alone.capital());
            assertThat(shared.products()).isEqualTo(alone.products());
        }
    }

    @Property(seed = "7", tries = 10)
    void partsAddUpToTheWholeAfterTravelling(@ForAll("books") Book book, @ForAll CapitalRule rule) throws Exception {
        var hedge =
                DeltaHedge.builder().funds(List.of("stocks")).volatility(0.3).riskFreeRate(0.03);
        var assumptions = model(rule, 1).assumptions().toBuilder().hedge(hedge.build());
        if (rule == CapitalRule.REPORT_2005) {
            assumptions.hedgeError(0.1).taxReserve(1e7);
        }
        C3Model model = copy(C3Model.class, C3Model.of(assumptions.build(), scenarios(600)));
        Book first = copy(Book.class, book);
        Book second = Book.of(Cases.policy(Cases.baseline(Cases.rollup())).build());
        Book both = Book.of(Stream.concat(first.policies().stream(), second.policies().stream())
                .toList());
        List<PartialProjection> parts = new ArrayList<>();
        List<PartialProjection> wholes = new ArrayList<>();
        for (ScenarioRange range : List.of(new ScenarioRange(30, 570), new ScenarioRange(0, 30))) {
            PartialProjection sum = model.project(first, range).plus(model.project(second, range));
            parts.add(copy(PartialProjection.class, sum.plus(model.project(Book.of(), range))));
            wholes.add(model.project(both, range));
        }
        BookTotals totals = model.totals(first).plus(model.totals(second)).plus(model.totals(Book.of()));

        C3Result local = model.simulate(both);
        C3Result joined = model.finish(copy(BookTotals.class, totals), parts);

        assertThat(Cases.losses(joined.deficiencies()))
                .containsExactly(Cases.losses(local.deficiencies()), within(ROUNDING));
        assertThat(joined.capital().value()).isCloseTo(local.capital().value(), within(ROUNDING));
        assertThat(joined.taxAdjustment()).isCloseTo(local.taxAdjustment(), within(ROUNDING));
        assertThat(model.finish(model.totals(both), wholes).capital()).isEqualTo(local.capital());
    }

    private static <T> T copy(Class<T> type, T value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return type.cast(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
