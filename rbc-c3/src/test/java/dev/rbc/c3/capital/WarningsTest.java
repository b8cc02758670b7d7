package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.generators.PolicyArbitraries;
import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.hedging.Put;
import dev.rbc.c3.hedging.StaticPuts;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

/** A run warns when it leaves out something of value or is given a likely slip, and not otherwise. */
class WarningsTest {
    private static final FundScenarios MARKET = Funds.builder()
            .fund("stocks", Lognormal.builder().mu(0.003).sigma(0.05).build())
            .withoutCriteria("stocks")
            .build()
            .scenarios(Simulation.of(200), 1200);
    private static final Product TOP_UP = product()
            .maturityAge(70)
            .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 10))
            .build();
    private static final Book BOOK = Book.of(policy(TOP_UP).build());

    private static C3Result run(C3Assumptions assumptions, Book book) {
        return C3Model.of(assumptions, MARKET).simulate(book, LocalRunner.of(1));
    }

    private static String warnings(C3Assumptions.Builder assumptions, Book book) {
        return String.join("\n", run(assumptions.build(), book).warnings());
    }

    private static Book forLife(int maturityAge) {
        WithdrawalBenefit income = WithdrawalBenefit.builder()
                .base(BenefitBase.returnOfPremium())
                .rate(0.05)
                .build();
        Product terms =
                product().maturityAge(maturityAge).withdrawalBenefit(income).build();
        return Book.of(policy(terms).age(62).count(1000).build());
    }

    private static StaticPuts puts(double notional, int termMonths) {
        Put put = Put.builder()
                .fund("stocks")
                .notional(notional)
                .termMonths(termMonths)
                .build();
        return StaticPuts.builder()
                .puts(List.of(put))
                .volatility(0.16)
                .riskFreeRate(0.03)
                .build();
    }

    // Dickson, Hardy and Waters' table has 96,170.4 alive at 62 and 33,379.9 at 92, which is 34.7%.
    @Test
    void guaranteesAfterTheLastMonthAreNamedWithTheMonthsThatCoverThem() {
        var assumptions = assumptions(360).mortality(Cases.MAKEHAM);
        assertThat(warnings(assumptions, forLife(115)))
                .contains("after month 360", "348 of the 1,000 policies", "bases of 34,", "Set `months` to 636");
        C3Assumptions whole = assumptions.build().toRunOff(forLife(115));
        assertThat(whole.months()).isEqualTo(636);
        assertThat(run(whole, forLife(115)).warnings()).isEmpty();
        assertThat(warnings(assumptions.months(396), forLife(95)))
                .contains("Withdrawals for life stop at `maturityAge`", "a year guaranteed")
                .doesNotContain("still in force");
    }

    @Test
    void nothingIsSaidWhenNothingThatCanLoseIsLeft() {
        assertThat(run(assumptions(120).build(), BOOK).notes()).noneMatch(note -> note.contains("longer"));
        assertThat(warnings(assumptions(120), BOOK)).isEmpty();
        Product.Builder later = TOP_UP.toBuilder().maturityAge(95);
        assertThat(warnings(assumptions(120), Book.of(policy(later.build()).build())))
                .isEmpty();
        assertThat(warnings(
                        assumptions(120),
                        Book.of(policy(later.expenseRate(0.001).build()).build())))
                .contains("Policies are still in force", "420");
    }

    @Test
    void aHedgeThatOutlastsTheBookSetsTheRunOff() {
        var hedged = assumptions(120).hedge(puts(50, 130));
        assertThat(warnings(hedged, BOOK)).contains("The hedge runs past month 120", "to 132");
        assertThat(hedged.build().toRunOff(BOOK).months()).isEqualTo(132);
    }

    @Property(seed = "1", tries = 150)
    void aLongerProjectionChangesCapitalOnlyIfTheShorterWarned(
            @ForAll CapitalRule rule,
            @ForAll Benefit benefit,
            @ForAll @IntRange(min = 1, max = 8) int years,
            @ForAll @IntRange(min = 61, max = 70) int maturityAge,
            @ForAll @IntRange(min = 0, max = 7) int costs) {
        Product.Builder terms = product().maturityAge(maturityAge).charges(0.02).revenue(0.001);
        switch (benefit) {
            case DEATH -> terms.deathBenefit(DeathBenefit.of(BenefitBase.ratchet()));
            case WITHDRAWAL ->
                terms.withdrawalBenefit(
                        WithdrawalBenefit.builder().rate(0.3).termYears(4).build());
            default -> terms.accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1 + costs % 3));
        }
        terms.expensePerPolicy(costs == 1 ? 2 : 0).surrenderCharges(costs == 2 ? List.of(0.1, 0.1, 0.1) : List.of());
        var assumptions =
                assumptions(12 * years).rule(rule).mortality(Cases.MAKEHAM).interestRate(0.03);
        if (costs == 3 && rule == CapitalRule.PROPOSAL_2002) {
            assumptions.hedge(puts(20, 50));
        }
        Book book = Book.of(policy(terms.build()).build());
        C3Result shorter = run(assumptions.build(), book);
        boolean warned = shorter.warnings().stream().anyMatch(warning -> warning.contains("Set `months`"));
        Statistics.collect(warned);
        Statistics.coverage(seen -> seen.check(false).percentage(share -> share > 25));
        if (!warned) {
            assertThat(run(assumptions.months(144).build(), book).capital().value())
                    .isCloseTo(shorter.capital().value(), within(1e-9));
        }
    }

    @Provide
    Arbitrary<Policy> anyPolicy() {
        return PolicyArbitraries.modernProducts("any").flatMap(PolicyArbitraries::modernPolicies);
    }

    @Property(seed = "1", tries = 100, edgeCases = EdgeCasesMode.NONE)
    void soItIsForAnyMixOfTerms(
            @ForAll CapitalRule rule, @ForAll("anyPolicy") Policy policy, @ForAll @IntRange(max = 2) int yearsShort) {
        Funds.Builder funds = Funds.builder();
        PolicyArbitraries.FUNDS.forEach(fund -> funds.fund(
                        fund, Lognormal.builder().mu(-0.002).sigma(0.06).build())
                .withoutCriteria(fund));
        FundScenarios market =
                funds.correlation(CorrelationMatrix.constant(4, 0.5)).build().scenarios(Simulation.of(8), 1200);
        Book book = Book.of(policy);
        var basis = assumptions(12).rule(rule).mortality(Cases.MAKEHAM).interestRate(0.03);
        int whole = basis.build().toRunOff(book).months();
        C3Result shorter = C3Model.of(
                        basis.months(Math.max(12, whole - 60 * yearsShort)).build(), market)
                .simulate(book, LocalRunner.of(1));
        if (shorter.warnings().stream().noneMatch(warning -> warning.contains("still in force"))) {
            C3Result longer = C3Model.of(
                            basis.months(Math.min(1200, whole + 24)).build(), market)
                    .simulate(book, LocalRunner.of(1));
            double size = policy.count() * (policy.premium() + policy.accountValue());
            assertThat(longer.capital().value()).isCloseTo(shorter.capital().value(), within(1e-5 * size));
        } else {
            assertThat(yearsShort).isPositive();
        }
    }

    @Test
    void anEmptyTailHasNoUpperBound() {
        Book remote = Book.of(policy(TOP_UP).base(Benefit.ACCUMULATION, 5).build());
        for (CapitalRule rule : CapitalRule.values()) {
            C3Result result = run(assumptions(120).rule(rule).build(), remote);
            assertThat(List.of(result.capital(), result.products().get(0).capitalEstimate()))
                    .allSatisfy(capital -> assertThat(List.of(capital.value(), capital.low(), capital.high()))
                            .containsExactly(0.0, 0.0, Double.POSITIVE_INFINITY));
        }
        assertThat(warnings(assumptions(120), remote)).contains("no upper bound");
    }

    @Test
    void aResultCarriesTheWarningsOfEveryInput() {
        FundScenarios calm = Funds.of(
                        "stocks", Lognormal.builder().mu(0.003).sigma(0.02).build())
                .scenarios(Simulation.of(200), 120);
        Book book = Book.of(policy(TOP_UP.toBuilder().lapseRate(0.9).build())
                .base(Benefit.ACCUMULATION, 100_000)
                .build());
        C3Result result =
                C3Model.of(assumptions(120).interestRate(0.2).build(), calm).simulate(book);
        assertThat(String.join("\n", result.warnings()))
                .contains("fail calibration", "`interestRate` is 20%", "Product plain: ", "Policy a: ");
    }

    @Test
    void eachNumberHasAPlausibleRange() {
        assertThat(warnings(assumptions(120).taxRate(0.79).reserveHeld(0.1).hedge(puts(50_000, 60)), BOOK))
                .contains("`taxRate` is 79%", "`reserveHeld` is 0", "`notional` adds up to 50,000");
        DeltaHedge delta = DeltaHedge.builder()
                .funds(List.of("stocks"))
                .volatility(0.016)
                .riskFreeRate(0.2)
                .intervalMonths(60)
                .tradingCost(0.05)
                .share(0.005)
                .build();
        assertThat(delta.warnings()).hasSize(5);
        PhaseIn phaseIn = PhaseIn.builder()
                .monthsElapsed(1)
                .periodMonths(3)
                .newReserve(9000)
                .oldReserve(90)
                .build();
        Vm21Terms terms = Vm21Terms.builder()
                .capitalLevel(0.75)
                .capitalShare(0.025)
                .deferredTaxCap(3000)
                .phaseIn(phaseIn)
                .smoothing(new Smoothing(1, 2))
                .build();
        var vm21 = assumptions(120).rule(CapitalRule.VM21_STYLE).vm21Terms(terms);
        assertThat(warnings(vm21.taxReserve(1e5).additionalAmount(1000), BOOK))
                .contains("`capitalLevel`", "`capitalShare`", "`deferredTaxCap`", "`periodMonths`", "`newReserve`")
                .contains("`lastReserve`", "`taxReserve`", "`additionalAmount`", "below the cash surrender value");
    }
}
