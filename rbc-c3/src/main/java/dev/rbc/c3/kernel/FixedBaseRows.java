package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * A policy whose base and units are the same in every scenario: a return of premium or roll-up on death, or no
 * guarantee. Only the number in force needs a row, and a month is two loops.
 */
final class FixedBaseRows extends PolicyRows {
    private final @Nullable BaseSchedule terms;
    private double base;
    private double units;
    private double[] growth;

    FixedBaseRows(PolicySchedule schedule, FundBlock block, Workspace workspace) {
        super(schedule, block, workspace);
        terms = schedule.bases().isEmpty() ? null : schedule.bases().get(0);
        base = terms == null ? 0 : terms.start();
        units = schedule.policy().accountValue();
        growth = workspace.growth;
    }

    static boolean suits(PolicySchedule schedule) {
        boolean withdraws = schedule.policy().product().partialWithdrawalRate() > 0;
        for (BaseSchedule base : schedule.bases()) {
            if (base.benefit() != Benefit.DEATH
                    || base.lastRatchetMonth() > 0
                    || (withdraws && base.reduction() == Reduction.DOLLAR_FOR_DOLLAR)) {
                return false;
            }
        }
        return schedule.bases().size() <= 1 && schedule.earningsEnhancement() == null;
    }

    @Override
    void advance(int month, double[] cash, double[] allowance) {
        growth = mix.growth(block, month, workspace.growth);
        units *= schedule.kept();
        base = terms == null ? 0 : terms.rolledUp(base, month);
        double survival = 1 - schedule.death(month);
        double claims = 0.5 * schedule.claimRate(month);
        // Lapses are survivors less stayers: charge every survivor here, and refund those who stay below.
        double charge = schedule.surrenderCharge(month - 1);
        double income = units * (schedule.revenue() + survival * charge);
        claim(n, growth, inForce, cash, income, claims * base, claims * units);
        double stay = survival * (1 - lapse.least());
        double range = 0.5 * survival * lapse.range();
        double offset = 0.25 * survival * lapse.offset();
        double slope = 0.25 * survival * lapse.slope() * base / (units + PolicySchedule.TINY);
        if (lapse.range() == 0) {
            Rows.scale(n, inForce, stay);
        } else if (mix.soleFund() >= 0) {
            lapseByReciprocal(n, block.reciprocals(mix.soleFund(), month), inForce, stay, range, offset, slope);
        } else {
            lapseByGrowth(n, growth, inForce, stay, range, offset, slope);
        }
        double refund = charge * units;

        double left = 1 - schedule.partialWithdrawal(month);
        units *= left;
        base *= left;
        double outgo = refund + schedule.expenseRate() * units;
        Rows.accrue(n, cash, inForce, growth, -outgo, -schedule.expensePerPolicy(month));
        Rows.accrue(n, allowance, inForce, growth, schedule.surrenderCharge(month) * units, 0);
    }

    // The constants below carry the halves that the hinges need. Joined into one loop, these are not vectorised.
    private static void claim(
            int n, double[] growth, double[] inForce, double[] cash, double income, double base, double units) {
        for (int i = 0; i < n; i++) {
            double shortfall = base - units * growth[i];
            cash[i] += inForce[i] * (income * growth[i] - (shortfall + Math.abs(shortfall)));
        }
    }

    private static void lapseByReciprocal(
            int n, double[] reciprocal, double[] inForce, double stay, double range, double offset, double slope) {
        for (int i = 0; i < n; i++) {
            double deterred = offset + slope * reciprocal[i];
            double lapses = range - (deterred + Math.abs(deterred));
            inForce[i] *= stay - (lapses + Math.abs(lapses));
        }
    }

    private static void lapseByGrowth(
            int n, double[] growth, double[] inForce, double stay, double range, double offset, double slope) {
        for (int i = 0; i < n; i++) {
            double deterred = offset + slope / growth[i];
            double lapses = range - (deterred + Math.abs(deterred));
            inForce[i] *= stay - (lapses + Math.abs(lapses));
        }
    }

    @Override
    void addAccounts(double[] total) {
        Rows.accrue(n, total, inForce, growth, units, 0);
    }
}
