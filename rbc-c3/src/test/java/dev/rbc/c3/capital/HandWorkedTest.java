package dev.rbc.c3.capital;

import static dev.rbc.c3.capital.Cases.assumptions;
import static dev.rbc.c3.capital.Cases.jumps;
import static dev.rbc.c3.capital.Cases.monthlyDeaths;
import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static dev.rbc.c3.capital.Cases.yearly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.PolicyMonth;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small cases worked by hand. With no interest or tax, a deficiency is the sum of the losses up to the worst year. */
class HandWorkedTest {
    private static final BenefitBase PREMIUM = BenefitBase.returnOfPremium();

    private List<PolicyMonth> months = List.of();
    private double deficiency;

    private void project(C3Assumptions.Builder assumptions, Policy.Builder builder, double jump) {
        Policy policy = builder.build();
        C3Model model = C3Model.of(assumptions.build(), jumps(60, jump));
        months = model.trace(policy, 0);
        deficiency = model.simulate(Book.of(policy)).deficiencies().loss(0);
    }

    private PolicyMonth month(int month) {
        return months.get(month - 1);
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9));
    }

    @Test
    void aMonthRunsInOrder() {
        Product product = product()
                .charges(0.12)
                .revenue(0.06)
                .lapseRate(yearly(0.1))
                .surrenderCharges(List.of(0.08, 0.05))
                .partialWithdrawalRate(yearly(0.02))
                .expensePerPolicy(12)
                .expenseInflation(0.1)
                .expenseRate(0.012)
                .deathBenefit(DeathBenefit.of(PREMIUM))
                .build();
        project(
                assumptions(24).mortality(monthlyDeaths(0.01)),
                policy(product).count(1000).durationMonths(11),
                0.8);

        double account = 80 * Math.exp(-0.01);
        PolicyMonth first = month(1);
        close(first.revenue(), 1000 * (80 - account) / 2);
        close(first.deaths(), 10);
        close(first.claims(Benefit.DEATH), 10 * (100 - account));
        close(first.lapses(), 99);
        close(first.surrenderCharges(), 99 * 0.08 * account);
        close(first.withdrawals(), 891 * 0.02 * account);
        close(first.accountValue(), 0.98 * account);
        close(first.base(Benefit.DEATH), 98);
        close(first.expenses(), 891 * (1 + 0.001 * 0.98 * account));
        close(first.inForce(), 891);
        close(first.surrenderAllowance(), 891 * 0.05 * 0.98 * account);
        close(
                first.cashFlow(),
                first.revenue() + first.surrenderCharges() - first.claims(Benefit.DEATH) - first.expenses());
        close(
                month(13).expenses() / month(13).inForce(),
                1.1 + 0.001 * month(13).accountValue());
        assertThat(List.of(month(12).age(), month(13).age(), month(13).month())).containsExactly(60, 61, 13);
        assertThat(first.toString()).contains("month=1");
    }

    @Test
    void anAccumulationBenefitTopsUpTheSurvivorsOnce() {
        Product product = product()
                .accumulationBenefit(AccumulationBenefit.of(BenefitBase.rollup(0.1), 2))
                .build();
        project(assumptions(36).mortality(monthlyDeaths(0.01)), policy(product).durationMonths(12), 0.5);

        close(month(11).accountValue(), 50);
        close(month(12).claims(Benefit.ACCUMULATION), Math.pow(0.99, 12) * (110 - 50));
        close(month(13).accountValue(), 110);
        close(month(13).base(Benefit.ACCUMULATION), 0);
        close(deficiency, Math.pow(0.99, 12) * 60);

        project(assumptions(36), policy(product).durationMonths(24), 0.5);
        close(deficiency, 0);
    }

    @Test
    void anIncomeBenefitIsElectedOnAnniversariesWhenItPays() {
        // The annuity is worth 100 × 6% × 15 = 90. A quarter elect at the end of years 2 and 3.
        var benefit = IncomeBenefit.builder()
                .annuityRate(AgeSchedule.of(0.06))
                .annuityValue(AgeSchedule.of(15))
                .electionRate(0.25)
                .waitingYears(2)
                .lastElectionAge(62);
        Product product = product().incomeBenefit(benefit.build()).build();
        project(assumptions(60), policy(product), 0.6);

        close(month(12).elections(), 0);
        close(month(24).elections(), 0.25);
        close(month(24).claims(Benefit.INCOME), 7.5);
        close(month(36).claims(Benefit.INCOME), 5.625);
        close(month(36).base(Benefit.INCOME), 100);
        close(month(37).base(Benefit.INCOME), 0);
        close(month(60).inForce(), 0.5625);
        close(deficiency, 13.125);

        project(assumptions(60), policy(product), 0.91);
        close(month(60).inForce(), 1);
        project(
                assumptions(60),
                policy(product()
                        .incomeBenefit(benefit.firstElectionAge(62).build())
                        .build()),
                0.6);
        close(deficiency, 7.5);
    }

    @Test
    void aWithdrawalBenefitIsPaidByTheInsurerOnceTheAccountIsEmpty() {
        // Five a month from an account of 12 leaves 7, then 2, and then the insurer pays 3, 5, 5 and so on.
        var forLife = WithdrawalBenefit.builder().rate(0.6).build();
        Product forAYear = product()
                .withdrawalBenefit(forLife.toBuilder().termYears(1).build())
                .build();
        project(assumptions(36), policy(forAYear), 0.12);

        close(month(2).accountValue(), 2);
        close(month(2).claims(Benefit.WITHDRAWAL), 0);
        close(month(3).claims(Benefit.WITHDRAWAL), 3);
        close(month(12).claims(Benefit.WITHDRAWAL), 5);
        close(month(13).withdrawals(), 0);
        close(deficiency, 60 - 12);

        project(assumptions(36), policy(forAYear).durationMonths(4).monthsWithdrawn(4), 0.12);
        close(deficiency, 40 - 12);

        project(
                assumptions(36),
                policy(product().withdrawalBenefit(forLife).maturityAge(62).build()),
                0.12);
        assertThat(months).hasSize(24);
        close(month(24).inForce(), 0);
        close(deficiency, 120 - 12);

        // Half lapse in each of the three months that start with money in the account, and none after.
        project(
                assumptions(12),
                policy(forAYear.toBuilder().lapseRate(yearly(0.5)).build()),
                0.12);
        close(deficiency, 48.0 / 8);
    }

    @Test
    void aWithdrawalBaseRollsUpOnlyUntilWithdrawalsStart() {
        var benefit = WithdrawalBenefit.builder()
                .base(BenefitBase.rollup(0.2))
                .rate(0.1)
                .startAge(61)
                .build();
        project(assumptions(36), policy(product().withdrawalBenefit(benefit).build()), 0.04);
        close(month(12).withdrawals(), 0);
        close(month(13).withdrawals(), 1);
        close(deficiency, 24 - 4);
    }

    @Test
    void withdrawalsReduceADeathBenefitProRataOrDollarForDollar() {
        var product = product()
                .withdrawalBenefit(WithdrawalBenefit.builder().rate(0.6).build());
        project(
                assumptions(12),
                policy(product.deathBenefit(DeathBenefit.of(PREMIUM)).build()),
                0.5);
        close(month(1).base(Benefit.DEATH), 90);
        BenefitBase byDollar =
                PREMIUM.toBuilder().reduction(Reduction.DOLLAR_FOR_DOLLAR).build();
        project(
                assumptions(12),
                policy(product.deathBenefit(DeathBenefit.of(byDollar)).build()),
                0.5);
        close(month(1).base(Benefit.DEATH), 95);
    }

    @Test
    void theGreaterOfTwoBasesKeepsThemApart() {
        BenefitBase base = BenefitBase.builder()
                .growth(Growth.GREATER_OF)
                .rate(0.1)
                .cap(1.3)
                .build();
        project(
                assumptions(48),
                policy(product().deathBenefit(DeathBenefit.of(base)).build()),
                1.15);
        close(month(6).base(Benefit.DEATH), 100 * Math.sqrt(1.1));
        close(month(12).base(Benefit.DEATH), 115);
        close(month(24).base(Benefit.DEATH), 121);
        close(month(48).base(Benefit.DEATH), 130);
    }

    @Test
    void anEarningsEnhancementAddsAShareOfTheGainUpToItsCap() {
        var benefit = DeathBenefit.builder().earningsShare(0.4);
        var deaths = assumptions(12).mortality(monthlyDeaths(0.01));
        project(deaths, policy(product().deathBenefit(benefit.build()).build()), 1.5);
        close(deficiency, yearly(0.01) * 0.4 * 50);
        project(
                deaths,
                policy(product().deathBenefit(benefit.earningsCap(0.2).build()).build()),
                1.5);
        close(deficiency, yearly(0.01) * 0.4 * 20);
    }

    @Test
    void anEmptyAccountLapsesLeastAndCostsItsWholeBase() {
        Product product = product()
                .lapseRate(yearly(0.1))
                .dynamicLapse(DynamicLapse.academy2005())
                .partialWithdrawalRate(0.1)
                .deathBenefit(DeathBenefit.of(PREMIUM))
                .build();
        project(assumptions(12).mortality(monthlyDeaths(0.01)), policy(product).accountValue("stocks", 0), 1);
        double staying = 0.99 * 0.95;
        close(month(1).inForce(), staying);
        close(deficiency, (1 - Math.pow(staying, 12)) / (1 - staying));
    }

    @Test
    void fundsAreNotRebalanced() {
        Funds funds = Funds.builder()
                .fund("bonds", FixedAccount.of(0.1))
                .fund("stocks", FixedAccount.of(-0.5))
                .build();
        C3Model model = C3Model.of(assumptions(24).build(), funds.scenarios(Simulation.of(1), 24));
        Policy policy = policy(product().build()).accountValue("bonds", 200).build();
        close(model.trace(policy, 0).get(23).accountValue(), 242 + 25);
    }

    // The Black-Scholes put on 45 million, struck at 50 million, for ten years at 2% with 3% volatility.
    @ParameterizedTest
    @CsvSource({"0, 340559", "0.01, 1656494"})
    @Tag("slow")
    void anAccumulationBenefitCostsWhatBlackScholesSays(double charges, double price) {
        Product product = product()
                .charges(charges)
                .accumulationBenefit(AccumulationBenefit.of(PREMIUM, 10))
                .build();
        Book book = Book.of(policy(product)
                .accountValue("stocks", 45e6)
                .base(Benefit.ACCUMULATION, 50e6)
                .build());
        Funds funds = Funds.of(
                "stocks", Lognormal.builder().drift(0.02).volatility(0.03).build());
        C3Assumptions assumptions =
                assumptions(120).interestRate(Math.expm1(0.02)).build();

        Estimate cost = C3Model.of(assumptions, funds.scenarios(Simulation.of(50_000), 120))
                .simulate(book)
                .deficiencies()
                .mean();

        assertThat(cost.value()).isCloseTo(price, within(3 * cost.standardError()));
        assertThat(cost.standardError()).isLessThan(0.02 * price);
    }
}
