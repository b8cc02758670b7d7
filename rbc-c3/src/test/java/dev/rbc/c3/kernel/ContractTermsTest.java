package dev.rbc.c3.kernel;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.kernel.Worked.close;
import static dev.rbc.c3.kernel.Worked.cost;
import static dev.rbc.c3.kernel.Worked.fivePercent;
import static dev.rbc.c3.kernel.Worked.holder;
import static dev.rbc.c3.kernel.Worked.table;
import static dev.rbc.c3.kernel.Worked.total;
import static dev.rbc.c3.kernel.Worked.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A product's terms, each worked by hand on a premium, account and base of 100 at age 60 unless it says otherwise. */
class ContractTermsTest {
    private static final BenefitBase LEVEL = BenefitBase.returnOfPremium();

    private static Product.Builder death(BenefitBase.Builder base) {
        return product().deathBenefit(DeathBenefit.of(base.build()));
    }

    private static OwnTerms.Builder own() {
        return OwnTerms.builder();
    }

    @Test
    void lapsesFollowThePolicyYearAndTheLastRateRepeats() {
        var product = product().lapseRates(List.of(0.02, 0.5, 0.1)).surrenderCharges(List.of(0.05));
        List<PolicyMonth> months = trace(policy(product.build()).durationMonths(6), 48);
        double firstYear = Math.sqrt(0.98);
        close(months.get(5).inForce(), firstYear);
        close(months.get(17).inForce(), firstYear * 0.5);
        close(months.get(41).inForce(), firstYear * 0.5 * 0.9 * 0.9);
        close(total(months, PolicyMonth::surrenderCharges), 5 * (1 - firstYear));
    }

    @Test
    void aFeeIsOnTheBaseAndGoesAsFarAsTheAccount() {
        var product = death(BenefitBase.builder().fee(0.06)).partialWithdrawalRate(0);
        List<PolicyMonth> months = trace(policy(product.build()).accountValue("stocks", 1.2), 12);
        assertThat(months.stream().limit(4).mapToDouble(PolicyMonth::revenue).toArray())
                .containsExactly(new double[] {0.5, 0.5, 0.2, 0}, within(1e-12));
        close(months.get(11).base(Benefit.DEATH), 100);
    }

    @Test
    void aFeeComesAfterTheRatchetAndBeforeTheDeaths() {
        var product = death(BenefitBase.ratchet().toBuilder().fee(0.06));
        PolicyMonth month = trace(policy(product.build()).durationMonths(11), table(60, 1), 12, 2)
                .get(0);
        close(month.benefitFees(), 1);
        close(month.claims(Benefit.DEATH), 1);
    }

    @Test
    void nothingIsWithdrawnFromAnAccountThatFeesHaveEmptied() {
        var product = death(BenefitBase.builder().fee(0.06)).partialWithdrawalRate(0.5);
        List<PolicyMonth> months = trace(policy(product.build()).accountValue("stocks", 0.5), 12);
        close(months.get(11).base(Benefit.DEATH), 100);
    }

    @Test
    void simpleInterestIsOnThePremiumAndStopsYearsFromIssue() {
        var base = BenefitBase.rollup(0.06).toBuilder().rollupYears(10);
        var compound = policy(death(base).build()).durationMonths(90).base(Benefit.DEATH, 150);
        close(trace(compound, 60).get(59).base(Benefit.DEATH), 150 * Math.pow(1.06, 2.5));
        var simple =
                compound.product(death(base.compounding(Compounding.SIMPLE)).build());
        close(trace(simple, 60).get(59).base(Benefit.DEATH), 150 + 2.5 * 6);
        var capped = simple.product(death(base.cap(1.6)).build());
        close(trace(capped, 60).get(59).base(Benefit.DEATH), 160);
    }

    @Test
    void anAccumulationBenefitRenewsOnTheToppedUpAccount() {
        double[] path = new double[72];
        Arrays.fill(path, 1);
        path[0] = 0.8;
        path[24] = 1.5;
        path[48] = 0.5;
        var benefit = AccumulationBenefit.of(LEVEL, 2).toBuilder().renews(true);
        var policy = policy(product().accumulationBenefit(benefit.build()).build());
        List<PolicyMonth> months = trace(policy, Mortality.none(), Cases.stocks(List.of(path)));
        // 80 is raised to 100; 150 needs nothing and becomes the base; 75 is raised to 150.
        close(months.get(23).claims(Benefit.ACCUMULATION), 20);
        close(months.get(71).claims(Benefit.ACCUMULATION), 75);
        close(cost(months), 95);

        // In its third term, with seven months to run.
        List<PolicyMonth> later = trace(policy.durationMonths(65), Mortality.none(), 12, 0.9);
        close(later.get(6).claims(Benefit.ACCUMULATION), 10);
    }

