package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import java.util.List;
import java.util.Set;

/**
 * A shortcut for the usual lifetime contract, whose return of premium on death can never pass its withdrawal base. The
 * search for the greatest base then leaves it out, which saves a loop each month.
 */
final class OutdoneBases {
    /** The steps that never lower a withdrawal base, and that raise no base but by its own roll-up or ratchet. */
    private static final Set<Class<? extends Step>> ALLOWED = Set.of(
            Charges.class,
            RollUp.class,
            Ratchet.class,
            DeathBenefitExpiry.class,
            BenefitFee.class,
            EarningsEnhancement.class,
            Deaths.class,
            Lapses.class,
            GuaranteedWithdrawals.class,
            Expenses.class,
            Maturity.class);

    private OutdoneBases() {}

    /** For each base, the last month in which another is sure to be as great, or else zero. */
    static int[] lastMonths(PolicySchedule schedule, List<Step> steps) {
        boolean allowed = steps.stream().allMatch(step -> ALLOWED.contains(step.getClass()));
        return schedule.bases().stream()
                .mapToInt(base -> allowed ? lastMonth(base, schedule.bases()) : 0)
                .toArray();
    }

    private static int lastMonth(BaseSchedule base, List<BaseSchedule> others) {
        if (base.benefit() == Benefit.WITHDRAWAL || base.lastRollupMonth() > 0 || base.lastRatchetMonth() > 0) {
            return 0;
        }
        return others.stream()
                .filter(other -> other.benefit() == Benefit.WITHDRAWAL && other.start() >= base.start())
                .mapToInt(BaseSchedule::lastMonth)
                .max()
                .orElse(0);
    }
}
