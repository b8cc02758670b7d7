package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Streams the rows of a CSV, TSV or xlsx table as people save them, in constant memory.
 *
 * <pre>{@code
 * Column age = Column.required("age", "attained age");
 * Column rate = Column.required("rate", "qx");
 * List<Point> points = TableReader.open(TableSource.of(path), age, rate)
 *         .map(row -> new Point(row.integer(age), row.rate(rate)));
 * }</pre>
 *
 * <p>The header is the row that has the columns asked for, in any order and among any others. Title rows, blank rows
 * and footnotes are skipped with a note to {@link TableSource#withNotes the source's listener}. Every failure, a
 * missing file included, is an {@link InvalidInputException}. The file is open only during a call, so there is nothing
 * to close. Immutable and thread-safe.
 */
public final class TableReader {
    private final Layout layout;

    private TableReader(Layout layout) {
        this.layout = layout;
    }

    /** Finds the header that has these columns. With none required, it is the row that best fits the table. */
    public static TableReader open(TableSource source, Column... columns) {
        return open(source, List.of(columns));
    }

    /** Finds the header that has these columns. */
    public static TableReader open(TableSource source, List<Column> columns) {
        return new TableReader(HeaderSearch.find(source, columns));
    }

    /**
     * Finds a block of numbers that needs no header, such as scenarios by months. A header, or a first column that
     * labels or counts the rows, is recognised and set aside; {@link #columns()} are those that hold values.
     */
    public static TableReader openMatrix(TableSource source) {
        return new TableReader(MatrixSearch.find(source));
    }

    /** The source, with the sheet that was found; its {@code toString} names the table in a message. */
    public TableSource source() {
        return layout.source();
    }

    /** Whether the table has a column that was asked for as optional. */
    public boolean has(Column column) {
        return layout.position(column) >= 0;
    }

    /** Every column that has a header, left to right, asked for or not. Each can be passed to a {@link Row}. */
    public List<Column> columns() {
        return layout.columns();
    }

    /**
     * Calls the action for each row of data, in order. If the action throws {@link InvalidInputException}, from a cell
     * or from a model's own checks, its faults become faults of that row (and of the column that their subject
     * matches) and reading goes on; they are thrown together at the end, or as soon as there are 20.
     *
     * @throws InvalidInputException also if there is no row of data
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public void forEachRow(Consumer<Row> action) {
        new Reading(layout, action).run();
    }

    /** What the function makes of each row, in order; faults are gathered as by {@link #forEachRow}. */
    public <T> List<T> map(Function<Row, T> function) {
        List<T> results = new ArrayList<>();
        forEachRow(row -> results.add(function.apply(row)));
        return List.copyOf(results);
    }
}
