package dev.rbc.c3.kernel;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Sums the monthly cash flows of policies in each scenario of a block. A scenario's sums depend on the policies and
 * their order alone, never on the block. Not thread-safe.
 */
public final class BlockProjection {
    /** The totals that only some rules need, and that each cost a loop at a year-end. */
    public enum YearEndTotal {
        NONE,
        POLICIES,
        /** The accounts, and the policies too. */
        ACCOUNTS
    }

    private final FundBlock block;
    private final Batches batches;
    private final YearEndTotal total;
    private final double[][] cash;
    private final double[][] allowance;
    private final double[][] inForce;
    private final double[][] accounts;
    private int allowanceMonths;

    /** Sums over whatever scenarios {@code block} holds at the time, on the company's own behaviour. */
    public BlockProjection(FundBlock block, Mortality mortality, YearEndTotal total) {
        this(block, new Behaviour(mortality), total);
    }

    /** Sums over whatever scenarios {@code block} holds at the time. */
    public BlockProjection(FundBlock block, Behaviour behaviour, YearEndTotal total) {
        this.block = block;
        this.total = total;
        batches = new Batches(block, behaviour);
        cash = Rows.create(block.months() + 1, block.width());
        allowance = new double[block.months() + 1][];
        Arrays.fill(allowance, batches.workspace.zeros);
        extendAllowance(1);
        inForce = Rows.create(block.months() / 12 + 1, block.width());
        accounts = Rows.create(total == YearEndTotal.ACCOUNTS ? inForce.length : 0, block.width());
    }

    /**
     * Replaces the sums with those of some policies.
     *
     * @param done told the size of each batch as it ends, every millisecond or so; it may throw to stop the work
     */
    public void project(List<Policy> policies, Flows flows, IntConsumer done) {
        List.of(cash, allowance, inForce, accounts).forEach(Rows::clear);
        Sums sums = new Sums();
        batches.run(policies, flows, sums, done);
        Arrays.fill(allowance[0], sums.startingAllowance);
    }

    private final class Sums implements Ledger {
        private double startingAllowance;

        @Override
        public void open(PolicySchedule schedule) {
            double charge = schedule.weight(Item.SURRENDER_CHARGES) * schedule.surrenderCharge(0);
            startingAllowance += schedule.policy().count() * schedule.policy().accountValue() * charge;
            extendAllowance(schedule.chargesEnd());
        }

        @Override
        public double[] row(Item item, int month) {
            return cash[month];
        }

        @Override
        public double[] allowance(int month) {
            return allowance[month];
        }

        @Override
        public void closeYear(PolicyRun policy, int year) {
            if (total != YearEndTotal.NONE) {
                policy.addInForce(inForce[year]);
            }
            if (total == YearEndTotal.ACCOUNTS) {
                policy.addAccounts(accounts[year]);
            }
        }
    }

    // Surrender charges end early, so the later months share a row of zeros.
    private void extendAllowance(int months) {
        while (allowanceMonths < Math.min(months, allowance.length)) {
            allowance[allowanceMonths++] = Rows.create(block.width());
        }
    }

    /**
     * The present value of one policy's cash flows in each scenario, leaving the sums as they are.
     *
     * @param accumulation one plus the monthly rate of discount
     * @return a row that is good until the next call
     */
    public double[] presentValue(Policy policy, Flows flows, double accumulation) {
        batches.workspace.release();
        double[] value = batches.workspace.take(0);
        Ledger ledger = (item, month) -> value;
        List<PolicyRun> cohorts = batches.openCohorts(policy, flows, ledger);
        int last = cohorts.stream()
                .mapToInt(cohort -> cohort.schedule().lastMonth())
                .max()
                .orElse(0);
        int months = Math.min(block.months(), last);
        for (int month = 1; month <= months; month++) {
            Rows.scale(block.count(), value, accumulation);
            Batches.advance(cohorts, month, ledger);
        }
        Rows.scale(block.count(), value, StrictMath.pow(accumulation, -months));
        return value;
    }

    /** The cash flow after reinsurance in a month, counted from 1. */
    public double[] cash(int month) {
        return cash[month];
    }

    /** The surrender charges outstanding at the end of a month, or at the valuation date for month 0. */
    public double[] allowance(int month) {
        return allowance[month];
    }

    /** The policies left at the end of a year, counted from 1, unless the total is {@link YearEndTotal#NONE}. */
    public double[] inForce(int year) {
        return inForce[year];
    }

    /** Their accounts, if the total is {@link YearEndTotal#ACCOUNTS}. */
    public double[] accounts(int year) {
        return accounts[year];
    }

    /** The {@link YearEndTotal} at the end of a year, counted from 1. */
    public double[] yearEnd(int year) {
        return total == YearEndTotal.ACCOUNTS ? accounts(year) : inForce(year);
    }
}
