package dev.rbc.cli.render;

import dev.rbc.cli.result.Item;
import java.util.List;

/**
 * A flat part of a result, as people see it. Cells are plain items or estimates.
 *
 * @param key its path in the JSON, such as {@code results.lines}; empty for the top-level figures
 * @param caption its name for people, or empty
 * @param columns none if each row is a label and a value
 * @param context how many leading columns only say which parent record a row belongs to
 */
public record Table(String key, String caption, List<Column> columns, int context, List<List<Item>> rows) {
    /** A column's key in the JSON and its label for people. */
    public record Column(String key, String label) {}

    /** Whether each row is a label and a value. */
    public boolean labelled() {
        return columns.isEmpty();
    }

    /** The number of cells in a row. */
    public int width() {
        return labelled() ? 2 : columns.size();
    }

    /** The cells of one column. */
    public List<Item> column(int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
