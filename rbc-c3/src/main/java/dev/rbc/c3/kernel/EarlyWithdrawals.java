package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An account that empties before its start age does not wait: the insurer pays the whole guaranteed amount from that
 * month, at the base and rate of that month. The base is then held at zero, so that the {@link GuaranteedWithdrawals}
 * that follow add nothing.
 */
public final class EarlyWithdrawals implements Step {
    /** Added to the account of a scenario that has started, so that one comparison finds those that start now. */
    private static final double STARTED = 1e300;

    private final PolicySchedule schedule;
    private final WithdrawalBenefit benefit;
    private final int firstMonth;
    private final int termMonths;

    private int startMonth;
    private double payment;

    private double[] started = {};
    private double[] payments = {};
    private double[] lastMonths = {};
    private double @Nullable [] waiting;
    private int firstStart;

    /** For a policy that has a withdrawal benefit. An account that a top-up will refill is not empty for good. */
    public EarlyWithdrawals(PolicySchedule schedule) {
        this.schedule = schedule;
        benefit = schedule.terms().withdrawalBenefit().orElseThrow();
        firstMonth = Math.max(earliestMonth(schedule), schedule.lastMonth(Benefit.ACCUMULATION) + 1);
        termMonths = 12 * benefit.termYears().orElse(1000);
    }

    /** The first month in which the contract's rates allow a withdrawal. */
    public static int earliestMonth(PolicySchedule schedule) {
        int age = schedule.terms().withdrawalBenefit().orElseThrow().earliestAge();
        return 12 * Math.max(age - schedule.policy().youngerAge(), 0) + 1;
    }

    /** Whether a term that started early was paid in full before this month, in the readable form. */
    public boolean isPaid(int month) {
        return startMonth > 0 && month >= startMonth + termMonths;
    }

    /** The same in one scenario of the row form. */
    public boolean isPaid(int month, int scenario) {
        return isPaidInAny(month) && started[scenario] > 0 && month > lastMonths[scenario];
    }

    /** The same in any scenario of the row form. */
    public boolean isPaidInAny(int month) {
        return firstStart > 0 && month >= firstStart + termMonths;
    }

    private boolean canStart(int month) {
        return month >= firstMonth && month < schedule.firstWithdrawalMonth();
    }

    private double rate(int month) {
        return benefit.rateFrom(schedule.policy().youngerAge() + (month - 1) / 12) / 12;
    }

    private boolean guarantees(int part) {
        return schedule.bases().get(part).benefit() == Benefit.WITHDRAWAL;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (startMonth == 0 && canStart(month) && policy.account < schedule.negligible()) {
            startMonth = month;
            payment = rate(month) * policy.base(Benefit.WITHDRAWAL, month);
        }
        if (startMonth > 0) {
            double paid = isPaid(month) ? 0 : payment;
            policy.book(Item.WITHDRAWALS, paid);
            // A remnant left in the account would let the policy go on lapsing.
            double remnant = month == startMonth ? Math.min(policy.account, paid) : 0;
            policy.account -= remnant;
            policy.book(Item.WITHDRAWAL_CLAIMS, paid - remnant);
            for (int part = 0; part < policy.bases.length; part++) {
                policy.reduce(part, guarantees(part) ? policy.bases[part] : paid, 0);
            }
        }
    }

    @Override
    public void start(PolicyRows rows) {
        started = rows.take(0);
        payments = rows.take(0);
        waiting = rows.take(1);
        lastMonths = benefit.termYears().isPresent() ? rows.take(0) : lastMonths;
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        double[] stillWaiting = requireNonNull(waiting);
        if (canStart(month)) {
            double empty = schedule.negligible();
            int i = nextBelow(0, rows.n, rows.account, started, empty);
            if (i < rows.n) {
                firstStart = firstStart == 0 ? month : firstStart;
                double[] base = rows.base(Benefit.WITHDRAWAL, month);
                double rate = rate(month);
                double[] remnants = rows.scratch(0);
                Arrays.fill(remnants, 0);
                for (; i < rows.n; i = nextBelow(i + 1, rows.n, rows.account, started, empty)) {
                    started[i] = STARTED;
                    stillWaiting[i] = 0;
                    payments[i] = rate * base[i];
                    remnants[i] = Math.min(rows.account[i], payments[i]);
                    rows.units[i] *= (rows.account[i] - remnants[i]) / (rows.account[i] + TINY);
                    rows.account[i] -= remnants[i];
                    if (lastMonths.length > 0) {
                        lastMonths[i] = month + termMonths - 1;
                    }
                }
                rows.book(Item.WITHDRAWAL_CLAIMS, month, remnants, -1, 0);
            }
        }
        if (firstStart > 0) {
            pay(rows, month, stillWaiting);
        }
    }

    private static int nextBelow(int from, int n, double[] account, double[] started, double limit) {
        for (int i = from; i < n; i++) {
            if (account[i] + started[i] < limit) {
                return i;
            }
        }
        return n;
    }

    // In a scenario that is still waiting all of this adds 0 or multiplies by 1, so none depends on its block.
    private void pay(PolicyRows rows, int month, double[] stillWaiting) {
        if (isPaidInAny(month)) {
            for (int i = 0; i < rows.n; i++) {
                payments[i] = month > lastMonths[i] ? 0 : payments[i];
            }
        }
        rows.book(Item.WITHDRAWALS, month, payments, 1, 0);
        rows.book(Item.WITHDRAWAL_CLAIMS, month, payments, 1, 0);
        for (int part = 0; part < rows.bases.length; part++) {
            if (guarantees(part) || schedule.bases().get(part).reduction() == Reduction.PRO_RATA) {
                Rows.multiply(rows.n, rows.bases[part], stillWaiting);
            } else {
                Rows.deduct(rows.n, rows.bases[part], payments, 1);
            }
        }
    }
}
