package dev.rbc.io.formats;

import dev.rbc.io.formats.SummaryAnalysis.Part;
import dev.rbc.io.formats.Tally.Statistic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that sum up others, in one pass and bounded memory. A row is known at once if it is labelled as a total
 * or is the sum of those above it. The rest need the whole table: for them the first, last and oddly labelled rows are
 * held, and each run between these is reduced to its statistics.
 */
final class SummaryRows {
    /** With fewer amounts, a row is too often their sum by chance. */
    static final int FEWEST_AMOUNTS = 5;

    private static final int EDGE_ROWS = 10;
    private static final int MOST_PARTS = 600;
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_PASSES = 4;

    private final Layout layout;
    private final LooseNumbers numbers;
    private final int[] labelled;
    private final int[] amounts;
    private final RowLabels labels;
    private final Tally[] above;
    private final List<Part> parts = new ArrayList<>();
    private final Deque<Held> last = new ArrayDeque<>();
    private Tally[] group;
    private @Nullable Held largest;
    private @Nullable SummaryAnalysis analysis;
    private int rows;
    private int gaps;
    private int expected;

    /**
     * A summary row.
     *
     * @param what completes "looks like ... of other rows"
     */
    record Found(Line line, String what) {}

    /**
     * A row that may yet prove a summary.
     *
     * @param values its amounts, with NaN for a cell that has none
     * @param known whether it is already known to be one
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and made for every row.
    record Held(Line line, double[] values, boolean odd, boolean afterGap, boolean known) {}

    SummaryRows(Layout layout, LooseNumbers numbers) {
        this.layout = layout;
        this.numbers = numbers;
        this.labelled = layout.positions().values().stream()
                .mapToInt(Integer::intValue)
                .filter(position -> position >= 0)
                .toArray();
        this.amounts = amounts(layout, numbers);
        this.labels = new RowLabels(layout, amounts);
        this.above = Tally.of(amounts.length);
        this.group = Tally.of(amounts.length);
    }

    /** The numbers of all summary rows. One may hide another, so the search goes on without those found. */
    static Set<Integer> findAll(Layout layout, LooseNumbers numbers) {
        Set<Integer> all = new HashSet<>();
        int before = -1;
        for (int pass = 0; pass < MOST_PASSES && all.size() > before; pass++) {
            before = all.size();
            SummaryRows search = new SummaryRows(layout, numbers);
            RowFilter filter = new RowFilter(layout);
            new DataRows(layout).forEach(line -> {
                if (filter.passes(line) && search.add(line, all.contains(line.number())) != null) {
                    all.add(line.number());
                }
            });
            search.finish().forEach(found -> all.add(found.line().number()));
        }
        return all;
    }

    /** Takes the next row; null unless it is already plain that it is a summary. */
    @Nullable
    Found add(Line line) {
        return add(line, false);
    }

    /** The summary rows that only the whole table shows. */
    List<Found> finish() {
        last.forEach(row -> parts.add(Part.of(row)));
        last.clear();
        analysis = new SummaryAnalysis(parts, amounts.length, labels.areNames(), gaps * 4 <= rows);
        List<Found> found = new ArrayList<>(analysis.find());
        Held top = largest;
        if (top != null
                && found.stream().noneMatch(other -> other.line().equals(top.line()))
                && isSum(top.values(), above, 2)) {
            found.add(new Found(top.line(), Statistic.SUM.words));
        }
        return found;
    }

    /** Tells the user of a last row that may as well be a summary as data. */
    void noteDoubts() {
        if (analysis != null) {
            analysis.doubtful()
                    .ifPresent(found -> layout.source()
                            .note("row " + found.line().number() + " was read as data, but repeats " + found.what()
                                    + " of the other rows: " + found.line().quote() + "; set last_row to "
                                    + (found.line().number() - 1) + " if it is a summary, or total_rows to keep"));
        }
    }

    private @Nullable Found add(Line line, boolean known) {
        double[] values = new double[amounts.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.value(line, amounts[i]);
        }
        boolean total = known || isLabelled(line) || isSum(values, group, 1) || isSum(values, above, 1);
        boolean afterGap = rows > 0 && line.number() > expected;
        Held row = new Held(line, values, labels.isOdd(line), afterGap, total);
        expected = line.nextNumber();
        gaps += afterGap ? 1 : 0;
        hold(row);
        if (total) {
            group = Tally.of(amounts.length);
            return new Found(line, Statistic.SUM.words);
        }
        for (int i = 0; i < values.length; i++) {
            above[i].add(values[i]);
            group[i].add(values[i]);
        }
        if (values.length > 0 && values[0] > (largest == null ? 0 : largest.values()[0])) {
            largest = row;
        }
        return null;
    }

    private void hold(Held row) {
        if (rows++ < EDGE_ROWS) {
            parts.add(Part.of(row));
            return;
        }
        last.addLast(row);
        if (last.size() <= EDGE_ROWS) {
            return;
        }
        Held oldest = last.removeFirst();
        if ((oldest.odd() || oldest.known()) && parts.size() < MOST_PARTS) {
            parts.add(Part.of(oldest));
        } else if (!oldest.known()) {
            if (parts.get(parts.size() - 1).row() != null) {
                parts.add(Part.run(amounts.length));
            }
            parts.get(parts.size() - 1).add(oldest.values());
        }
    }

    private boolean isLabelled(Line line) {
        int start = line.start();
        boolean total = TotalLabels.isTotal(line.cell(start));
        for (int position : labelled) {
            total |= position != start && TotalLabels.isTotal(line.cell(position));
        }
        return total;
    }

    /**
     * Whether each amount in the row, and there is one, is the sum of those tallied.
     *
     * @param times 2 if the row is itself among those tallied
     */
    private static boolean isSum(double[] values, Tally[] tallies, int times) {
        boolean found = false;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i]) && !(values[i] == 0 && tallies[i].isAllZero())) {
                if (!tallies[i].isSum(times * values[i], FEWEST_AMOUNTS + times - 1)) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    /** The columns of numbers among those asked for or, if there is none, among all; the last few of many. */
    private static int[] amounts(Layout layout, LooseNumbers numbers) {
        List<Line> lines = layout.firstLines();
        Set<Integer> codes = new HashSet<>();
        layout.positions().forEach((column, position) -> codes.add(column.isLabel() ? position : -1));
        int[] numeric = layout.columns().stream()
                .mapToInt(Column::position)
                .filter(at -> !codes.contains(at) && !layout.selection().filtersOn(at))
                .filter(at -> lines.stream()
                                        .filter(line -> !Double.isNaN(numbers.value(line, at)))
                                        .count()
                                * 2
                        > lines.size())
                .toArray();
        int[] asked =
                IntStream.of(numeric).filter(layout.positions()::containsValue).toArray();
        int[] chosen = asked.length > 0 ? asked : numeric;
        return IntStream.of(chosen)
                .skip(Math.max(0, chosen.length - MOST_COLUMNS))
                .toArray();
    }
}
