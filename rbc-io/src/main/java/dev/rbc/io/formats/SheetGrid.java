package dev.rbc.io.formats;

import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. A formula gives the value that was last saved with it. */
record SheetGrid(TableSource source, Workbook workbook, String part) implements Grid {
    @Override
    public char delimiter() {
        return 0;
    }

    @Override
    public Lines open() {
        try {
            return new Pass(this, workbook.open());
        } catch (IOException failure) {
            throw Workbook.unreadable(source, failure);
        }
    }

    private static final class Pass implements Lines {
        private final SheetGrid grid;
        private final ZipFile zip;
        private final List<String> cells = new ArrayList<>();
        private @Nullable XmlPart sheet;
        private int row;

        Pass(SheetGrid grid, ZipFile zip) {
            this.grid = grid;
            this.zip = zip;
        }

        @Override
        public @Nullable Line next() {
            try {
                if (sheet == null) {
                    sheet = new XmlPart(zip, grid.part());
                }
                XmlPart xml = sheet;
                while (xml.next("row")) {
                    Line line = readRow(xml);
                    if (line.size() > 0) {
                        return line;
                    }
                }
                return null;
            } catch (IOException | XMLStreamException | RuntimeException failure) {
                throw Workbook.unreadable(grid.source(), failure);
            }
        }

        private Line readRow(XmlPart xml) throws XMLStreamException {
            String numberText = xml.attribute("r");
            int number = numberText.isEmpty() ? row + 1 : Integer.parseInt(numberText);
            if (number <= row || number > InputLimits.ROWS) {
                throw new XMLStreamException("it is damaged: row " + number + " follows row " + row);
            }
            row = number;
            String hidden = xml.attribute("hidden");
            cells.clear();
            BitSet stored = new BitSet();
            int column = -1;
            int characters = 0;
            for (int depth = xml.depth(); xml.nextWithin(depth); ) {
                if (!xml.name().equals("c")) {
                    continue;
                }
                column = column(xml.attribute("r"), column);
                String type = xml.attribute("t");
                String text = readCell(xml, type);
                characters += text.length();
                if (characters > InputLimits.ROW_CHARACTERS) {
                    throw new XMLStreamException("row " + row + " is longer than the limit of "
                            + InputLimits.count(InputLimits.ROW_CHARACTERS) + " characters");
                }
                if (!text.isEmpty()) {
                    while (cells.size() < column) {
                        cells.add("");
                    }
                    cells.add(text);
                    stored.set(column, type.isEmpty() || type.equals("n"));
                }
            }
            return new Line(row, cells.toArray(new String[0]), stored, hidden.equals("1") || hidden.equals("true"));
        }

        /** From an address such as AB12, which may be left out for the cell after the last. */
        private int column(String address, int previous) throws XMLStreamException {
            int column = address.isEmpty() ? previous + 2 : 0;
            for (int i = 0; i < Math.min(address.length(), 4) && address.charAt(i) >= 'A'; i++) {
                column = column * 26 + address.charAt(i) - 'A' + 1;
            }
            if (column - 1 <= previous || column > InputLimits.COLUMNS) {
                throw new XMLStreamException("it is damaged: row " + row + " has a cell at " + Cells.quote(address));
            }
            return column - 1;
        }

        private String readCell(XmlPart xml, String type) throws XMLStreamException {
            String style = xml.attribute("s");
            String value = "";
            boolean formula = false;
            for (int depth = xml.depth(); xml.nextWithin(depth); ) {
                switch (xml.name()) {
                    case "v" -> value = Cells.trim(xml.text());
                    case "is" -> value = xml.richText();
                    default -> formula |= xml.name().equals("f");
                }
            }
            if (formula && grid.workbook().awaitsCalculation() && (value.isEmpty() || value.equals("0"))) {
                return Cells.NO_VALUE;
            }
            if (value.isEmpty()) {
                return formula && !type.equals("str") ? Cells.NO_VALUE : "";
            }
            return switch (type) {
                case "", "n" -> grid.workbook().formats().text(value, style.isEmpty() ? 0 : Integer.parseInt(style));
                case "s" -> grid.workbook().string(Integer.parseInt(value));
                case "b" -> value.equals("0") ? "FALSE" : "TRUE";
                default -> value;
            };
        }

        @Override
        public void close() {
            try {
                zip.close();
            } catch (IOException failure) {
                throw Workbook.unreadable(grid.source(), failure);
            }
        }
    }
}
