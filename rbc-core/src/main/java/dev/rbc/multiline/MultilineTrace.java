package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** One scenario of a company, year by year. Money is in the unit of premium. Immutable and thread-safe. */
public final class MultilineTrace {
    private final List<TraceRow> rows;
    private final double[] surplus;
    private final OptionalDouble shockProbability;
    private final double laterCost;

    MultilineTrace(
            double startingSurplus, int years, List<TraceRow> rows, OptionalDouble shockProbability, double laterCost) {
        this.shockProbability = shockProbability;
        this.laterCost = laterCost;
        this.rows = List.copyOf(rows);
        surplus = new double[years + 1];
        surplus[0] = startingSurplus;
        for (TraceRow row : rows) {
            surplus[row.year()] += row.closingSurplus();
        }
    }

    /** Year by year, and within a year line by line. The projection carries on after ruin. */
    public List<TraceRow> rows() {
        return rows;
    }

    /** The company's surplus at the start. */
    public double startingSurplus() {
        return surplus[0];
    }

    /** The company's surplus at the end of a year, with year 0 the start. */
    public double surplus(int year) {
        check().between("year", year, 0, surplus.length - 1).orThrow();
        return surplus[year];
    }

    /**
     * The probability of a worse shock than this scenario's; empty if no shock is simulated.
     *
     * @since 0.2
     */
    public OptionalDouble shockProbability() {
        return shockProbability;
    }

    /**
     * What the shock still costs after the horizon, valued at the last year-end and after tax.
     *
     * @since 0.2
     */
    public double laterCost() {
        return laterCost;
    }

    /** The company's lowest year-end surplus, with the {@link #laterCost} taken from the last. */
    public double minimumSurplus() {
        return Math.min(Arrays.stream(surplus).skip(1).min().orElseThrow(), surplus[surplus.length - 1] - laterCost);
    }

    /** Whether the minimum surplus is below zero. */
    public boolean isRuined() {
        return minimumSurplus() < 0;
    }

    @Override
    public String toString() {
        return "MultilineTrace[surplus=" + Arrays.toString(surplus) + "]";
    }
}
