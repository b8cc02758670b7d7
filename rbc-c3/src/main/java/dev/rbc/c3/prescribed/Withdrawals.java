package dev.rbc.c3.prescribed;

import dev.rbc.c3.kernel.Deposits;
import dev.rbc.c3.kernel.EarlyWithdrawals;
import dev.rbc.c3.kernel.GuaranteedWithdrawals;
import dev.rbc.c3.kernel.PartialWithdrawals;
import dev.rbc.c3.kernel.PolicyRows;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.kernel.PolicyState;
import dev.rbc.c3.kernel.Step;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.standard.ContractKind;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.PrescribedTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sections 6.C.4 and 6.C.8: what a cohort takes out of its account, and what a simple 403(b) contract pays in. */
final class Withdrawals {
    private static final String AUTOMATIC = "automatic_withdrawals";

    /** A yearly rate, and for a trace the figure that gave it. */
    record Choice(double rate, String source) {}

    private final Cohort cohort;
    private final PolicySchedule schedule;
    private final Basis basis;
    private final boolean is403b;
    private final boolean deathGrows;
    private final boolean incomeGrows;

    Withdrawals(Cohort cohort) {
        this.cohort = cohort;
        schedule = cohort.schedule;
        basis = cohort.basis;
        is403b = cohort.given.contract() == ContractKind.SIMPLE_403B;
        deathGrows = Classing.grows(schedule.terms(), Benefit.DEATH);
        incomeGrows = Classing.grows(schedule.terms(), Benefit.INCOME);
    }

    List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        if (schedule.hasWithdrawalBenefit(1) && schedule.firstWithdrawalMonth() > 1) {
            cohort.early = new EarlyWithdrawals(schedule);
            steps.add(cohort.early);
        }
        if (schedule.hasWithdrawalBenefit(schedule.firstWithdrawalMonth())) {
            steps.add(new GuaranteedWithdrawals(schedule, utilisation().rate()));
        }
        if (cohort.isHybrid()) {
            steps.add(new Hybrid(
                    cohort,
                    hybridUtilisation().rate() * cohort.given.withdrawalLimit().orElseThrow() / 12));
        }
        double[] amounts = deposits() ? yearlyDeposits() : new double[1];
        steps.add(new PartialWithdrawals(schedule, this::share, amounts[0] > 0));
        if (deposits()) {
            steps.add(new Deposits(month -> amounts[(month - 1) / 12]));
        }
        return steps;
    }

    private double[] yearlyDeposits() {
        double[] amounts = new double[(schedule.lastMonth() + 11) / 12];
        double amount = schedule.policy().lastYearDeposits().orElseThrow();
        for (int year = 0; year < amounts.length; year++) {
            amount *= basis.table(PrescribedTable.DEPOSIT_403B)
                    .at(schedule.policy().age() + year, 1);
            amounts[year] = amount;
        }
        return amounts;
    }

    boolean deposits() {
        return is403b && schedule.policy().lastYearDeposits().orElseThrow() > 0;
    }

    private boolean drawsAutomatically() {
        return cohort.given.automaticWithdrawals() && schedule.policy().monthsWithdrawn() > 0;
    }

    private Choice figure(PrescribedFigure figure) {
        return new Choice(basis.figure(figure), Lookup.name(figure));
    }

    /** Of a withdrawal benefit. */
    Choice utilisation() {
        WithdrawalBenefit benefit = schedule.terms().withdrawalBenefit().orElseThrow();
        if (drawsAutomatically()) {
            return new Choice(benefit.utilisation(), AUTOMATIC);
        }
        return figure(
                benefit.termYears().isPresent()
                        ? PrescribedFigure.UTILISATION_TERM
                        : PrescribedFigure.UTILISATION_LIFETIME);
    }

    Choice hybridUtilisation() {
        return drawsAutomatically() ? new Choice(1, AUTOMATIC) : figure(PrescribedFigure.UTILISATION_LIFETIME);
    }

    /** The figure for a share of the account, or null where the living benefit has withdrawals of its own. */
    private @Nullable PrescribedFigure shareFigure(int month) {
        Benefit living = cohort.leading(month);
        if (living == Benefit.WITHDRAWAL || (living == Benefit.INCOME && cohort.isHybrid())) {
            return null;
        } else if (living == Benefit.INCOME) {
            return incomeGrows ? PrescribedFigure.WITHDRAWAL_INCOME_GROWING : PrescribedFigure.WITHDRAWAL_INCOME;
        } else if (living == Benefit.ACCUMULATION) {
            return PrescribedFigure.WITHDRAWAL_ACCUMULATION;
        } else if (cohort.has(Benefit.DEATH, month)) {
            return deathGrows ? PrescribedFigure.WITHDRAWAL_DEATH_GROWING : PrescribedFigure.WITHDRAWAL_DEATH;
        }
        return PrescribedFigure.WITHDRAWAL_NO_GUARANTEE;
    }

    /** The share of the account withdrawn over a year. */
    double share(int month) {
        PrescribedFigure figure = shareFigure(month);
        if (figure == null) {
            return 0;
        } else if (cohort.given.automaticWithdrawals()) {
            return schedule.terms().partialWithdrawalRate();
        }
        double share =
                is403b ? basis.table(PrescribedTable.WITHDRAWAL_403B).at(schedule.age(month), 1) : basis.figure(figure);
        return Math.min(share, free(month));
    }

    private double free(int month) {
        return schedule.surrenderCharge(month - 1) > 0
                ? cohort.given.freeWithdrawal().orElse(1)
                : 1;
    }

    /** Where {@link #share} came from. */
    String shareSource(int month) {
        PrescribedFigure figure = shareFigure(month);
        if (figure == null) {
            return "none outside the guarantee";
        } else if (cohort.given.automaticWithdrawals()) {
            return AUTOMATIC;
        } else if (share(month) == free(month)) {
            return "free_withdrawal";
        }
        return is403b
                ? basis.table(PrescribedTable.WITHDRAWAL_403B).source(schedule.age(month), 1)
                : Lookup.name(figure);
    }

    /** A hybrid income benefit draws a monthly share of its base, as far as the account goes. */
    private record Hybrid(Cohort cohort, double rate) implements Step {
        @Override
        public void replay(PolicyState policy, int month) {
            if (cohort.drawsHybrid(month)) {
                PartialWithdrawals.withdraw(policy, rate * policy.base(Benefit.INCOME, month));
            }
        }

        @Override
        public void advance(PolicyRows rows, int month) {
            if (cohort.drawsHybrid(month)) {
                PartialWithdrawals.withdraw(rows, month, rows.base(Benefit.INCOME, month), rate);
            }
        }
    }
}
