package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Reduction;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut for a policy whose base and units are the same in every scenario: a return of premium or roll-up on
 * death, or no guarantee. Only the number in force needs a row, and a month is two loops. It restates the steps that it
 * {@link #allows}; a policy with any other takes the general path.
 */
final class FixedBaseRows implements PolicyRun {
    private static final Set<Class<? extends Step>> ALLOWED = Set.of(
            Charges.class,
            RollUp.class,
            Deaths.class,
            Lapses.class,
            PartialWithdrawals.class,
            Expenses.class,
            Maturity.class);
    private static final LapseCurve NO_LAPSES = LapseCurve.of(0, null);

    private final PolicySchedule schedule;
    private final FundBlock block;
    private final Workspace workspace;
    private final Ledger ledger;
    private final FundMix mix;
    private final int n;
    private final @Nullable BaseSchedule terms;
    private final Charges charges;
    private final @Nullable Lapses lapses;
    private final @Nullable PartialWithdrawals withdrawals;
    private final @Nullable Expenses expenses;
    private final double revenueWeight;
    private final double claimWeight;
    private final double surrenderWeight;
    private final double expenseWeight;
    private final double[] inForce;
    private double base;
    private double units;
    private double[] growth;
    private boolean matured;

    FixedBaseRows(PolicySchedule schedule, List<Step> steps, FundBlock block, Workspace workspace, Ledger ledger) {
        this.schedule = schedule;
        this.block = block;
        this.workspace = workspace;
        this.ledger = ledger;
        mix = new FundMix(schedule.policy(), block.funds());
        n = block.count();
        terms = schedule.bases().isEmpty() ? null : schedule.bases().get(0);
        charges = requireNonNull(find(steps, Charges.class));
        lapses = find(steps, Lapses.class);
        withdrawals = find(steps, PartialWithdrawals.class);
        expenses = find(steps, Expenses.class);
        revenueWeight = schedule.weight(Item.REVENUE);
        claimWeight = schedule.weight(Item.DEATH_CLAIMS);
        surrenderWeight = schedule.weight(Item.SURRENDER_CHARGES);
        expenseWeight = schedule.weight(Item.EXPENSES);
        inForce = workspace.take(schedule.policy().count());
        base = terms == null ? 0 : terms.start();
        units = schedule.policy().accountValue();
        growth = workspace.growth;
    }

    /** One cash flow, each allowed step at most once, and at most one base: on death, and reduced only pro rata. */
    static boolean allows(PolicySchedule schedule, List<Step> steps) {
        Set<Class<? extends Step>> kinds = new HashSet<>();
        for (Step step : steps) {
            if (!ALLOWED.contains(step.getClass()) || !kinds.add(step.getClass())) {
                return false;
            }
        }
        for (BaseSchedule base : schedule.bases()) {
            if (base.benefit() != Benefit.DEATH
                    || (kinds.contains(PartialWithdrawals.class) && base.reduction() != Reduction.PRO_RATA)) {
                return false;
            }
        }
        return schedule.bases().size() <= 1
                && schedule.lastMonth() == schedule.maturityMonth()
                && schedule.flows() != Flows.ITEMS;
    }

    private static <S extends Step> @Nullable S find(List<Step> steps, Class<S> kind) {
        for (Step step : steps) {
            if (kind.isInstance(step)) {
                return kind.cast(step);
            }
        }
        return null;
    }

    @Override
    public PolicySchedule schedule() {
        return schedule;
    }

    @Override
    public void advance(int month) {
        double[] cash = ledger.row(Item.REVENUE, month);
        growth = mix.growth(block, month, workspace.growth);
        units *= charges.kept;
        base = terms == null ? 0 : terms.rolledUp(base, month);
        double survival = 1 - schedule.death(month);
        double claims = -0.5 * claimWeight * schedule.death(month);
        // Lapses are survivors less stayers: charge every survivor here, and refund those who stay below.
        double charge = surrenderWeight * schedule.surrenderCharge(month - 1);
        double income = units * (revenueWeight * charges.revenue + survival * charge);
        claim(n, growth, inForce, cash, income, claims * base, claims * units);
        decrement(month, survival, lapses == null ? NO_LAPSES : lapses.curve(month));
        double refund = charge * units;

        double left = withdrawals == null ? 1 : 1 - withdrawals.share(month);
        units *= left;
        base *= left;
        double perUnit = expenses == null ? 0 : expenseWeight * expenses.rate * units;
        double perPolicy = expenses == null ? 0 : expenseWeight * expenses.perPolicy(month);
        Rows.accrue(n, cash, inForce, growth, perUnit - refund, perPolicy);
        double[] allowance = ledger.allowance(month);
        if (allowance != null) {
            Rows.accrue(n, allowance, inForce, growth, surrenderWeight * schedule.surrenderCharge(month) * units, 0);
        }
        matured = month == schedule.maturityMonth();
    }

    private void decrement(int month, double survival, LapseCurve lapse) {
        double stay = survival * (1 - lapse.least());
        double range = 0.5 * survival * lapse.range();
        double offset = 0.25 * survival * lapse.offset();
        double slope = 0.25 * survival * lapse.slope() * base / (units + TINY);
        if (lapse.range() == 0) {
            Rows.scale(n, inForce, stay);
        } else if (mix.soleFund() >= 0) {
            lapseByReciprocal(n, block.reciprocals(mix.soleFund(), month), inForce, stay, range, offset, slope);
        } else {
            lapseByGrowth(n, growth, inForce, stay, range, offset, slope);
        }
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
    public void addInForce(double[] total) {
        Rows.accrue(n, total, inForce, inForce, 0, matured ? 0 : 1);
    }

    @Override
    public void addAccounts(double[] total) {
        Rows.accrue(n, total, inForce, growth, matured ? 0 : units, 0);
    }
}
