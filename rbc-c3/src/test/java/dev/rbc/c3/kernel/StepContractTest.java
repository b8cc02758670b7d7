package dev.rbc.c3.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.generators.PolicyArbitraries;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Every step's two forms agree, for any mix of terms. */
class StepContractTest {
    private static final int MONTHS = 96;
    // Six cells fill a row exactly, so a loop that runs one too far fails.
    private static final int SCENARIOS = 6;
    private static final Mortality MORTALITY = Mortality.makeham(0.05, 1e-4, 1.1);
    private static final FundScenarios MARKET = market(PolicyArbitraries.FUNDS, MONTHS);

    /** Funds in scenarios that run from losing 6% a month to gaining 4%. */
    static FundScenarios market(List<String> names, int months) {
        Funds.Builder funds = Funds.builder();
        for (String name : names) {
            int fund = names.indexOf(name);
            funds.fund(
                    name,
                    ImportedFund.ofMonthlyFactors(IntStream.range(0, SCENARIOS)
                            .mapToObj(s -> IntStream.range(0, months)
                                    .mapToDouble(
                                            m -> Math.exp(0.02 * (s - 3) + 0.05 * Math.sin(0.7 * m + s + 2 * fund)))
                                    .toArray())
                            .toList()));
        }
        return funds.build().scenarios(Simulation.of(SCENARIOS), months);
    }

    @Provide
    Arbitrary<Policy> policies() {
        return PolicyArbitraries.modernProducts("any").flatMap(PolicyArbitraries::modernPolicies);
    }

    @Property(tries = 400, seed = "14")
    void rowsEqualTheTraceForAnyMixOfTerms(@ForAll("policies") Policy policy) {
        StepContract.check(policy, new Behaviour(MORTALITY), MARKET);
    }

    @Test
    void everyStepOfThePackageIsHeldToTheContract() throws IOException {
        Set<Class<?>> checked = new HashSet<>();
        FundScenarios market = market(List.of("stocks"), MONTHS);
        checked.addAll(StepContract.check(withEveryTerm(), new Behaviour(MORTALITY), market));
        checked.addAll(StepContract.check(withEveryTerm(), new Prescribed(), market));
        List<Class<?>> steps = ClassPath.from(Step.class.getClassLoader()).getAllClasses().stream()
                .filter(info -> info.getPackageName().equals(Step.class.getPackageName()))
                .<Class<?>>map(ClassPath.ClassInfo::load)
                .filter(kind -> Step.class.isAssignableFrom(kind) && !kind.isInterface())
                .toList();
        assertThat(steps).contains(Deaths.class);
        assertThat(checked).containsAll(steps);
    }

    @Test
    void theShortcutIsNotTakenWithAStepThatItDoesNotKnow() {
        Behaviour behaviour = new Behaviour(MORTALITY);
        PolicySchedule schedule =
                behaviour.schedule(Cases.policy(Cases.baseline(Cases.rollup())).build(), Flows.ALL);
        List<Step> steps = behaviour.steps(schedule);
        assertThat(FixedBaseRows.allows(schedule, steps)).isTrue();
        steps.add(new Hybrid());
        assertThat(FixedBaseRows.allows(schedule, steps)).isFalse();
    }

    /** A new step must be switched on here. */
    private static Policy withEveryTerm() {
        BenefitBase base = BenefitBase.builder()
                .growth(Growth.GREATER_OF)
                .rate(0.06)
                .fee(0.02)
                .build();
        Product product = Cases.baseline(base).toBuilder()
                .partialWithdrawalRate(0.05)
                .expensePerPolicy(1)
                .deathBenefit(DeathBenefit.builder()
                        .base(base)
                        .earningsShare(0.4)
                        .endsWhenEmpty(true)
                        .build())
                .accumulationBenefit(AccumulationBenefit.of(base, 6))
                .incomeBenefit(IncomeBenefit.builder()
                        .base(base.toBuilder()
                                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                                .build())
                        .annuityRate(AgeSchedule.of(0.06))
                        .annuityValue(AgeSchedule.of(15))
                        .electionRate(0.2)
                        .build())
                .withdrawalBenefit(WithdrawalBenefit.builder()
                        .base(base)
                        .rate(0.1)
                        .startAge(62)
                        .build())
                .build();
        return Cases.policy(product).build();
    }

    /** Uses each piece that the kernel offers to a behaviour of another's making. */
    private static final class Prescribed extends Behaviour {
        Prescribed() {
            super(MORTALITY);
        }

        @Override
        protected List<Step> lapses(PolicySchedule schedule) {
            return List.of(Lapses.at(schedule, new RisingWithTheAccount()));
        }

        @Override
        protected List<Step> withdrawals(PolicySchedule schedule) {
            return List.of(
                    new Deposits(month -> 1),
                    new GuaranteedWithdrawals(schedule, 0.9),
                    new Hybrid(),
                    new EarlyWithdrawals(schedule));
        }

        @Override
        protected List<Step> elections(PolicySchedule schedule) {
            return List.of(Elections.at(schedule, new RisingWithTheAccount()));
        }
    }

    private static final class RisingWithTheAccount implements RateRule {
        private static double rate(double account) {
            return 0.01 + 0.02 * account / (account + 100);
        }

        @Override
        public boolean applies(int month) {
            return month % 2 == 0;
        }

        @Override
        public double at(PolicyState policy, int month) {
            return rate(policy.account());
        }

        @Override
        public double[] in(PolicyRows rows, int month) {
            Arrays.setAll(rows.scratch(0), i -> rate(rows.account()[i]));
            return rows.scratch(0);
        }
    }

    private static final class Hybrid implements Step {
        @Override
        public void replay(PolicyState policy, int month) {
            PartialWithdrawals.withdraw(policy, 0.01 * policy.base(Benefit.INCOME, month));
        }

        @Override
        public void advance(PolicyRows rows, int month) {
            PartialWithdrawals.withdraw(rows, month, rows.base(Benefit.INCOME, month), 0.01);
        }
    }
}
