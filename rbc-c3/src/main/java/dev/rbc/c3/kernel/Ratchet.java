package dev.rbc.c3.kernel;

import java.util.ArrayList;
import java.util.List;

/** A base steps up to the account on a policy anniversary. */
record Ratchet(PolicySchedule schedule, int part, int lastMonth) implements Step {
    static List<Step> of(PolicySchedule schedule) {
        List<Step> steps = new ArrayList<>();
        for (int part = 0; part < schedule.bases().size(); part++) {
            int lastMonth = schedule.bases().get(part).lastRatchetMonth();
            if (lastMonth > 0) {
                steps.add(new Ratchet(schedule, part, lastMonth));
            }
        }
        return steps;
    }

    private boolean applies(int month) {
        return month <= lastMonth && schedule.isAnniversary(month);
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (applies(month)) {
            policy.bases[part] = Math.max(policy.bases[part], policy.account);
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (applies(month)) {
            Rows.greater(rows.n, rows.bases[part], rows.bases[part], rows.account);
        }
    }
}
