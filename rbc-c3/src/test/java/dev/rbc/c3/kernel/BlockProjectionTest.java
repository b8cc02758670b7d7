package dev.rbc.c3.kernel;

import static dev.rbc.c3.capital.Cases.policy;
import static dev.rbc.c3.capital.Cases.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.mortality.Mortality;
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
import dev.rbc.c3.projection.PolicyMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the kernel to the trace, whose algebra is worked by hand elsewhere, in every month and for every benefit. */
class BlockProjectionTest {
    private static final int MONTHS = 48;
    private static final int SCENARIOS = 6;
    private static final double ROUNDING = 1e-8;
    private static final Mortality MORTALITY = Mortality.makeham(0.05, 1e-4, 1.1);
    private static final FundScenarios MARKET =
            StepContractTest.market(List.of("bonds", "stocks", "gold", "land"), MONTHS);
    private static final BenefitBase BY_DOLLAR =
            BenefitBase.builder().reduction(Reduction.DOLLAR_FOR_DOLLAR).build();
    private static final BenefitBase ROLLUP =
            BenefitBase.rollup(0.1).toBuilder().cap(1.4).freezeAge(63).build();
    private static final BenefitBase GREATER =
            ROLLUP.toBuilder().growth(Growth.GREATER_OF).cap(2).freezeAge(62).build();

    private static Product.Builder terms() {
        return product()
                .charges(0.03)
                .revenue(0.02)
                .surrenderCharges(List.of(0.09, 0.07, 0.05, 0.03, 0.01))
                .lapseRate(0.2)
                .dynamicLapse(DynamicLapse.builder()
                        .upper(1.5)
                        .lower(0.3)
                        .slope(0.8)
                        .trigger(1.2)
                        .build())
                .partialWithdrawalRate(0.06)
                .expensePerPolicy(3)
                .expenseInflation(0.1)
                .expenseRate(0.004);
    }

    private static Product.Builder death(BenefitBase base) {
        return terms().deathBenefit(DeathBenefit.of(base));
    }

    private static Product.Builder enhanced(BenefitBase base) {
        return terms().deathBenefit(DeathBenefit.builder()
                .base(base)
                .earningsShare(0.4)
                .earningsCap(0.5)
                .build());
    }

    private static Policy.Builder holder(String id, Product.Builder product) {
        return policy(product.build())
                .id(id)
                .count(3)
                .durationMonths(5)
                .accountValue("stocks", 90)
                .base(Benefit.DEATH, 110)
                .ratchetBase(Benefit.DEATH, 115)
                .base(Benefit.ACCUMULATION, 120)
                .base(Benefit.INCOME, 105)
                .base(Benefit.WITHDRAWAL, 95);
    }

    static Stream<Policy> policies() {
        var topUp = AccumulationBenefit.of(ROLLUP, 2);
        var income = IncomeBenefit.builder()
                .base(GREATER)
                .annuityRate(AgeSchedule.of(0.06))
                .annuityValue(AgeSchedule.of(Map.of(60, 18.0, 64, 14.0)))
                .electionRate(0.3)
                .waitingYears(2)
                .lastElectionAge(62)
                .build();
        var forLife =
                WithdrawalBenefit.builder().base(ROLLUP).rate(0.3).startAge(61).build();
        var forAYear = forLife.toBuilder().termYears(1).build();
        return Stream.of(
                        holder("no benefit", terms()),
                        holder("roll-up", death(ROLLUP)),
                        holder("level lapses", death(ROLLUP).dynamicLapse(null)),
                        holder("early maturity", death(ROLLUP).maturityAge(62)),
                        holder("two funds", death(ROLLUP)).accountValue("bonds", 30),
                        holder("three funds", death(ROLLUP))
                                .accountValue("bonds", 30)
                                .accountValue("gold", 10),
                        holder("four funds", death(GREATER))
                                .accountValue("bonds", 30)
                                .accountValue("gold", 10)
                                .accountValue("land", 20),
                        holder("ratchet", death(BenefitBase.ratchet()).dynamicLapse(null)),
                        holder("ratchet frozen on an anniversary", death(GREATER))
                                .durationMonths(12),
                        holder("dollar for dollar", death(BY_DOLLAR).partialWithdrawalRate(0.5)),
                        holder("two frozen bases", death(GREATER)).age(63),
                        holder("enhanced", enhanced(ROLLUP)),
                        holder("at the cap", enhanced(ROLLUP).partialWithdrawalRate(0)),
                        holder("enhanced by dollar", enhanced(BY_DOLLAR)),
                        holder("top-up", terms().accumulationBenefit(topUp)),
                        holder("top-up of nothing", death(ROLLUP).accumulationBenefit(topUp))
                                .accountValue("stocks", 0),
                        holder("income", death(ROLLUP).incomeBenefit(income)),
                        holder(
                                "withdrawals",
                                enhanced(GREATER).withdrawalBenefit(forLife).accumulationBenefit(topUp)),
                        holder("withdrawals by dollar", enhanced(BY_DOLLAR).withdrawalBenefit(forAYear)),
                        holder("nearly empty", terms().withdrawalBenefit(forLife))
                                .age(61)
                                .accountValue("stocks", 4e-5))
                .map(Policy.Builder::build);
    }

