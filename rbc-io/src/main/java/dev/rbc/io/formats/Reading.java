package dev.rbc.io.formats;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TotalRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** One pass over a table: hands over each row of data, gathers the faults, and accounts for all that was not used. */
final class Reading {
    private final Layout layout;
    private final Consumer<Row> action;
    private final Usage usage;
    private final Row row;
    private final RowFilter filter;
    private final RowShapes shapes;
    private final UnusedColumns unused;
    private final SummaryRows summaries;
    private final TotalRows totalRows;
    private final Set<Integer> toSkip;
    private final Skipped skipped = new Skipped("of totals");
    private final Map<Integer, List<Fault>> faultsByRow = new TreeMap<>();
    private int faults;
    private int rows;
    private boolean hasSummary;

    Reading(Layout layout, List<Function<ColumnProfile, Optional<String>>> doubts, Consumer<Row> action) {
        LooseNumbers numbers = new LooseNumbers(layout);
        this.layout = layout;
        this.action = action;
        this.usage = new Usage(layout);
        this.row = new Row(layout, usage, numbers);
        this.filter = new RowFilter(layout);
        this.shapes = new RowShapes(layout);
        this.unused = new UnusedColumns(layout, usage, numbers, doubts);
        this.summaries = new SummaryRows(layout, numbers);
        this.totalRows = layout.source().totalRows();
        // A total may stand above its rows, so one that is to be skipped must be known before the pass.
        this.toSkip = totalRows == TotalRows.SKIP ? SummaryRows.findAll(layout, numbers) : Set.of();
    }

    /** A pass that says nothing and refuses no row. */
    static void peek(Layout layout, Consumer<Row> action) {
        Row row = new Row(layout, new Usage(layout), new LooseNumbers(layout));
        RowFilter filter = new RowFilter(layout);
        new DataRows(layout).forEach(line -> {
            row.moveTo(line);
            try {
                if (filter.passes(line)) {
                    action.accept(row);
                }
            } catch (InvalidInputException refusal) {
                if (row.isOutOfRoom()) {
                    throw refusal;
                }
            }
        });
    }

    void run(List<String> remarks) {
        DataRows data = new DataRows(layout);
        List<Fault> all = new ArrayList<>();
        boolean finished = false;
        try {
            data.forEach(this::read);
            summaries.finish().forEach(this::refuse);
            finished = true;
        } catch (InvalidInputException fatal) {
            all.addAll(fatal.faults());
        }
        all.addAll(0, faultsByRow.values().stream().flatMap(List::stream).toList());
        if (!faultsByRow.isEmpty()) {
            adviseOnUnits(all);
            adviseOnNextTable(all);
        }
        if (all.isEmpty()) {
            filter.finish(usage);
        }
        // A column that is not used may be why some cells do not read; but a summary would distort its profile.
        if (all.isEmpty() || (finished && !hasSummary && all.size() < InputLimits.FAULTS)) {
            all.addAll(unused.faults());
        }
        if (!all.isEmpty()) {
            throw new InvalidInputException(all);
        }
        data.noteSkipped();
        skipped.report(layout.source());
        shapes.noteShortRows();
        summaries.noteDoubts(usage::isLeftOut);
        if (rows == 0) {
            throw new InvalidInputException(layout.source().toString(), "has a header but no rows of data");
        }
        layout.source().report(usage.reading(unused.unnamed(), remarks));
    }

    private void read(Line line) {
        if (faults >= InputLimits.FAULTS) {
            throw new InvalidInputException(
                    layout.source().toString(), "may have more faults: reading stopped at row " + line.number());
        }
        row.moveTo(line);
        try {
            if (filter.passes(line) && !isSummary(line)) {
                shapes.check(line);
                rows++;
                action.accept(row);
                if (usage.count(line)) {
                    unused.add(line);
                }
            }
        } catch (InvalidInputException refusal) {
            if (row.isOutOfRoom()) {
                throw refusal;
            }
            add(
                    line,
                    refusal.faults().stream().map(fault -> placed(fault, line)).toList());
        }
    }

    private boolean isSummary(Line line) {
        if (totalRows == TotalRows.REFUSE) {
            SummaryRows.Found found = summaries.add(line);
            if (found != null) {
                refuse(found);
            }
            return found != null;
        }
        if (toSkip.isEmpty() || !toSkip.contains(line.number())) {
            return false;
        }
        skipped.add(line);
        usage.leaveOut(line, "of totals");
        return true;
    }

    /** Takes the place of whatever else was wrong with the row. */
    private void refuse(SummaryRows.Found found) {
        Line line = found.line();
        hasSummary = true;
        add(
                line,
                List.of(new Fault(
                        layout.place(line.number()),
                        "looks like " + found.what() + " of other rows: " + line.quote()
                                + "; set total_rows to skip to leave it out, or to keep if it is data")));
    }

    private void add(Line line, List<Fault> found) {
        faults += found.size();
        faultsByRow.put(line.number(), found);
    }

    /** A row of words under the header is left to the user, since it may change what the numbers mean. */
    private void adviseOnUnits(List<Fault> all) {
        layout.firstLines().stream()
                .findFirst()
                .filter(line -> line.isWords() && faultsByRow.containsKey(line.number()) && faultsByRow.size() < rows)
                .ifPresent(line -> all.add(new Fault(
                        layout.place(line.number()),
                        "has no numbers; if it gives units, put any percent sign in the header, write out any"
                                + " thousands, and add " + line.number() + " to ignore_rows")));
    }

    /** If the faults begin where another table does, they are all one. */
    private void adviseOnNextTable(List<Fault> all) {
        int first = faultsByRow.keySet().iterator().next();
        DataRows.nextTable(layout.endingAt(Math.min(layout.lastRow(), first + InputLimits.TITLE_ROWS)))
                .filter(start -> start.number() <= first)
                .ifPresent(start -> all.add(new Fault(
                        layout.place(start.number()),
                        "seems to begin another table: " + start.quote() + "; to read only the one above it, set"
                                + " last_row to " + (start.number() - 1))));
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
