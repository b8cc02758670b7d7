package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.DeathBenefit;
import java.util.List;

/** Each of the month's deaths costs a share of the gain over premium, with the gain capped at a multiple of premium. */
record EarningsEnhancement(PolicySchedule schedule, DeathBenefit benefit, int premium) implements Step {
    static List<Step> of(PolicySchedule schedule) {
        DeathBenefit benefit = schedule.terms().deathBenefit().orElse(null);
        return benefit == null || benefit.earningsShare() == 0
                ? List.of()
                : List.of(new EarningsEnhancement(
                        schedule, benefit, schedule.bases().size() - 1));
    }

    /** The cost of each unit of gain, for each policy in force. */
    private double cost(int month) {
        return month <= schedule.maturityMonth() ? schedule.death(month) * benefit.earningsShare() : 0;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        double gain = Math.max(policy.deathCover * policy.account - policy.bases[premium], 0);
        if (benefit.earningsCap().isPresent()) {
            gain = Math.min(gain, benefit.earningsCap().getAsDouble() * policy.bases[premium]);
        }
        policy.book(Item.DEATH_CLAIMS, cost(month) * gain);
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        double[] covered = rows.account;
        if (rows.deathCover != null) {
            covered = rows.workspace.amount;
            Rows.product(rows.n, covered, rows.account, rows.deathCover);
        }
        double[] claims = rows.row(Item.DEATH_CLAIMS, month);
        double half = 0.5 * cost(month) * rows.weight(Item.DEATH_CLAIMS);
        bookGain(rows.n, claims, rows.stayers, covered, rows.bases[premium], half, 1);
        if (benefit.earningsCap().isPresent()) {
            double capped = 1 + benefit.earningsCap().getAsDouble();
            bookGain(rows.n, claims, rows.stayers, covered, rows.bases[premium], -half, capped);
        }
    }

    private static void bookGain(
            int n, double[] claims, double[] stayers, double[] account, double[] premium, double half, double times) {
        for (int i = 0; i < n; i++) {
            double gain = account[i] - times * premium[i];
            claims[i] += stayers[i] * half * (gain + Math.abs(gain));
        }
    }
}
