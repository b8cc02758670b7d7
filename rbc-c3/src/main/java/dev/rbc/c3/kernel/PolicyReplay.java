package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.PolicyMonth;
import java.util.ArrayList;
import java.util.List;

/** One policy in one scenario, through the readable form of each {@link Step}. */
public final class PolicyReplay {
    private PolicyReplay() {}

    /** As the other, on the company's own behaviour. */
    public static List<PolicyMonth> of(PolicySchedule schedule, FundBlock block) {
        return of(schedule.policy(), new Behaviour(schedule.deathRates()), block);
    }

    /**
     * Every month until the policy ends or the scenario does, which {@code block} holds alone. Cohorts are added up,
     * and their accounts and bases averaged.
     */
    public static List<PolicyMonth> of(Policy policy, Behaviour behaviour, FundBlock block) {
        return ofCohorts(behaviour.cohorts(policy), behaviour, block);
    }

    /** The same for some of a behaviour's cohorts of a policy. */
    public static List<PolicyMonth> ofCohorts(List<Policy> cohorts, Behaviour behaviour, FundBlock block) {
        List<List<ReplayedMonth>> byMonth = new ArrayList<>();
        for (Policy cohort : cohorts) {
            PolicySchedule schedule = behaviour.schedule(cohort, Flows.ALL);
            List<Step> steps = behaviour.steps(schedule);
            PolicyState state = new PolicyState(schedule, block);
            for (int month = 1; month <= Math.min(block.months(), schedule.lastMonth()); month++) {
                double opening = state.inForce;
                for (Step step : steps) {
                    step.replay(state, month);
                }
                if (byMonth.size() < month) {
                    byMonth.add(new ArrayList<>());
                }
                byMonth.get(month - 1).add(new ReplayedMonth(state, month, opening));
            }
        }
        return byMonth.stream().<PolicyMonth>map(ReplayedMonth::together).toList();
    }
}
