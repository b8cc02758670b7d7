package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.List;

/**
 * A month's guaranteed withdrawal, which the insurer pays as far as the account cannot. All of it reduces the other
 * bases, whoever pays. While there is an account only the share that is utilised is drawn.
 */
public final class GuaranteedWithdrawals implements Step {
    private final PolicySchedule schedule;
    private final double rate;
    private final double utilisation;
    private final boolean reducesProRata;

    /** For a policy that has a withdrawal benefit. */
    public GuaranteedWithdrawals(PolicySchedule schedule, double utilisation) {
        this.schedule = schedule;
        this.utilisation = utilisation;
        rate = yearlyRate(schedule) / 12;
        reducesProRata = schedule.bases().stream()
                .anyMatch(base -> base.benefit() != Benefit.WITHDRAWAL && base.reduction() == Reduction.PRO_RATA);
    }

    static List<Step> of(PolicySchedule schedule) {
        return schedule.hasWithdrawalBenefit(schedule.firstWithdrawalMonth())
                ? List.of(new GuaranteedWithdrawals(
                        schedule,
                        schedule.terms().withdrawalBenefit().orElseThrow().utilisation()))
                : List.of();
    }

    /** The share of the base that may be drawn each year, as the younger life's age at the first withdrawal locks it. */
    public static double yearlyRate(PolicySchedule schedule) {
        Policy policy = schedule.policy();
        int age = policy.ageAtFirstWithdrawal().orElse(schedule.age(schedule.firstWithdrawalMonth()));
        return schedule.terms().withdrawalBenefit().orElseThrow().rateFrom(age - policy.age() + policy.youngerAge());
    }

    static int firstMonth(Policy policy, WithdrawalBenefit benefit) {
        if (policy.monthsWithdrawn() > 0) {
            return 1;
        }
        int years = Math.max(benefit.startAge() - policy.age(), benefit.earliestAge() - policy.youngerAge());
        return 12 * Math.max(years, 0) + 1;
    }

    /** The end of the term, whenever the policy matures. */
    static int lastMonth(Policy policy, WithdrawalBenefit benefit) {
        return benefit.termYears().isPresent()
                ? firstMonth(policy, benefit) - 1 + 12 * benefit.termYears().getAsInt() - policy.monthsWithdrawn()
                : Integer.MAX_VALUE;
    }

    private boolean reduces(int part, int month) {
        BaseSchedule base = schedule.bases().get(part);
        return base.benefit() != Benefit.WITHDRAWAL && month <= base.lastMonth();
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (!schedule.hasGuaranteedWithdrawal(month)) {
            return;
        }
        double drawn = 1 - (1 - utilisation) * policy.phasedIn(policy.account);
        double amount = drawn * rate * policy.base(Benefit.WITHDRAWAL, month);
        policy.book(Item.WITHDRAWALS, amount);
        policy.book(Item.WITHDRAWAL_CLAIMS, Math.max(amount - policy.account, 0));
        double left = Math.max(policy.account - amount, 0);
        for (int part = 0; part < policy.bases.length; part++) {
            if (reduces(part, month)) {
                policy.reduce(part, amount, left / (policy.account + TINY));
            }
        }
        policy.account = left;
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (!schedule.hasGuaranteedWithdrawal(month)) {
            return;
        }
        double[] drawnOn = rows.base(Benefit.WITHDRAWAL, month);
        if (utilisation < 1) {
            utilise(rows.n, rows.workspace.amount, drawnOn, rows.account, utilisation, 0.5 / schedule.negligible());
            drawnOn = rows.workspace.amount;
        }
        rows.book(Item.WITHDRAWALS, month, drawnOn, rate, 0);
        double[] shareLeft = rows.workspace.share;
        if (reducesProRata) {
            rows.bookShortfall(Item.WITHDRAWAL_CLAIMS, month, drawnOn, rate);
            rows.drawDown(drawnOn, rate);
        } else {
            rows.book(Item.WITHDRAWAL_CLAIMS, month, rows.overdraw(drawnOn, rate), 1, 0);
        }
        for (int part = 0; part < rows.bases.length; part++) {
            if (reduces(part, month)) {
                rows.reduce(part, drawnOn, rate, shareLeft);
            }
        }
    }

    private static void utilise(int n, double[] into, double[] base, double[] account, double share, double fade) {
        double rest = 1 - share;
        for (int i = 0; i < n; i++) {
            double empty = 0.5 - fade * account[i];
            into[i] = base[i] * (share + rest * (empty + Math.abs(empty)));
        }
    }
}
