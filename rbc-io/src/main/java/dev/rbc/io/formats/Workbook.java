package dev.rbc.io.formats;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** What the sheets of an xlsx file (ECMA-376) share: their names, strings and number formats. */
final class Workbook {
    private static final int MOST_SHEETS = 1000;
    private static final int STRING_OVERHEAD_BYTES = 56;

    /** XlsxWriter stores 0 for formulas in manual mode too, where it does not ask for calculation. */
    private static final String XLSXWRITER = "124519";

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private Path file;
    private boolean awaitsCalculation;

    private Workbook(Path file) {
        this.file = file;
    }

    /** The sheet that the source names, or else every visible one. */
    static List<Grid> grids(TableSource source) {
        Workbook workbook = new Workbook(source.path());
        try {
            if (Gzip.isPacked(source.path())) {
                workbook.file = Gzip.unpack(source.path(), workbook);
            }
            try (ZipFile zip = workbook.open()) {
                workbook.load(zip);
            }
        } catch (IOException | XMLStreamException | RuntimeException failure) {
            throw unreadable(source, failure);
        }
        String chosen = source.sheet().orElse(null);
        List<Sheet> sheets = chosen == null
                ? workbook.sheets.stream().filter(Sheet::visible).toList()
                : List.of(workbook.sheet(source, chosen));
        if (sheets.isEmpty()) {
            throw new InvalidInputException(source.toString(), "has no visible sheet; set sheet to read a hidden one");
        }
        return sheets.stream()
                .<Grid>map(sheet -> new SheetGrid(source.withSheet(sheet.name()), workbook, sheet.part()))
                .toList();
    }

    /** Refuses to guess between sheets that could each be the table. */
    static void requireOneSheet(TableSource source, List<Sample> fitting) {
        if (fitting.size() > 1 && fitting.get(0).grid().delimiter() == 0) {
            String names = fitting.stream()
                    .map(sample -> "'" + sample.grid().source().sheet().orElseThrow() + "'")
                    .collect(Collectors.joining(", "));
            throw new InvalidInputException(
                    source.toString(), "has such a table on several sheets; set sheet to one of " + names);
        }
    }

    /** The parser and the zip reader report damage in many ways, some unchecked. */
    static InvalidInputException unreadable(TableSource source, Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        boolean ownWords = cause.getClass() == IOException.class || cause.getClass() == XMLStreamException.class;
        String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        String damage = cause instanceof ZipException ? "it is damaged or cut short: " : "it is damaged: ";
        return TextFiles.unreadable(
                source.toString(), new IOException(ownWords ? detail : damage + Cells.quote(detail), failure));
    }

    /** The other sheets, for a message. */
    List<String> sheetsBeside(String part) {
        return sheets.stream()
                .filter(sheet -> !sheet.part().equals(part))
                .map(Sheet::toString)
                .toList();
    }

    String string(int index) {
        return strings.get(index);
    }

    CellFormats formats() {
        return formats;
    }

    ZipFile open() throws IOException {
        return new ZipFile(file.toFile());
    }

