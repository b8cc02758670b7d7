package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.hedging.Hedge;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.hedging.HedgedBook;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.BookMonth;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.ScenarioRange;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Worked by hand on a guarantee that costs 1, 2, ... 100 at the end of the first year of a hundred scenarios. */
class CapitalRulesTest {
    private static final Product GUARANTEE = product()
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1))
            .build();
    private static final Book BOOK = Book.of(policy(GUARANTEE).build());
    private static final FundScenarios FALLS = jumps(
            24,
            IntStream.rangeClosed(1, 100).mapToDouble(cost -> 1 - cost / 100.0).toArray());

    /** Pays a share of the fall in the first month. */
    record Refund(double share) implements HedgeStrategy {
        @Override
        public List<String> funds() {
            return List.of("stocks");
        }

        @Override
        public Hedge open(HedgedBook book) {
            return path -> month -> share * book.accountValue("stocks") * (1 - path.factor("stocks", month));
        }
    }

    private static C3Result run(C3Assumptions.Builder assumptions) {
        return C3Model.of(assumptions.build(), FALLS).simulate(BOOK);
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }

    @Test
    void the2002RuleIsModifiedCtePlusLiabilitiesLessTheReserve() {
        C3Result result = run(assumptions(24).taxRate(0.2).reserveHeld(110));
        close(result.modifiedCte().value(), 76.4);
        close(result.startingLiabilities(), 100);
        close(result.totalAssetRequirement().value(), 176.4);
        close(result.reserveHeld(), 110);
        close(result.capital().value(), 66.4);
        close(result.reserve().orElseThrow().value(), 100 + 0.8 * 80.5);
        close(result.hedgeCapital() + result.hedgeAdjustment() + result.taxAdjustment(), 0);
        assertThat(result.rule()).isEqualTo(CapitalRule.PROPOSAL_2002);
        assertThat(result.tail()).hasSize(10);
        TailScenario worst = result.tail().get(0);
        assertThat(List.of(worst.scenario(), worst.worstYear())).containsExactly(99, 1);
        close(worst.weight(), 0.1);
        close(worst.deficiency(), 80);
        assertThat(result.toString()).contains("PROPOSAL_2002");
        close(run(assumptions(24).reserveHeld(500)).capital().value(), 0);
        Cases.refused(() -> result.worstYear(100), "scenario", "0 to 99");
    }

    @Test
    void capitalJoinsC1cs() {
        RiskCharges others = RiskCharges.builder(CovarianceFormula.LIFE)
                .amount(RiskComponent.C1CS, 4)
                .build();
        close(run(assumptions(24)).addTo(others).amount(RiskComponent.C1CS), 99.5);
    }

    @Test
    void the2005RuleAddsForTaxReservesOnPoliciesThatHaveLeft() {
        Book lapsing = Book.of(
                policy(GUARANTEE.toBuilder().lapseRate(0.25).build()).count(2).build());
        var assumptions = assumptions(24).rule(CapitalRule.REPORT_2005).taxRate(0.2);
        C3Result result = C3Model.of(assumptions.taxReserve(240).build(), FALLS).simulate(lapsing);
        close(result.tailMeasure().value(), 2 * 0.75 * 76.4);
        close(result.taxAdjustment(), 0.2 * 0.25 * 40);
        close(result.capital().value(), 114.6 + 2);
        assertThat(result.reserve()).isEmpty();
        close(
                C3Model.of(assumptions.taxReserve(190).build(), FALLS)
                        .simulate(lapsing)
                        .taxAdjustment(),
                0);
    }

    @Test
    void the2005RuleHoldsBackAShareOfAHedgesCredit() {
        var assumptions = assumptions(24).rule(CapitalRule.REPORT_2005).hedgeError(0.25);
        C3Result result = run(assumptions.hedge(new Refund(0.4)));
        Estimate unhedged = result.unhedgedDeficiencies().cte(0.9);
        close(unhedged.value(), 95.5);
        close(result.tailMeasure().value(), 0.6 * 95.5);
        close(result.hedgeAdjustment(), 0.25 * 0.4 * 95.5);
        close(result.capital().value(), 0.7 * 95.5);
        assertThat(result.capital().standardError()).isCloseTo(0.7 * unhedged.standardError(), withinPercentage(5));
        close(result.hedgeDeficiency(), -0.4 * 95.5);
        close(result.hedgeCapital(), -0.4 / 0.6 * 0.7 * 95.5);
        close(result.products().get(0).capital() + result.hedgeCapital(), 0.7 * 95.5);

        C3Result harmed = run(assumptions.hedge(new Refund(-0.1)));
        close(harmed.hedgeAdjustment(), 0);
        close(harmed.capital().value(), 1.1 * 95.5);
    }

    @Test
    void theVm21StyleIsAQuarterOfTheGapFromCte70ToCte98() {
        var assumptions = assumptions(24).rule(CapitalRule.VM21_STYLE).taxRate(0.2);
        C3Result plain = run(assumptions);
        close(plain.capital().value(), 0.25 * (99.5 - 85.5) * 0.8);
        // The weighted excesses over 98 and 70 are 10·(x − 98)⁺ − (2/3)·(x − 70)⁺.
        double[] excesses = IntStream.rangeClosed(1, 100)
                .mapToDouble(x -> 10.0 * Math.max(x - 98, 0) - 2.0 / 3 * Math.max(x - 70, 0))
                .toArray();
        close(plain.capital().standardError(), LossSample.of(excesses).mean().standardError());

        C3Result result = run(assumptions.additionalAmount(6).taxReserve(175.5));
        close(result.tailMeasure().value(), 99.5);
        close(result.modifiedCte().value(), 95.5);
        close(result.reserve().orElseThrow().value(), 191.5);
        close(result.reserveHeld(), 191.5);
        close(result.totalAssetRequirement().value(), 191.5 + 2);
        close(result.taxAdjustment(), -3.2);
        close(result.capital().value(), 0.25 * (14 * 0.8 - 16 * 0.2));
    }

    @Test
    void gainsOffsetLossesAcrossTheBookBeforeTheWorstYearIsTaken() {
        Policy earner = policy(
                        product().name("earner").charges(0.1).revenue(0.1).build())
                .id("b")
                .count(2)
                .build();
        Book book = Book.of(BOOK.policies().get(0), earner);
        C3Result result = C3Model.of(assumptions(24).build(), jumps(24, 0.5)).simulate(book);
        double revenue = 100 * -Math.expm1(-0.1);
        close(result.capital().value(), 50 - revenue);
        ProductCapital first = result.products().get(0);
        assertThat(first.product()).isEqualTo("earner");
        assertThat(List.of(first.count(), first.accountValue(), first.startingLiabilities()))
                .containsExactly(2.0, 200.0, 200.0);
        close(first.deficiency(), -revenue);
        close(result.products().get(1).capital(), 50);
        assertThat(result.totals().policies()).isEqualTo(2);
        close(result.totals().count(), 3);

        C3Result gaining = C3Model.of(assumptions(24).reserveHeld(270).build(), jumps(24, 1))
                .simulate(book);
        close(gaining.deficiencies().loss(0), -2 * revenue);
        close(gaining.products().get(0).deficiency(), 0);
        close(gaining.products().get(0).capital(), 20);
        C3Result floored = C3Model.of(
                        assumptions(24).rule(CapitalRule.REPORT_2005).build(), jumps(24, 1))
                .simulate(book);
        close(floored.deficiencies().loss(0), 0);
        assertThat(floored.worstYear(0)).isZero();
    }

    @Test
    void surplusBearsTheRunOffOfSurrenderChargesAndEarnsInterestAfterTax() {
        Book book =
                Book.of(policy(product().surrenderCharges(List.of(0.1, 0.04)).build())
                        .durationMonths(11)
                        .count(2)
                        .build());
        C3Model model = C3Model.of(
                assumptions(12)
                        .interestRate(Math.pow(1.01, 12) - 1)
                        .taxRate(0.5)
                        .build(),
                jumps(12, 1));
        List<BookMonth> trace = model.trace(book, 0);
        BookMonth first = trace.get(0);
        close(model.totals(book).cashSurrenderValue(), 180);
        close(first.inForce(), 2);
        close(first.accountValue(), 200);
        close(first.surrenderAllowance(), 8);
        close(first.earnedRate(), 0.01);
        close(first.gain(), 0.5 * (8 - 20.2));
        close(trace.get(1).surplus(), -6.1 * 1.005 - 0.04);
        close(trace.get(1).deficiency(), 6.1 / 1.005 + 0.04 / 1.005 / 1.005);

        BookMonth topUp = C3Model.of(assumptions(24).hedge(new Refund(0.4)).build(), FALLS)
                .trace(BOOK, 49)
                .get(11);
        close(topUp.claims(), 50);
        close(topUp.cashFlow(), -50);
        close(topUp.deficiency(), 30);
    }

    @Test
    void theEarnedRateMayDifferByScenarioOrComeFromAFund() {
        var byScenario = assumptions(12)
                .interestRate(EarnedRate.byScenario(List.of(0.0, 0.25)))
                .build();
        C3Model model = C3Model.of(byScenario, jumps(12, 0.5, 0.5));
        assertThat(Cases.losses(model.simulate(BOOK).deficiencies()))
                .containsExactly(new double[] {50, 40}, within(1e-9));
        close(model.trace(BOOK, 1).get(11).deficiency(), 40);

        var ofFund = assumptions(12).interestRate(EarnedRate.ofFund("stocks")).build();
        close(C3Model.of(ofFund, jumps(12, 0.5, 1.5)).simulate(BOOK).capital().value(), 100);
        Cases.refused(() -> C3Model.of(ofFund, jumps(12, 1, 0.49)).simulate(BOOK), "0.49", "month 1", "index 1");
        Cases.refused(() -> C3Model.of(ofFund, jumps(12, 1.51)).simulate(BOOK), "1.51");
    }

    @Test
    void warnsOfAThinTail() {
        assertThat(warnings(100, 100)).singleElement().asString().contains("only 10 of the 100");
        assertThat(warnings(500, 5)).singleElement().asString().contains("Only 5 of the 500");
        assertThat(warnings(500, 50)).isEmpty();
    }

    private static List<String> warnings(int scenarios, int falls) {
        double[] factors = IntStream.range(0, scenarios)
                .mapToDouble(i -> i < falls ? 0.5 : 2)
                .toArray();
        return C3Model.of(assumptions(12).build(), jumps(12, factors)).simulate(BOOK).warnings().stream()
                .filter(warning -> warning.contains("rough"))
                .toList();
    }

    @Test
    void aLargeBookIsSummedInFullWithProgressAndCanBeStopped() {
        Book book = Book.of(IntStream.range(0, 2100)
                .mapToObj(i -> policy(GUARANTEE).id("p" + i).build())
                .toList());
        C3Model model = C3Model.of(assumptions(12).build(), jumps(12, 0.5));
        assertThat(model.simulate(book).capital().value()).isCloseTo(2100 * 50, within(1e-6));
        List<Double> shares = new ArrayList<>();
        PolicyCounter counter = new PolicyCounter(book, shares::add);
        counter.accept(525);
        counter.accept(1575);
        assertThat(shares).containsExactly(0.25, 1.0);
        for (Runnable work : List.<Runnable>of(
                () -> model.project(book, new ScenarioRange(0, 1)),
                () -> model.trace(book, 0),
                () -> model.simulate(book))) {
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
        }
    }
}
