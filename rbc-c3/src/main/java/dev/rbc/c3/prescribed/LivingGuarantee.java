package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.BaseSchedule;
import dev.rbc.c3.kernel.EarlyWithdrawals;
import dev.rbc.c3.kernel.Elections;
import dev.rbc.c3.kernel.GuaranteedWithdrawals;
import dev.rbc.c3.kernel.PolicyRows;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.kernel.PolicyState;
import dev.rbc.c3.kernel.TopUp;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.MarketAnnuity;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.standard.ProductClass;
import java.util.function.IntFunction;

/**
 * A living benefit is worth its base at the earliest exercise, after any guaranteed growth, times a factor that is the
 * same in every scenario.
 *
 * @param exercise by the month at whose end the benefit is valued
 */
record LivingGuarantee(Parts parts, IntFunction<Exercise> exercise) implements Guarantee {
    /**
     * The earliest exercise.
     *
     * @param month the last in which the base grows
     * @param factor the present value of what each unit of that base pays
     */
    record Exercise(int month, double factor) {
        static final Exercise NONE = new Exercise(0, 0);
    }

    static Guarantee accumulation(PolicySchedule schedule, Survival survival) {
        return new LivingGuarantee(Parts.of(schedule, Benefit.ACCUMULATION), now -> {
            int topUp = TopUp.nextMonth(schedule.policy(), now);
            return topUp > schedule.maturityMonth()
                    ? Exercise.NONE
                    : new Exercise(topUp, survival.endowment(now, topUp));
        });
    }

    static Guarantee annuitization(PolicySchedule schedule, Survival survival, ProductClass given) {
        IncomeBenefit benefit = schedule.terms().incomeBenefit().orElseThrow();
        int certainYears = given.certainYears()
                .orElse(benefit.marketAnnuity().map(MarketAnnuity::certainYears).orElse(0));
        return new LivingGuarantee(Parts.of(schedule, Benefit.INCOME), now -> {
            int anniversary = now + Math.floorMod(-(schedule.policy().durationMonths() + now), 12);
            for (int month = anniversary; month <= schedule.lastMonth(Benefit.INCOME); month += 12) {
                if (Elections.isElectionDate(schedule, month)) {
                    double annuity =
                            survival.endowment(now, month) * survival.annuityCertainAndLife(month, certainYears);
                    return new Exercise(month, benefit.annuityRate().at(schedule.age(month)) * annuity);
                }
            }
            return Exercise.NONE;
        });
    }

    /** A hybrid income benefit, taken as withdrawals of its limit for life. */
    static Guarantee hybridWithdrawal(PolicySchedule schedule, Survival survival, double limit) {
        return new LivingGuarantee(
                Parts.of(schedule, Benefit.INCOME),
                now -> new Exercise(now, limit * survival.annuity(now, now + 1, survival.lastMonth())));
    }

    static Guarantee withdrawal(PolicySchedule schedule, Survival survival) {
        WithdrawalBenefit benefit = schedule.terms().withdrawalBenefit().orElseThrow();
        int ends = benefit.outlivesMaturity() ? survival.lastMonth() : schedule.maturityMonth();
        int term = 12 * benefit.termYears().orElse(1000) - schedule.policy().monthsWithdrawn();
        int earliest = EarlyWithdrawals.earliestMonth(schedule);
        double lockedRate = GuaranteedWithdrawals.yearlyRate(schedule);
        return new LivingGuarantee(Parts.of(schedule, Benefit.WITHDRAWAL), now -> {
            boolean drawing = schedule.firstWithdrawalMonth() <= now;
            int first = drawing ? schedule.firstWithdrawalMonth() : Math.max(now + 1, earliest);
            double rate =
                    drawing ? lockedRate : benefit.rateFrom(schedule.policy().youngerAge() + (first - 1) / 12);
            double annuity = survival.annuity(now, Math.max(first, now + 1), Math.min(first - 1 + term, ends));
            return new Exercise(first - 1, rate * annuity);
        });
    }

    @Override
    public double at(PolicyState policy, int month) {
        Exercise earliest = exercise.apply(month);
        double base = policy.basePart(parts.main());
        for (int later = month + 1; later <= earliest.month(); later++) {
            base = parts.terms().rolledUp(base, later);
        }
        return earliest.factor() * Math.max(base, policy.basePart(parts.other()));
    }

    @Override
    public void fill(PolicyRows rows, int month, double[] into) {
        Exercise earliest = exercise.apply(month);
        BaseSchedule terms = parts.terms();
        int n = rows.scenarios();
        double[] base = rows.basePart(parts.main());
        int months = Math.min(earliest.month(), terms.lastRollupMonth()) - month;
        if (months > 0) {
            rollUp(
                    n,
                    into,
                    base,
                    StrictMath.pow(terms.growth(), months) - 1,
                    months * terms.interest(),
                    terms.ceiling());
            base = into;
        }
        scaleGreater(n, into, base, rows.basePart(parts.other()), 0.5 * earliest.factor());
    }

    private static void rollUp(int n, double[] into, double[] base, double rate, double simple, double ceiling) {
        for (int i = 0; i < n; i++) {
            double interest = rate * base[i] + simple;
            double over = base[i] + interest - ceiling;
            double allowed = interest - 0.5 * (over + Math.abs(over));
            into[i] = base[i] + 0.5 * (allowed + Math.abs(allowed));
        }
    }

    static void scaleGreater(int n, double[] into, double[] first, double[] second, double half) {
        for (int i = 0; i < n; i++) {
            into[i] = half * (first[i] + second[i] + Math.abs(first[i] - second[i]));
        }
    }
}
