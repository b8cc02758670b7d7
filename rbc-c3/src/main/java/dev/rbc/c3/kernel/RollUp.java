package dev.rbc.c3.kernel;

import java.util.ArrayList;
import java.util.List;

/** A base earns a month's interest, but none that would take it above its ceiling. */
record RollUp(int part, BaseSchedule base) implements Step {
    static List<Step> of(PolicySchedule schedule) {
        List<Step> steps = new ArrayList<>();
        for (int part = 0; part < schedule.bases().size(); part++) {
            if (schedule.bases().get(part).lastRollupMonth() > 0) {
                steps.add(new RollUp(part, schedule.bases().get(part)));
            }
        }
        return steps;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        policy.bases[part] = base.rolledUp(policy.bases[part], month);
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (month <= base.lastRollupMonth()) {
            rollUp(rows.n, rows.bases[part], base.growth() - 1, base.interest(), base.ceiling());
        }
    }

    private static void rollUp(int n, double[] base, double rate, double simple, double ceiling) {
        for (int i = 0; i < n; i++) {
            double interest = rate * base[i] + simple;
            double over = base[i] + interest - ceiling;
            double allowed = interest - 0.5 * (over + Math.abs(over));
            base[i] += 0.5 * (allowed + Math.abs(allowed));
        }
    }
}
