package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.policy.DynamicLapse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Survivors lapse, and pay the policy year's surrender charge on the account. The product's rate for that year is
 * multiplied by its dynamic lapse formula. An empty account does not lapse while it has a withdrawal benefit.
 */
public final class Lapses implements Step {
    private final PolicySchedule schedule;
    private final @Nullable DynamicLapse dynamic;
    private LapseCurve curve;

    private Lapses(PolicySchedule schedule) {
        this.schedule = schedule;
        dynamic = schedule.terms().dynamicLapse().orElse(null);
        curve = LapseCurve.of(0, dynamic);
    }

    static List<Step> of(PolicySchedule schedule) {
        List<Double> rates = schedule.terms().lapseRates();
        return rates.size() == 1 && rates.get(0) == 0 ? List.of() : List.of(new Lapses(schedule));
    }

    /** Lapses at a rule's monthly rate. As VM-21 has it, a withdrawal benefit's empty account stays even after its term. */
    public static Step at(PolicySchedule schedule, RateRule rule) {
        return new Ruled(schedule, rule);
    }

    private double yearlyRate(int month) {
        return schedule.terms().lapseRateAt(schedule.policy().durationMonths() + month - 1);
    }

    @Override
    public void replay(PolicyState policy, int month) {
        double ratio = policy.base(null, month) / (policy.account + TINY);
        double multiplier = dynamic == null ? 1 : dynamic.multiplier(ratio);
        double rate = Math.min(DeathRates.monthly(yearlyRate(month)) * multiplier, 1);
        lapse(policy, month, rate, schedule.hasWithdrawalBenefit(month));
    }

    private static void lapse(PolicyState policy, int month, double rate, boolean staysIfEmpty) {
        PolicySchedule schedule = policy.schedule;
        if (month <= schedule.maturityMonth()) {
            double share = staysIfEmpty ? rate * policy.phasedIn(policy.account) : rate;
            policy.book(Item.SURRENDER_CHARGES, share * policy.account * schedule.surrenderCharge(month - 1));
            policy.leave(Item.LAPSES, share);
        }
    }

    LapseCurve curve(int month) {
        double rate = yearlyRate(month);
        if (rate != curve.yearly()) {
            curve = LapseCurve.of(rate, dynamic);
        }
        return curve;
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (month > schedule.maturityMonth()) {
            return;
        }
        LapseCurve rate = curve(month);
        bookInForce(rows, month, 1);
        double[] base = rate.range() == 0 ? rows.workspace.zeros : rows.base(null, month);
        if (schedule.hasWithdrawalBenefit(month)) {
            lapseUnlessEmpty(rows.n, rows.stayers, base, rows.account, rate, 0.5 / schedule.negligible());
        } else if (rate.range() == 0) {
            rows.count *= 1 - rate.least();
        } else {
            lapseAll(rows.n, rows.stayers, base, rows.account, rate);
        }
        bookInForce(rows, month, -1);
    }

    /** Lapses are those in force before less those in force after, which keeps the bookings out of the long loops. */
    private static void bookInForce(PolicyRows rows, int month, int sign) {
        rows.book(Item.SURRENDER_CHARGES, month, rows.account, sign * rows.schedule.surrenderCharge(month - 1), 0);
        rows.book(Item.LAPSES, month, rows.account, 0, sign);
    }

    // The constants carry the halves that the hinges need.
    private static void lapseAll(int n, double[] stayers, double[] base, double[] account, LapseCurve curve) {
        double stay = 1 - curve.least();
        double range = 0.5 * curve.range();
        double offset = 0.25 * curve.offset();
        double slope = 0.25 * curve.slope();
        for (int i = 0; i < n; i++) {
            double deterred = offset + slope * base[i] / (account[i] + TINY);
            double lapses = range - (deterred + Math.abs(deterred));
            stayers[i] *= stay - (lapses + Math.abs(lapses));
        }
    }

    private static void lapseUnlessEmpty(
            int n, double[] stayers, double[] base, double[] account, LapseCurve curve, double fade) {
        double least = curve.least();
        double range = 0.5 * curve.range();
        double offset = 0.25 * curve.offset();
        double slope = 0.25 * curve.slope();
        for (int i = 0; i < n; i++) {
            double deterred = offset + slope * base[i] / (account[i] + TINY);
            double lapses = range - (deterred + Math.abs(deterred));
            double empty = 0.5 - fade * account[i];
            stayers[i] *= 1 - (least + (lapses + Math.abs(lapses))) * (1 - (empty + Math.abs(empty)));
        }
    }

    private record Ruled(PolicySchedule schedule, RateRule rule) implements Step {
        private boolean applies(int month) {
            return month <= schedule.maturityMonth() && rule.applies(month);
        }

        @Override
        public void replay(PolicyState policy, int month) {
            if (applies(month)) {
                lapse(policy, month, rule.at(policy, month), schedule.hasWithdrawalBenefit(1));
            }
        }

        @Override
        public void start(PolicyRows rows) {
            rule.start(rows);
        }

        @Override
        public void advance(PolicyRows rows, int month) {
            if (applies(month)) {
                double[] rates = rule.in(rows, month);
                bookInForce(rows, month, 1);
                if (schedule.hasWithdrawalBenefit(1)) {
                    leaveUnlessEmpty(rows.n, rows.stayers, rates, rows.account, 0.5 / schedule.negligible());
                } else {
                    Rows.keepRest(rows.n, rows.stayers, rates);
                }
                bookInForce(rows, month, -1);
            }
        }

        private static void leaveUnlessEmpty(int n, double[] stayers, double[] rates, double[] account, double fade) {
            for (int i = 0; i < n; i++) {
                double empty = 0.5 - fade * account[i];
                stayers[i] *= 1 - rates[i] * (1 - (empty + Math.abs(empty)));
            }
        }
    }
}
