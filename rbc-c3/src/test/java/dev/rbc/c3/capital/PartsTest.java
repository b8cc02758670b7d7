package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.monthlyDeaths;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.hedging.HedgedBook;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Splits a book and its scenarios into parts, and holds what they add up to against the trace. */
class PartsTest {
    private static final int MONTHS = 36;
    private static final int SCENARIOS = 520;
    private static final FundScenarios MARKET = Funds.builder()
            .fund("bonds", FixedAccount.of(0.04))
            .fund("stocks", Lognormal.builder().drift(0).volatility(0.3).build())
            .build()
            .scenarios(Simulation.of(SCENARIOS).withSeed(5), MONTHS);
    private static final Product TOP_UP = Cases.baseline(Cases.rollup()).toBuilder()
            .name("top-up")
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 2))
            .build();
    private static final Policy FIRST =
            policy(TOP_UP).count(2).accountValue("bonds", 10).build();
    private static final Policy SECOND =
            policy(TOP_UP).id("b").count(3).durationMonths(12).build();
    private static final Policy THIRD =
            policy(Cases.baseline(Cases.rollup())).id("c").build();
    private static final Book BOOK = Book.of(FIRST, SECOND, THIRD);

    private static C3Model model(CapitalRule rule) {
        var assumptions = assumptions(MONTHS)
                .rule(rule)
                .mortality(monthlyDeaths(0.002))
                .taxRate(0.3)
                .interestRate(EarnedRate.byScenario(IntStream.range(0, SCENARIOS)
                        .mapToObj(i -> i / 10_000.0)
                        .toList()))
                .hedge(DeltaHedge.builder()
                        .funds(List.of("stocks"))
                        .volatility(0.2)
                        .riskFreeRate(0.03)
                        .share(0.5)
                        .build());
        if (rule == CapitalRule.REPORT_2005) {
            assumptions.hedgeError(0.1).taxReserve(1000);
        }
        return C3Model.of(assumptions.build(), MARKET);
    }

    @ParameterizedTest
    @EnumSource
    void partsAddUpToTheWholeAndTheWholeEqualsTheTrace(CapitalRule rule) {
        C3Model model = model(rule);
        Book some = Book.of(FIRST);
        Book rest = Book.of(SECOND, THIRD);
        List<PartialProjection> parts = Stream.of(new ScenarioRange(6, SCENARIOS - 6), new ScenarioRange(0, 6))
                .map(range -> model.project(some, range).plus(model.project(rest, range)))
                .toList();
        C3Result joined = model.finish(model.totals(some).plus(model.totals(rest)), parts);
        C3Result whole = model.simulate(BOOK, LocalRunner.of(1));
        assertThat(Cases.losses(joined.deficiencies()))
                .containsExactly(Cases.losses(whole.deficiencies()), within(1e-9));
        close(joined.capital().value(), whole.capital().value());
        close(joined.taxAdjustment(), whole.taxAdjustment());
        for (int scenario : new int[] {0, 7, 300, SCENARIOS - 1}) {
            double worst = model.trace(BOOK, scenario).stream()
                    .filter(month -> month.month() % 12 == 0)
                    .mapToDouble(BookMonth::deficiency)
                    .max()
                    .orElseThrow();
            close(joined.deficiencies().loss(scenario), rule == CapitalRule.PROPOSAL_2002 ? worst : Math.max(worst, 0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyYearEndEqualsTheTraceAndNotOnlyTheWorst(CapitalRule rule) {
        var assumptions = assumptions(MONTHS).rule(rule).interestRate(0.05).taxRate(0.3);
        C3Model model = C3Model.of(assumptions.build(), MARKET);
        Book book = Book.of(FIRST);
        PartialProjection projection = model.project(book, new ScenarioRange(3, 2));
        List<BookMonth> trace = model.trace(book, 4);
        for (int year = 1; year <= 3; year++) {
            BookMonth yearEnd = trace.get(12 * year - 1);
            close(projection.deficiencies("top-up")[year - 1][1], yearEnd.deficiency());
            close(
                    projection.total(PartialProjection.Total.IN_FORCE)[year - 1][1],
                    rule == CapitalRule.REPORT_2005 ? yearEnd.inForce() : 0);
        }
    }

    @Test
    void totalsOfPartsAddUp() {
        C3Model model = model(CapitalRule.PROPOSAL_2002);
        BookTotals totals = model.totals(Book.of(FIRST)).plus(model.totals(Book.of(SECOND, THIRD)));
        assertThat(totals.policies()).isEqualTo(3);
        close(totals.count(), 6);
        close(totals.accountValue(), 220 + 300 + 100);
        close(totals.cashSurrenderValue(), 220 * 0.93 + 300 * 0.94 + 93);
        close(totals.asHedged().accountValue("bonds"), 20);
        close(totals.asHedged().accountValue("stocks"), 600);
    }

    @Test
    void aShockMovesOnlyTheFundsThatAreTraded() {
        // The first shock leaves e^−3.2 of the stocks. Both funds then grow at the hedge's 3%, until a top-up to 100.
        Policy policy = policy(product()
                        .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 2))
                        .build())
                .accountValue("bonds", 10)
                .build();
        var assumptions =
                model(CapitalRule.PROPOSAL_2002).assumptions().toBuilder().mortality(Mortality.none());
        HedgedBook book =
                C3Model.of(assumptions.build(), MARKET).totals(Book.of(policy)).asHedged();
        close(book.claims(0, 24), 100 - (100 * Math.exp(-3.2) + 10) * 1.03 * 1.03);
        close(book.claims(0, 23), 0);
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }
}
