package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.WithdrawalBenefit;

/** The account is paid out and the policy ends, unless the account is empty and a lifetime benefit outlives it. */
record Maturity(int maturityMonth, boolean outlived) implements Step {
    Maturity(PolicySchedule schedule) {
        this(schedule.maturityMonth(), schedule.lastMonth() > schedule.maturityMonth());
    }

    /** Whether some of a policy may be drawing for life when it matures, and then go on. */
    static boolean canBeOutlived(Policy policy) {
        return policy.product()
                .withdrawalBenefit()
                .filter(WithdrawalBenefit::outlivesMaturity)
                .flatMap(products -> policy.terms().withdrawalBenefit())
                .filter(own -> own.outlivesMaturity()
                        && (policy.monthsWithdrawn() > 0 || own.startAge() != WithdrawalBenefit.NEVER))
                .isPresent();
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (month == maturityMonth) {
            policy.inForce *= outlived ? 1 - policy.phasedIn(policy.account) : 0;
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (month == maturityMonth && outlived) {
            Rows.keepRest(rows.n, rows.stayers, rows.funded(rows.workspace.share));
        } else if (month == maturityMonth) {
            rows.count = 0;
        }
    }
}
