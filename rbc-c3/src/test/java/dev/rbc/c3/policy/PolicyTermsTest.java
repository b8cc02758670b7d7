package dev.rbc.c3.policy;

import static dev.rbc.c3.capital.Cases.assertValue;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.mortality.Sex;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolicyTermsTest {
    private static final BenefitBase RATCHET = BenefitBase.ratchet();

    private static IncomeBenefit.Builder income() {
        return IncomeBenefit.builder()
                .annuityRate(AgeSchedule.of(0.06))
                .annuityValue(AgeSchedule.of(15))
                .electionRate(0.1);
    }

    @Test
    void aBaseHasARateAndACapOnlyIfItRollsUp() {
        BenefitBase base = Cases.rollup().toBuilder()
                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                .build();
        assertValue(base, base.toBuilder().build(), Cases.rollup(), "cap=2.5");
        assertThat(RATCHET.cap()).isEmpty();
        assertThat(Arrays.stream(Growth.values()).filter(Growth::ratchets))
                .containsExactly(Growth.RATCHET, Growth.GREATER_OF);
        refused(RATCHET.toBuilder().rate(0.01).cap(2)::build, "rate must be left out", "cap must be left out");
        refused(base.toBuilder().rate(5).cap(0.9).freezeAge(-1)::build, "rate", "cap", "freezeAge");
    }

    @Test
    void benefitsAreCheckedValues() {
        DeathBenefit death = DeathBenefit.builder()
                .base(RATCHET)
                .earningsShare(0.4)
                .earningsCap(1)
                .build();
        assertValue(death, death.toBuilder().build(), DeathBenefit.of(RATCHET), "earningsShare=0.4");
        refused(death.toBuilder().earningsShare(2).earningsCap(-1)::build, "earningsShare", "earningsCap");
        refused(death.toBuilder().earningsShare(0)::build, "earningsCap must be left out");

        AccumulationBenefit accumulation = AccumulationBenefit.of(RATCHET, 10);
        assertValue(accumulation, accumulation.toBuilder().build(), AccumulationBenefit.of(RATCHET, 9), "termYears=10");
        refused(AccumulationBenefit.builder()::build, "termYears is required");
        refused(() -> AccumulationBenefit.of(RATCHET, 0), "termYears");

        IncomeBenefit income = income().base(RATCHET)
                .waitingYears(7)
                .firstElectionAge(60)
                .lastElectionAge(85)
                .build();
        assertValue(income, income.toBuilder().build(), income().build(), "waitingYears=7");
        refused(IncomeBenefit.builder()::build, "annuityRate", "annuityValue", "electionRate");
        refused(
                income.toBuilder()
                        .annuityRate(AgeSchedule.of(6))
                        .annuityValue(AgeSchedule.of(101))
                        .electionRate(2)
                        .waitingYears(-1)
                        .lastElectionAge(59)::build,
                "annuityRate",
                "annuityValue",
                "electionRate",
                "waitingYears",
                "lastElectionAge");

        WithdrawalBenefit withdrawal = WithdrawalBenefit.builder()
                .base(RATCHET)
                .rate(1)
                .startAge(65)
                .termYears(1)
                .build();
        assertValue(
                withdrawal,
                withdrawal.toBuilder().build(),
                withdrawal.toBuilder().rate(0.5).build(),
                "startAge=65");
        refused(WithdrawalBenefit.builder()::build, "rate is required");
        refused(withdrawal.toBuilder().rate(0).startAge(-1).termYears(0)::build, "rate", "startAge", "termYears");
    }

    @Test
    void anAgeScheduleIsLinearBetweenItsAgesAndLevelBeyond() {
        AgeSchedule schedule = AgeSchedule.of(Map.of(60, 10.0, 64, 18.0));
        assertThat(IntStream.of(50, 60, 61, 64, 90).mapToObj(schedule::at))
                .containsExactly(10.0, 10.0, 12.0, 18.0, 18.0);
        assertValue(schedule, AgeSchedule.of(schedule.values()), AgeSchedule.of(10), "64=18");
        refused(() -> AgeSchedule.of(-1), "value must");
        refused(() -> AgeSchedule.of(Map.of()), "at least one age");
        refused(() -> AgeSchedule.of(Map.of(151, -1.0)), "age must", "values[151]");
    }

    @Test
    void lapsesFallAsTheGuaranteeRises() {
        DynamicLapse academy = DynamicLapse.academy2005();
        assertThat(DoubleStream.of(0, 1.1, 1.3, 1.5, Double.POSITIVE_INFINITY)
                        .map(academy::multiplier)
                        .toArray())
                .containsExactly(new double[] {1, 1, 0.75, 0.5, 0.5}, within(1e-15));
        DynamicLapse level =
                DynamicLapse.builder().upper(2).lower(0.1).slope(0).trigger(1).build();
        assertThat(level.multiplier(Double.POSITIVE_INFINITY)).isEqualTo(1);
        assertValue(level, level.toBuilder().build(), academy, "upper=2");
        refused(level.toBuilder().upper(0).slope(-1).trigger(11)::build, "lower", "slope", "trigger");
    }

    @Test
    void aProductIsACheckedValue() {
        Product product = Cases.baseline(RATCHET).toBuilder()
                .partialWithdrawalRate(0.02)
                .expensePerPolicy(85)
                .expenseInflation(0.03)
                .expenseRate(0.001)
                .accumulationBenefit(AccumulationBenefit.of(RATCHET, 10))
                .incomeBenefit(income().build())
                .withdrawalBenefit(WithdrawalBenefit.builder().rate(0.05).build())
                .build();
        assertValue(product, product.toBuilder().build(), Cases.baseline(RATCHET), "expensePerPolicy=85");
        assertThat(IntStream.of(11, 12, 83, 84).mapToObj(product::surrenderCharge))
                .containsExactly(0.07, 0.06, 0.01, 0.0);
        refused(Product.builder()::build, "name", "maturityAge");
        refused(product.toBuilder().charges(0)::build, "revenue");
        refused(
                Cases.product()
                        .name(" ")
                        .charges(2.5)
                        .lapseRate(10)
                        .partialWithdrawalRate(-1)
                        .expensePerPolicy(-1)
                        .expenseInflation(3)
                        .expenseRate(1)
                        .maturityAge(0)
                        .surrenderCharges(List.of(0.1, 7.0))::build,
                "name",
                "charges",
                "lapseRate",
                "partialWithdrawalRate",
                "expensePerPolicy",
                "expenseInflation",
                "expenseRate",
                "maturityAge",
                "surrenderCharges[1]");
    }

    @Test
    void aPolicyIsACheckedValue() {
        Product product = Cases.baseline(RATCHET);
        Policy policy = Cases.policy(product)
                .accountValue("bonds", 300)
                .durationMonths(12)
                .monthsWithdrawn(3)
                .count(2)
                .ratchetBase(Benefit.INCOME, 120)
                .build();
        assertValue(
                policy,
                policy.toBuilder().build(),
                policy.toBuilder().accountValue("bonds", 1e15).build(),
                "id=a");
        assertThat(policy.funds()).containsExactly("stocks", "bonds");
        assertThat(List.of(policy.accountValue(), policy.accountValue("gold"), policy.cashSurrenderValue()))
                .containsExactly(400.0, 0.0, 376.0);
        assertThat(List.of(policy.ratchetBase(Benefit.INCOME), policy.ratchetBase(Benefit.DEATH)))
                .containsExactly(120.0, 100.0);
        assertThat(policy.toBuilder().age(0).build().age()).isZero();

        refused(Policy.builder()::build, "id", "product", "sex", "age", "premium", "accountValue");
        refused(
                Policy.builder()
                        .id("a")
                        .product(product)
                        .sex(Sex.MALE)
                        .age(60)
                        .premium(1)
                        .accountValue("stocks", -1)::build,
                "deathBenefitBase is required",
                "accountValue must");
        refused(
                policy.toBuilder()
                        .id("")
                        .age(95)
                        .premium(-1)
                        .count(Double.NaN)
                        .monthsWithdrawn(13)
                        .accountValue("bonds", -1)
                        .base(Benefit.DEATH, -1)
                        .ratchetBase(Benefit.INCOME, -1)::build,
                "id",
                "maturity age of 95",
                "premium",
                "count",
                "monthsWithdrawn",
                "accountValue[bonds]",
                "deathBenefitBase",
                "incomeRatchetBase");
    }
}
