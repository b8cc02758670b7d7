package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
 * and footnotes are skipped with a note to {@link TableSource#withNotes the source's listener}. A column is
 * used once a {@link Row} gives a value from it, and after each pass {@link TableSource#withReadings another listener}
 * is told which rows and columns were used and which were not. Every failure, a
 * missing file included, is an {@link InvalidInputException}. The file is open only during a call, so there is nothing
 * to close. Immutable and thread-safe.
 */
public final class TableReader {
    private static final Pattern PERCENT = Pattern.compile("(?i)%|percent|pct");
    private static final Pattern SCALE = Pattern.compile(
            "(?i)(?:\\bin|[($_])\\W{0,2}(?:thousands|millions)|[($_'\\u2019]000'?s?(?![\\d,])|\\b000'?s\\b|\\b000 omitted|\\$(?:k|mm?)\\b");
    private static final int BYTES_PER_RAW_CELL = 400;

    private final Layout layout;
    private final List<Function<ColumnProfile, Optional<String>>> doubts;
    private final List<String> remarks;

    private TableReader(Layout layout, List<Function<ColumnProfile, Optional<String>>> doubts, List<String> remarks) {
        this.layout = layout;
        this.doubts = doubts;
        this.remarks = remarks;
    }

    /** Finds the header that has these columns. With none required, it is the row that best fits the table. */
    public static TableReader open(TableSource source, Column... columns) {
        return open(source, List.of(columns));
    }

    /** Finds the header that has these columns. */
    public static TableReader open(TableSource source, List<Column> columns) {
        return new TableReader(HeaderSearch.find(source, columns), List.of(), List.of());
    }

    /**
     * Finds a block of numbers that needs no header, such as scenarios by months. A header, or a first column that
     * labels or counts the rows, is recognised and set aside; {@link #columns()} are those that hold values.
     */
    public static TableReader openMatrix(TableSource source) {
        return new TableReader(MatrixSearch.find(source), List.of(), List.of());
    }

    /**
     * The first rows that are not blank, with no note, to find the parts of a file that holds several tables. They are
     * those of the delimiter, or the sheet, that has the most numbers.
     */
    public static List<RawRow> rawRows(TableSource source, int most) {
        Sample best = Sample.candidates(source.withNotes(note -> {})).stream()
                .max(Comparator.comparingInt(Sample::numbers).thenComparingInt(Sample::usualWidth))
                .orElseThrow();
        List<RawRow> rows = new ArrayList<>();
        long room = Runtime.getRuntime().maxMemory() / BYTES_PER_RAW_CELL;
        try (Grid.Lines lines = best.grid().open()) {
            for (Line line = lines.next(); line != null && rows.size() < most; line = lines.next()) {
                room -= line.weight();
                if (room < 0) {
                    throw new InvalidInputException(
                            source.toString(), "has more cells than fit in memory; give Java more with -Xmx");
                }
                rows.add(line.raw());
            }
        }
        return rows;
    }

    /**
     * A reader that refuses the table if a column that holds numbers, and that a pass did not use, may be part of the
     * answer. The message is "has a column 'x' that", the doubt's words, and ", or add it to ignore_columns".
     *
     * @param doubt such as "looks like counts of lives; set weight to its name", or empty for a harmless column
     */
    public TableReader doubting(Function<ColumnProfile, Optional<String>> doubt) {
        return new TableReader(layout, added(doubts, doubt), remarks);
    }

    /** A reader that looks for summary rows in these of its {@link #columns()} too, and not only in those asked for. */
    public TableReader using(Collection<Column> columns) {
        return new TableReader(layout.asking(columns), doubts, remarks);
    }

    /** A reader whose reading has these words too. */
    public TableReader remarking(String remark) {
        return new TableReader(layout, doubts, added(remarks, remark));
    }

    /** A reader that stops where another table begins, after a blank row, and says so in its reading. */
    public TableReader untilNextTable() {
        return DataRows.nextTable(layout)
                .map(start -> new TableReader(layout.endingAt(start.number() - 1), doubts, remarks)
                        .remarking("left out another table, from row " + start.number() + " " + start.quote()))
                .orElse(this);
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

    /** The columns that were neither asked for nor filtered on. */
    public List<Column> others() {
        return layout.columns().stream()
                .filter(column -> !layout.positions().containsValue(column.position())
                        && !layout.selection().filtersOn(column.position()))
                .toList();
    }

    /** The column's header as the file spells it, with the rows of a tall one joined; empty if it has none. */
    public String header(Column column) {
        return has(column) ? layout.heading().name(layout.position(column)) : "";
    }

    /** Whether the column's header says that its numbers are in percent. */
    public boolean saysPercent(Column column) {
        return PERCENT.matcher(header(column)).find();
    }

    /** The words, quoted, by which the column's header or a title says that amounts are in thousands or millions. */
    public Optional<String> scaleWords(Column column) {
        return Stream.concat(
                        Stream.of(header(column)), layout.preamble().stream().flatMap(line -> line.filled().stream()))
                .filter(text -> !Numbers.isNumber(text) && SCALE.matcher(text).find())
                .findFirst()
                .map(Cells::quote);
    }

    /** The rows above the header, up to 100, whether or not {@code header_row} is set. */
    public List<RawRow> preamble() {
        return layout.preamble().stream().map(Line::raw).toList();
    }

    /** Shows the action each row that passes the filter, to look before reading. Faults of a row are passed over. */
    public void peek(Consumer<Row> action) {
        Reading.peek(layout, action);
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
        List<String> all = source().lastRow().isPresent()
                        && layout.lastRow() == source().lastRow().getAsInt()
                ? added(remarks, "any rows below " + layout.lastRow() + " were not read")
                : remarks;
        new Reading(layout, doubts, action).run(all);
    }

    /** What the function makes of each row, in order; faults are gathered as by {@link #forEachRow}. */
    public <T> List<T> map(Function<Row, T> function) {
        List<T> results = new ArrayList<>();
        forEachRow(row -> results.add(function.apply(row)));
        return List.copyOf(results);
    }

    private static <T> List<T> added(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
