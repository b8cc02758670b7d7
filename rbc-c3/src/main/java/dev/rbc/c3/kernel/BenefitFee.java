package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import java.util.ArrayList;
import java.util.List;

/** A month's share of a benefit's base goes from the account to the insurer, as far as the account has it. */
record BenefitFee(Benefit benefit, double rate, int lastMonth) implements Step {
    static List<Step> of(PolicySchedule schedule) {
        List<Step> steps = new ArrayList<>();
        for (Benefit benefit : Benefit.values()) {
            double fee = schedule.terms().base(benefit).map(BenefitBase::fee).orElse(0.0);
            int lastMonth = Math.min(schedule.lastMonth(benefit), schedule.maturityMonth());
            if (fee > 0 && lastMonth > 0) {
                steps.add(new BenefitFee(benefit, fee / 12, lastMonth));
            }
        }
        return steps;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (month <= lastMonth) {
            double fee = Math.min(rate * policy.base(benefit, month), policy.account);
            policy.book(Item.BENEFIT_FEES, fee);
            policy.account -= fee;
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (month <= lastMonth) {
            rows.bookRevenue(month);
            double[] base = rows.base(benefit, month);
            double[] fees = rows.row(Item.BENEFIT_FEES, month);
            collect(rows.n, fees, rows.stayers, base, rows.account, rate, 0.5 * rows.weight(Item.BENEFIT_FEES));
            rows.drawDown(base, rate);
        }
    }

    private static void collect(
            int n, double[] fees, double[] stayers, double[] base, double[] account, double rate, double half) {
        for (int i = 0; i < n; i++) {
            double due = rate * base[i];
            double unpaid = due - account[i];
            fees[i] += stayers[i] * half * (due + due - (unpaid + Math.abs(unpaid)));
        }
    }
}
