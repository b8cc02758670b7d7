package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import java.util.Arrays;
import java.util.List;

/** One scenario of a company, year by year. Money is in the unit of premium. Immutable and thread-safe. */
public final class MultilineTrace {
    private final List<TraceRow> rows;
    private final double[] surplus;

    MultilineTrace(double startingSurplus, int years, List<TraceRow> rows) {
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

    /** The company's lowest year-end surplus. */
    public double minimumSurplus() {
        return Arrays.stream(surplus).skip(1).min().orElseThrow();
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
