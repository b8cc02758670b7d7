package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.hedging.Put;
import dev.rbc.c3.hedging.StaticPuts;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a reviewer asks of a result: its cash flows, each policy's share, and the same before reinsurance. */
class ReviewTest {
    private static final Product TOP_UP = product()
            .maturityAge(62)
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1))
            .build();
    private static final FundScenarios TENTHS = jumps(24, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1);
    private static final Funds FUNDS =
            Funds.of("stocks", Lognormal.builder().mu(0).sigma(0.07).build());
    private static final Product INCOME = Cases.baseline(BenefitBase.ratchet()).toBuilder()
            .name("income")
            .cededShare(0.4)
            .expensePerPolicy(0.3)
            .withdrawalBenefit(WithdrawalBenefit.builder()
                    .base(BenefitBase.ratchet().toBuilder().fee(0.01).build())
                    .rate(0.2)
                    .build())
            .build();
    private static final Book MIXED = Book.of(
            policy(INCOME).id("c").count(3).build(),
            policy(TOP_UP).id("a").build(),
            policy(INCOME).id("b").age(70).accountValue("stocks", 140).build());

    private static C3Result mixed(CapitalRule rule, int scenarios, int threads) {
        Put put = Put.builder().fund("stocks").notional(40).termMonths(30).build();
        var assumptions = assumptions(60)
                .rule(rule)
                .mortality(Cases.MAKEHAM)
                .taxRate(0.21)
                .interestRate(EarnedRate.byScenario(IntStream.range(0, scenarios)
                        .mapToObj(scenario -> 0.01 * (scenario % 7))
                        .toList()))
                .hedge(StaticPuts.builder()
                        .puts(List.of(put))
                        .volatility(0.2)
                        .riskFreeRate(0.03)
                        .build());
        if (rule != CapitalRule.PROPOSAL_2002) {
            assumptions.hedgeError(0.2);
        }
        return C3Model.of(assumptions.build(), FUNDS.scenarios(Simulation.of(scenarios), 60))
                .simulate(MIXED, LocalRunner.of(threads));
    }

    // The top-ups are 90, 80 and so on to 0, and the reinsurer pays a quarter.
    @Test
    void aCededTopUpByHand() {
        Book book = Book.of(policy(TOP_UP.toBuilder().cededShare(0.25).build()).build());
        C3Result result = C3Model.of(assumptions(24).build(), TENTHS).simulate(book);
        assertThat(result.capital().value()).isCloseTo(67.5, within(1e-9));
        C3Result gross = result.beforeReinsurance().orElseThrow();
        assertThat(gross.capital().value()).isCloseTo(90, within(1e-9));
        assertThat(gross.beforeReinsurance()).isEmpty();
        assertThat(result.changeFrom(gross).capital().value()).isCloseTo(-22.5, within(1e-9));
        CashFlows flows = result.cashFlows();
        assertThat(flows.expected(CashFlow.ACCUMULATION_CLAIMS, 1).value()).isCloseTo(45, within(1e-9));
        assertThat(flows.expected(CashFlow.ACCUMULATION_CLAIMS, 1).standardError())
                .isCloseTo(Math.sqrt(8250 / 9.0 / 10), within(1e-9));
        assertThat(flows.tail(CashFlow.ACCUMULATION_CLAIMS, 1).value()).isCloseTo(90, within(1e-9));
        assertThat(flows.tail(CashFlow.CEDED_CLAIMS, 1).value()).isCloseTo(22.5, within(1e-9));
        assertThat(flows.tail(CashFlow.NET, 1).value()).isCloseTo(-67.5, within(1e-9));
        assertThat(flows.tail(CashFlow.ACCOUNT_VALUE, 1).value()).isCloseTo(100, within(1e-9));
        assertThat(flows.expected(CashFlow.IN_FORCE, 2).value()).isZero();
        refused(() -> flows.tail(CashFlow.NET, 3), "year", "3");
    }

    // In the worst scenario the accounts of 100 and 400 fall to 10 and 40, against guarantees of 100.
    @Test
    void policySharesByHand() {
        Book book = Book.of(
                policy(TOP_UP).id("z").count(2).build(),
                policy(TOP_UP).accountValue("stocks", 400).build());
        List<PolicyShare> shares = C3Model.of(assumptions(24).reserveHeld(720).build(), TENTHS)
                .simulate(book)
                .policyShares();
        assertThat(shares).extracting(PolicyShare::id).containsExactly("z", "a");
        assertThat(shares).extracting(PolicyShare::cashSurrenderValue).containsExactly(200.0, 400.0);
        assertThat(shares.get(0).deficiency().value()).isCloseTo(180, within(1e-9));
        assertThat(shares.get(1).deficiency().value()).isCloseTo(60, within(1e-9));
        assertThat(shares.get(0).capital().value()).isCloseTo(90, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void aProductsPoliciesAddUpToItOnAnyNumberOfThreads(CapitalRule rule) {
        C3Result result = mixed(rule, 5300, 2);
        List<PolicyShare> shares = result.policyShares();
        for (ProductCapital product : result.products()) {
            assertThat(sum(shares, product, share -> share.deficiency().value()))
                    .isCloseTo(product.deficiency(), within(1e-9));
            assertThat(sum(shares, product, share -> share.capital().value()))
                    .isCloseTo(product.capital(), within(1e-9));
        }
        Estimate alone = result.products().get(1).capitalEstimate();
        assertThat(shares.get(1).capital().high()).isCloseTo(alone.high(), within(1e-9));
        assertThat(mixed(rule, 5300, 1).policyShares().stream().map(PolicyShare::capital))
                .containsExactlyElementsOf(
                        shares.stream().map(PolicyShare::capital).toList());
    }

    private static double sum(List<PolicyShare> shares, ProductCapital product, ToDoubleFunction<PolicyShare> figure) {
        return shares.stream()
                .filter(share -> share.product().equals(product.product()))
                .mapToDouble(figure)
                .sum();
    }

    @Test
    void cashFlowsAreTheMeansOfTheTraces() {
        C3Result result = mixed(CapitalRule.REPORT_2005, 45, 2);
        CashFlows flows = result.cashFlows();
        List<List<BookMonth>> traces = IntStream.range(0, 45)
                .mapToObj(scenario -> result.model().trace(MIXED, scenario))
                .toList();
        for (int each = 1; each <= flows.years(); each++) {
            int year = each;
            assertMeans(result, flows, CashFlow.NET, year, i -> inYear(traces.get(i), year, BookMonth::cashFlow));
            assertMeans(
                    result, flows, CashFlow.HEDGE_GAINS, year, i -> inYear(traces.get(i), year, BookMonth::hedgeGain));
            assertMeans(
                    result,
                    flows,
                    CashFlow.IN_FORCE,
                    year,
                    i -> traces.get(i).get(12 * year - 1).inForce());
        }
    }

    private static double inYear(List<BookMonth> trace, int year, ToDoubleFunction<BookMonth> amount) {
        return trace.subList(12 * year - 12, 12 * year).stream()
                .mapToDouble(amount)
                .sum();
    }

    private static void assertMeans(C3Result result, CashFlows flows, CashFlow line, int year, IntToDoubleFunction of) {
        assertThat(flows.expected(line, year).value())
                .isCloseTo(IntStream.range(0, 45).mapToDouble(of).average().orElseThrow(), within(1e-9));
        assertThat(flows.tail(line, year).value())
                .isCloseTo(result.deficiencies().tail(0.9).average(of), within(1e-9));
    }

    // With no interest the tail's mean claim is its CTE, and the mean claim is an at-the-money put: 100·(2Φ(σ/2) − 1).
    @Test
    void aLongRunIsSampledAndItsIntervalsSaySo() {
        Funds fair =
                Funds.of("stocks", Lognormal.builder().drift(0).volatility(0.2).build());
        C3Result result = C3Model.of(assumptions(12).build(), fair.scenarios(Simulation.of(50_000), 12))
                .simulate(Book.of(policy(TOP_UP).build()));
        CashFlows flows = result.cashFlows();
        assertThat(List.of(flows.expectedScenarios(), flows.tailScenarios())).containsExactly(1000, 2000);
        Estimate mean = flows.expected(CashFlow.ACCUMULATION_CLAIMS, 1);
        assertThat(mean.value()).isCloseTo(7.9656, within(3 * mean.standardError()));
        Estimate tail = flows.tail(CashFlow.ACCUMULATION_CLAIMS, 1);
        assertThat(tail.value()).isCloseTo(result.capital().value(), within(3 * tail.standardError()));
        assertThat(tail.standardError()).isGreaterThan(result.capital().standardError());
    }

    @Test
    void aResultFromPartsHasNoBookToAsk() {
        C3Model model = C3Model.of(assumptions(24).build(), TENTHS);
        Book book = Book.of(policy(TOP_UP).build());
        C3Result result = model.finish(model.totals(book), List.of(model.project(book, model.range())));
        assertThatThrownBy(result::policyShares).hasMessageContaining("use simulate");
    }
}