    /** Whether it asks to be calculated on opening, as programs do that store 0 for the value of every formula. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    private Sheet sheet(TableSource source, String chosen) {
        String name = source.path().normalize().toString();
        for (Sheet sheet : sheets) {
            if (sheet.name().strip().equalsIgnoreCase(chosen.strip())) {
                return sheet;
            }
        }
        long number = Numbers.parseWhole(chosen).orElse(0);
        if (number < 1 || number > sheets.size()) {
            throw new InvalidInputException(
                    name,
                    "has no sheet " + Cells.quote(chosen) + "; its sheets are "
                            + sheets.stream().map(Sheet::toString).collect(Collectors.joining(", ")));
        }
        Sheet counted = sheets.get((int) number - 1);
        Sheet seen = sheets.stream()
                .filter(Sheet::visible)
                .skip(number - 1)
                .findFirst()
                .orElse(counted);
        if (!seen.equals(counted) && !counted.visible()) {
            throw new InvalidInputException(
                    name,
                    "has hidden sheets, so sheet " + number + " is " + seen + " among those that show, and " + counted
                            + " among all; set sheet to the name of the one you mean");
        }
        if (!seen.equals(counted) || !counted.visible()) {
            source.withSheet(counted.name())
                    .note("this is sheet " + number + " when hidden sheets are counted; if it is meant, give its name");
        }
        return counted;
    }

    private void load(ZipFile zip) throws IOException, XMLStreamException {
        if (zip.getEntry("_rels/.rels") == null || zip.getEntry("xl/workbook.bin") != null) {
            throw new IOException("it is a zip archive, .ods or .xlsb file; save the table as .xlsx or CSV");
        }
        String main = partOfType(relations(zip, "").values(), "/officeDocument");
        Map<String, Relation> relations = relations(zip, main);
        try (XmlPart xml = new XmlPart(zip, main)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("workbookPr") && List.of("1", "true").contains(xml.attribute("date1904"))) {
                    formats.countDaysFrom1904();
                } else if (xml.name().equals("calcPr")) {
                    awaitsCalculation = List.of("1", "true").contains(xml.attribute("fullCalcOnLoad"))
                            || (xml.attribute("calcOnSave").equals("0")
                                    && xml.attribute("calcId").equals(XLSXWRITER));
                } else if (xml.name().equals("sheet")) {
                    addSheet(xml, relations);
                }
            }
        }
        String styles = partOfType(relations.values(), "/styles");
        if (!styles.isEmpty()) {
            try (XmlPart xml = new XmlPart(zip, styles)) {
                formats.load(xml);
            }
        }
        String shared = partOfType(relations.values(), "/sharedStrings");
        if (!shared.isEmpty() && zip.getEntry(shared) != null) {
            loadStrings(zip, shared);
        }
    }

    private void addSheet(XmlPart xml, Map<String, Relation> relations) throws IOException {
        Relation relation = relations.get(xml.attribute("id"));
        if (relation != null && relation.type().endsWith("/worksheet")) {
            boolean visible = List.of("", "visible").contains(xml.attribute("state"));
            sheets.add(new Sheet(shortened(xml.attribute("name")), relation.part(), visible));
        }
        if (sheets.size() > MOST_SHEETS) {
            throw new IOException("it has more than the limit of " + InputLimits.count(MOST_SHEETS) + " sheets");
        }
    }

    /** A sheet refers to its text by number, so all of it must be held. */
    private void loadStrings(ZipFile zip, String part) throws IOException, XMLStreamException {
        long room = Runtime.getRuntime().maxMemory() / 3;
        try (XmlPart xml = new XmlPart(zip, part)) {
            while (xml.next("si")) {
                String text = xml.richText();
                room -= STRING_OVERHEAD_BYTES + 2L * text.length();
                if (room < 0) {
                    throw new IOException("its text needs more than a third of the heap; save the table as CSV, or"
                            + " give Java more memory with -Xmx");
                }
                strings.add(text);
            }
        }
    }

    private static Map<String, Relation> relations(ZipFile zip, String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new HashMap<>();
        try (XmlPart xml = new XmlPart(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.next("Relationship") && relations.size() < 10 * MOST_SHEETS) {
                String target = shortened(xml.attribute("Target"));
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                relations.put(shortened(xml.attribute("Id")), new Relation(shortened(xml.attribute("Type")), path));
            }
        }
        return relations;
    }

    private static String partOfType(Collection<Relation> relations, String type) {
        return relations.stream()
                .filter(relation -> relation.type().endsWith(type))
                .map(Relation::part)
                .findFirst()
                .orElse("");
    }

    /** No real name is this long, and thousands of longer ones would fill the heap. */
    private static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), 255));
    }

    private record Sheet(String name, String part, boolean visible) {
        @Override
        public String toString() {
            return Cells.quote(name) + (visible ? "" : " (hidden)");
        }
    }

    private record Relation(String type, String part) {}
}
