package dev.rbc.c3.kernel;

import static java.util.Objects.requireNonNull;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import java.util.List;

/**
 * A death benefit ends for good once guaranteed withdrawals have emptied the account. The step comes after the
 * withdrawals, where it looks at the account, and again after the growth of bases, which must not revive the benefit.
 *
 * @param looks whether this is the one that looks
 */
record DeathBenefitExpiry(PolicySchedule schedule, boolean looks) implements Step {
    static List<Step> afterWithdrawals(PolicySchedule schedule) {
        return canEnd(schedule) ? List.of(new DeathBenefitExpiry(schedule, true)) : List.of();
    }

    static List<Step> afterGrowth(PolicySchedule schedule) {
        return canEnd(schedule) ? List.of(new DeathBenefitExpiry(schedule, false)) : List.of();
    }

    private static boolean canEnd(PolicySchedule schedule) {
        boolean withdraws = schedule.policy().ageAtFirstWithdrawal().isPresent()
                || schedule.hasWithdrawalBenefit(schedule.firstWithdrawalMonth());
        return withdraws
                && schedule.terms()
                        .deathBenefit()
                        .filter(DeathBenefit::endsWhenEmpty)
                        .isPresent();
    }

    /** A policy that is drawing at the valuation date may have lost its benefit already. */
    private boolean looksIn(int month) {
        return looks ? schedule.hasGuaranteedWithdrawal(month) : month == 1 && schedule.firstWithdrawalMonth() == 1;
    }

    /** Only a ratchet or simple interest can raise a base from zero. */
    private boolean clears(int part, int month) {
        BaseSchedule base = schedule.bases().get(part);
        boolean grew = (month <= base.lastRatchetMonth() && schedule.isAnniversary(month))
                || (month <= base.lastRollupMonth() && base.interest() > 0);
        return base.guarantees(Benefit.DEATH, month) && (looksIn(month) || (!looks && grew));
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (looksIn(month)) {
            policy.deathCover *= policy.phasedIn(policy.account);
        }
        for (int part = 0; part < policy.bases.length; part++) {
            if (clears(part, month)) {
                policy.bases[part] *= policy.deathCover;
            }
        }
    }

    @Override
    public void start(PolicyRows rows) {
        if (looks) {
            rows.deathCover = rows.take(1);
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        double[] cover = requireNonNull(rows.deathCover);
        if (looksIn(month) && month <= schedule.maturityMonth()) {
            endIfEmpty(rows.n, cover, rows.account, 0.5 / schedule.negligible());
        }
        for (int part = 0; part < rows.bases.length; part++) {
            if (clears(part, month)) {
                Rows.multiply(rows.n, rows.bases[part], cover);
            }
        }
    }

    private static void endIfEmpty(int n, double[] cover, double[] account, double fade) {
        for (int i = 0; i < n; i++) {
            double empty = 0.5 - fade * account[i];
            cover[i] *= 1 - (empty + Math.abs(empty));
        }
    }
}
