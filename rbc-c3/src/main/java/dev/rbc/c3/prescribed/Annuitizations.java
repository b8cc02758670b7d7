package dev.rbc.c3.prescribed;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;
import static dev.rbc.c3.standard.PrescribedFigure.ANNUITIZATION_HYBRID_LOW;
import static dev.rbc.c3.standard.PrescribedFigure.ANNUITIZATION_OUTWEIGHED_CAP;
import static dev.rbc.c3.standard.PrescribedFigure.ANNUITIZATION_OUTWEIGHED_FACTOR;

import dev.rbc.c3.kernel.EarlyWithdrawals;
import dev.rbc.c3.kernel.Elections;
import dev.rbc.c3.kernel.PolicyRows;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.kernel.PolicyState;
import dev.rbc.c3.kernel.RateRule;
import dev.rbc.c3.kernel.Step;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.AppliedRate.Assumption;
import dev.rbc.c3.standard.PrescribedTable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Section 6.C.7: the tables apply on each election date, and an empty account annuitises in any month. */
final class Annuitizations implements Step {
    private static final int FIRST_YEAR = 1;
    private static final int LATER_YEARS = 2;
    private static final int HYBRID_A = 3;
    private static final int HYBRID_B = 4;
    private static final int LAST_MONTHS_OF_HYBRID = 36;
    private static final double BEYOND = 1 + Lookup.TOLERANCE;
    private static final List<Benefit> OTHERS = List.of(Benefit.DEATH, Benefit.ACCUMULATION, Benefit.WITHDRAWAL);

    private final Cohort cohort;
    private final PolicySchedule schedule;
    private final Basis basis;
    private final Consumer<AppliedRate> log;
    private final int lastMonth;
    private final Step elections;
    private final @Nullable EarlyWithdrawals early;
    private boolean allGone;
    /** The account below which each scenario's policies annuitise: zero once they have. */
    private double[] limits = {};

    Annuitizations(Cohort cohort, Consumer<AppliedRate> log) {
        this.cohort = cohort;
        this.log = log;
        schedule = cohort.schedule;
        basis = cohort.basis;
        early = cohort.early;
        lastMonth = schedule.lastMonth(Benefit.INCOME);
        elections = Elections.at(schedule, new RateRule() {
            @Override
            public double at(PolicyState policy, int month) {
                return rate(policy, month);
            }

            @Override
            public double[] in(PolicyRows rows, int month) {
                return rates(rows, month);
            }
        });
    }

    /** Where a withdrawal benefit sets behaviour, an empty account draws on that instead, until any term is paid. */
    private boolean annuitisesIfEmpty(int month) {
        return cohort.leading(month) != Benefit.WITHDRAWAL;
    }

    private int column(int month) {
        if (cohort.isHybrid()) {
            return month + LAST_MONTHS_OF_HYBRID > lastMonth ? HYBRID_B : HYBRID_A;
        }
        IncomeBenefit benefit = schedule.terms().incomeBenefit().orElseThrow();
        boolean couldBefore = cohort.policyYear(month) >= Math.max(benefit.waitingYears(), 1)
                && schedule.age(month) > benefit.firstElectionAge();
        return couldBefore ? LATER_YEARS : FIRST_YEAR;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        elections.replay(policy, month);
    }

