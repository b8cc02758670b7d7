package dev.rbc.study.render;

import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Records;
import java.util.List;
import java.util.function.Consumer;

/** Visits each plain value and estimate of a tree, with its place in it. Lists count from 1. */
final class Leaves {
    /**
     * One value.
     *
     * @param record the path of the record that holds it, such as {@code cases[2]}; empty at the top
     * @param name the text that the nearest enclosing entry of a list begins with
     */
    record Leaf(String record, String name, String field, Item item) {
        String path() {
            return record.isEmpty() ? field : record + "." + field;
        }
    }

    private Leaves() {}

    static void visit(Item tree, Consumer<Leaf> visitor) {
        visit(new Leaf("", "", "", tree), visitor);
    }

    private static void visit(Leaf at, Consumer<Leaf> visitor) {
        if (at.item() instanceof Fields fields) {
            fields.fields().forEach(field -> visit(new Leaf(at.path(), at.name(), field.key(), field.item()), visitor));
        } else if (at.item() instanceof Records records) {
            list(at, records.rows(), visitor);
        } else if (at.item() instanceof DataTable table) {
            list(at, table.records(), visitor);
        } else if (at.item() instanceof Item.Series series) {
            list(at, series.items(), visitor);
        } else {
            visitor.accept(at);
        }
    }

    private static void list(Leaf at, List<? extends Item> items, Consumer<Leaf> visitor) {
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            String name = item instanceof Fields row
                            && !row.fields().isEmpty()
                            && row.fields().get(0).item() instanceof Item.Text first
                    ? first.value()
                    : at.name();
            visit(new Leaf(at.record(), name, at.field() + "[" + (index + 1) + "]", item), visitor);
        }
    }
}
