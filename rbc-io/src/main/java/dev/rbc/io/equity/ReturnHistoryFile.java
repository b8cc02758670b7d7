package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to read an index's history from a table with a row for each month, in any order. Immutable and thread-safe.
 *
 * <pre>{@code
 * ReturnHistory history = ReturnHistoryFile.of(ReturnMeasure.SIMPLE_RETURN, "total return")
 *         .withPeriod("date").withFrom(YearMonth.of(1956, 2)).read(TableSource.of(path));
 * }</pre>
 */
public final class ReturnHistoryFile {
    /** No index gains or loses this much, in log terms, in a month; a column in percent soon does. */
    private static final double LARGEST_LOG_RETURN = 1;

    private final ReturnMeasure measure;
    private final Column value;
    private final Column period;
    private final @Nullable YearMonth from;
    private final @Nullable YearMonth to;

    private ReturnHistoryFile(
            ReturnMeasure measure, Column value, Column period, @Nullable YearMonth from, @Nullable YearMonth to) {
        this.measure = measure;
        this.value = value;
        this.period = period;
        this.from = from;
        this.to = to;
    }

    /** Reads all of the named column, with months from a column called period, month, date or yyyymm. */
    public static ReturnHistoryFile of(ReturnMeasure measure, String column) {
        return new ReturnHistoryFile(
                measure, Column.required(column), Column.required("period", "month", "date", "yyyymm"), null, null);
    }

    /** The column that holds the month. */
    public ReturnHistoryFile withPeriod(String column) {
        return new ReturnHistoryFile(measure, value, Column.required(column), from, to);
    }

    /** The first month whose return is wanted. */
    public ReturnHistoryFile withFrom(YearMonth month) {
        return new ReturnHistoryFile(measure, value, period, month, to);
    }

    /** The last month whose return is wanted. */
    public ReturnHistoryFile withTo(YearMonth month) {
        return new ReturnHistoryFile(measure, value, period, from, month);
    }

    /**
     * Reads the months wanted. Values outside them are not looked at.
     *
     * @throws InvalidInputException if one of those months is missing, repeated, blank or not a possible return
     */
    public ReturnHistory read(TableSource source) {
        if (from != null && to != null) {
            check().that(!to.isBefore(from), "to", from + " or later", to).orThrow();
        }
        int lead = measure == ReturnMeasure.INDEX_LEVEL ? 1 : 0;
        YearMonth first = from == null ? null : from.minusMonths(lead);
        TableReader reader = TableReader.open(source, period, value);
        NavigableMap<YearMonth, Observation> months = new TreeMap<>();
        reader.forEachRow(row -> {
            YearMonth month = row.yearMonth(period);
            if ((first == null || !month.isBefore(first)) && (to == null || !month.isAfter(to))) {
                Observation earlier = months.putIfAbsent(month, new Observation(row.rowNumber(), logarithm(row)));
                if (earlier != null) {
                    throw row.fault(period, "repeats " + month + " from row " + earlier.row());
                }
            }
        });
        String file = reader.source().toString();
        if (months.size() <= lead) {
            throw new InvalidInputException(file, "has no returns in the months asked for");
        }
        YearMonth start = first == null ? months.firstKey() : first;
        YearMonth end = to == null ? months.lastKey() : to;
        List<Double> logarithms = new ArrayList<>();
        for (YearMonth month = start; !month.isAfter(end); month = month.plusMonths(1)) {
            Observation observation = months.get(month);
            if (observation == null) {
                throw new InvalidInputException(
                        file,
                        "has no row for " + month + ", but every month from " + start + " to " + end + " is needed");
            }
            if (lead > 0
                    && !logarithms.isEmpty()
                    && Math.abs(observation.logarithm() - logarithms.get(logarithms.size() - 1)) > LARGEST_LOG_RETURN) {
                throw new InvalidInputException(
                        file + ", row " + observation.row(),
                        "moves the index by more than a month's return can; is the index on one base throughout?");
            }
            logarithms.add(observation.logarithm());
        }
        double[] returns = new double[logarithms.size() - lead];
        for (int i = 0; i < returns.length; i++) {
            returns[i] = lead == 0 ? logarithms.get(i) : logarithms.get(i + 1) - logarithms.get(i);
        }
        return ReturnHistory.ofLogReturns(start.plusMonths(lead), returns);
    }

    private double logarithm(Row row) {
        double logarithm = switch (measure) {
            case SIMPLE_RETURN -> StrictMath.log1p(row.rate(value));
            case PERCENT_RETURN -> StrictMath.log1p(row.percent(value));
            case LOG_RETURN -> row.rate(value);
            case INDEX_LEVEL -> StrictMath.log(row.number(value));
        };
        if (measure == ReturnMeasure.INDEX_LEVEL && !Double.isFinite(logarithm)) {
            throw row.refusal(value, "above 0");
        }
        if (measure != ReturnMeasure.INDEX_LEVEL && !(Math.abs(logarithm) <= LARGEST_LOG_RETURN)) {
            throw row.refusal(
                    value,
                    "a month's return, between a loss of 63% and a gain of 171%"
                            + (measure == ReturnMeasure.SIMPLE_RETURN ? " (if in percent, use percent_return)" : ""));
        }
        return logarithm;
    }

    private record Observation(int row, double logarithm) {}
}
