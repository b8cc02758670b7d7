package dev.rbc.c3.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.capital.Cases;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Small policies and markets for cases worked by hand, in which the trace and the rows must both give the answer. */
final class Worked {
    private Worked() {}

    /** The trace in a market that moves once, in the first month. */
    static List<PolicyMonth> trace(Policy.Builder policy, Mortality mortality, int months, double jump) {
        return trace(policy, mortality, Cases.jumps(months, jump));
    }

    /** The trace with no deaths, in a market that stands still. */
    static List<PolicyMonth> trace(Policy.Builder policy, int months) {
        return trace(policy, Mortality.none(), months, 1);
    }

    static List<PolicyMonth> trace(Policy.Builder policy, Mortality mortality, FundScenarios scenario) {
        Behaviour behaviour = new Behaviour(mortality);
        StepContract.check(policy.build(), behaviour, scenario);
        FundBlock block = new FundBlock(scenario, scenario.months(), 1);
        block.load(0, 1);
        return PolicyReplay.of(policy.build(), behaviour, block);
    }

    /** A policy of {@link Cases#policy}, with withdrawals of 5% for life unless the builder says otherwise. */
    static Policy.Builder holder(Product.Builder product, WithdrawalBenefit.Builder benefit) {
        return Cases.policy(product.withdrawalBenefit(benefit.build()).build());
    }

    static WithdrawalBenefit.Builder fivePercent() {
        return WithdrawalBenefit.builder().rate(0.05);
    }

    static Mortality table(int firstAge, double... rates) {
        return Mortality.of(MortalityTable.of(firstAge, rates));
    }

    static double total(List<PolicyMonth> months, ToDoubleFunction<PolicyMonth> figure) {
        return months.stream().mapToDouble(figure).sum();
    }

    /** What the policy costs the insurer, with no interest. */
    static double cost(List<PolicyMonth> months) {
        return -total(months, PolicyMonth::cashFlow);
    }

    static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-8 * Math.max(1, Math.abs(expected))));
    }
}
