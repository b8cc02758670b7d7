package dev.rbc.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * A table with one column added, merged or renamed.
 *
 * @param name what the column is now called
 * @param addsNumbers whether it is a new column, which a reading must account for
 * @param takesAName whether a column lost the name by which it was read
 */
record ColumnChange(String text, String name, boolean addsNumbers, boolean takesAName) {
    /** None is the whole name of a column that a reader looks for, but many are near one. */
    private static final List<String> NAMES = List.of(
            "members",
            "Anzahl",
            "improvement_male",
            "prior premium",
            "amount 2",
            "age band",
            "loaded",
            "weight",
            "old index",
            "expected claims",
            "probability of lapse",
            "x");

    static ColumnChange of(String clean, Random random) {
        List<List<String>> rows = new ArrayList<>();
        clean.lines().forEach(line -> rows.add(new ArrayList<>(List.of(line.split(",", -1)))));
        List<String> header = rows.get(0);
        List<String> extra = new ArrayList<>(Collections.nCopies(header.size(), ""));
        int at = random.nextInt(header.size());
        String old = header.get(at);
        String name = NAMES.get(random.nextInt(NAMES.size()));
        switch (random.nextInt(6)) {
            case 0 -> {
                add(rows, at + random.nextInt(2), name, random);
                return new ColumnChange(text(rows), name, true, false);
            }
            case 1 -> {
                // Its neighbour's header is merged across it.
                add(rows, at + 1, "", random);
                return new ColumnChange(text(rows), "column " + (at + 2), true, false);
            }
            case 2 -> {
                // Merged down, it keeps its text in the upper row.
                extra.set(at, old);
                header.set(at, "");
                rows.add(0, extra);
                return new ColumnChange(text(rows), old, false, false);
            }
            case 3 -> {
                // Every other header is merged down, and this one has a heading over it.
                extra.set(at, old);
                header.set(at, "Ours");
                rows.add(1, extra);
                return new ColumnChange(text(rows), old, false, false);
            }
            case 4 -> header.set(at, name);
            default -> header.set(at, name + " " + old);
        }
        return new ColumnChange(text(rows), header.get(at), false, true);
    }

    private static void add(List<List<String>> rows, int at, String name, Random random) {
        int style = random.nextInt(3);
        for (int row = 0; row < rows.size(); row++) {
            String cell = switch (style) {
                case 0 -> Integer.toString(1 + random.nextInt(900) / (1 + row * row));
                case 1 -> "0.0" + (1 + random.nextInt(99));
                default -> (100 + random.nextInt(900)) + ".5";
            };
            rows.get(row).add(at, row == 0 ? name : cell);
        }
    }

    private static String text(List<List<String>> rows) {
        return rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
    }
}
