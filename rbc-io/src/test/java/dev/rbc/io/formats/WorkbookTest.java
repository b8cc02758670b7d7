package dev.rbc.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.io.table.DecimalMark;
import dev.rbc.io.table.TableSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends Tables {
    static final String HEADER = "<row><c t='inlineStr'><is><t>company</t></is></c>"
            + "<c t='inlineStr'><is><r><t>earned</t></r><r><t> premium</t></r><rPh><t>x</t></rPh></is></c></row>";

    /** Written by an independent library. */
    static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        }
        return bytes.toByteArray();
    }

    /** The least that ECMA-376 asks for, around these rows. Style 1 is a date. */
    static byte[] handWritten(String properties, String rows, String strings) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "_rels/.rels", "<r><Relationship Id='a' Type='/officeDocument' Target='xl/w.xml'/></r>",
                "xl/_rels/w.xml.rels",
                        "<r><Relationship Id='a' Type='/worksheet' Target='/xl/s.xml'/>"
                                + "<Relationship Id='b' Type='/styles' Target='f.xml'/>"
                                + "<Relationship Id='c' Type='/sharedStrings' Target='t.xml'/></r>",
                "xl/w.xml", "<workbook>" + properties + "<sheet name='S' id='a'/></workbook>",
                "xl/f.xml", "<s><cellXfs><xf/><xf numFmtId='14'/></cellXfs></s>",
                "xl/t.xml", "<sst>" + strings + "</sst>",
                "xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, double premium) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "Premiums by company");
        sheet.value(2, 1, "Company");
        sheet.value(2, 3, "Earned\nPremium");
        sheet.value(3, 1, 70025);
        sheet.value(3, 3, premium);
        sheet.value(3, 6, "a remark in the margin");
        return sheet;
    }

    @Test
    void findsTheOneVisibleSheetWithTheColumns() throws IOException {
        TableSource source = file(workbook(workbook -> {
            workbook.newWorksheet("Cover").value(0, 0, "Study");
            sheet(workbook, "Old", 9).setVisibilityState(VisibilityState.HIDDEN);
            sheet(workbook, "Data", 1.234);
        }));
        assertThat(read(source.withDecimalMark(DecimalMark.COMMA))).containsExactly("70025=1.234");
        assertThat(notes).singleElement().asString().contains("sheet 'Data': skipped 1 row above the table");
        assertThat(read(source.withSheet("old"))).containsExactly("70025=9.0");
    }

    @Test
    void asksWhichOfSeveralSheets() throws IOException {
        TableSource source = file(workbook(workbook -> {
            sheet(workbook, "2001", 1);
            sheet(workbook, "2002", 2);
        }));
        assertRefused(source, "set sheet to one of '2001', '2002'");
        assertThat(read(source.withSheet("2002"))).containsExactly("70025=2.0");
        assertThat(read(source.withSheet("1"))).containsExactly("70025=1.0");
        assertRefused(source.withSheet("3"), "has no sheet '3'; its sheets are '2001', '2002'");
    }

    @Test
    void readsDatesAndPercentagesByTheirFormat() throws IOException {
        TableReader table = TableReader.open(file(workbook(workbook -> {
            Worksheet sheet = workbook.newWorksheet("S");
            for (int column = 0; column < 4; column++) {
                sheet.value(0, column, "c" + column);
            }
            sheet.value(1, 0, LocalDate.of(1956, 2, 1));
            sheet.style(1, 0).format("mmm-yy").set();
            sheet.value(1, 1, 0.118);
            sheet.style(1, 1).format("0.0%").set();
            sheet.value(1, 2, 11.8);
            sheet.style(1, 2).format("0.0\\%").set();
            sheet.value(1, 3, 11.8);
            sheet.style(1, 3).format("0.0;[Red]0.0\\d").set();
        })));
        var columns = table.columns();
        table.forEachRow(row -> {
            assertThat(row.yearMonth(columns.get(0))).isEqualTo(YearMonth.of(1956, 2));
            assertThat(columns.subList(1, 4)).extracting(row::percent).containsOnly(0.118);
            assertThat(columns.subList(1, 4)).extracting(row::rate).containsExactly(0.118, 0.118, 11.8);
        });
    }

    /** Day 35981 is 5 July 1998, and the 1904 system runs 1,462 days behind: Microsoft's note on date systems. */
    @ParameterizedTest
    @CsvSource({"0, 35981, 1998-07-05", "1, 34519, 1998-07-05", "0, 1, 1900-01-01"})
    void knowsBothDateSystems(int from1904, int day, String date) throws IOException {
        String rows = HEADER + "<row><c s='1'><v>" + day + "</v></c><c><f>1+1</f><v>2</v></c></row>";
        assertThat(read(file(handWritten("<workbookPr date1904='" + from1904 + "'/>", rows, ""))))
                .containsExactly(date + "=2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='e'><v>#DIV/0!</v></c>    | row 2, column 'earned premium' must be a number, but was '#DIV/0!'
            <c><f>A1</f></c>               | formula saved without its value
            <c t='b'><v>1</v></c>          | but was 'TRUE'
            <c s='1'><v>35981</v></c>      | but was '1998-07-05'
            <c/>                           | but was blank
            <c t='s'><v>2000000000</v></c> | is damaged
            <c r='ZZZZZZ2'><v>1</v></c>    | has a cell at 'ZZZZZZ2'
            <c r='A2'><v>1</v></c>         | has a cell at 'A2'
            <c><v>&e;</v></c>              | cannot be read
            """)
    void refusesCellsWithoutANumber(String cell, String message) throws IOException {
        assertRefused(file(handWritten("", HEADER + "<row><c><v>7</v></c>" + cell + "</row>", "")), message);
    }

    @Test
    void refusesWhatWouldExhaustMemory() throws IOException {
        assertRefused(file(handWritten("", HEADER + " ".repeat(20 << 20), "")), "unpacks to 20 MB");
        assertRefused(file(handWritten("", HEADER + "<a>".repeat(200), "")), "nested past the limit");
        assertRefused(
                file(handWritten("", HEADER + "<a b='" + "x".repeat(2 << 20) + "'/>", "")), "past the limit of 1 MB");
        assertRefused(file(handWritten("", HEADER, "<si><t>" + "x".repeat(70_000) + "</t></si>")), "65,536 characters");
    }

    @Test
    void boundsWhatItHoldsWhileSearching() throws IOException {
        String tags = IntStream.range(0, 20_000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
        assertRefused(file(handWritten("", HEADER + tags, "")), "more kinds of tag");
        String wide = "<row>" + "<c><v>1</v></c>".repeat(16_000) + "</row>";
        assertRefused(file(handWritten("<sheet name='T' id='a'/>".repeat(30), wide, "")), "too many large sheets");
    }

    @Test
    void explainsOtherFormats() throws IOException {
        byte[] whole = workbook(workbook -> sheet(workbook, "S", 1));
        assertRefused(file(Arrays.copyOf(whole, whole.length / 2)), "damaged or cut short");
        assertRefused(file(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0}), "old .xls workbook");
        assertRefused(file("company,earned_premium\na,1").withSheet("S"), "is text, not a workbook");
    }
}
