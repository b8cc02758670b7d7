package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Reduction;
import org.jspecify.annotations.Nullable;

/** A policy with any benefits at all. Its units and each of its bases have a row, as they may depend on the scenario. */
final class MovingBaseRows extends PolicyRows {
    private final BaseSchedule[] terms;
    private final double[][] bases;
    private final @Nullable DeathBenefit enhancement;
    private final double[] premium;
    private final double[] units;
    private final double[] account;
    private final double negligible;
    private final double withdrawalRate;
    /** What charges and partial withdrawals have left of a unit: the account is {@code scale × units × growth}. */
    private double scale = 1;

    MovingBaseRows(PolicySchedule schedule, FundBlock block, Workspace workspace) {
        super(schedule, block, workspace);
        terms = schedule.bases().toArray(new BaseSchedule[0]);
        bases = new double[terms.length][];
        for (int base = 0; base < terms.length; base++) {
            bases[base] = workspace.take(terms[base].start());
        }
        enhancement = schedule.earningsEnhancement();
        premium = enhancement == null
                ? workspace.zeros
                : workspace.take(schedule.policy().premium());
        units = workspace.take(schedule.policy().accountValue());
        account = workspace.account;
        negligible = schedule.negligible();
        withdrawalRate = schedule.withdrawalRate();
    }

    @Override
    void advance(int month, double[] cash, double[] allowance) {
        double[] growth = mix.growth(block, month, workspace.growth);
        scale *= schedule.kept();
        BenefitLoops.value(n, account, units, growth, scale);
        rollUp(month);
        decrement(month, cash);
        withdraw(month, cash);
        if (schedule.isTopUp(month)) {
            BenefitLoops.topUp(n, greatest(Benefit.ACCUMULATION, month), account, inForce, cash);
            Rows.divide(n, units, account, growth);
            scale = 1;
        }
        double election = schedule.electionRate(month);
        if (election > 0) {
            double[] share = workspace.shareLeft;
            double[] base = greatest(Benefit.INCOME, month);
            BenefitLoops.annuityExcess(n, share, base, account, schedule.annuityCost(month));
            BenefitLoops.elect(n, share, inForce, cash, election, negligible);
        }
        Rows.accrue(n, cash, inForce, account, -schedule.expenseRate(), -schedule.expensePerPolicy(month));
        Rows.accrue(n, allowance, inForce, account, schedule.surrenderCharge(month), 0);
    }

    private void rollUp(int month) {
        for (int base = 0; base < terms.length; base++) {
            if (month <= Math.min(terms[base].lastRollupMonth(), terms[base].lastMonth())) {
                BenefitLoops.rollUp(n, bases[base], terms[base].growth(), terms[base].ceiling());
            }
        }
    }

    private void decrement(int month, double[] cash) {
        double survival = 1 - schedule.death(month);
        // Lapses are survivors less stayers: charge every survivor first, and refund those who stay.
        double charge = schedule.surrenderCharge(month - 1);
        double income = schedule.revenue() + survival * charge;
        double claims = schedule.claimRate(month);
        BenefitLoops.claim(n, greatest(Benefit.DEATH, month), account, inForce, cash, income, claims);
        if (enhancement != null) {
            double cost = claims * enhancement.earningsShare();
            BenefitLoops.enhance(n, premium, account, inForce, cash, cost, 1);
            if (enhancement.earningsCap().isPresent()) {
                double cap = enhancement.earningsCap().getAsDouble();
                BenefitLoops.enhance(n, premium, account, inForce, cash, -cost, 1 + cap);
            }
        }
        // Stepping up to the account adds nothing to this month's claims, so it can wait until the account is known.
        if (schedule.isAnniversary(month)) {
            for (int base = 0; base < terms.length; base++) {
                if (month <= terms[base].lastRatchetMonth()) {
                    Rows.greater(n, bases[base], bases[base], account);
                }
            }
        }
        double[] guarantee = lapse.slope() == 0 ? workspace.zeros : greatest(null, month);
        if (schedule.hasWithdrawalBenefit(month)) {
            BenefitLoops.lapseUnlessEmpty(n, guarantee, account, inForce, survival, lapse, negligible);
        } else {
            BenefitLoops.lapse(n, guarantee, account, inForce, survival, lapse);
        }
        Rows.accrue(n, cash, inForce, account, -charge, 0);
    }

    private void withdraw(int month, double[] cash) {
        double partial = schedule.partialWithdrawal(month);
        if (schedule.hasGuaranteedWithdrawal(month)) {
            double[] base = greatest(Benefit.WITHDRAWAL, month);
            BenefitLoops.payShortfall(n, base, account, inForce, cash, withdrawalRate);
            BenefitLoops.drawDown(n, base, account, units, workspace.shareLeft, withdrawalRate);
            for (int other = 0; other < terms.length; other++) {
                if (terms[other].benefit() != Benefit.WITHDRAWAL && month <= terms[other].lastMonth()) {
                    reduceByGuaranteed(bases[other], terms[other].reduction(), base);
                }
            }
            if (enhancement != null) {
                reduceByGuaranteed(premium, enhancement.base().reduction(), base);
            }
        } else if (partial > 0) {
            for (int base = 0; base < terms.length; base++) {
                reduceByPartial(bases[base], terms[base].reduction(), partial);
            }
            if (enhancement != null) {
                reduceByPartial(premium, enhancement.base().reduction(), partial);
            }
            Rows.scale(n, account, 1 - partial);
            scale *= 1 - partial;
        }
    }

    private void reduceByGuaranteed(double[] row, Reduction reduction, double[] withdrawalBase) {
        if (reduction == Reduction.PRO_RATA) {
            Rows.multiply(n, row, workspace.shareLeft);
        } else {
            BenefitLoops.deduct(n, row, withdrawalBase, withdrawalRate);
        }
    }

    private void reduceByPartial(double[] row, Reduction reduction, double share) {
        if (reduction == Reduction.PRO_RATA) {
            Rows.scale(n, row, 1 - share);
        } else {
            BenefitLoops.deduct(n, row, account, share);
        }
    }

    /** The greatest base in effect, of one benefit or of any. It may be in a scratch row that the next call reuses. */
    private double[] greatest(@Nullable Benefit benefit, int month) {
        double[] greatest = workspace.zeros;
        boolean found = false;
        for (int base = 0; base < terms.length; base++) {
            if ((benefit == null || terms[base].benefit() == benefit) && month <= terms[base].lastMonth()) {
                if (found) {
                    Rows.greater(n, workspace.guarantee, greatest, bases[base]);
                }
                greatest = found ? workspace.guarantee : bases[base];
                found = true;
            }
        }
        return greatest;
    }

    @Override
    void addAccounts(double[] total) {
        Rows.accrue(n, total, inForce, account, 1, 0);
    }
}
