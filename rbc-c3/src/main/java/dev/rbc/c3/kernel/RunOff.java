package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import java.io.Serializable;
import java.util.List;

/**
 * What a projection of some length leaves out. The amounts allow for deaths but not for lapses or elections, and take
 * the bases as they stand at the valuation date, so they need no scenario and add up over the parts of a book.
 *
 * @param months the whole years, in months, after which every policy has matured or passed its table's last age
 * @param policiesLeft policies still alive and not matured after the last month
 * @param guaranteeLeft the sum over those of the greatest base that is still in effect
 * @param policiesCutOff policies alive at a maturity that ends their withdrawals for life, whenever it falls
 * @param incomeCutOff the yearly guaranteed withdrawals of those
 */
public record RunOff(int months, double policiesLeft, double guaranteeLeft, double policiesCutOff, double incomeCutOff)
        implements Serializable {
    /** Of no policies. */
    public static final RunOff NONE = new RunOff(0, 0, 0, 0, 0);

    /** The {@link #months} of one policy. */
    public static int months(Policy policy, DeathRates deathRates) {
        return (deathRates.lastMonth(policy) + 11) / 12 * 12;
    }

    /** Of policies that have no {@link DeathRates#problem}, in a projection of {@code months}. */
    public static RunOff of(List<Policy> policies, DeathRates deathRates, int months) {
        return of(policies, new Behaviour(deathRates), months);
    }

    /** The same on any behaviour. */
    public static RunOff of(List<Policy> policies, Behaviour behaviour, int months) {
        RunOff sum = NONE;
        for (Policy policy : policies) {
            for (Policy cohort : behaviour.cohorts(policy)) {
                sum = sum.plus(of(behaviour.schedule(cohort, Flows.ALL), months));
            }
        }
        return sum;
    }

    private static RunOff of(PolicySchedule schedule, int months) {
        double count = schedule.policy().count();
        double left = schedule.lastMonth() > months ? count * schedule.survival(months) : 0;
        double guarantee = 0;
        double withdrawalBase = 0;
        for (BaseSchedule base : schedule.bases()) {
            guarantee = Math.max(guarantee, base.guarantees(null, months + 1) ? base.start() : 0);
            withdrawalBase = Math.max(withdrawalBase, base.benefit() == Benefit.WITHDRAWAL ? base.start() : 0);
        }
        boolean cut = schedule.hasGuaranteedWithdrawal(schedule.maturityMonth())
                && schedule.terms()
                        .withdrawalBenefit()
                        .filter(benefit -> benefit.termYears().isEmpty() && !benefit.outlivesMaturity())
                        .isPresent();
        double cutOff = cut ? count * schedule.survival(schedule.maturityMonth()) : 0;
        double income = cut ? GuaranteedWithdrawals.yearlyRate(schedule) * withdrawalBase : 0;
        return new RunOff(
                months(schedule.policy(), schedule.deathRates()), left, left * guarantee, cutOff, cutOff * income);
    }

    /** Of these policies and others, in projections of the same length. */
    public RunOff plus(RunOff other) {
        return new RunOff(
                Math.max(months, other.months),
                policiesLeft + other.policiesLeft,
                guaranteeLeft + other.guaranteeLeft,
                policiesCutOff + other.policiesCutOff,
                incomeCutOff + other.incomeCutOff);
    }
}
