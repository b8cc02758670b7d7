package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.refused;
import static dev.rbc.c3.capital.Cases.yearly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.hedging.Hedge;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.hedging.HedgedBook;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Worked by hand: dates that fall mid-year, accounts that are empty, and results of exactly zero. */
class EdgeCasesTest {
    private static List<PolicyMonth> trace(Policy.Builder policy, double jump) {
        return C3Model.of(assumptions(36).build(), jumps(36, jump)).trace(policy.build(), 0);
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }

    @Test
    void aPolicyFiveMonthsOldHasItsAnniversaryInTheSeventhMonth() {
        Product product =
                product().deathBenefit(DeathBenefit.of(BenefitBase.ratchet())).build();
        List<PolicyMonth> months = trace(policy(product).durationMonths(5), 1.5);
        close(months.get(5).base(Benefit.DEATH), 100);
        close(months.get(6).base(Benefit.DEATH), 150);
    }

    @Test
    void aTermOfTwoYearsPaysTwentyFourTimes() {
        Product product = product()
                .withdrawalBenefit(
                        WithdrawalBenefit.builder().rate(0.12).termYears(2).build())
                .build();
        List<PolicyMonth> months = trace(policy(product), 1);
        close(months.get(23).withdrawals(), 1);
        close(months.get(24).withdrawals(), 0);
    }

    @Test
    void anEmptyAccountHasNoWithdrawalsUntilItIsToppedUp() {
        var product = product()
                .partialWithdrawalRate(yearly(0.1))
                .deathBenefit(DeathBenefit.of(BenefitBase.returnOfPremium()));
        close(
                trace(policy(product.build()).accountValue("stocks", 0), 1)
                        .get(35)
                        .base(Benefit.DEATH),
                100);
        product.accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1));
        List<PolicyMonth> months = trace(policy(product.build()).accountValue("stocks", 0), 1);
        close(months.get(11).accountValue(), 100);
        close(months.get(12).withdrawals(), 10);
        close(months.get(12).base(Benefit.DEATH), 90);
    }

    @Test
    void lapsesFadeOutOverTheLastMillionthOfTheGuarantee() {
        Product product = product()
                .lapseRate(yearly(0.1))
                .withdrawalBenefit(WithdrawalBenefit.builder().rate(0.12).build())
                .build();
        close(trace(policy(product).accountValue("stocks", 0.25e-4), 1).get(0).lapses(), 0.025);
    }

    @Test
    void aPolicyWithNoAccountOrGuaranteeStaysInForceAtNoCost() {
        Product product = product()
                .lapseRate(yearly(0.1))
                .withdrawalBenefit(WithdrawalBenefit.builder().rate(0.12).build())
                .build();
        PolicyMonth first = trace(policy(product).accountValue("stocks", 0).base(Benefit.WITHDRAWAL, 0), 1)
                .get(0);
        assertThat(new double[] {first.inForce(), first.cashFlow()}).containsExactly(1, 0);
    }

    @Test
    void productsWithNoDeficiencyOrLiabilitiesShareCapitalEqually() {
        Book book = Book.of(
                policy(product().build()).accountValue("stocks", 0).build(),
                policy(product().name("other").build())
                        .id("b")
                        .accountValue("stocks", 0)
                        .build());
        var assumptions =
                assumptions(12).rule(CapitalRule.VM21_STYLE).taxRate(0.5).taxReserve(80);
        C3Result result = C3Model.of(assumptions.build(), jumps(12, 1)).simulate(book);
        // A quarter of the tax on the tax reserve, in two halves.
        assertThat(result.products().stream().map(ProductCapital::capital)).containsExactly(5.0, 5.0);
        assertThat(result.hedgeCapital()).isZero();
    }

    @Test
    void aScenarioThatAHedgeExactlyOffsetsIsChargedToNeither() {
        Product product = product()
                .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 1))
                .build();
        C3Result result = C3Model.of(assumptions(12).hedge(new Pays(50)).build(), jumps(12, 0.5))
                .simulate(Book.of(policy(product).build()));
        assertThat(result.unhedgedDeficiencies().loss(0)).isEqualTo(50);
        assertThat(result.hedgeDeficiency()).isZero();
        assertThat(result.products().get(0).deficiency()).isZero();
    }

    @Test
    void aRefusedEarnedRateIsNamedByItsScenarioAndNotItsPlaceInTheBlock() {
        C3Model model = C3Model.of(
                assumptions(12).interestRate(EarnedRate.ofFund("stocks")).build(), jumps(12, 1, 1, 1, 2));
        refused(() -> model.project(Book.of(), new ScenarioRange(2, 2)), "index 3");
    }

    /** Pays an amount at the end of the first year. */
    private record Pays(double amount) implements HedgeStrategy {
        @Override
        public List<String> funds() {
            return List.of();
        }

        @Override
        public Hedge open(HedgedBook book) {
            return path -> month -> month == 12 ? amount : 0;
        }
    }

    @Test
    void aBlendOfTailsTooThinToHaveAnErrorHasNone() {
        LossSample losses = LossSample.of(1, 2, 3, 4, 5);
        Estimate blend = losses.tail(0.9)
                .cte()
                .times(0.75)
                .plus(losses.tail(0.9).cte().times(0.5))
                .estimate();
        close(blend.value(), 6.25);
        assertThat(blend.standardError()).isInfinite();
    }

    @Test
    void aProjectionTooLargeForTheHeapIsRefused() {
        // Eight bytes for each of thirty years, in a table for each of two products and one of policies in force.
        refused(
                () -> new PartialProjection(
                        new ScenarioRange(0, 2_000_000_000),
                        2,
                        List.of("a", "b"),
                        Set.of(PartialProjection.Total.IN_FORCE),
                        30),
                "scenarios",
                "720 bytes each");
    }
}
