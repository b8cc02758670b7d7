package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.policy.Reduction;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A share of the account is withdrawn by choice, and reduces every base. There is none in a month with a guaranteed
 * withdrawal, and none from an empty account.
 */
public final class PartialWithdrawals implements Step {
    private final PolicySchedule schedule;
    private final IntToDoubleFunction yearlyShare;
    private final int firstMonth;
    private final boolean feesCanEmpty;
    private double yearly;
    private double monthly;

    /**
     * Withdraws the monthly share that compounds to a yearly one, which is given for each month.
     *
     * @param deposits whether the first month ends with a deposit, which refills an empty account
     */
    public PartialWithdrawals(PolicySchedule schedule, IntToDoubleFunction yearlyShare, boolean deposits) {
        this.schedule = schedule;
        this.yearlyShare = yearlyShare;
        int refill = deposits ? 1 : TopUp.nextMonth(schedule.policy(), 1);
        firstMonth = schedule.policy().accountValue() > 0 ? 1 : refill > 0 ? refill + 1 : Integer.MAX_VALUE;
        feesCanEmpty = !BenefitFee.of(schedule).isEmpty();
    }

    static List<Step> of(PolicySchedule schedule) {
        double rate = schedule.terms().partialWithdrawalRate();
        return rate == 0 ? List.of() : List.of(new PartialWithdrawals(schedule, month -> rate, false));
    }

    double share(int month) {
        if (month < firstMonth || month > schedule.maturityMonth() || schedule.hasGuaranteedWithdrawal(month)) {
            return 0;
        }
        double rate = yearlyShare.applyAsDouble(month);
        if (rate != yearly) {
            yearly = rate;
            monthly = DeathRates.monthly(rate);
        }
        return monthly;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        withdrawShare(policy, feesCanEmpty ? share(month) * policy.phasedIn(policy.account) : share(month));
    }

    /** For a prescribed step: withdraws an amount from the account, as far as it goes. */
    public static void withdraw(PolicyState policy, double amount) {
        withdrawShare(policy, Math.min(amount / (policy.account + TINY), 1) * policy.phasedIn(policy.account));
    }

    private static void withdrawShare(PolicyState policy, double share) {
        double amount = share * policy.account;
        policy.book(Item.WITHDRAWALS, amount);
        for (int part = 0; part < policy.bases.length; part++) {
            policy.reduce(part, amount, 1 - share);
        }
        policy.account *= 1 - share;
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        double share = share(month);
        if (share > 0 && feesCanEmpty) {
            Rows.scale(rows.n, rows.funded(rows.workspace.share), share);
            withdrawShares(rows, month, rows.workspace.share);
        } else if (share > 0) {
            rows.book(Item.WITHDRAWALS, month, rows.account, share, 0);
            for (int part = 0; part < rows.bases.length; part++) {
                if (schedule.bases().get(part).reduction() == Reduction.PRO_RATA) {
                    Rows.scale(rows.n, rows.bases[part], 1 - share);
                } else {
                    Rows.deduct(rows.n, rows.bases[part], rows.account, share);
                }
            }
            Rows.scale(rows.n, rows.account, 1 - share);
            rows.scale *= 1 - share;
        }
    }

    /** For a prescribed step: withdraws {@code rate × source} from the account, as far as it goes. */
    public static void withdraw(PolicyRows rows, int month, double[] source, double rate) {
        double[] shares = rows.funded(rows.workspace.share);
        limit(rows.n, shares, source, rows.account, rate);
        withdrawShares(rows, month, shares);
    }

    private static void limit(int n, double[] shares, double[] source, double[] account, double rate) {
        for (int i = 0; i < n; i++) {
            double spare = 0.5 - 0.5 * rate * source[i] / (account[i] + TINY);
            shares[i] *= 1 - (spare + Math.abs(spare));
        }
    }

    private static void withdrawShares(PolicyRows rows, int month, double[] shares) {
        double[] amount = rows.workspace.amount;
        Rows.product(rows.n, amount, shares, rows.account);
        rows.book(Item.WITHDRAWALS, month, amount, 1, 0);
        for (int part = 0; part < rows.bases.length; part++) {
            if (rows.schedule.bases().get(part).reduction() == Reduction.PRO_RATA) {
                Rows.keepRest(rows.n, rows.bases[part], shares);
            } else {
                Rows.deduct(rows.n, rows.bases[part], amount, 1);
            }
        }
        Rows.keepRest(rows.n, rows.account, shares);
        Rows.keepRest(rows.n, rows.units, shares);
    }
}
