package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;

/** Deaths cost the death benefit's excess over the account. A joint contract ends at the second death. */
record Deaths(PolicySchedule schedule, int lastCoveredMonth) implements Step {
    Deaths(PolicySchedule schedule) {
        this(schedule, schedule.lastMonth(Benefit.DEATH));
    }

    @Override
    public void replay(PolicyState policy, int month) {
        double rate = schedule.death(month);
        policy.book(Item.DEATH_CLAIMS, rate * Math.max(policy.base(Benefit.DEATH, month) - policy.account, 0));
        policy.leave(Item.DEATHS, rate);
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        double rate = schedule.death(month);
        if (month <= lastCoveredMonth) {
            if (schedule.flows() == Flows.ITEMS) {
                rows.bookRevenue(month);
            }
            double revenue = rows.revenueDue * rows.weight(Item.REVENUE);
            double half = 0.5 * rate * rows.weight(Item.DEATH_CLAIMS);
            double[] base = rows.base(Benefit.DEATH, month);
            claim(rows.n, rows.row(Item.DEATH_CLAIMS, month), rows.stayers, base, rows.account, half, revenue);
            rows.revenueDue = 0;
        } else {
            rows.bookRevenue(month);
        }
        rows.book(Item.DEATHS, month, rows.account, 0, rate);
        rows.count *= 1 - rate;
    }

    // Written as x + |x|, this hinge is not vectorised once the loop has been inlined.
    private static void claim(
            int n, double[] cash, double[] stayers, double[] base, double[] account, double half, double revenue) {
        for (int i = 0; i < n; i++) {
            double spare = account[i] - base[i];
            cash[i] += stayers[i] * (revenue * account[i] + half * (Math.abs(spare) - spare));
        }
    }
}
