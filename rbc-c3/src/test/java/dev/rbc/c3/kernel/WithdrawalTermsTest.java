package dev.rbc.c3.kernel;

import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.kernel.Worked.close;
import static dev.rbc.c3.kernel.Worked.cost;
import static dev.rbc.c3.kernel.Worked.fivePercent;
import static dev.rbc.c3.kernel.Worked.holder;
import static dev.rbc.c3.kernel.Worked.table;
import static dev.rbc.c3.kernel.Worked.total;
import static dev.rbc.c3.kernel.Worked.trace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The terms of a withdrawal benefit, each worked by hand on a base of 100 at age 60 unless it says otherwise. */
class WithdrawalTermsTest {
    private static final Map<Integer, Double> RATES = Map.of(59, 0.04, 65, 0.05, 75, 0.06);

    @Test
    void aPolicyThatHasStartedGoesOnBeforeTheStartAge() {
        var benefit = fivePercent().startAge(70).base(BenefitBase.rollup(0.06));
        var policy = holder(product().maturityAge(85), benefit)
                .age(62)
                .durationMonths(24)
                .monthsWithdrawn(24)
                .accountValue("stocks", 50);
        close(cost(trace(policy, 276)), 23 * 5 - 50);
    }

    @Test
    void aTermThatIsUsedUpGuaranteesNothing() {
        var policy = holder(product(), fivePercent().startAge(70).termYears(2))
                .durationMonths(24)
                .monthsWithdrawn(24);
        assertThat(trace(policy, 12)).allMatch(month -> month.base(Benefit.WITHDRAWAL) == 0);
    }

    @Test
    void anEmptyAccountDoesNotLapseWhileItWaitsForTheStartAge() {
        var policy = holder(
                        product().maturityAge(85).lapseRate(0.1), fivePercent().startAge(70))
                .age(62)
                .accountValue("stocks", 0);
        close(cost(trace(policy, 276)), 15 * 5);
    }

    @Test
    void theInsurersPaymentsReduceADeathBenefitUnlessItEndsWithTheAccount() {
        var byDollar = DeathBenefit.builder()
                .base(BenefitBase.builder()
                        .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                        .build());
        // A year's payments of 5, and then certain death with 60 − 5 of the base left.
        close(costOnAnEmptyAccount(byDollar), 5 + 55);
        close(costOnAnEmptyAccount(byDollar.endsWhenEmpty(true)), 5);
        close(costOnAnEmptyAccount(DeathBenefit.builder()), 5);
    }

    private static double costOnAnEmptyAccount(DeathBenefit.Builder death) {
        var policy = holder(product().deathBenefit(death.build()), fivePercent())
                .accountValue("stocks", 0)
                .base(Benefit.DEATH, 60);
        return cost(trace(policy, table(60, 0, 1), 24, 1));
    }

    @Test
    void aDeathBenefitThatHasEndedIsNotRevivedByATopUpOrByInterest() {
        BenefitBase byDollar =
                BenefitBase.builder().reduction(Reduction.DOLLAR_FOR_DOLLAR).build();
        var death = DeathBenefit.builder()
                .base(byDollar.toBuilder()
                        .growth(Growth.GREATER_OF)
                        .rate(0.06)
                        .compounding(Compounding.SIMPLE)
                        .build())
                .earningsShare(0.4)
                .endsWhenEmpty(true);
        var product = product().deathBenefit(death.build()).accumulationBenefit(AccumulationBenefit.of(byDollar, 1));
        var policy = holder(product, fivePercent()).accountValue("stocks", 1).base(Benefit.ACCUMULATION, 300);
        List<PolicyMonth> months = trace(policy, table(60, 0, 0, 1), 36, 1);
        // 5/12 a month empties an account of 1 in the third month.
        assertThat(months.get(1).base(Benefit.DEATH)).isGreaterThan(100);
        assertThat(months.subList(2, 36)).allMatch(month -> month.base(Benefit.DEATH) == 0);
        close(months.get(11).accountValue(), 295);
        close(total(months, month -> month.claims(Benefit.DEATH)), 0);
    }

