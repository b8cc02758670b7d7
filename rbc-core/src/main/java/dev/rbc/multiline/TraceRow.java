package dev.rbc.multiline;

/** One line in one year of a simulated scenario. Money is in the unit of premium. Immutable and thread-safe. */
public final class TraceRow {
    private final String line;
    private final int year;
    private final double[] draws;
    private final double openingSurplus;

    private final double closingSurplus;

    TraceRow(String line, int year, double[] draws, double openingSurplus, double closingSurplus) {
        this.line = line;
        this.year = year;
        this.draws = draws;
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