    private double rate(PolicyState policy, int month) {
        if (policy.account() < schedule.negligible()) {
            boolean all = annuitisesIfEmpty(month) || (early != null && early.isPaid(month));
            if (all && !allGone) {
                log.accept(Applied.plain(month, Assumption.ANNUITIZATION, 1, "the account is empty"));
            }
            allGone |= all;
            return all ? 1 : 0;
        }
        if (!Elections.isElectionDate(schedule, month)) {
            return 0;
        }
        Lookup table = basis.table(PrescribedTable.ANNUITIZATION);
        int column = column(month);
        double value = cohort.guarantee(Benefit.INCOME).at(policy, month);
        double ratio = value / (policy.account() + TINY);
        double rate = table.at(ratio, column);
        String source = table.source(ratio, column);
        if (column == HYBRID_A && cohort.hybridWithdrawal().at(policy, month) > BEYOND * value) {
            rate = ratio > BEYOND ? basis.figure(ANNUITIZATION_HYBRID_LOW) : 0;
            source = ratio > BEYOND ? Lookup.name(ANNUITIZATION_HYBRID_LOW) : "the annuity is worth least";
        }
        for (Benefit other : OTHERS) {
            if (cohort.has(other, month) && cohort.guarantee(other).at(policy, month) > BEYOND * value) {
                rate = Math.min(
                        rate * basis.figure(ANNUITIZATION_OUTWEIGHED_FACTOR),
                        basis.figure(ANNUITIZATION_OUTWEIGHED_CAP));
                source += "; outweighed by the " + Lookup.name(other) + " benefit";
                break;
            }
        }
        log.accept(Applied.byRatio(month, Assumption.ANNUITIZATION, rate, value, ratio, source));
        return rate;
    }

    @Override
    public void start(PolicyRows rows) {
        limits = rows.take(schedule.negligible());
    }

    /** Between election dates the annuity is valued only in a month in which some account has just emptied. */
    @Override
    public void advance(PolicyRows rows, int month) {
        boolean emptyOnesGo = annuitisesIfEmpty(month) || (early != null && early.isPaidInAny(month));
        if (month <= lastMonth
                && (Elections.isElectionDate(schedule, month)
                        || (emptyOnesGo && anyBelow(rows.scenarios(), rows.account(), limits)))) {
            elections.advance(rows, month);
        }
    }

    private static boolean anyBelow(int n, double[] account, double[] limits) {
        for (int i = 0; i < n; i++) {
            if (account[i] < limits[i]) {
                return true;
            }
        }
        return false;
    }

    private double[] rates(PolicyRows rows, int month) {
        double[] rates = rows.scratch(0);
        Arrays.fill(rates, 0);
        if (Elections.isElectionDate(schedule, month)) {
            fillFromTables(rows, month, rates);
        }
        double[] account = rows.account();
        double empty = schedule.negligible();
        boolean everywhere = annuitisesIfEmpty(month);
        for (int i = 0; i < rows.scenarios(); i++) {
            if (account[i] < empty) {
                boolean all = everywhere || (early != null && early.isPaid(month, i));
                rates[i] = all ? 1 : 0;
                limits[i] = all ? 0 : empty;
            }
        }
        return rates;
    }

    private void fillFromTables(PolicyRows rows, int month, double[] rates) {
        int n = rows.scenarios();
        double[] account = rows.account();
        double[] values = rows.scratch(1);
        double[] rival = rows.scratch(2);
        int column = column(month);
        double[] cells = basis.annuitizations(column);
        cohort.guarantee(Benefit.INCOME).fill(rows, month, values);
        for (int i = 0; i < n; i++) {
            rates[i] = cells[Lookup.cell(values[i] / (account[i] + TINY), cells.length)];
        }
        if (column == HYBRID_A) {
            double low = basis.figure(ANNUITIZATION_HYBRID_LOW);
            cohort.hybridWithdrawal().fill(rows, month, rival);
            for (int i = 0; i < n; i++) {
                if (rival[i] > BEYOND * values[i]) {
                    rates[i] = values[i] > BEYOND * account[i] ? low : 0;
                }
            }
        }
        double factor = basis.figure(ANNUITIZATION_OUTWEIGHED_FACTOR);
        double cap = basis.figure(ANNUITIZATION_OUTWEIGHED_CAP);
        for (Benefit other : OTHERS) {
            if (cohort.has(other, month)) {
                cohort.guarantee(other).fill(rows, month, rival);
                for (int i = 0; i < n; i++) {
                    if (rival[i] > BEYOND * values[i]) {
                        rates[i] = Math.min(rates[i] * factor, cap);
                        values[i] = Double.POSITIVE_INFINITY; // So that the rate is cut only once.
                    }
                }
            }
        }
    }
}
