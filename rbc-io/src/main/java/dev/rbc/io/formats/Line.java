package dev.rbc.io.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A row as the file has it, before it is known to be a title, header, data or footnote. Cells are trimmed. */
final class Line {
    private static final BitSet NONE = new BitSet();
    private static final Pattern DATE = Pattern.compile("\\d+[-/.]\\w+[-/.]\\d|\\d{4}[-/M]\\d|\\d\\d?/\\d{4}");

    private final int number;
    private final String[] cells;
    private final BitSet stored;
    private final int extraLines;
    private final boolean hidden;

    /** A row of text. */
    Line(int number, String[] cells, int extraLines) {
        this(number, cells, NONE, extraLines, false);
    }

    /** A row of a sheet. */
    Line(int number, String[] cells, BitSet stored, boolean hidden) {
        this(number, cells, stored, 0, hidden);
    }

    private Line(int number, String[] cells, BitSet stored, int extraLines, boolean hidden) {
        this.number = number;
        this.hidden = hidden;
        this.extraLines = extraLines;
        this.cells = cells;
        this.stored = stored;
    }

    int number() {
        return number;
    }

    /** Whether a sheet hides the row, as its filters do. */
    boolean isHidden() {
        return hidden;
    }

    /** The number of cells, blank ones included. */
    int size() {
        return cells.length;
    }

    /** Empty for a cell that the row does not have. */
    String cell(int index) {
        return index >= 0 && index < cells.length ? cells[index] : "";
    }

    /** Whether a workbook holds the cell as a number, so that its text has a decimal point whatever the locale. */
    boolean isStoredNumber(int index) {
        return stored.get(index);
    }

    /** The index of the first cell that is not blank, or the size. */
    int start() {
        int start = 0;
        while (start < cells.length && cells[start].isEmpty()) {
            start++;
        }
        return start;
    }

    /** One past the last cell that is not blank. */
    int end() {
        int end = cells.length;
        while (end > 0 && cells[end - 1].isEmpty()) {
            end--;
        }
        return end;
    }

    List<String> filled() {
        return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).toList();
    }

    /** The number that the next row has unless blank rows come between; a quoted line break moves it on. */
    int nextNumber() {
        return number + extraLines + 1;
    }

    /** Whether it has only words: no number, no date and no formula. */
    boolean isWords() {
        return filled().stream()
                .noneMatch(cell -> Numbers.isNumber(cell)
                        || Cells.NO_VALUE.equals(cell)
                        || DATE.matcher(cell).lookingAt());
    }

    RawRow raw() {
        return new RawRow(number, List.of(cells).subList(0, end()));
    }

    int numbers() {
        return (int) Arrays.stream(cells).filter(Numbers::isNumber).count();
    }

    /** Whether so many cells are numbers. Labels mostly come first, so it looks from the end. */
    boolean hasNumbers(int least) {
        int found = 0;
        for (int index = cells.length - 1; index >= 0 && found < least; index--) {
            found += !cells[index].isEmpty() && Numbers.isNumber(cells[index]) ? 1 : 0;
        }
        return found == least;
    }

    /** The memory that the row takes, counted in short cells. */
    long weight() {
        return cells.length / 8
                + filled().stream().mapToLong(cell -> 1 + cell.length() / 50).sum();
    }

    String quote() {
        return Cells.quote(filled().stream().limit(30).collect(Collectors.joining(", ")));
    }
}
