package dev.rbc.simulation;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Memory;
import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.List;

/** What a run found: a number for each column and scenario, none of them NaN. Immutable and thread-safe. */
public final class Outcomes implements Serializable {
    private static final long serialVersionUID = 1;

    private final ScenarioRange range;
    private final double[][] values;

    /** Zeros, for this package to fill before anyone else sees them. */
    Outcomes(ScenarioRange range, int columns) {
        Memory.require("scenarios", range.count(), (long) Double.BYTES * columns);
        this.range = range;
        values = new double[columns][(int) range.count()];
    }

    /** Joins the outcomes of ranges that follow one another, as a runner that splits its work must. */
    public static Outcomes join(List<Outcomes> parts) {
        check().positive("number of parts", parts.size()).orThrow();
        Outcomes head = parts.get(0);
        long end = head.range.first();
        for (Outcomes part : parts) {
            check().that(part.range.first() == end, "first scenario of a part", Long.toString(end), part.range.first())
                    .that(part.columns() == head.columns(), "columns", "the same in every part", part.columns())
                    .orThrow();
            end = part.range.end();
        }
        Outcomes whole = new Outcomes(new ScenarioRange(head.range.first(), end - head.range.first()), head.columns());
        for (Outcomes part : parts) {
            whole.store(part.range.first(), (int) part.range.count(), part.values);
        }
        return whole;
    }

    void store(long first, int count, double[][] columns) {
        for (int column = 0; column < values.length; column++) {
            System.arraycopy(columns[column], 0, values[column], (int) (first - range.first()), count);
        }
    }

    /** The scenarios that were run. */
    public ScenarioRange range() {
        return range;
    }

    /** The number of outcomes of each scenario. */
    public int columns() {
        return values.length;
    }

    /** One outcome of the scenario with the given index, which must be in the {@link #range}. */
    public double get(int column, long scenario) {
        if (scenario < range.first() || scenario >= range.end()) {
            check().between("scenario", (double) scenario, (double) range.first(), (double) (range.end() - 1))
                    .orThrow();
        }
        return values[column][(int) (scenario - range.first())];
    }

    /** A read-only view of a column, whose element 0 is the first scenario of the range. */
    public DoubleBuffer column(int column) {
        return DoubleBuffer.wrap(values[column]).asReadOnlyBuffer();
    }
}
