package dev.rbc.io.formats;

import dev.rbc.io.formats.RowLabels.Oddness;
import dev.rbc.io.formats.SummaryRows.Found;
import dev.rbc.io.formats.Tally.Statistic;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the rows that {@link SummaryRows} held. Data often ties with the largest value, and may hit a mean by chance, so
 * a statistic makes a summary only with a second sign: here an odd label, and in {@link SummaryBlocks} a place at the
 * table's edge.
 */
final class SummaryAnalysis {
    /** Where more rows than this have words for a code, it is only another kind of name. */
    private static final int MOST_FOREIGN = 20;

    private static final int FEW_FOREIGN = 3;

    private final List<Part> parts;
    private final int columns;
    private final int oddRows;
    private final long foreignRows;
    private final Map<Integer, String> found = new TreeMap<>();
    private final boolean[] summary;

    /**
     * One row, or the statistics of a run of rows.
     *
     * @param row null for a run
     * @param known whether the row is already known to be a summary
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Part(@Nullable HeldRow row, boolean known, Tally[] tallies) {
        static Part of(HeldRow row, boolean known) {
            Part part = new Part(row, known, Tally.of(row.values().length));
            Tally.addRow(part.tallies(), row.values());
            return part;
        }

        static Part run(int columns) {
            return new Part(null, false, Tally.of(columns));
        }
    }

    /**
     * Takes the whole table, in order.
     *
     * @param oddRows how many rows have an odd label, held or not
     * @param knownRows the numbers of rows found to be summaries since they were held
     */
    SummaryAnalysis(List<Part> parts, int columns, int oddRows, Set<Integer> knownRows) {
        this.parts = parts;
        this.columns = columns;
        this.oddRows = oddRows;
        this.summary = new boolean[parts.size()];
        for (int at = 0; at < summary.length; at++) {
            summary[at] = parts.get(at).known()
                    || (isRow(at) && knownRows.contains(row(at).line().number()));
        }
        this.foreignRows = IntStream.range(0, size())
                .filter(at -> oddness(at) == Oddness.FOREIGN)
                .count();
    }

    /** An odd row may sum up all the data, that above it, or the group on either side of it. */
    void findOddRows() {
        Tally[] plain = tally(at -> oddness(at) == Oddness.NONE);
        Tally[] nearlyPlain = tally(at -> !oddness(at).isAtLeast(Oddness.FOREIGN));
        for (int index = 0; index < size() && columns > 0; index++) {
            int own = index;
            if (oddness(own) == Oddness.NONE || isSummary(own)) {
                continue;
            }
            judge(own, plain, true);
            judge(own, groupBeside(own, -1), false);
            judge(own, groupBeside(own, 1), false);
            if (oddness(own) != Oddness.SLIGHT) {
                judge(own, nearlyPlain, true);
                judge(own, tally(at -> at != own), true);
                judge(own, tally(at -> at < own && !oddness(at).isAtLeast(Oddness.FOREIGN)), false);
            }
        }
    }

    List<Found> found() {
        return found.entrySet().stream()
                .map(entry -> new Found(row(entry.getKey()).line(), entry.getValue()))
                .toList();
    }

    /** Takes the row for a summary, unless it is already known to be one. */
    void mark(int at, String what) {
        if (!summary[at]) {
            summary[at] = true;
            found.put(at, what);
        }
    }

    /**
     * What the row gives. An extreme must hold in every column. Otherwise half will do, or for a sum one, if the others
     * could be weighted averages or counts.
     */
    Set<Statistic> statistics(int at, Tally[] base) {
        double[] values = row(at).values();
        int[] filled = IntStream.range(0, columns)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        Set<Statistic> given = EnumSet.noneOf(Statistic.class);
        for (Statistic statistic : Statistic.values()) {
            int giving = 0;
            boolean possible = true;
            for (int i : filled) {
                boolean gives = base[i].gives(statistic, values[i]);
                giving += gives ? 1 : 0;
                possible &= gives || base[i].spans(values[i]) || base[i].gives(Statistic.COUNT, values[i]);
            }
            boolean enough = statistic == Statistic.SUM || giving * (statistic.isExtreme() ? 1 : 2) >= filled.length;
            if (possible && giving > 0 && enough && (statistic != Statistic.SUM || isSum(values, base, giving))) {
                given.add(statistic);
            }
        }
        return given;
    }

    /** The odds against the row giving the statistic by chance, in the column that shows it best. */
    double odds(int at, Statistic statistic, Tally[] base) {
        double[] values = row(at).values();
        return IntStream.range(0, columns)
                .filter(i -> base[i].gives(statistic, values[i]))
                .mapToDouble(i -> base[i].odds(values[i]))
                .max()
                .orElse(0);
    }

    /** The statistics of these parts, but for summaries. */
    Tally[] tally(IntPredicate included) {
        Tally[] total = Tally.of(columns);
        for (int at = 0; at < size(); at++) {
            if (!summary[at] && included.test(at)) {
                for (int i = 0; i < columns; i++) {
                    total[i].add(parts.get(at).tallies()[i]);
                }
            }
        }
        return total;
    }

    int size() {
        return parts.size();
    }

    int columns() {
        return columns;
    }

    /** Whether there is such a part, and it is one row. */
    boolean isRow(int at) {
        return at >= 0 && at < size() && parts.get(at).row() != null;
    }

    HeldRow row(int at) {
        return Objects.requireNonNull(parts.get(at).row());
    }

    boolean isSummary(int at) {
        return summary[at];
    }

    /** Whether the label alone says that the row is not like the data. */
    boolean standsOut(int at) {
        return oddness(at).isAtLeast(foreignRows <= MOST_FOREIGN ? Oddness.FOREIGN : Oddness.STATISTIC);
    }

    Oddness oddness(int at) {
        return isRow(at) ? row(at).oddness() : Oddness.NONE;
    }

    /** A large policy may be the sum of a few small ones in some columns, so there the match must be a rare one. */
    private boolean isSum(double[] values, Tally[] base, int giving) {
        long filled =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        return giving * 2L >= filled
                || IntStream.range(0, columns)
                        .anyMatch(i -> base[i].gives(Statistic.SUM, values[i])
                                && base[i].odds(values[i]) >= Subtotals.SIGN / 2);
    }

    private void judge(int at, Tally[] base, boolean wholeTable) {
        statistics(at, base).stream()
                .filter(statistic -> isTelling(at, statistic, base, wholeTable))
                .findFirst()
                .ifPresent(statistic -> mark(at, statistic.words));
    }

    /** The more rows are odd, the likelier is one to match; and in a group of a few, almost any is an extreme. */
    private boolean isTelling(int at, Statistic statistic, Tally[] base, boolean wholeTable) {
        if (!standsOut(at)) {
            return statistic == Statistic.SUM && odds(at, statistic, base) >= 2.0 * Subtotals.SIGN * oddRows;
        }
        boolean named = oddness(at).isAtLeast(Oddness.STATISTIC);
        boolean rare = wholeTable && foreignRows <= FEW_FOREIGN;
        return statistic == Statistic.SUM || ((rare || named) && (base[0].count() >= 3 || row(at).afterGap()));
    }

    private Tally[] groupBeside(int own, int step) {
        IntPredicate apart = at -> oddness(at) != Oddness.NONE || summary[at];
        int near = own + step;
        while (near >= 0 && near < size() && apart.test(near)) {
            near += step;
        }
        int far = near;
        while (far >= 0 && far < size() && !apart.test(far)) {
            far += step;
        }
        int first = near;
        int end = far;
        return tally(at -> (at - first) * step >= 0 && (end - at) * step > 0);
    }
}
