package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.BaseSchedule;
import dev.rbc.c3.kernel.PolicyRows;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.kernel.PolicyState;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;

/**
 * A death benefit is worth its base, as guaranteed growth will raise it, at every death to the end of the table. An
 * earnings enhancement counts at today's gain.
 */
final class DeathGuarantee implements Guarantee {
    private final Survival survival;
    private final Parts parts;
    private final BaseSchedule terms;
    private final double earningsShare;
    private final double earningsCap;
    private final int premiumPart;
    private final int lastRollupMonth;
    private final boolean simple;
    // By month: a measure of growth since month 0, and the value of that measure at each later death.
    private final double[] index;
    private final double[] indexedDeathsAfter;

    DeathGuarantee(PolicySchedule schedule, Survival survival) {
        this.survival = survival;
        parts = Parts.of(schedule, Benefit.DEATH);
        terms = parts.terms();
        DeathBenefit benefit = schedule.terms().deathBenefit().orElseThrow();
        earningsShare = benefit.earningsShare();
        earningsCap = benefit.earningsCap().orElse(Double.NaN);
        premiumPart = schedule.bases().size() - 1;
        simple = terms.interest() > 0;
        lastRollupMonth = simple || terms.growth() > 1 ? Math.max(terms.lastRollupMonth(), 0) : 0;
        index = new double[lastRollupMonth + 1];
        for (int month = 0; month <= lastRollupMonth; month++) {
            index[month] = simple ? month : month == 0 ? 1 : index[month - 1] * terms.growth();
        }
        indexedDeathsAfter = new double[lastRollupMonth + 1];
        indexedDeathsAfter[lastRollupMonth] = index[lastRollupMonth] * survival.deathsAfter(lastRollupMonth);
        for (int month = lastRollupMonth; month > 0; month--) {
            indexedDeathsAfter[month - 1] = indexedDeathsAfter[month] + index[month] * deathsIn(month);
        }
    }

    private double deathsIn(int month) {
        return survival.deathsAfter(month - 1) - survival.deathsAfter(month);
    }

    private double enhancement(double account, double premium) {
        double gain = Math.max(account - premium, 0);
        return earningsShare * (Double.isNaN(earningsCap) ? gain : Math.min(gain, earningsCap * premium));
    }

    @Override
    public double at(PolicyState policy, int month) {
        double base = policy.basePart(parts.main());
        double extra = enhancement(policy.account(), policy.basePart(premiumPart));
        double value = 0;
        for (int later = month + 1; later <= survival.lastMonth(); later++) {
            base = terms.rolledUp(base, later);
            value += deathsIn(later) * (Math.max(base, policy.basePart(parts.other())) + extra);
        }
        return survival.accumulation(month) * value;
    }

    @Override
    public void fill(PolicyRows rows, int month, double[] into) {
        int n = rows.scenarios();
        double[] base = rows.basePart(parts.main());
        double[] other = rows.basePart(parts.other());
        double accumulation = survival.accumulation(month);
        double level = accumulation * survival.deathsAfter(month);
        if (month >= lastRollupMonth) {
            LivingGuarantee.scaleGreater(n, into, base, other, 0.5 * level);
        } else {
            for (int i = 0; i < n; i++) {
                boolean same = i > 0 && base[i] == base[i - 1] && other[i] == other[i - 1];
                into[i] = same ? into[i - 1] : accumulation * growing(month, base[i], other[i]);
            }
        }
        if (earningsShare > 0) {
            double[] account = rows.account();
            double[] premium = rows.basePart(premiumPart);
            for (int i = 0; i < n; i++) {
                into[i] += level * enhancement(account[i], premium[i]);
            }
        }
    }

    /**
     * The benefit is level until the roll-up passes the other part, then {@code offset + slope × index}, and level again
     * from the ceiling. So its value at month 0 is three differences of sums.
     */
    private double growing(int month, double base, double other) {
        double floor = base > other ? base : other;
        double slope = simple ? terms.interest() : base / index[month];
        double offset = simple ? base - slope * month : 0;
        double last = offset + slope * index[lastRollupMonth];
        if (last <= floor || terms.ceiling() <= floor) {
            return floor * survival.deathsAfter(month);
        }
        int rises = base >= other ? month : lastMonthUpTo((floor - offset) / slope, month);
        double value = floor * (survival.deathsAfter(month) - survival.deathsAfter(rises))
                + offset * survival.deathsAfter(rises)
                + slope * indexedDeathsAfter[rises];
        if (last > terms.ceiling()) {
            int capped = lastMonthUpTo((terms.ceiling() - offset) / slope, rises);
            value += (terms.ceiling() - offset) * survival.deathsAfter(capped) - slope * indexedDeathsAfter[capped];
        }
        return value;
    }

    /** The last month, from one whose index is no higher, with an index of at most a level. */
    private int lastMonthUpTo(double level, int from) {
        int month = from;
        for (int left = lastRollupMonth - from + 1; left > 1; left -= left / 2) {
            int probe = month + left / 2;
            month = index[probe] <= level ? probe : month;
        }
        return month;
    }
}
