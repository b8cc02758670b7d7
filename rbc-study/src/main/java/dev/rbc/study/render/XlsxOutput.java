package dev.rbc.study.render;

import dev.rbc.study.result.DataTable;
import dev.rbc.study.result.Field;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Item;
import dev.rbc.study.result.Provenance;
import dev.rbc.study.result.Unit;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook: a sheet for each table, then the assumptions and the provenance. No cell is ever a formula. */
public final class XlsxOutput {
    private static final int ROWS_PER_SHEET = 1_000_000;
    private static final int ROWS_PER_FLUSH = 4096;
    private static final int SAMPLE_ROWS = 200;
    private static final int LONGEST_NAME = 27;

    /** A spreadsheet keeps 15 digits, so a longer seed goes in as text. */
    private static final long LARGEST_WHOLE = 999_999_999_999_999L;

    private final Workbook workbook;
    private final Set<String> names = new HashSet<>();

    private final SheetSizes sizes = new SheetSizes();

    private interface Sheets {
        void addTo(XlsxOutput xlsx) throws IOException;
    }

    private XlsxOutput(OutputStream draft) {
        this.workbook = new Workbook(draft, "rbc", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
    }

    /** Writes a result. */
    public static void write(Document document, OutputStream out) throws IOException {
        write(document, out, xlsx -> {
            xlsx.tables(document.result());
            for (Field field : document.result().makeReview().fields()) {
                if (field.item() instanceof DataTable table) {
                    xlsx.stream(field.label(), table);
                } else {
                    xlsx.tables(new Fields().add(field.key(), field.item()).labelled(field.label()));
                }
            }
        });
    }

    /** Streams per-scenario results. */
    public static void writeScenarios(Document document, DataTable table, OutputStream out) throws IOException {
        write(document, out, xlsx -> xlsx.stream("Scenarios", table));
    }

    private void tables(Fields fields) throws IOException {
        for (Table table : Tables.all(fields)) {
            table(table.caption().isEmpty() ? "Result" : table.caption(), table.withEstimatesSplit());
        }
    }

    /** Holds only a few rows at a time, so there may be millions. */
    private void stream(String name, DataTable table) throws IOException {
        sheets(
                name,
                table.columns().stream().map(DataTable.Column::label).toList(),
                table.rows(),
                row -> table.columns().stream()
                        .map(column -> column.cell().apply(row))
                        .toList());
    }

    private static void write(Document document, OutputStream out, Sheets sheets) throws IOException {
        Path draft = Files.createTempFile("rbc", ".xlsx");
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
            var xlsx = new XlsxOutput(stream);
            sheets.addTo(xlsx);
            xlsx.finish(document);
            stream.flush();
            xlsx.sizes.copy(draft, out);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void finish(Document document) throws IOException {
        List<List<Item>> notes = new ArrayList<>();
        document.result().warnings().forEach(warning -> notes.add(pair("Warning", new Item.Text(warning))));
        document.result().notes().forEach(note -> notes.add(pair("Note", new Item.Text(note))));
        if (!notes.isEmpty()) {
            sheet(
                    document.result().warnings().isEmpty() ? "Notes" : "Warnings",
                    List.of("Type", "Text"),
                    notes.size(),
                    notes::get);
        }
        Provenance provenance = document.provenance();
        List<List<Item>> settings = new ArrayList<>();
        Leaves.visit(Document.item(provenance.assumptions()), leaf -> settings.add(pair(leaf.path(), leaf.item())));
        sheet("Assumptions", List.of("Key", "Value"), settings.size(), settings::get);
        List<List<Item>> origin = new ArrayList<>();
        origin.add(pair("Title", new Item.Text(document.title())));
        origin.add(pair("Kind", new Item.Text(provenance.kind())));
        origin.add(pair("rbc version", new Item.Text(provenance.version())));
        origin.add(pair("Format version", new Item.Whole(Provenance.FORMAT_VERSION)));
        provenance.seed().ifPresent(seed -> origin.add(pair("Seed", new Item.Whole(seed))));
        provenance
                .inputs()
                .forEach(input -> origin.add(pair("SHA-256 of " + input.file(), new Item.Text(input.sha256()))));
        provenance.tables().forEach(reading -> origin.add(pair("Table read", new Item.Text(reading.toString()))));
        sheet("Provenance", List.of("Item", "Value"), origin.size(), origin::get);
        workbook.finish();
    }

    private void table(String name, Table table) throws IOException {
        List<String> headings =
                table.columns().stream().map(Table.Column::label).toList();
        sheets(name, headings, table.rows().size(), table.rows()::get);
    }

    /** A table goes on to further sheets beyond a million rows. */
    private void sheets(String name, List<String> headings, int rows, IntFunction<List<Item>> cells)
            throws IOException {
        for (long first = 0; first == 0 || first < rows; first += ROWS_PER_SHEET) {
            int offset = (int) first;
            sheet(name, headings, Math.min(ROWS_PER_SHEET, rows - offset), row -> cells.apply(offset + row));
        }
    }

    private void sheet(String name, List<String> headings, int rows, IntFunction<List<Item>> cells) throws IOException {
        Worksheet sheet = workbook.newWorksheet(unique(name));
        sizes.add(sheet.range(0, 0, rows, Math.max(0, headings.size() - 1)));
        List<List<Item>> sample =
                IntStream.range(0, Math.min(rows, SAMPLE_ROWS)).mapToObj(cells).toList();
        List<Display> displays = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            int at = column;
            List<Item> items = sample.stream().map(row -> row.get(at)).toList();
            Display display = Display.of(items);
            displays.add(display);
            int widest = items.stream()
                    .mapToInt(item -> display.show(item).length())
                    .max()
                    .orElse(0);
            sheet.width(
                    column,
                    Math.min(
                            100,
                            Math.max(widest, Math.min(24, headings.get(column).length())) + 4));
            sheet.inlineString(0, column, headings.get(column));
            sheet.style(0, column).bold().fillColor("E8EEF4").wrapText(true).set();
        }
        sheet.freezePane(0, 1);
        // Under a plain "Value" each row is a different thing, and is rounded by itself.
        int mixed = headings.indexOf("Value") == 1 ? 1 : -1;
        for (int row = 0; row < rows; row++) {
            List<Item> items = cells.apply(row);
            for (int column = 0; column < items.size(); column++) {
                Item item = items.get(column);
                cell(sheet, row + 1, column, item, column == mixed ? Display.of(List.of(item)) : displays.get(column));
            }
            if ((row + 1) % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void cell(Worksheet sheet, int row, int column, Item item, Display display) {
        if (item instanceof Item.Quantity quantity) {
            if (Double.isFinite(quantity.value())) {
                sheet.value(row, column, quantity.value());
                if (quantity.unit() != Unit.NUMBER && quantity.unit() != Unit.INDEX) {
                    sheet.style(row, column)
                            .format(format(quantity.unit(), display))
                            .set();
                }
            }
        } else if (item instanceof Item.Whole whole
                && whole.value() <= LARGEST_WHOLE
                && whole.value() >= -LARGEST_WHOLE) {
            sheet.value(row, column, whole.value());
        } else if (item instanceof Item.Flag flag) {
            sheet.value(row, column, flag.value());
        } else if (!(item instanceof Item.Absent)) {
            sheet.value(row, column, display.show(item));
        }
    }

    private static String format(Unit unit, Display display) {
        int places = display.decimals(unit);
        String decimals = places == 0 ? "" : "." + "0".repeat(places);
        return unit == Unit.RATE ? "0" + decimals + "%" : "#,##0" + decimals;
    }

    private String unique(String wanted) {
        String clean = wanted.replaceAll("[\\\\/?*\\[\\]:'\\p{Cc}]", "").strip();
        String stem = clean.isEmpty()
                ? "Table"
                : clean.substring(0, Math.min(clean.length(), LONGEST_NAME)).strip();
        String name = stem;
        for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + " " + copy;
        }
        return name;
    }

    private static List<Item> pair(String label, Item value) {
        return List.of(new Item.Text(label), value);
    }
}
