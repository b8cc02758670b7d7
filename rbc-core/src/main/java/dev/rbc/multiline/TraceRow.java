package dev.rbc.multiline;

/** One line in one year of a simulated scenario. Money is in the unit of premium. Immutable and thread-safe. */
public final class TraceRow {
    private final String line;
    private final int year;
    private final double[] draws;
    private final double inForce;
    private final double shockLoss;
    private final double withdrawalCost;
    private final boolean withdrawn;
    private final double openingSurplus;
    private final double closingSurplus;

    TraceRow(String line, int year, double[] draws, LineCourse course, double openingSurplus, double closingSurplus) {
        this.line = line;
        this.year = year;
        this.draws = draws;
        inForce = course.inForce[0];
        shockLoss = course.shockLoss[0];
        withdrawalCost = course.withdrawalCost[0];
        withdrawn = course.hasWithdrawn(0);
        this.openingSurplus = openingSurplus;
        this.closingSurplus = closingSurplus;
    }

    /** The line's name. */
    public String line() {
        return line;
    }

    /** The year, from 1. */
    public int year() {
        return year;
    }

    /** Earned premium, {@code P}. */
    public double premium() {
        return draws[Recursion.PREMIUM];
    }

    /** The expense ratio, {@code Y}. */
    public double expenseRatio() {
        return draws[Recursion.EXPENSE];
    }

    /** The loss ratio, {@code Z}. */
    public double lossRatio() {
        return draws[Recursion.LOSS];
    }

    /** The investment rate, {@code X}. */
    public double investmentRate() {
        return draws[Recursion.RATE];
    }

    /**
     * The fixed expenses paid, {@code E}.
     *
     * @since 0.2
     */
    public double fixedExpenses() {
        return draws[Recursion.FIXED_EXPENSES];
    }

    /**
     * The share of the planned business that is in force: 1 until the year after a withdrawal.
     *
     * @since 0.2
     */
    public double inForce() {
        return inForce;
    }

    /**
     * The shock claims that prices do not cover, before tax; zero outside the joint simulation.
     *
     * @since 0.2
     */
    public double shockLoss() {
        return shockLoss;
    }

    /**
     * The shutdown and conversion costs before tax, in the year of a decision to withdraw.
     *
     * @since 0.2
     */
    public double withdrawalCost() {
        return withdrawalCost;
    }

    /**
     * Whether management has decided to withdraw, at this year-end or before.
     *
     * @since 0.2
     */
    public boolean isWithdrawn() {
        return withdrawn;
    }

    /** The line's surplus at the start of the year. */
    public double openingSurplus() {
        return openingSurplus;
    }

    /** The surplus that earns interest, which is the opening surplus. */
    public double investedSurplus() {
        return openingSurplus;
    }

    /** The gain after tax. */
    public double gain() {
        return closingSurplus - openingSurplus;
    }

    /** The line's surplus at the end of the year. The company is ruined if these add up to less than zero. */
    public double closingSurplus() {
        return closingSurplus;
    }

    @Override
    public String toString() {
        return "TraceRow[line=" + line + ", year=" + year + ", closingSurplus=" + closingSurplus + "]";
    }
}
