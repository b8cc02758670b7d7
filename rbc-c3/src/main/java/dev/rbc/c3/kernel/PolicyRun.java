package dev.rbc.c3.kernel;

import java.util.List;

/** One policy on its way through every scenario of a block. */
sealed interface PolicyRun permits PolicyRows, FixedBaseRows {
    static PolicyRun of(
            PolicySchedule schedule, List<Step> steps, FundBlock block, Workspace workspace, Ledger ledger) {
        return FixedBaseRows.allows(schedule, steps)
                ? new FixedBaseRows(schedule, steps, block, workspace, ledger)
                : new PolicyRows(schedule, steps, block, workspace, ledger);
    }

    PolicySchedule schedule();

    /** Runs the next month. */
    void advance(int month);

    void addInForce(double[] total);

    /** Adds the accounts in force to a total. It reads scratch rows, so it must come straight after {@link #advance}. */
    void addAccounts(double[] total);
}
