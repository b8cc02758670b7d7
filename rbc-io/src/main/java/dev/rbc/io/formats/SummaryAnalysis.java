package dev.rbc.io.formats;

import dev.rbc.io.formats.SummaryRows.Found;
import dev.rbc.io.formats.SummaryRows.Held;
import dev.rbc.io.formats.Tally.Statistic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the rows that {@link SummaryRows} held. Data often ties with the largest value, and may hit a mean by chance, so
 * a statistic makes a summary only with a second sign: an odd label, or a place at the table's edge that sets it apart.
 */
final class SummaryAnalysis {
    private final List<Part> parts;
    private final int columns;
    private final boolean named;
    private final boolean gapsAreRare;
    private final Map<Integer, Statistic> found = new LinkedHashMap<>();

    /**
     * One row, or the statistics of a run of rows.
     *
     * @param row null for a run
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Part(@Nullable Held row, Tally[] tallies) {
        static Part of(Held row) {
            Part part = new Part(row, Tally.of(row.values().length));
            part.add(row.values());
            return part;
        }

        static Part run(int columns) {
            return new Part(null, Tally.of(columns));
        }

        void add(double[] values) {
            for (int i = 0; i < values.length; i++) {
                tallies[i].add(values[i]);
            }
        }
    }

    /**
     * Takes the whole table, in order.
     *
     * @param named whether the rows' labels are names
     */
    SummaryAnalysis(List<Part> parts, int columns, boolean named, boolean gapsAreRare) {
        this.parts = parts;
        this.columns = columns;
        this.named = named;
        this.gapsAreRare = gapsAreRare;
    }

    List<Found> find() {
        if (columns > 0) {
            findOddRows();
            findAtEdge(parts.size() - 1, -1);
            findAtEdge(0, 1);
        }
        List<Found> rows = new ArrayList<>();
        found.forEach((at, statistic) -> rows.add(new Found(held(at).line(), statistic.words)));
        return rows;
    }

    /** A named last row that repeats an extreme from further up, where sorting would not have left it. */
    Optional<Found> doubtful() {
        int last = parts.size() - 1;
        if (!named || columns == 0 || last < SummaryRows.FEWEST_AMOUNTS || isSummary(last)) {
            return Optional.empty();
        }
        Tally[] others = tally(at -> at < last);
        boolean repeatsNeighbour =
                Arrays.equals(held(last).values(), held(last - 1).values());
        return statistics(held(last), others).stream()
                .filter(statistic -> statistic == Statistic.GREATEST && !repeatsNeighbour)
                .map(statistic -> new Found(held(last).line(), statistic.words))
                .findFirst();
    }

    /** An odd row may sum up all the data, that above it, or the group on either side of it. */
    private void findOddRows() {
        Tally[] plain = tally(at -> !isOdd(at));
        for (int index = 0; index < parts.size(); index++) {
            int own = index;
            if (!isOdd(own) || isSummary(own)) {
                continue;
            }
            List.of(
                            plain,
                            tally(at -> at != own),
                            tally(at -> at < own),
                            tally(at -> at < own && !isOdd(at)),
                            groupBeside(own, -1),
                            groupBeside(own, 1))
                    .stream()
                    .flatMap(base -> statistics(held(own), base).stream().filter(each -> isTelling(own, each, base)))
                    .findFirst()
                    .ifPresent(statistic -> found.put(own, statistic));
        }
    }

    /** Next to one other row or among a few, almost any is the largest or smallest of some group. */
    private boolean isTelling(int at, Statistic statistic, Tally[] base) {
        return statistic == Statistic.SUM || base[0].count() >= 3 || held(at).afterGap();
    }

    private Tally[] groupBeside(int own, int step) {
        int near = own + step;
        while (has(near) && (isOdd(near) || isSummary(near))) {
            near += step;
        }
        int far = near;
        while (has(far) && !isOdd(far) && !isSummary(far)) {
            far += step;
        }
        int first = near;
        int end = far;
        return tally(at -> (at - first) * step >= 0 && (end - at) * step > 0);
    }

