package dev.rbc.study.render;

import dev.rbc.study.result.Field;
import dev.rbc.study.result.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** The same table with one plain value in each cell: an estimate takes four columns, a list one for each item. */
    Table withEstimatesSplit() {
        if (labelled()) {
            return new Table(
                            key,
                            caption,
                            List.of(new Column("field", "Figure"), new Column("value", "Value")),
                            0,
                            rowsWithListsSplit())
                    .withEstimatesSplit();
        }
        List<Column> wide = new ArrayList<>();
        List<List<Item>> cells =
                rows.stream().<List<Item>>map(row -> new ArrayList<>()).toList();
        for (int at = 0; at < columns.size(); at++) {
            List<Item> items = column(at);
            List<Column> split = split(columns.get(at), items);
            wide.addAll(split);
            for (int row = 0; row < items.size(); row++) {
                Item item = items.get(row);
                List<Item> parts = item instanceof Item.Series series ? series.items() : parts(item);
                for (int part = 0; part < split.size(); part++) {
                    cells.get(row).add(part < parts.size() ? parts.get(part) : new Item.Absent());
                }
            }
        }
        return new Table(key, caption, wide, context, cells);
    }

    /** Value, standard error, low and high, of which a plain item has only the first. */
    static List<Item> parts(Item item) {
        return item instanceof Item.Estimated estimated
                ? estimated.parts().fields().stream().map(Field::item).toList()
                : List.of(item, new Item.Absent(), new Item.Absent(), new Item.Absent());
    }

    private List<List<Item>> rowsWithListsSplit() {
        List<List<Item>> split = new ArrayList<>();
        for (List<Item> row : rows) {
            if (row.get(0) instanceof Item.Text label && row.get(1) instanceof Item.Series series) {
                for (int at = 0; at < series.items().size(); at++) {
                    split.add(List.of(
                            new Item.Text(label.value() + " " + (at + 1)),
                            series.items().get(at)));
                }
            } else {
                split.add(row);
            }
        }
        return split;
    }

    private static List<Column> split(Column column, List<Item> items) {
        if (items.stream().anyMatch(Item.Estimated.class::isInstance)) {
            return List.of(
                    column,
                    new Column(column.key() + ".standard_error", "Standard error"),
                    new Column(column.key() + ".low", "95% low"),
                    new Column(column.key() + ".high", "95% high"));
        }
        int longest = items.stream()
                .mapToInt(item ->
                        item instanceof Item.Series series ? series.items().size() : 0)
                .max()
                .orElse(0);
        if (longest == 0) {
            return List.of(column);
        }
        return IntStream.rangeClosed(1, longest)
                .mapToObj(n -> new Column(column.key() + "[" + n + "]", column.label() + " " + n))
                .toList();
    }

    /** The cells of one column. */
    public List<Item> column(int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
