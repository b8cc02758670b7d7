package dev.rbc.io.formats;

import dev.rbc.faults.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Watches the columns that a pass does not use, and objects to those that may be part of the answer. */
final class UnusedColumns {
    /** Fewer different whole numbers, in no order, may as well be counts as an index. */
    private static final int SHORTEST_SHUFFLED_INDEX = 20;

    /** Bounds the memory of the profiles. */
    private static final int MOST_UNNAMED = 100;

    private final Layout layout;
    private final Usage usage;
    private final LooseNumbers numbers;
    private final List<Function<ColumnProfile, Optional<String>>> doubts;
    private final List<ColumnProfile> named = new ArrayList<>();
    private final Map<Integer, ColumnProfile> unnamed = new TreeMap<>();
    private final int[] blankHeaders;
    private int rows;

    UnusedColumns(
            Layout layout, Usage usage, LooseNumbers numbers, List<Function<ColumnProfile, Optional<String>>> doubts) {
        this.layout = layout;
        this.usage = usage;
        this.numbers = numbers;
        this.doubts = doubts;
        boolean[] known = new boolean[layout.width()];
        for (Column column : layout.columns()) {
            known[column.position()] = true;
            if (!doubts.isEmpty() && !layout.selection().setsAside(column.position())) {
                named.add(new ColumnProfile(column));
            }
        }
        layout.heading().named().filter(at -> at < known.length).forEach(at -> known[at] = true);
        blankHeaders = IntStream.range(0, known.length).filter(at -> !known[at]).toArray();
    }

    /** Takes a row that was just read. */
    void add(Line line) {
        if (++rows <= ColumnProfile.MOST_ROWS) {
            named.removeIf(profile -> usage.isUsed(profile.column().position()));
            for (ColumnProfile profile : named) {
                add(profile, line);
            }
        }
        for (int position : blankHeaders) {
            addUnnamed(line, position);
        }
        for (int position = layout.width(); position < line.size(); position++) {
            addUnnamed(line, position);
        }
    }

    /** The columns without a header that hold anything. */
    List<Integer> unnamed() {
        return List.copyOf(unnamed.keySet());
    }

    /** The objections; a few numbers in the margin of a sheet get a note instead. */
    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        String table = layout.source().toString();
        unnamed.forEach((position, profile) -> {
            int figures = profile.numbers() + profile.formulas();
            if (figures == 0
                    || usage.isUsed(position)
                    || layout.selection().setsAside(position)
                    || (isIndex(profile) && doubt(profile).isEmpty())) {
                return;
            }
            String place = "column " + (position + 1);
            String found = "numbers under no header in " + place + ", first in row " + profile.firstRow();
            if (isApart(position) && figures * 2 <= rows) {
                layout.source()
                        .note("did not use the " + found + "; if that is right, add '" + place + "' to ignore_columns");
            } else {
                faults.add(new Fault(
                        table,
                        "has " + found + "; give the column a header, or add '" + place + "' to ignore_columns"));
            }
        });
        for (ColumnProfile profile : named) {
            if (profile.numbers() == 0 && profile.formulas() > 0) {
                layout.source()
                        .note("could not tell whether the column " + Cells.quote(profile.name()) + " is part of the"
                                + " answer, since its formulas were saved without their values; recalculate the workbook"
                                + " and save it, or add the column to ignore_columns");
            }
            if (profile.numbers() > 0 && !usage.isUsed(profile.column().position())) {
                doubt(profile)
                        .ifPresent(words -> faults.add(new Fault(
                                table,
                                "has a column " + Cells.quote(profile.name()) + " that " + words
                                        + ", or add it to ignore_columns")));
            }
        }
        return faults.subList(0, Math.min(faults.size(), InputLimits.FAULTS));
    }

    private Optional<String> doubt(ColumnProfile profile) {
        return doubts.stream().flatMap(doubt -> doubt.apply(profile).stream()).findFirst();
    }

    private void addUnnamed(Line line, int position) {
        if (line.cell(position).isEmpty() || usage.isUsed(position)) {
            return;
        }
        if (unnamed.size() < MOST_UNNAMED || unnamed.containsKey(position)) {
            add(unnamed.computeIfAbsent(position, at -> new ColumnProfile(Column.at(at, List.of("")))), line);
        }
    }

    private void add(ColumnProfile profile, Line line) {
        int position = profile.column().position();
        profile.add(line.number(), line.cell(position), numbers.value(line, position));
    }

    /** Whether an empty column lies between this one and the table. */
    private boolean isApart(int position) {
        int last = layout.heading().named().max().orElse(layout.width() - 1);
        return IntStream.range(last + 1, position).anyMatch(between -> !unnamed.containsKey(between));
    }

    /** Data frames number their rows in a first column with no header, and keep the numbers when rows are moved. */
    private boolean isIndex(ColumnProfile profile) {
        int position = profile.column().position();
        if (layout.columns().stream().anyMatch(column -> column.position() < position)) {
            return false;
        }
        // A matrix has already said that it took its first column as labels.
        if (layout.positions().isEmpty() || profile.numbers() * 2 < profile.texts()) {
            return true;
        }
        double[] values =
                Arrays.stream(profile.values()).filter(Double::isFinite).toArray();
        boolean counts = IntStream.range(1, values.length)
                .allMatch(i -> values[i] > values[i - 1] || (values[i] == 0 && values[0] == 0));
        boolean distinct = Arrays.stream(values).distinct().count() == values.length;
        return profile.whole()
                && profile.min() >= 0
                && (counts
                        || (distinct && (values.length >= SHORTEST_SHUFFLED_INDEX || profile.max() <= values.length)));
    }
}
