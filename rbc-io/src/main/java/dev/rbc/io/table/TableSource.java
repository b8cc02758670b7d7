package dev.rbc.io.table;

import static dev.rbc.checks.Checks.check;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.SettingText;
import dev.rbc.values.ValueFields;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table in a CSV, TSV or xlsx file, and how to read it. Most files need no setting: the reader works them out, and
 * where a file is ambiguous its message names the setting that settles it, by its key in {@link #SETTINGS}. Rows are
 * numbered from 1, as an editor or spreadsheet shows them. Immutable, and as thread-safe as its listener for notes.
 */
public final class TableSource {
    /** The keys that {@link #with(String, String)} takes. */
    public static final List<String> SETTINGS = List.of(
            "sheet",
            "encoding",
            "delimiter",
            "decimal_mark",
            "header_row",
            "last_row",
            "total_rows",
            "date_order",
            "latest_year",
            "ignore_columns",
            "ignore_rows",
            "filter");

    private final Path path;
    private final Settings settings;

    private TableSource(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
    }

    /** The table in this file. Its content, not its name, tells text from xlsx, and either from gzip. */
    public static TableSource of(Path path) {
        return new TableSource(path, new Settings());
    }

    /** The file. */
    public Path path() {
        return path;
    }

    /** The sheet of a workbook, by name or by number from 1. Needed only when several sheets have the columns. */
    public TableSource withSheet(String sheet) {
        return changed(copy -> copy.sheet = sheet);
    }

    /** The encoding of a text file that has no byte-order mark. */
    public TableSource withEncoding(Charset encoding) {
        return changed(copy -> copy.encoding = encoding);
    }

    /** The character between the cells of a text file. */
    public TableSource withDelimiter(char delimiter) {
        boolean usable = !Character.isLetterOrDigit(delimiter) && "\"\r\n.-#".indexOf(delimiter) < 0;
        check().that(usable, "delimiter", "a character that separates cells", "'" + delimiter + "'")
                .orThrow();
        return changed(copy -> copy.delimiter = delimiter);
    }

    /** The decimal mark of numbers written as text. */
    public TableSource withDecimalMark(DecimalMark mark) {
        return changed(copy -> copy.decimalMark = mark);
    }

    /** The row that holds the column names; rows above it are not read. */
    public TableSource withHeaderRow(int row) {
        check().atLeast("headerRow", row, 1).orThrow();
        return changed(copy -> copy.headerRow = row);
    }

    /** The last row of data; rows below it are not read. */
    public TableSource withLastRow(int row) {
        check().atLeast("lastRow", row, 1).orThrow();
        return changed(copy -> copy.lastRow = row);
    }

    /** What to do with rows that look like totals. */
    public TableSource withTotalRows(TotalRows totalRows) {
        return changed(copy -> copy.totalRows = totalRows);
    }

    /** How to read dates such as 01/02/2024. */
    public TableSource withDateOrder(DateOrder order) {
        return changed(copy -> copy.dateOrder = order);
    }

    /** The latest year that a year of two digits, as in Feb-56, can stand for. */
    public TableSource withLatestYear(int year) {
        check().between("latestYear", year, 1900, 2999).orThrow();
        return changed(copy -> copy.latestYear = year);
    }

    /**
     * Columns to be read as if the file did not have them, in place of any given before. Reading is refused if the
     * table lacks one.
     *
     * @param headers each a header in any case and punctuation, or a place counted from 1, such as "column 3"
     * @since 0.2
     */
    public TableSource withIgnoredColumns(List<String> headers) {
        List<String> ignored = headers.stream().map(SettingText::oneLine).toList();
        return changed(copy -> copy.ignored = ignored);
    }

    /**
     * Rows under the header that are not to be read, in place of any given before.
     *
     * @param rows their numbers, each at least 1
     * @throws InvalidInputException if one is less than 1
     * @since 0.2
     */
    public TableSource withIgnoredRows(List<Integer> rows) {
        rows.forEach(row -> check().atLeast("ignoredRows", row, 1).orThrow());
        List<Integer> ignored = rows.stream().distinct().sorted().toList();
        return changed(copy -> copy.ignoredRows = ignored);
    }

    /**
     * Keeps only the rows that have this text in this column. A row must pass the filter of every column. Reading is
     * refused if the table lacks the column or no row passes.
     *
     * @param header the column's header, in any case and punctuation
     * @param text the whole cell, in any case
     * @since 0.2
     */
    public TableSource withFilter(String header, String text) {
        Map<String, String> filters = new LinkedHashMap<>(settings.filters);
        filters.put(SettingText.oneLine(header), SettingText.oneLine(text));
        return changed(copy -> copy.filters = Collections.unmodifiableMap(filters));
    }

    /**
     * Who is told, once the table is read, which rows and columns were read as what. By default that goes to the
     * {@link System.Logger} named {@code dev.rbc.io}, at the level {@code DEBUG}.
     *
     * @since 0.2
     */
    public TableSource withReadings(Consumer<TableReading> listener) {
        return changed(copy -> copy.readings = listener);
    }

    /**
     * Who is told, a sentence at a time, about anything skipped or assumed: title rows, footnotes, a guessed encoding.
     * By default notes go to the {@link System.Logger} named {@code dev.rbc.io}.
     */
    public TableSource withNotes(Consumer<String> listener) {
        return changed(copy -> copy.notes = listener);
    }

    /**
     * Applies a setting as a study file spells it, such as {@code with("decimal_mark", "comma")}. The
     * value of {@code ignore_columns} has a line for each header, that of {@code ignore_rows} one for each row, and that
     * of {@code filter} a line for each column,
     * with a tab between header and text.
     *
     * @throws InvalidInputException with the key as subject, if the key or value is not known
     */
    public TableSource with(String key, String value) {
        return SettingText.apply(this, key, value);
    }

    /** The sheet, if one is chosen. */
    public Optional<String> sheet() {
        return Optional.ofNullable(settings.sheet);
    }

    /** The encoding, if it is given. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(settings.encoding);
    }

    /** The delimiter, if it is given. */
    public Optional<Character> delimiter() {
        return Optional.ofNullable(settings.delimiter);
    }

    /** The decimal mark, if it is given. */
    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(settings.decimalMark);
    }

    /** The order of day and month, if it is given. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(settings.dateOrder);
    }

    /** The row of column names, if it is given. */
    public OptionalInt headerRow() {
        return given(settings.headerRow);
    }

    /** The last row of data, if it is given. */
    public OptionalInt lastRow() {
        return given(settings.lastRow);
    }

    /** The latest year that two digits can stand for, if it is given. */
    public OptionalInt latestYear() {
        return given(settings.latestYear);
    }

    /** What is done with rows that look like totals; they are refused by default. */
    public TotalRows totalRows() {
        return settings.totalRows;
    }

    /**
     * The columns that are read as if the file did not have them.
     *
     * @since 0.2
     */
    public List<String> ignoredColumns() {
        return settings.ignored;
    }

    /**
     * The numbers of the rows that are not read, in order.
     *
     * @since 0.2
     */
    public List<Integer> ignoredRows() {
        return settings.ignoredRows;
    }

    /**
     * The text that a row must have, by the header of its column.
     *
     * @since 0.2
     */
    public Map<String, String> filters() {
        return settings.filters;
    }

    /**
     * Each setting that is given, as {@link #with(String, String)} takes it, to read a file alike in another process.
     *
     * @since 0.2
     */
    public Map<String, String> settings() {
        return SettingText.of(this);
    }

    /**
     * Tells the listener of {@link #withReadings} what was read.
     *
     * @since 0.2
     */
    public void report(TableReading reading) {
        settings.readings.accept(reading);
    }

    /**
     * Tells the listener of {@link #withReadings} what was read of a file that has no rows and columns.
     *
     * @param what the words after "read", such as "death rates for ages 1 to 115"
     * @since 0.2
     */
    public void report(String what) {
        report(new TableReading(
                path.normalize().toString(), "", 0, 0, 0, Map.of(), List.of(), List.of("read " + what)));
    }

    /** Tells the user something about this table; the file's name is put in front. */
    public void note(String sentence) {
        settings.notes.accept(this + ": " + sentence);
    }

    /** The file, and the sheet if one is chosen, as messages name them. */
    @Override
    public String toString() {
        String file = path.normalize().toString();
        return settings.sheet == null ? file : file + ", sheet '" + settings.sheet + "'";
    }

    private static OptionalInt given(int setting) {
        return setting == 0 ? OptionalInt.empty() : OptionalInt.of(setting);
    }

    private TableSource changed(Consumer<Settings> change) {
        Settings copy = ValueFields.copy(settings);
        change.accept(copy);
        return new TableSource(path, copy);
    }

    /** Never changed once a source holds it. Null and zero mean "work it out". */
    @SuppressWarnings("serial") // Only copied.
    private static final class Settings extends ValueFields {
        @Nullable
        String sheet;

        @Nullable
        Charset encoding;

        @Nullable
        Character delimiter;

        @Nullable
        DecimalMark decimalMark;

        @Nullable
        DateOrder dateOrder;

        int headerRow;
        int latestYear;
        int lastRow;
        TotalRows totalRows = TotalRows.REFUSE;
        List<String> ignored = List.of();
        List<Integer> ignoredRows = List.of();
        Map<String, String> filters = Map.of();
        Consumer<TableReading> readings =
                reading -> System.getLogger("dev.rbc.io").log(System.Logger.Level.DEBUG, reading);
        Consumer<String> notes = note -> System.getLogger("dev.rbc.io").log(System.Logger.Level.INFO, note);
    }
}