    @Test
    void aPolicysOwnTermOrElseItsMaturityDateEndsTheAccumulation() {
        var benefit = AccumulationBenefit.builder().termByPolicy();
        var policy = policy(product().accumulationBenefit(benefit.build()).build())
                .durationMonths(108)
                .accountValue("stocks", 80);
        close(trace(policy.ownTerms(own().termYears(11).build()), 60).get(23).claims(Benefit.ACCUMULATION), 20);

        List<PolicyMonth> dated =
                trace(policy.ownTerms(own().maturityMonths(125).build()), 60);
        assertThat(dated).hasSize(17);
        close(dated.get(16).claims(Benefit.ACCUMULATION), 20);
        close(dated.get(16).inForce(), 0);

        policy.product(
                product().accumulationBenefit(benefit.renews(true).build()).build());
        List<PolicyMonth> renewed = trace(policy, 60);
        close(renewed.get(16).claims(Benefit.ACCUMULATION), 20);
        close(renewed.get(59).inForce(), 1);
    }

    @Test
    void aPolicysOwnFeeAndRollUpGoToItsLivingBenefit() {
        var product = death(BenefitBase.rollup(0.03).toBuilder().fee(0.012));
        var waiting = fivePercent().startAge(70).base(BenefitBase.rollup(0.05));
        var policy = holder(product, waiting)
                .ownTerms(own().fee(0.024).rollupRate(0.1).build());
        List<PolicyMonth> months = trace(policy, 12);
        close(months.get(0).benefitFees(), 0.1 * Math.pow(1.03, 1 / 12.0) + 0.2 * Math.pow(1.1, 1 / 12.0));
        close(months.get(11).base(Benefit.DEATH), 103);
        close(months.get(11).base(Benefit.WITHDRAWAL), 110);
    }

    @Test
    void aPolicysOwnChargesLeaveTheRevenueAsItIs() {
        var policy = policy(product().charges(0.02).revenue(0.01).build());
        List<PolicyMonth> months = trace(policy.ownTerms(own().charges(0.04).build()), 12);
        close(months.get(11).accountValue(), 100 * Math.exp(-0.04));
        close(total(months, PolicyMonth::revenue), 100 * (1 - Math.exp(-0.04)) / 4);
    }

    @Test
    void aReinsurerTakesItsShareOfClaimsAndFeesAndOfNothingElse() {
        var product = death(BenefitBase.builder().fee(0.06)).expensePerPolicy(3).cededShare(0.25);
        // Twelve fees of 0.5 and a year's expenses; then a last fee, and a death on an account of 60 − 6.5.
        List<PolicyMonth> months = trace(policy(product.build()), table(60, 0, 1), 24, 0.6);
        close(total(months, PolicyMonth::reinsurance), 0.25 * (46.5 - 6.5));
        close(cost(months), 0.75 * (46.5 - 6.5) + 3);
    }

    /** The benefit of the Academy's June 2005 report, Table 8-9: 40% of the gain, and at most 40% of the deposit. */
    @Test
    void anEarningsCapIsOnTheGainOverAPremiumThatWithdrawalsReduce() {
        var benefit = DeathBenefit.builder().earningsShare(0.4);
        var policy =
                policy(product().deathBenefit(benefit.earningsCap(1).build()).build());
        close(cost(trace(policy, table(60, 1), 12, 2.5)), 40);
        var product = product().deathBenefit(benefit.earningsCap(0.4).build());
        close(cost(trace(policy.product(product.build()), table(60, 1), 12, 2.5)), 16);
        policy.product(product.partialWithdrawalRate(0.5).build());
        close(cost(trace(policy, table(60, 0, 1), 24, 2.5)), 8);
    }

    /**
     * A month of lifelib's US variable annuity example. Its monthly charge is restated as a continuous one, its fund
     * expenses are put in the factors, and its quarter's fees are taken in this one month.
     */
    @Test
    void aMonthMatchesLifelibs() {
        double[] first = new double[12];
        double[] second = new double[12];
        Arrays.fill(first, 1.012 * (1 - 0.0095 / 12));
        Arrays.fill(second, 0.997 * (1 - 0.0065 / 12));
        FundScenarios market = Funds.builder()
                .fund("stocks", ImportedFund.ofMonthlyFactors(List.of(first)))
                .fund("bonds", ImportedFund.ofMonthlyFactors(List.of(second)))
                .build()
                .scenarios(Simulation.of(1), 12);
        var product = death(BenefitBase.builder().fee(3 * 0.009)).charges(-12 * Math.log(1 - 0.013 / 12));
        var waiting = fivePercent()
                .startAge(70)
                .base(BenefitBase.builder().fee(3 * 0.0125).build());
        var policy = holder(product, waiting)
                .accountValue("stocks", 66_000)
                .accountValue("bonds", 44_000)
                .base(Benefit.WITHDRAWAL, 112_500)
                .base(Benefit.DEATH, 112_360);
        PolicyMonth month = trace(policy, table(60, 1), market).get(0);
        assertThat(month.accountValue() + month.benefitFees()).isCloseTo(110_463.56, within(0.005));
        assertThat(month.accountValue()).isCloseTo(109_859.19, within(0.005));
        assertThat(month.claims(Benefit.DEATH)).isCloseTo(2_500.81, within(0.005));
    }
}