    /** Takes the deepest block of rows at one edge that all give statistics of the rest, and are set apart from it. */
    private void findAtEdge(int edge, int step) {
        int depth = 0;
        while (has(edge + depth * step) && parts.get(edge + depth * step).row() != null) {
            depth++;
        }
        for (int inner = edge + (depth - 1) * step; (inner - edge) * step >= 0; inner -= step) {
            int boundary = inner;
            Tally[] rest = tally(at -> (at - boundary) * step > 0);
            Map<Integer, Set<Statistic>> block = new LinkedHashMap<>();
            for (int at = edge; at != inner + step; at += step) {
                if (!isSummary(at)) {
                    block.put(at, statistics(held(at), rest));
                }
            }
            boolean all = block.entrySet().stream()
                    .allMatch(row -> !row.getValue().isEmpty() || (isOdd(row.getKey()) && row.getKey() != boundary));
            if (all && isSetApart(inner, step, block, rest)) {
                block.forEach(
                        (at, statistics) -> statistics.stream().findFirst().ifPresent(one -> found.put(at, one)));
                return;
            }
        }
    }

    private boolean isSetApart(int inner, int step, Map<Integer, Set<Statistic>> block, Tally[] rest) {
        if (isSummary(inner)) {
            return true;
        }
        if (rest[0].count() < SummaryRows.FEWEST_AMOUNTS) {
            return false;
        }
        Held below = parts.get(step < 0 ? inner : inner + 1).row();
        if (gapsAreRare && below != null && below.afterGap()) {
            return true;
        }
        Set<Statistic> own = block.getOrDefault(inner, Set.of());
        double[] values = held(inner).values();
        boolean precise =
                IntStream.range(0, columns).anyMatch(i -> !Double.isNaN(values[i]) && Tally.isPrecise(values[i]));
        boolean everyColumn = IntStream.range(0, columns)
                .allMatch(i -> !Collections.disjoint(own, rest[i].statisticsGiving(values[i])));
        boolean count = own.contains(Statistic.COUNT) && rest[0].isFarAboveCount();
        boolean worked = precise && (own.contains(Statistic.MEAN) || own.contains(Statistic.DEVIATION));
        boolean total = IntStream.range(0, columns).allMatch(i -> rest[i].isSum(values[i], SummaryRows.FEWEST_AMOUNTS));
        boolean several = named
                && block.values().stream().flatMap(Set::stream).distinct().count() > 1
                && block.size() > 1
                && block.values().stream()
                        .flatMap(Set::stream)
                        .anyMatch(each -> each != Statistic.GREATEST && each != Statistic.LEAST);
        return everyColumn && (count || worked || several || total);
    }

    /** What the row gives, if half its amounts give anything and the others could be weighted averages. */
    private Set<Statistic> statistics(Held row, Tally[] base) {
        Set<Statistic> all = EnumSet.noneOf(Statistic.class);
        int filled = 0;
        int giving = 0;
        for (int i = 0; i < columns; i++) {
            double value = row.values()[i];
            if (!Double.isNaN(value)) {
                Set<Statistic> own = base[i].statisticsGiving(value);
                if (own.isEmpty() && !base[i].spans(value)) {
                    return Set.of();
                }
                filled++;
                giving += own.isEmpty() ? 0 : 1;
                all.addAll(own);
            }
        }
        return giving * 2 >= filled ? all : Set.of();
    }

    /** The statistics of these parts, but for summaries. */
    private Tally[] tally(IntPredicate included) {
        Tally[] total = Tally.of(columns);
        for (int at = 0; at < parts.size(); at++) {
            if (included.test(at) && !isSummary(at)) {
                for (int i = 0; i < columns; i++) {
                    total[i].add(parts.get(at).tallies()[i]);
                }
            }
        }
        return total;
    }

    private boolean has(int at) {
        return at >= 0 && at < parts.size();
    }

    private boolean isOdd(int at) {
        Held row = parts.get(at).row();
        return row != null && row.odd();
    }

    private boolean isSummary(int at) {
        Held row = parts.get(at).row();
        return row != null && (row.known() || found.containsKey(at));
    }

    private Held held(int at) {
        return Objects.requireNonNull(parts.get(at).row());
    }
}
