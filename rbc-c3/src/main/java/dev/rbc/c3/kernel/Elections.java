package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Policies take the income benefit and leave the book. Each costs the guaranteed annuity's excess over the account. The
 * product's share elects on each election date at which there is an excess.
 */
public final class Elections implements Step {
    private final PolicySchedule schedule;
    private final IncomeBenefit benefit;
    private final AnnuityValue annuityValue;
    private final @Nullable RateRule rule;

    private Elections(PolicySchedule schedule, @Nullable RateRule rule) {
        this.schedule = schedule;
        this.rule = rule;
        benefit = schedule.terms().incomeBenefit().orElseThrow();
        annuityValue = new AnnuityValue(schedule, benefit);
    }

    static List<Step> of(PolicySchedule schedule) {
        return schedule.lastMonth(Benefit.INCOME) > 0 ? List.of(new Elections(schedule, null)) : List.of();
    }

    /** For a policy with an income benefit: elections at a rule's rate and dates, whether or not there is an excess. */
    public static Step at(PolicySchedule schedule, RateRule rule) {
        return new Elections(schedule, rule);
    }

    /** The end of the benefit, whenever the policy matures: zero if there is none. */
    static int lastMonth(Policy policy) {
        return policy.product()
                .incomeBenefit()
                .map(benefit -> 12 * (benefit.lastElectionAge() + 1 - policy.age()))
                .orElse(0);
    }

    /** Whether the contract allows an election at the end of a month. */
    public static boolean isElectionDate(PolicySchedule schedule, int month) {
        if (!schedule.isAnniversary(month) || month > schedule.lastMonth(Benefit.INCOME)) {
            return false;
        }
        IncomeBenefit benefit = schedule.terms().incomeBenefit().orElseThrow();
        return schedule.policy().durationMonths() + month >= 12 * benefit.waitingYears()
                && schedule.age(month) >= benefit.firstElectionAge();
    }

    private boolean applies(int month) {
        return rule == null
                ? isElectionDate(schedule, month)
                : month <= schedule.lastMonth(Benefit.INCOME) && rule.applies(month);
    }

    private double annuityRate(int month) {
        return benefit.annuityRate().at(schedule.age(month));
    }

    @Override
    public void replay(PolicyState policy, int month) {
        if (applies(month)) {
            double income = annuityRate(month) * policy.base(Benefit.INCOME, month);
            double excess = Math.max(income * annuityValue.at(policy.block, month) - policy.account, 0);
            double share = rule == null ? benefit.electionRate() * policy.phasedIn(excess) : rule.at(policy, month);
            policy.book(Item.INCOME_CLAIMS, share * excess);
            policy.leave(Item.ELECTIONS, share);
        }
    }

    @Override
    public void start(PolicyRows rows) {
        if (rule != null) {
            rule.start(rows);
        }
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        if (applies(month)) {
            double[] shares = rule == null ? rows.workspace.share : rule.in(rows, month);
            double[] excess = rows.workspace.amount;
            annuityValue.fill(rows.block, month, excess, rows.workspace.share);
            excess(rows.n, excess, rows.base(Benefit.INCOME, month), rows.account, annuityRate(month));
            if (rule == null) {
                Rows.phaseIn(rows.n, shares, excess, schedule.negligible());
                Rows.scale(rows.n, shares, benefit.electionRate());
            }
            Rows.multiply(rows.n, excess, shares);
            rows.book(Item.INCOME_CLAIMS, month, excess, 1, 0);
            rows.book(Item.ELECTIONS, month, shares, 1, 0);
            Rows.keepRest(rows.n, rows.stayers, shares);
        }
    }

    /** Turns annuity values into what the guaranteed annuity is worth beyond the account. */
    private static void excess(int n, double[] values, double[] base, double[] account, double rate) {
        for (int i = 0; i < n; i++) {
            double excess = rate * base[i] * values[i] - account[i];
            values[i] = 0.5 * (excess + Math.abs(excess));
        }
    }
}
