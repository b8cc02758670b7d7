package dev.rbc.io.formats;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TotalRows;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One pass over a table: checks the shape of each row, hands it over and gathers the faults. */
final class Reading {
    private static final Pattern THOUSANDS_HEAD = Pattern.compile("[-($]*\\d{1,3}");
    private static final Pattern THOUSANDS_TAIL = Pattern.compile("\\d{3}(?:\\.\\d+)?\\)?");

    private final Layout layout;
    private final Consumer<Row> action;
    private final Row row;
    private final ColumnSums sums;
    private final int[] wanted;
    private final List<Fault> faults = new ArrayList<>();
    private final Skipped totals = new Skipped("of totals");
    private int rows;
    private int firstSize;
    private int firstShortRow;

    Reading(Layout layout, Consumer<Row> action) {
        this.layout = layout;
        this.action = action;
        this.sums = new ColumnSums(layout.width());
        this.row = new Row(layout, sums);
        this.wanted = layout.positions().values().stream()
                .mapToInt(Integer::intValue)
                .filter(position -> position >= 0)
                .sorted()
                .toArray();
    }

    void run() {
        try {
            new DataRows(layout).forEach(this::read);
        } catch (InvalidInputException fatal) {
            faults.addAll(fatal.faults());
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        totals.report(layout.source());
        if (firstShortRow > 0) {
            layout.source()
                    .note("row " + firstShortRow + " is the first with fewer cells than the header; those missing were"
                            + " read as blank, so check that the file is not cut short");
        }
        if (rows == 0) {
            throw new InvalidInputException(layout.source().toString(), "has a header but no rows of data");
        }
    }

    private void read(Line line, boolean last) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted while reading " + layout.source());
        }
        if (faults.size() >= InputLimits.FAULTS) {
            throw new InvalidInputException(
                    layout.source().toString(), "may have more faults: reading stopped at row " + line.number());
        }
        row.moveTo(line);
        try {
            if (isSkippedTotal(line, last)) {
                totals.add(line);
                return;
            }
            checkWidth(line);
            rows++;
            action.accept(row);
        } catch (InvalidInputException refusal) {
            if (row.isOutOfRoom()) {
                throw refusal;
            }
            refusal.faults().forEach(fault -> faults.add(placed(fault, line)));
        }
    }

    private boolean isSkippedTotal(Line line, boolean last) {
        TotalRows choice = layout.source().totalRows();
        if (choice == TotalRows.KEEP) {
            return false;
        }
        boolean total = TotalLabels.isTotal(line.cell(line.start())) || (last && sums.areIn(line));
        for (int position : wanted) {
            total |= TotalLabels.isTotal(line.cell(position));
        }
        if (total && choice == TotalRows.REFUSE) {
            throw row.fault("looks like a total of other rows: " + line.quote()
                    + "; set total_rows to skip to leave it out, or to keep if it is data");
        }
        return total;
    }

    /** A delimiter inside a cell that is not quoted moves every later cell into the wrong column. */
    private void checkWidth(Line line) {
        firstSize = firstSize == 0 ? line.size() : firstSize;
        char delimiter = layout.grid().delimiter();
        Line header = layout.header();
        if (firstShortRow == 0 && delimiter != 0 && header != null && line.size() < header.end()) {
            firstShortRow = line.number();
        }
        if (line.size() <= layout.width()
                || (delimiter == 0 && !layout.positions().isEmpty())) {
            return;
        }
        if (line.end() > layout.width() || (delimiter == ',' && line.size() > firstSize && hasSplitNumber(line))) {
            throw row.fault("has " + Math.max(line.end(), layout.width() + 1) + " cells where the table has "
                    + layout.width() + ": " + line.quote()
                    + (delimiter == ',' ? "; a number or name with a comma in it needs quotation marks" : ""));
        }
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

    /** A model names its argument; the user needs the row and column. */
    private Fault placed(Fault fault, Line line) {
        if (fault.subject().startsWith(layout.source().toString())) {
            return fault;
        }
        return layout.positions().keySet().stream()
                .filter(column -> column.matches(fault.subject()))
                .map(column -> layout.place(line.number(), column))
                .sorted()
                .findFirst()
                .map(place -> new Fault(place, fault.problem()))
                .orElseGet(() -> new Fault(layout.place(line.number()) + ":", fault.toString()));
    }
}
