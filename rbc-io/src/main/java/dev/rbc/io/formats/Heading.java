package dev.rbc.io.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rows that name a table's columns. A merged cell keeps its text in its top left corner, in a workbook and in the
 * CSV saved from it, so text in an upper row stands over the names to its right until the next text in that row.
 *
 * @param lines top to bottom; none for a matrix without a header
 * @param names by position, each name by which the column may be asked for, the fullest first; none if it is blank
 * @param keys the names with their spelling set aside
 */
record Heading(List<Line> lines, List<List<String>> names, List<List<String>> keys) {
    static Heading of(List<Line> lines) {
        int width = lines.stream().mapToInt(Line::size).max().orElse(0);
        List<List<String>> names = new ArrayList<>();
        String[] spanning = new String[lines.size()];
        Arrays.fill(spanning, "");
        for (int position = 0; position < width; position++) {
            names.add(names(lines, position, spanning));
        }
        List<List<String>> keys = names.stream()
                .map(each -> each.stream().map(Column::key).toList())
                .toList();
        return new Heading(lines, names, keys);
    }

    private static List<String> names(List<Line> lines, int position, String[] spanning) {
        List<String> own = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        int lowest = lines.size() - 1;
        while (lowest >= 0 && lines.get(lowest).cell(position).isEmpty()) {
            lowest--;
        }
        for (int row = 0; row < lines.size(); row++) {
            String text = lines.get(row).cell(position);
            if (!text.isEmpty()) {
                own.add(text);
            }
            // New text above ends the spans below it.
            spanning[row] = !text.isEmpty() || !own.isEmpty() || row > lowest ? text : spanning[row];
            if (!spanning[row].isEmpty() && !parts.contains(spanning[row])) {
                parts.add(spanning[row]);
            }
        }
        if (own.isEmpty()) {
            return List.of();
        }
        Set<String> names = new LinkedHashSet<>(List.of(String.join(" ", parts), own.get(own.size() - 1)));
        if (lowest < lines.size() - 1) {
            names.add(own.get(0));
        }
        return List.copyOf(names);
    }

    int width() {
        return names.size();
    }

    /** The fullest name; empty for a column that has none. */
    String name(int position) {
        return position >= width() || names.get(position).isEmpty()
                ? ""
                : names.get(position).get(0);
    }

    /** The name, or else the place, as {@code ignore_columns} takes it. */
    String nameOrPlace(int position) {
        return name(position).isEmpty() ? "column " + (position + 1) : name(position);
    }

    /** The positions of the columns that have a name with this key. */
    IntStream positions(String key) {
        return IntStream.range(0, width()).filter(position -> keys.get(position).contains(key));
    }

    IntStream named() {
        return IntStream.range(0, width()).filter(position -> !name(position).isEmpty());
    }

    boolean repeatsAName() {
        return named().mapToObj(position -> keys.get(position).get(0))
                        .distinct()
                        .count()
                < named().count();
    }

    Line top() {
        return lines.get(0);
    }

    Line bottom() {
        return lines.get(lines.size() - 1);
    }

    /** For a message. */
    String listed() {
        return Cells.listed(named().mapToObj(this::name).toList());
    }
}
