package dev.rbc.io.formats;

import dev.rbc.io.formats.RowLabels.Oddness;
import dev.rbc.io.formats.SummaryAnalysis.Part;
import dev.rbc.io.formats.Tally.Statistic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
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

    static final int EDGE_ROWS = 16;

    private static final int MOST_PARTS = 300;
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_PASSES = 4;

    private final Layout layout;
    private final LooseNumbers numbers;
    private final int[] labelled;
    private final int[] amounts;
    private final RowLabels labels;
    private final Subtotals subtotals;
    private final List<Part> parts = new ArrayList<>();
    private final Deque<HeldRow> last = new ArrayDeque<>();
    private final Set<Line> knownAmongLast = new HashSet<>();
    private final List<Found> doubts = new ArrayList<>();
    private @Nullable HeldRow largest;
    private int rows;
    private int gaps;
    private int odd;
    private int expected;

    /**
     * A summary row.
     *
     * @param what completes "looks like ... of other rows"
     */
    record Found(Line line, String what) {}

    SummaryRows(Layout layout, LooseNumbers numbers) {
        this.layout = layout;
        this.numbers = numbers;
        this.labelled = layout.positions().values().stream()
                .mapToInt(Integer::intValue)
                .filter(position -> position >= 0)
                .toArray();
        this.amounts = amounts(layout, numbers);
        this.labels = new RowLabels(layout, amounts);
        this.subtotals = new Subtotals(amounts.length);
    }

    /** The numbers of all summary rows. One may hide another, so the search goes on without those found. */
    static Set<Integer> findAll(Layout layout, LooseNumbers numbers) {
        Set<Integer> all = new HashSet<>();
        for (int pass = 1; ; pass++) {
            int before = all.size();
            SummaryRows search = new SummaryRows(layout, numbers);
            RowFilter filter = new RowFilter(layout);
            new DataRows(layout).forEach(line -> {
                if (filter.passes(line) && search.add(line, all.contains(line.number())) != null) {
                    all.add(line.number());
                }
            });
            search.finish().forEach(found -> all.add(found.line().number()));
            if (all.size() == before || pass == MOST_PASSES) {
                search.noteDoubts(line -> false);
                return all;
            }
        }
    }

    /** Takes the next row; null unless it is already plain that it is a summary. */
    @Nullable
    Found add(Line line) {
        return add(line, false);
    }

    /** The summary rows that only the whole table shows, in order. */
    List<Found> finish() {
        last.forEach(row -> parts.add(Part.of(row, knownAmongLast.contains(row.line()))));
        last.clear();
        Map<Integer, Found> found = new TreeMap<>();
        subtotals.foundLate().forEach(line -> found.put(line.number(), new Found(line, Statistic.SUM.words)));
        HeldRow top = largest;
        if (top != null && isSumOfAllOthers(top)) {
            found.put(top.line().number(), new Found(top.line(), Statistic.SUM.words));
        }
        SummaryAnalysis analysis = new SummaryAnalysis(parts, amounts.length, odd, Set.copyOf(found.keySet()));
        analysis.findOddRows();
        SummaryBlocks blocks = new SummaryBlocks(analysis, labels.areNames(), gaps * 4 <= rows);
        blocks.find();
        analysis.found().forEach(row -> found.put(row.line().number(), row));
        doubts.addAll(blocks.doubtful());
        Line sum = subtotals.doubtful();
        if (sum != null && !found.containsKey(sum.number()) && doubts.isEmpty()) {
            doubts.add(new Found(sum, "is the sum of the rows above it"));
        }
        return List.copyOf(found.values());
    }

    /** Tells the user of rows that were used, and may as well be summaries as data. */
    void noteDoubts(Predicate<Line> leftOut) {
        for (Found doubt : doubts) {
            if (leftOut.test(doubt.line())) {
                continue;
            }
            layout.source()
                    .note("row " + doubt.line().number() + " was read as data, but " + doubt.what() + ": "
                            + doubt.line().quote() + "; if it is a summary, add "
                            + doubt.line().number()
                            + " to ignore_rows, or if it is data, set total_rows to keep");
        }
    }

    private @Nullable Found add(Line line, boolean known) {
        double[] values = new double[amounts.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.value(line, amounts[i]);
        }
        HeldRow row = new HeldRow(line, values, labels.oddness(line), rows > 0 && line.number() > expected);
        expected = layout.rowFrom(line.nextNumber());
        gaps += row.afterGap() ? 1 : 0;
        boolean total = known || isLabelled(line);
        if (total) {
            subtotals.endGroup();
        } else if (row.oddness() == Oddness.CERTAIN) {
            hold(row, true);
            subtotals.endGroup();
            return new Found(line, "a summary");
        }
        total = total || subtotals.add(row);
        hold(row, total);
        if (total) {
            return new Found(line, Statistic.SUM.words);
        }
        odd += row.isOdd() ? 1 : 0;
        if (values.length > 0 && values[0] > (largest == null ? 0 : largest.values()[0])) {
            largest = row;
        }
        return null;
    }

    private void hold(HeldRow row, boolean known) {
        if (rows++ < EDGE_ROWS) {
            parts.add(Part.of(row, known));
            return;
        }
        last.addLast(row);
        if (known) {
            knownAmongLast.add(row.line());
        }
        if (last.size() <= EDGE_ROWS) {
            return;
        }
        HeldRow oldest = last.removeFirst();
        boolean summary = !knownAmongLast.isEmpty() && knownAmongLast.remove(oldest.line());
        // Slightly odd rows may be many, and must leave room for the others.
        int room = summary || oldest.oddness() == Oddness.SLIGHT ? MOST_PARTS / 2 : MOST_PARTS;
        if ((oldest.isOdd() || summary) && parts.size() < room) {
            parts.add(Part.of(oldest, summary));
        } else if (!summary) {
            if (parts.get(parts.size() - 1).row() != null) {
                parts.add(Part.run(amounts.length));
            }
            Tally.addRow(parts.get(parts.size() - 1).tallies(), oldest.values());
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

    /** The row is itself among those tallied, so they come to twice its amounts. */
    private boolean isSumOfAllOthers(HeldRow row) {
        Tally[] all = subtotals.all();
        double[] doubled = row.values().clone();
        for (int i = 0; i < doubled.length; i++) {
            doubled[i] *= 2;
        }
        return Tally.amounts(all) > FEWEST_AMOUNTS
                && Tally.oddsOfSum(all, doubled) / 2 * Subtotals.SIGN >= Subtotals.CONVINCING;
    }

    /** The columns of numbers among those asked for or, if there is none, among all; a few of many. */
    private static int[] amounts(Layout layout, LooseNumbers numbers) {
        List<Line> lines = layout.firstLines();
        Set<Integer> codes = new HashSet<>();
        layout.positions().forEach((column, position) -> codes.add(column.isLabel() ? position : -1));
        int[] numeric = layout.columns().stream()
                .mapToInt(Column::position)
                .filter(at -> !codes.contains(at) && !layout.selection().filtersOn(at))
                .filter(at -> 2
                                * lines.stream()
                                        .filter(line -> !Double.isNaN(numbers.value(line, at)))
                                        .count()
                        > lines.size())
                .toArray();
        int[] asked =
                IntStream.of(numeric).filter(layout.positions()::containsValue).toArray();
        int[] chosen = asked.length > 0 ? asked : numeric;
        // The first is often the one that is summed, as premium is beside years of loss ratios.
        return IntStream.range(0, chosen.length)
                .filter(i -> i == 0 || i > chosen.length - MOST_COLUMNS)
                .map(i -> chosen[i])
                .toArray();
    }
}
