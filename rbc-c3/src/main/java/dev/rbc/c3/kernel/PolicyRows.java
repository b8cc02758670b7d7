package dev.rbc.c3.kernel;

/** The state of one policy in every scenario of a block. */
abstract sealed class PolicyRows permits FixedBaseRows, MovingBaseRows {
    final PolicySchedule schedule;
    final FundBlock block;
    final Workspace workspace;
    final FundMix mix;
    final LapseCurve lapse;
    final int n;
    /** The number of policies left, which starts at the model point's count. */
    final double[] inForce;

    PolicyRows(PolicySchedule schedule, FundBlock block, Workspace workspace) {
        this.schedule = schedule;
        this.block = block;
        this.workspace = workspace;
        mix = new FundMix(schedule.policy(), block.funds());
        lapse = LapseCurve.of(schedule);
        n = block.count();
        inForce = workspace.take(schedule.policy().count());
    }

    static PolicyRows of(PolicySchedule schedule, FundBlock block, Workspace workspace) {
        return FixedBaseRows.suits(schedule)
                ? new FixedBaseRows(schedule, block, workspace)
                : new MovingBaseRows(schedule, block, workspace);
    }

    /** Runs the next month, adding its cash flow and the surrender charges then outstanding to the book's. */
    abstract void advance(int month, double[] cash, double[] allowance);

    /** Adds the accounts in force to a total. It reads scratch rows, so it must come straight after {@link #advance}. */
    abstract void addAccounts(double[] total);

    final void addInForce(double[] total) {
        Rows.accrue(n, total, inForce, inForce, 0, 1);
    }
}
