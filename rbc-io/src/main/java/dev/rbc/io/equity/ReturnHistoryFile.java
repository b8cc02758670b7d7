package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.table.TableSource;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read an index's history from a table with a row for each month or each day, in any order. Of daily levels each
 * month's last is taken, and daily returns are compounded. Immutable and thread-safe.
 *
 * <pre>{@code
 * ReturnHistory history = ReturnHistoryFile.of(ReturnMeasure.SIMPLE_RETURN, "total return")
 *         .withPeriod("date").withFrom(YearMonth.of(1956, 2)).read(TableSource.of(path));
 * }</pre>
 */
public final class ReturnHistoryFile extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        ReturnMeasure measure = ReturnMeasure.SIMPLE_RETURN;
        List<String> columns = List.of();

        @Nullable
        String period;

        @Nullable
        String year;

        @Nullable
        String yearlyDividend;

        @Nullable
        YearMonth from;

        @Nullable
        YearMonth to;
    }

    private final Fields fields;

    private ReturnHistoryFile(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** Reads all of the named column. Dates come from a column such as date, month or yyyymm, or an unnamed first one. */
    public static ReturnHistoryFile of(ReturnMeasure measure, String column) {
        return ofSum(measure, List.of(column));
    }

    /**
     * Reads the sum of some columns, such as a return over cash and the return on cash.
     *
     * @param columns different headers; only one unless the measure is a simple, percent or log return
     * @throws InvalidInputException if they are not
     * @since 0.2
     */
    public static ReturnHistoryFile ofSum(ReturnMeasure measure, List<String> columns) {
        boolean adds = measure != ReturnMeasure.INDEX_LEVEL && measure != ReturnMeasure.GROSS_RETURN;
        boolean different = columns.stream()
                .allMatch(one ->
                        columns.stream().filter(Column.required(one)::matches).count() == 1);
        check().present("measure", measure)
                .that(
                        columns.size() == 1 || (adds && columns.size() > 1),
                        "columns",
                        "one header, or several of returns",
                        columns)
                .that(different, "columns", "different headers", columns)
                .orThrow();
        Fields fields = new Fields();
        fields.measure = measure;
        fields.columns = List.copyOf(columns);
        return new ReturnHistoryFile(fields);
    }

    /** The column that holds the date or month, or the month of the year beside a column of years. */
    public ReturnHistoryFile withPeriod(String column) {
        return changed(copy -> copy.period = column);
    }

    /**
     * The column that holds the year beside a month of the year, unless it is called year.
     *
     * @since 0.2
     */
    public ReturnHistoryFile withYear(String column) {
        return changed(copy -> copy.year = column);
    }

    /**
     * Makes a price index one of total return: each month earns a twelfth of this column, as in Shiller's data.
     *
     * @param column dividends at a yearly rate, in the points of the index
     * @throws InvalidInputException unless the measure is an index's level
     * @since 0.2
     */
    public ReturnHistoryFile withYearlyDividend(String column) {
        if (fields.measure != ReturnMeasure.INDEX_LEVEL) {
            throw new InvalidInputException("yearlyDividend", "has no use beside returns; it needs an index's level");
        }
        return changed(copy -> copy.yearlyDividend = column);
    }

    /** The first month whose return is wanted. */
    public ReturnHistoryFile withFrom(YearMonth month) {
        return changed(copy -> copy.from = month);
    }

    /** The last month whose return is wanted. */
    public ReturnHistoryFile withTo(YearMonth month) {
        return changed(copy -> copy.to = month);
    }

    /**
     * Reads the months wanted. Values outside them are not looked at.
     *
     * @throws InvalidInputException if one of those months is missing, repeated, blank or not a possible return, or if
     *     the column plainly holds another measure
     */
    public ReturnHistory read(TableSource source) {
        YearMonth from = fields.from;
        YearMonth to = fields.to;
        if (from != null && to != null) {
            check().that(!to.isBefore(from), "to", from + " or later", to).orThrow();
        }
        var values = new HistoryValues(fields.measure, fields.columns, Optional.ofNullable(fields.yearlyDividend));
        var dates = new HistoryDates(Optional.ofNullable(fields.period), Optional.ofNullable(fields.year));
        Optional<YearMonth> first =
                Optional.ofNullable(from).map(month -> month.minusMonths(values.areLevels() ? 1 : 0));
        return new HistoryReading(source, dates, values, first, Optional.ofNullable(to)).read();
    }

    private ReturnHistoryFile changed(Consumer<Fields> change) {
        Fields copy = ValueFields.copy(fields);
        change.accept(copy);
        return new ReturnHistoryFile(copy);
    }
}
