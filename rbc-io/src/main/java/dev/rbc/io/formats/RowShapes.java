package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import java.util.regex.Pattern;

/** Checks over one pass that each row's cells are in the columns that the header gives them. */
final class RowShapes {
    private static final Pattern THOUSANDS_HEAD = Pattern.compile("[-($]*\\d{1,3}");
    private static final Pattern THOUSANDS_TAIL = Pattern.compile("\\d{3}(?:\\.\\d+)?\\)?");

    private final Layout layout;
    private final char delimiter;
    private final boolean aligned;
    private final int named;
    private int firstSize;
    private int firstShortRow;

    RowShapes(Layout layout) {
        this.layout = layout;
        this.delimiter = layout.grid().delimiter();
        this.aligned = layout.grid() instanceof AlignedGrid;
        this.named = layout.heading().named().max().orElse(-1) + 1;
    }

    /** A delimiter inside a cell that is not quoted moves every later cell into the wrong column. */
    void check(Line line) {
        if (aligned && line.size() != layout.width()) {
            throw fault(
                    line,
                    line.size(),
                    "; where spaces align the columns, write NA in an empty cell and quote a name that has spaces");
        }
        firstSize = firstSize == 0 ? line.size() : firstSize;
        if (firstShortRow == 0 && delimiter != 0 && line.size() < named) {
            firstShortRow = line.number();
        }
        if (line.size() <= layout.width()
                || (delimiter == 0 && !layout.positions().isEmpty())) {
            return;
        }
        int end = line.end();
        while (end > layout.width() && layout.selection().ignores(end - 1)) {
            end--;
        }
        boolean ignored = end < line.end();
        if (end > layout.width() || (!ignored && delimiter == ',' && line.size() > firstSize && hasSplitNumber(line))) {
            throw fault(
                    line,
                    Math.max(line.end(), layout.width() + 1),
                    delimiter == ',' ? "; a number or name with a comma in it needs quotation marks" : "");
        }
    }

    void noteShortRows() {
        if (firstShortRow > 0) {
            layout.source()
                    .note("row " + firstShortRow + " is the first with fewer cells than the header; those missing were"
                            + " read as blank, so check that the file is not cut short");
        }
    }

    private InvalidInputException fault(Line line, int cells, String advice) {
        return new InvalidInputException(
                layout.place(line.number()),
                "has " + cells + " cells where the table has " + layout.width() + ": " + line.quote() + advice);
    }

    private static boolean hasSplitNumber(Line line) {
        for (int i = 1; i < line.size(); i++) {
            if (THOUSANDS_HEAD.matcher(line.cell(i - 1)).matches()
                    && THOUSANDS_TAIL.matcher(line.cell(i)).matches()) {
                return true;
            }
        }
        return false;
    }
}