    @Test
    void theRateIsLockedAtTheAgeOfTheFirstWithdrawal() {
        var benefit = fivePercent().ratesFromAge(RATES).startAge(64);
        List<PolicyMonth> months = trace(holder(product(), benefit), 120);
        close(total(months, PolicyMonth::withdrawals), 6 * 4);
        close(yearly(holder(product(), benefit.startAge(65)).age(65)), 5);
        // At 76 after 30 months of withdrawals, the first was at 74.
        var drawing = holder(product(), benefit).age(76).durationMonths(60).monthsWithdrawn(30);
        close(yearly(drawing), 5);
        close(yearly(drawing.monthsWithdrawn(23)), 6);
    }

    @Test
    void aCouplesRateIsTheYoungerLifesAndWaitsForIt() {
        var policy = holder(product(), fivePercent().ratesFromAge(RATES)).age(66);
        close(yearly(policy.secondLife(Sex.FEMALE, 80)), 5);
        close(yearly(policy.secondLife(Sex.FEMALE, 62)), 4);
        close(total(trace(policy.secondLife(Sex.FEMALE, 57), 36), PolicyMonth::withdrawals), 4);
    }

    private static double yearly(Policy.Builder policy) {
        return total(trace(policy, 12), PolicyMonth::withdrawals);
    }

    @Test
    void aPolicyIsSplitAmongTheStartAgesThatItHasNotPassed() {
        var benefit = fivePercent().startAges(Map.of(65, 0.4, 70, 0.4, WithdrawalBenefit.NEVER, 0.2));
        var policy = holder(product().maturityAge(80), benefit).accountValue("stocks", 0);
        close(cost(trace(policy, 240)), 0.4 * 75 + 0.4 * 50);
        close(cost(trace(policy.age(65), 240)), 0.4 * 75 + 0.4 * 50);
        close(cost(trace(policy.age(66), 240)), 0.4 / 0.6 * 50);
        close(cost(trace(policy.age(71), 240)), 0);
        close(cost(trace(policy.durationMonths(1).monthsWithdrawn(1), 240)), 45);

        var late = holder(product().maturityAge(80), benefit.startAges(Map.of(65, 0.5, 70, 0.5)));
        close(cost(trace(late.age(71).accountValue("stocks", 0), 240)), 45);
    }

    @Test
    void onlyTheUtilisedShareIsDrawnUntilTheAccountIsEmpty() {
        // 0.8 a month empties an account of 2 in the third month, 0.4 short. Then the insurer pays 1 a month.
        var policy =
                holder(product(), fivePercent().rate(0.12).utilisation(0.8)).accountValue("stocks", 2);
        List<PolicyMonth> months = trace(policy, 12);
        close(total(months, PolicyMonth::withdrawals), 3 * 0.8 + 9);
        close(cost(months), 0.4 + 9);
    }

    @Test
    void anEmptyAccountOutlivesMaturityAndAnyOtherIsPaidOut() {
        Mortality toSixtyFive = table(60, 0, 0, 0, 0, 0, 1);
        var product = product().maturityAge(62).expensePerPolicy(1);
        var policy = holder(product, fivePercent().outlivesMaturity(true));
        close(cost(trace(policy.accountValue("stocks", 7), toSixtyFive, 120, 1)), 5 * (5 + 1) - 7);
        close(cost(trace(policy.accountValue("stocks", 11), toSixtyFive, 120, 1)), 2 * 1);
        var past = policy.age(63).durationMonths(120).monthsWithdrawn(120).accountValue("stocks", 0);
        close(cost(trace(past, toSixtyFive, 120, 1)), 2 * (5 + 1));

        var cutOff = holder(product, fivePercent()).accountValue("stocks", 7);
        close(cost(trace(cutOff, toSixtyFive, 120, 1)), 2 * (5 + 1) - 7);
    }

    @Test
    void aPolicysOwnStartRateAndTermReplaceItsProducts() {
        var benefit = fivePercent()
                .ratesFromAge(RATES)
                .startAges(Map.of(65, 0.5, 70, 0.5))
                .outlivesMaturity(true);
        var own = OwnTerms.builder().withdrawalStartAge(62).withdrawalRate(0.07).termYears(3);
        var policy = holder(product(), benefit).ownTerms(own.build()).accountValue("stocks", 0);
        List<PolicyMonth> months = trace(policy, 120);
        close(cost(months.subList(0, 24)), 0);
        close(cost(months), 3 * 7);
    }
}
