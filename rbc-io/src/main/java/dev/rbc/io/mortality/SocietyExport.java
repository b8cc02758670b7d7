package dev.rbc.io.mortality;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.formats.RawRow;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.mortality.SocietyFile.Cell;
import dev.rbc.io.mortality.SocietyFile.Part;
import dev.rbc.io.table.DecimalMark;
import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Society of Actuaries' export to CSV or a workbook: rows of "Name:, value", and then each table under the
 * header "Row\Column".
 */
final class SocietyExport {
    private static final Column CORNER = Column.required("row/column");
    private static final int MOST_ROWS = 100_000;

    private final SocietyFile file;
    private @Nullable Part part;
    private @Nullable RawRow header;

    private SocietyExport(TableSource source) {
        file = new SocietyFile(source);
    }

    /** Empty if the file is of another kind, or cannot be read at all: the plain reader will then say why. */
    static Optional<SocietyFile> read(TableSource source) {
        TableSource found;
        try {
            TableSource quiet =
                    TableReader.open(source.withNotes(note -> {}), CORNER).source();
            found = quiet.sheet().map(source::withSheet).orElse(source);
        } catch (InvalidInputException other) {
            return Optional.empty();
        }
        List<RawRow> rows = TableReader.rawRows(found, MOST_ROWS + 1);
        if (rows.size() > MOST_ROWS) {
            throw new InvalidInputException(found.toString(), "has more than the limit of 100,000 rows");
        }
        SocietyExport export = new SocietyExport(found);
        rows.forEach(export::add);
        return Optional.of(export.file).filter(file -> !file.parts.isEmpty());
    }

    private void add(RawRow row) {
        String label = row.cell(0).toLowerCase(Locale.ROOT);
        if (CORNER.matches(label)) {
            part = part == null || header != null ? file.addPart() : part;
            part.headerRow = row.number();
            header = row;
        } else if (label.matches("table\\s*#.*")) {
            part = file.addPart();
            header = null;
        } else if (header == null || part == null) {
            describe(label.replaceAll(".*->|[^a-z]", ""), row);
        } else if (row.number() <= file.source.lastRow().orElse(MOST_ROWS * 100)) {
            addRates(part, header, row);
        }
    }

    private void describe(String label, RawRow row) {
        if (label.equals("tablename")) {
            file.name = row.cell(1);
        } else if (label.equals("contenttype")) {
            file.content = row.cell(1);
        } else if (label.equals("scalingfactor") || part != null) {
            Part current = part == null ? file.addPart() : part;
            part = current;
            switch (label) {
                case "tabledescription" -> current.description = row.cell(1);
                case "scalingfactor" -> current.scaling = row.cell(1);
                case "axisname" ->
                    current.axes.addAll(row.cells().subList(1, row.cells().size()));
                case "minscalevalue" -> current.least = row.cell(1);
                case "maxscalevalue" -> current.most = row.cell(1);
                default -> {}
            }
        }
    }

    private void addRates(Part table, RawRow names, RawRow row) {
        int age = whole(row, 0);
        for (int at = 1; at < Math.max(row.cells().size(), names.cells().size()); at++) {
            if (names.cell(at).isEmpty()) {
                if (row.cell(at).isEmpty()) {
                    continue;
                }
                throw new InvalidInputException(
                        place(row, at), "is " + Cells.quote(row.cell(at)) + ", under no header");
            }
            table.cells.add(new Cell(age, whole(names, at), row.cell(at), rate(row.cell(at)), row.number()));
        }
    }

    /** No rate has thousands, so a comma in one is its decimal mark. */
    private double rate(String text) {
        DecimalMark mark = file.source.decimalMark().orElse(text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
        return Numbers.parse(text, mark).orElse(Double.NaN);
    }

    private int whole(RawRow row, int at) {
        long number = Numbers.parseWhole(row.cell(at)).orElse(Long.MAX_VALUE);
        if (number != (int) number) {
            throw new InvalidInputException(
                    place(row, at), "must be a whole number, but was " + Cells.quote(row.cell(at)));
        }
        return (int) number;
    }

    private String place(RawRow row, int at) {
        return file.source + ", row " + row.number() + ", column " + (at + 1);
    }
}