    private static List<PolicyMonth> trace(Policy policy, int scenario) {
        FundBlock block = new FundBlock(MARKET, MONTHS, 1);
        block.load(scenario, 1);
        return PolicyReplay.of(policy, new Behaviour(MORTALITY), block);
    }

    private static BlockProjection projection(BlockProjection.YearEndTotal total) {
        FundBlock block = new FundBlock(MARKET, MONTHS, SCENARIOS);
        block.load(0, SCENARIOS);
        return new BlockProjection(block, MORTALITY, total);
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(ROUNDING));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("policies")
    void everyMonthEqualsTheTrace(Policy policy) {
        StepContract.check(policy, new Behaviour(MORTALITY), MARKET);
    }

    @Test
    void policiesProjectedInBatchesAddUp() {
        List<Policy> policies = policies().toList();
        BlockProjection projection = projection(BlockProjection.YearEndTotal.NONE);
        double[] sums = new double[MONTHS + 1];
        for (Policy policy : policies) {
            projection.project(List.of(policy), Flows.ALL, done -> {});
            Arrays.setAll(sums, month -> sums[month] + projection.cash(month)[2]);
        }
        List<Integer> batches = new ArrayList<>();
        projection.project(policies, Flows.ALL, batches::add);
        for (int month = 1; month <= MONTHS; month++) {
            close(projection.cash(month)[2], sums[month]);
        }
        assertThat(batches).hasSizeGreaterThan(1);
        assertThat(batches.stream().mapToInt(size -> size).sum()).isEqualTo(policies.size());
    }

    @Test
    void aBlockLoadedAgainForgetsItsLastScenarios() {
        Policy policy = holder("a", death(ROLLUP)).build();
        FundBlock block = new FundBlock(MARKET, MONTHS, 1);
        BlockProjection projection = new BlockProjection(block, MORTALITY, BlockProjection.YearEndTotal.NONE);
        for (int scenario : new int[] {0, 5}) {
            block.load(scenario, 1);
            projection.project(List.of(policy), Flows.ALL, done -> {});
            close(
                    projection.cash(MONTHS)[0],
                    trace(policy, scenario).get(MONTHS - 1).cashFlow());
        }
    }

    @Test
    void aPresentValueDiscountsEachMonthUpToMaturity() {
        Policy policy = holder("a", death(ROLLUP).maturityAge(62)).build();
        double claims = 0;
        double revenue = 0;
        for (PolicyMonth month : trace(policy, 1)) {
            claims += month.claims(Benefit.DEATH) / Math.pow(1.01, month.month());
            revenue += month.revenue() / Math.pow(1.01, month.month());
        }
        BlockProjection projection = projection(BlockProjection.YearEndTotal.NONE);
        close(projection.presentValue(policy, Flows.CLAIMS, 1.01)[1], -claims);
        close(projection.presentValue(policy, Flows.UNIT_REVENUE, 1.01)[1], revenue / 0.02);
    }

    @Test
    void reinsurersTakeEachPolicysOwnShare() {
        BenefitBase withFee = ROLLUP.toBuilder().fee(0.01).build();
        List<Policy> policies = Stream.of(0.5, 0.0, 1.0)
                .map(share ->
                        holder("at " + share, death(withFee).cededShare(share)).build())
                .toList();
        FundBlock block = new FundBlock(MARKET, MONTHS, SCENARIOS);
        block.load(0, SCENARIOS);
        ItemisedProjection items = new ItemisedProjection(block, new Behaviour(MORTALITY));
        items.project(policies, done -> {});
        assertThat(items.cededClaims(2)[0]).isPositive();
        close(items.cededClaims(2)[0], items.item(Item.DEATH_CLAIMS, 2)[0] / 2);
        close(items.cededFees(2)[0], items.item(Item.BENEFIT_FEES, 2)[0] / 2);
    }
}
