package dev.rbc.c3.kernel;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * The order of a month's steps, and what policyholders do in them. This is the company's own view, as its products
 * state it; a prescribed view overrides the parts that it prescribes. Not thread-safe.
 */
public class Behaviour {
    private final DeathRates deathRates;

    public Behaviour(Mortality mortality) {
        this(new DeathRates(mortality));
    }

    public Behaviour(DeathRates deathRates) {
        this.deathRates = deathRates;
    }

    /** A month's steps for one policy, in order. A step that could do nothing is left out. */
    public final List<Step> steps(PolicySchedule schedule) {
        List<Step> steps = new ArrayList<>();
        steps.add(new Charges(schedule));
        steps.addAll(RollUp.of(schedule));
        steps.addAll(Ratchet.of(schedule));
        steps.addAll(DeathBenefitExpiry.afterGrowth(schedule));
        steps.addAll(BenefitFee.of(schedule));
        steps.addAll(EarningsEnhancement.of(schedule));
        steps.add(new Deaths(schedule));
        steps.addAll(lapses(schedule));
        steps.addAll(withdrawals(schedule));
        steps.addAll(DeathBenefitExpiry.afterWithdrawals(schedule));
        steps.addAll(TopUp.of(schedule));
        steps.addAll(elections(schedule));
        steps.addAll(expenses(schedule));
        steps.add(new Maturity(schedule));
        return steps;
    }

    /** The policies that are projected in place of one. Their counts add up to its count. */
    public List<Policy> cohorts(Policy policy) {
        return StartCohorts.of(policy);
    }

    /** The death rates of one of the {@link #cohorts}. */
    public DeathRates deathRates(Policy cohort) {
        return deathRates;
    }

    protected List<Step> lapses(PolicySchedule schedule) {
        return Lapses.of(schedule);
    }

    protected List<Step> withdrawals(PolicySchedule schedule) {
        List<Step> steps = new ArrayList<>(GuaranteedWithdrawals.of(schedule));
        steps.addAll(PartialWithdrawals.of(schedule));
        return steps;
    }

    protected List<Step> elections(PolicySchedule schedule) {
        return Elections.of(schedule);
    }

    protected List<Step> expenses(PolicySchedule schedule) {
        return Expenses.of(schedule);
    }

    /** The schedule of one of the {@link #cohorts}. */
    public final PolicySchedule schedule(Policy cohort, Flows flows) {
        return new PolicySchedule(cohort, deathRates(cohort), flows);
    }
}
