package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import java.util.List;

/**
 * At the end of an accumulation term the insurer raises the account to the base, buying the policy's funds in
 * proportion. If the benefit renews, the account is then the base of the next term.
 */
public final class TopUp implements Step {
    private final PolicySchedule schedule;
    private final boolean renews;
    private int nextMonth;

    private TopUp(PolicySchedule schedule) {
        this.schedule = schedule;
        renews = renews(schedule.policy());
        nextMonth = nextMonth(schedule.policy(), 1);
    }

    static List<Step> of(PolicySchedule schedule) {
        return schedule.lastMonth(Benefit.ACCUMULATION) > 0 ? List.of(new TopUp(schedule)) : List.of();
    }

    /** The first month, from a given one, that ends a term, whenever the policy matures: zero if there is none. */
    public static int nextMonth(Policy policy, int from) {
        int term = policy.accumulationTermMonths();
        int before = policy.durationMonths() + from - 1;
        return before < term || renews(policy) ? (before / term + 1) * term - policy.durationMonths() : 0;
    }

    /** The end of the benefit, whenever the policy matures. */
    static int lastMonth(Policy policy) {
        return renews(policy) ? Integer.MAX_VALUE : nextMonth(policy, 1);
    }

    private static boolean renews(Policy policy) {
        return policy.product()
                .accumulationBenefit()
                .filter(AccumulationBenefit::renews)
                .isPresent();
    }

    private boolean endsTerm(int month) {
        if (month > nextMonth && renews) {
            nextMonth = nextMonth(schedule.policy(), month);
        }
        return month == nextMonth && month <= schedule.maturityMonth();
    }

    private boolean restarts(int part, int month) {
        return renews && schedule.bases().get(part).guarantees(Benefit.ACCUMULATION, month);
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (endsTerm(month)) {
            double topUp = Math.max(policy.base(Benefit.ACCUMULATION, month) - policy.account, 0);
            policy.book(Item.ACCUMULATION_CLAIMS, topUp);
            policy.account += topUp;
            for (int part = 0; part < policy.bases.length; part++) {
                if (restarts(part, month)) {
                    policy.bases[part] = policy.account;
                }
            }
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (endsTerm(month)) {
            double[] base = rows.base(Benefit.ACCUMULATION, month);
            rows.bookShortfall(Item.ACCUMULATION_CLAIMS, month, base, 1);
            Rows.greater(rows.n, rows.account, rows.account, base);
            Rows.divide(rows.n, rows.units, rows.account, rows.mix.growth(rows.block, month, rows.workspace.growth));
            rows.scale = 1;
            for (int part = 0; part < rows.bases.length; part++) {
                if (restarts(part, month)) {
                    System.arraycopy(rows.account, 0, rows.bases[part], 0, rows.n);
                }
            }
        }
    }
}
