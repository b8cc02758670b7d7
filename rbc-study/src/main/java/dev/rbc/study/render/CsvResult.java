package dev.rbc.study.render;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.CsvOutput;
import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Item;
import java.io.Writer;
import java.util.List;

/** Writes results as CSV, with every digit and with rates as fractions. A number that is not finite is blank. */
public final class CsvResult {
    private CsvResult() {}

    /** Writes all that the JSON holds, a row for each value. */
    public static void write(Document document, Writer out) {
        CsvOutput csv =
                CsvOutput.to(out).textRow(List.of("record", "name", "field", "value", "standard_error", "low", "high"));
        Leaves.visit(document.tree(), leaf -> {
            csv.text(leaf.record()).text(leaf.name()).text(leaf.field());
            Table.parts(leaf.item()).forEach(part -> cell(part, csv));
            csv.endRow();
        });
    }

    /** Writes the table with this key alone. */
    public static void writeTable(Document document, String key, Writer out) {
        List<Table> tables = Tables.all(document.result()).stream()
                .filter(table -> !table.labelled())
                .toList();
        List<String> keys = tables.stream().map(Table::key).toList();
        if (!keys.contains(key)) {
            String known = keys.isEmpty()
                    ? "has no use: this result has no tables"
                    : "must be one of " + String.join(", ", keys) + ", but was " + key;
            throw new InvalidInputException("table", known);
        }
        write(tables.get(keys.indexOf(key)), out);
    }

    /** Writes a table with a column for each field, and four for an estimate. */
    public static void write(Table table, Writer out) {
        Table plain = table.withEstimatesSplit();
        CsvOutput csv = CsvOutput.to(out)
                .textRow(plain.columns().stream().map(Table.Column::key).toList());
        for (List<Item> row : plain.rows()) {
            row.forEach(cell -> cell(cell, csv));
            csv.endRow();
        }
    }

    /** Streams a table of any length. */
    public static void write(DataTable table, Writer out) {
        CsvOutput csv = CsvOutput.to(out)
                .textRow(table.columns().stream().map(DataTable.Column::key).toList());
        for (int row = 0; row < table.rows(); row++) {
            for (DataTable.Column column : table.columns()) {
                cell(column.cell().apply(row), csv);
            }
            csv.endRow();
        }
    }

    private static void cell(Item item, CsvOutput csv) {
        if (item instanceof Item.Quantity quantity && Double.isFinite(quantity.value())) {
            csv.number(quantity.value());
        } else if (item instanceof Item.Whole whole) {
            csv.integer(whole.value());
        } else if (item instanceof Item.Flag flag) {
            csv.text(Boolean.toString(flag.value()));
        } else if (item instanceof Item.Text text) {
            csv.text(text.value());
        } else {
            csv.blank();
        }
    }
}
