package dev.rbc.study.render;

import dev.rbc.io.table.TableReading;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Provenance;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Setting;
import dev.rbc.study.result.Unit;

/** A result with where it came from, under the user's title or its own: what each format writes. */
public record Document(String title, Result result, Provenance provenance) {
    /** Everything as one tree, in the shape of the JSON. */
    public Fields tree() {
        var tree = new Fields().text("kind", provenance.kind());
        result.fields().forEach(field -> tree.add(field.key(), field.item()));
        tree.texts("warnings", result.warnings());
        tree.texts("notes", result.notes());
        Fields origin = tree.record("provenance")
                .count("format_version", Provenance.FORMAT_VERSION)
                .text("rbc_version", provenance.version());
        provenance
                .seed()
                .ifPresentOrElse(seed -> origin.add("seed", new Item.Whole(seed)), () -> origin.absent("seed"));
        origin.add("assumptions", item(provenance.assumptions()));
        var inputs = origin.list("inputs");
        provenance
                .inputs()
                .forEach(input -> inputs.add()
                        .text("file", input.file())
                        .count("bytes", input.bytes())
                        .text("sha256", input.sha256()));
        var tables = origin.list("tables");
        provenance.tables().forEach(reading -> describe(reading, tables.add()));
        return tree;
    }

    private static void describe(TableReading reading, Fields table) {
        table.text("file", reading.file())
                .text("sheet", reading.sheet())
                .count("first_row", reading.firstRow())
                .count("last_row", reading.lastRow())
                .count("rows", reading.rows());
        var used = table.list("used");
        reading.used()
                .forEach((column, meaning) -> used.add().text("column", column).text("read_as", meaning));
        table.texts("unused", reading.unused());
        table.texts("remarks", reading.remarks());
    }

    /** A study's setting as a node of the result tree. */
    public static Item item(Setting setting) {
        if (setting instanceof Setting.Decimal number) {
            return new Item.Quantity(number.value(), Unit.NUMBER);
        } else if (setting instanceof Setting.Rate rate) {
            return new Item.Quantity(rate.value(), Unit.RATE);
        } else if (setting instanceof Setting.Whole whole) {
            return new Item.Whole(whole.value());
        } else if (setting instanceof Setting.Flag flag) {
            return new Item.Flag(flag.value());
        } else if (setting instanceof Setting.Text text) {
            return new Item.Text(text.value());
        } else if (setting instanceof Setting.Items list) {
            return new Item.Series(list.items().stream().map(Document::item).toList());
        }
        var fields = new Fields();
        ((Setting.Group) setting).settings().forEach((key, value) -> fields.add(key, item(value)));
        return fields;
    }
}
