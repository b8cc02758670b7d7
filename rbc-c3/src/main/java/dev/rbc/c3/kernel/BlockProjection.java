package dev.rbc.c3.kernel;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Sums the monthly cash flows of policies in each scenario of a block. A scenario's sums depend on the policies and
 * their order alone, never on the block. Not thread-safe.
 *
 * <p>Policies go through a month together in small batches. The rows that they share, which are the funds' growth and
 * the sums, are then fetched once for the batch and stay in the first-level cache.
 */
public final class BlockProjection {
    private static final int STATE_ROWS_PER_BATCH = 48;

    /** A total that only some rules need, and that costs a loop at each year-end. */
    public enum YearEndTotal {
        NONE,
        POLICIES,
        ACCOUNTS
    }

    private final FundBlock block;
    private final DeathRates deathRates;
    private final YearEndTotal total;
    private final Workspace workspace;
    private final double[][] cash;
    private final double[][] allowance;
    private final double[][] yearEnd;
    private int allowanceMonths;

    /** Sums over whatever scenarios {@code block} holds at the time. */
    public BlockProjection(FundBlock block, Mortality mortality, YearEndTotal total) {
        this.block = block;
        this.total = total;
        deathRates = new DeathRates(mortality);
        workspace = new Workspace(block.width());
        cash = Rows.create(block.months() + 1, block.width());
        allowance = new double[block.months() + 1][];
        Arrays.fill(allowance, workspace.zeros);
        extendAllowance(1);
        yearEnd = Rows.create(block.months() / 12 + 1, block.width());
    }

    /**
     * Replaces the sums with those of some policies.
     *
     * @param done told the size of each batch as it ends, every millisecond or so; it may throw to stop the work
     */
    public void project(List<Policy> policies, Flows flows, IntConsumer done) {
        for (double[][] table : List.of(cash, allowance, yearEnd)) {
            for (double[] row : table) {
                Arrays.fill(row, 0);
            }
        }
        double startingAllowance = 0;
        List<PolicyRows> batch = new ArrayList<>();
        for (int next = 0; next < policies.size(); ) {
            workspace.release();
            batch.clear();
            while (next < policies.size() && workspace.taken() < STATE_ROWS_PER_BATCH) {
                Policy policy = policies.get(next++);
                PolicySchedule schedule = new PolicySchedule(policy, deathRates, block.months(), flows);
                startingAllowance += policy.count() * policy.accountValue() * schedule.surrenderCharge(0);
                extendAllowance(schedule.chargesEnd());
                batch.add(PolicyRows.of(schedule, block, workspace));
            }
            for (int month = 1; month <= block.months(); month++) {
                advance(batch, month);
            }
            done.accept(batch.size());
        }
        Arrays.fill(allowance[0], startingAllowance);
    }

    // Surrender charges end early, so the later months share a row of zeros.
    private void extendAllowance(int months) {
        while (allowanceMonths < Math.min(months, allowance.length)) {
            allowance[allowanceMonths++] = Rows.create(block.width());
        }
    }

    private void advance(List<PolicyRows> batch, int month) {
        for (PolicyRows policy : batch) {
            int monthsLeft = policy.schedule.maturityMonth() - month;
            if (monthsLeft >= 0) {
                policy.advance(month, cash[month], allowance[month]);
            }
            if (monthsLeft > 0 && month % 12 == 0) {
                switch (total) {
                    case POLICIES -> policy.addInForce(yearEnd[month / 12]);
                    case ACCOUNTS -> policy.addAccounts(yearEnd[month / 12]);
                    case NONE -> {}
                }
            }
        }
    }

    /**
     * The present value of one policy's cash flows in each scenario, leaving the sums as they are.
     *
     * @param accumulation one plus the monthly rate of discount
     * @return a row that is good until the next call
     */
    public double[] presentValue(Policy policy, Flows flows, double accumulation) {
        workspace.release();
        PolicySchedule schedule = new PolicySchedule(policy, deathRates, block.months(), flows);
        PolicyRows rows = PolicyRows.of(schedule, block, workspace);
        double[] value = workspace.take(0);
        double[] unused = workspace.take(0);
        int months = Math.min(block.months(), schedule.maturityMonth());
        for (int month = 1; month <= months; month++) {
            Rows.scale(block.count(), value, accumulation);
            rows.advance(month, value, unused);
        }
        Rows.scale(block.count(), value, StrictMath.pow(accumulation, -months));
        return value;
    }

    /** The cash flow in a month, counted from 1. */
    public double[] cash(int month) {
        return cash[month];
    }

    /** The surrender charges outstanding at the end of a month, or at the valuation date for month 0. */
    public double[] allowance(int month) {
        return allowance[month];
    }

    /** The {@link YearEndTotal} at the end of a year, counted from 1. */
    public double[] yearEnd(int year) {
        return yearEnd[year];
    }
}
