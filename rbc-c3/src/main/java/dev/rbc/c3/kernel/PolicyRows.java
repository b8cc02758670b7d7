package dev.rbc.c3.kernel;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Reduction;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One policy in every scenario of a block, as the row form of each {@link Step} changes it. Whatever is the same in
 * all scenarios is kept as a factor beside its row, which saves a loop.
 */
public final class PolicyRows implements PolicyRun {
    final PolicySchedule schedule;
    final FundBlock block;
    final Workspace workspace;
    final FundMix mix;
    final int n;
    /** A row for each of {@link PolicySchedule#bases}. */
    final double[][] bases;

    /** The policies in force are {@code count × stayers}. */
    final double[] stayers;

    double count;

    /** The account is {@code scale × units ×} the growth of the {@link #mix}. A step that changes it changes these. */
    final double[] units;

    double scale = 1;

    /** A scratch row that {@link Charges} fills afresh each month. */
    final double[] account;

    /** Revenue on each unit of account that is not booked yet, so that the loop for death claims can book it too. */
    double revenueDue;

    /** One until the death benefit ends with the account, and then zero; null if it cannot. */
    double @Nullable [] deathCover;

    private final Step[] steps;
    private final BaseSchedule[] terms;
    private final int[] outdoneUntil;
    private final Ledger ledger;
    private final double[] weights = new double[Item.ALL.size()];

    PolicyRows(PolicySchedule schedule, List<Step> steps, FundBlock block, Workspace workspace, Ledger ledger) {
        this.schedule = schedule;
        this.steps = steps.toArray(new Step[0]);
        this.block = block;
        this.workspace = workspace;
        this.ledger = ledger;
        mix = new FundMix(schedule.policy(), block.funds());
        n = block.count();
        terms = schedule.bases().toArray(new BaseSchedule[0]);
        outdoneUntil = OutdoneBases.lastMonths(schedule, steps);
        bases = new double[terms.length][];
        for (int part = 0; part < terms.length; part++) {
            bases[part] = workspace.take(terms[part].start());
        }
        stayers = workspace.take(1);
        count = schedule.policy().count();
        units = workspace.take(schedule.policy().accountValue());
        account = workspace.account;
        Arrays.setAll(weights, item -> schedule.weight(Item.ALL.get(item)));
        for (Step step : steps) {
            step.start(this);
        }
    }

    @Override
    public PolicySchedule schedule() {
        return schedule;
    }

    @Override
    public void advance(int month) {
        for (Step step : steps) {
            step.advance(this, month);
        }
        double charge = schedule.surrenderCharge(month);
        double[] allowance = charge > 0 ? ledger.allowance(month) : null;
        if (allowance != null) {
            Rows.accrue(n, allowance, stayers, account, charge * weight(Item.SURRENDER_CHARGES), 0);
        }
    }

    @Override
    public void addInForce(double[] total) {
        Rows.accrue(n, total, stayers, stayers, 0, count);
    }

    @Override
    public void addAccounts(double[] total) {
        Rows.accrue(n, total, stayers, account, count, 0);
    }

    /** The number of scenarios, which is the number of cells that count in each row. */
    public int scenarios() {
        return n;
    }

    /** The account of one policy, to read. */
    public double[] account() {
        return account;
    }

    /** One of {@link PolicySchedule#bases}, by its place there, to read. */
    public double[] basePart(int index) {
        return bases[index];
    }

    /** The greatest base in effect, of one benefit or, for null, of any. It is good until the next call. */
    public double[] base(@Nullable Benefit benefit, int month) {
        double[] greatest = workspace.zeros;
        boolean found = false;
        for (int part = 0; part < terms.length; part++) {
            if (terms[part].guarantees(benefit, month) && !(benefit == null && month <= outdoneUntil[part])) {
                if (found) {
                    Rows.greater(n, workspace.guarantee, greatest, bases[part]);
                }
                greatest = found ? workspace.guarantee : bases[part];
                found = true;
            }
        }
        return greatest;
    }

    /** A row, filled with a value, for a step to keep from month to month. */
    public double[] take(double value) {
        return workspace.take(value);
    }

    /** A row for a {@link RateRule} or a prescribed step to work in. It holds nothing once the step has ended. */
    public double[] scratch(int index) {
        return workspace.scratch(index);
    }

    /** Fills a row with one where the account is real, and zero where it is empty. */
    public double[] funded(double[] into) {
        Rows.phaseIn(n, into, account, schedule.negligible());
        return into;
    }

    /** Books {@code perUnit × amount + perPolicy} for each policy in force. */
    public void book(Item item, int month, double[] amount, double perUnit, double perPolicy) {
        double weight = weight(item);
        if (weight != 0) {
            Rows.accrue(n, row(item, month), stayers, amount, weight * perUnit, weight * perPolicy);
        }
    }

    /** Books {@code max(rate × base − account, 0)} for each policy in force. */
    void bookShortfall(Item item, int month, double[] base, double rate) {
        double weight = weight(item);
        if (weight != 0) {
            Rows.accrueExcess(n, row(item, month), stayers, weight, rate, base, account);
        }
    }

    /** Books the {@link #revenueDue}, as a step must before it changes the account or the policies in force. */
    void bookRevenue(int month) {
        book(Item.REVENUE, month, account, revenueDue, 0);
        revenueDue = 0;
    }

    /** For a step's own loop, which adds {@code weight × stayers × amount} to the item's {@link #row}. */
    double weight(Item item) {
        return count * weights[item.slot()];
    }

    double[] row(Item item, int month) {
        return ledger.row(item, month);
    }

    /** Takes {@code rate × source} from the account as far as it goes, and gives the share of it that is left. */
    double[] drawDown(double[] source, double rate) {
        drawDown(n, source, account, units, workspace.share, rate);
        return workspace.share;
    }

    private static void drawDown(
            int n, double[] source, double[] account, double[] units, double[] shareLeft, double rate) {
        for (int i = 0; i < n; i++) {
            double balance = account[i] - rate * source[i];
            double left = 0.5 * (balance + Math.abs(balance));
            double share = left / (account[i] + TINY);
            units[i] *= share;
            shareLeft[i] = share;
            account[i] = left;
        }
    }

    /** As {@link #drawDown}, but gives the amount that the account could not pay. */
    double[] overdraw(double[] source, double rate) {
        overdraw(n, source, account, units, workspace.share, rate);
        return workspace.share;
    }

    private static void overdraw(
            int n, double[] source, double[] account, double[] units, double[] unpaid, double rate) {
        for (int i = 0; i < n; i++) {
            double balance = account[i] - rate * source[i];
            double left = 0.5 * (balance + Math.abs(balance));
            units[i] *= left / (account[i] + TINY);
            unpaid[i] = left - balance;
            account[i] = left;
        }
    }

    /** Reduces one base for a withdrawal of {@code rate × source}, which left a share of the account. */
    void reduce(int part, double[] source, double rate, double[] shareLeft) {
        if (terms[part].reduction() == Reduction.PRO_RATA) {
            Rows.multiply(n, bases[part], shareLeft);
        } else {
            Rows.deduct(n, bases[part], source, rate);
        }
    }
}
