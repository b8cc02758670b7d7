package dev.rbc.io.table;

import static dev.rbc.checks.Checks.check;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.SettingText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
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
            "latest_year");

    private final Path path;
    private final Settings settings;

    private TableSource(Path path, Settings settings) {
        this.path = path;
        this.settings = settings;
    }

    /** The table in this file. Its content, not its name, tells text from xlsx. */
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
     * Who is told, a sentence at a time, about anything skipped or assumed: title rows, footnotes, a guessed encoding.
     * By default notes go to the {@link System.Logger} named {@code dev.rbc.io}.
     */
    public TableSource withNotes(Consumer<String> listener) {
        return changed(copy -> copy.notes = listener);
    }

    /**
     * Applies a setting as a study file spells it, such as {@code with("decimal_mark", "comma")}.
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
        Settings copy = settings.copy();
        change.accept(copy);
        return new TableSource(path, copy);
    }

    /** Never changed once a source holds it. Null and zero mean "work it out". */
    private static final class Settings {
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
        Consumer<String> notes = note -> System.getLogger("dev.rbc.io").log(System.Logger.Level.INFO, note);

        private Settings copy() {
            Settings copy = new Settings();
            copy.sheet = sheet;
            copy.encoding = encoding;
            copy.delimiter = delimiter;
            copy.decimalMark = decimalMark;
            copy.dateOrder = dateOrder;
            copy.headerRow = headerRow;
            copy.latestYear = latestYear;
            copy.lastRow = lastRow;
            copy.totalRows = totalRows;
            copy.notes = notes;
            return copy;
        }
    }
}
