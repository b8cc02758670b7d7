package dev.rbc.io.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.io.table.TableReading;
import dev.rbc.io.table.TableSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row, column and sheet is read or named, and each refusal's advice works. */
class AccountingTest extends Tables {
    private static final String TEXT_A = "<c t='inlineStr'><is><t>a</t></is></c>";

    private final List<TableReading> readings = new ArrayList<>();

    @Test
    void theReadingNamesRowsAndColumns() {
        TableSource source =
                file("line,Insurer,Earned Premium,zip\nx,a,1,10001\ny,b,2,10002\nx,c,4,10003\nx,d,8,10004");

        read(source.withFilter("line", "X").withIgnoredRows(List.of(5)).withReadings(readings::add));

        assertThat(readings.get(0).withFile("f"))
                .hasToString(
                        "f: read 2 rows (2 to 4), with 'line' as filter, 'Insurer' as company, 'Earned Premium' as"
                                + " earned_premium; left out 1 row by the filter that line is 'X'; ignored row 5; not used: 'zip'");
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Earned premium/company,/a,1/b,2",
                "company,Earned/,premium/a,1/b,2",
                "company,earned premium,Lives,/,,Male,Female/a,1,5,6/b,2,7,8",
                ",This year,Last year/company,earned premium,claims/a,1,5/b,2,7",
                "Insurer,Earned premium,Number/company,,of lives/a,1,5/b,2,7",
                "  company  earned premium/  a  1/  b  2"
            })
    void readsTallMergedAndAlignedHeaders(String table) {
        assertThat(read(file(table.replace('/', '\n')))).containsExactly("a=1.0", "b=2.0");
        assertThat(notes).isEmpty();
    }

    @Test
    void aColumnIsChosenByItsWholeName() {
        assertRefused(file("company,net earned premium\na,1"), "has no column 'earned_premium'");
        assertThat(read(file("earned premium tax,company,earned premium\n9,a,1")))
                .containsExactly("a=1.0");
    }

    @Test
    void numbersUnderNoHeaderAreRefusedUntilIgnored() {
        TableSource source = file("company,,earned_premium\na,30,1\nb,7,2");

        assertRefused(source, "numbers under no header in column 2", "add 'column 2' to ignore_columns");
        assertThat(read(source.with("ignore_columns", "column 2"))).containsExactly("a=1.0", "b=2.0");
        assertThat(read(file(",company,earned_premium\n0,a,1\n1,b,2"))).hasSize(2);
    }

    @Test
    void twoColumnsOfOneNameAreRefusedUntilOneIsIgnored() {
        TableSource source = file(",2023,2024\ncompany,earned_premium,earned_premium\na,1,2");

        assertRefused(source, "twice", "'2023 earned_premium' or '2024 earned_premium', to ignore_columns");
        assertThat(read(source.with("ignore_columns", "2023 earned_premium"))).containsExactly("a=2.0");
        assertRefused(source.with("ignore_columns", "2022"), "has no column '2022', which ignore_columns names");
    }

    @Test
    void aRowOfUnitsIsRefusedUntilIgnored() {
        TableSource source = file("company,earned_premium\nname,USD\na,1");

        assertRefused(source, "add 2 to ignore_rows");
        assertThat(read(source.with("ignore_rows", "2"))).containsExactly("a=1.0");
    }

    @Test
    void aSecondTableIsRefusedUntilTheFirstIsEnded() {
        TableSource source = file("company,earned_premium\na,1\nb,2\n\nregion,share\neast,0.4\nwest,0.6");

        assertRefused(source, "set last_row to 4");
        assertThat(read(source.withLastRow(4))).containsExactly("a=1.0", "b=2.0");
    }

    @Test
    void settingsSurviveBeingWrittenAsText() {
        TableSource source = file("").withIgnoredColumns(List.of("a", "b c"))
                .withIgnoredRows(List.of(9, 3))
                .withFilter("x", "y");
        TableSource copy = TableSource.of(source.path());
        for (Map.Entry<String, String> setting : source.settings().entrySet()) {
            copy = copy.with(setting.getKey(), setting.getValue());
        }

        assertThat(copy.ignoredColumns()).containsExactly("a", "b c");
        assertThat(copy.ignoredRows()).containsExactly(3, 9);
        assertThat(copy.filters()).isEqualTo(Map.of("x", "y"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<calcPr fullCalcOnLoad='1'/>", "<calcPr calcId='124519' calcMode='manual' calcOnSave='0'/>"})
    void aFormulaThatWasNeverCalculatedIsNotZero(String calculation) throws IOException {
        String rows = WorkbookTest.HEADER + "<row>" + TEXT_A + "<c><f>1-1</f><v>0</v></c></row>";

        assertRefused(file(WorkbookTest.handWritten(calculation, rows, "")), "row 2", "without its value");
        assertThat(read(file(WorkbookTest.handWritten("<calcPr calcId='191029'/>", rows, ""))))
                .containsExactly("a=0.0");
    }

    @Test
    void hiddenSheetsAndRowsAreNamed() throws IOException {
        TableSource source = file(WorkbookTest.workbook(workbook -> {
                    for (String name : List.of("Prior", "Current")) {
                        Worksheet sheet = workbook.newWorksheet(name);
                        sheet.value(0, 0, "company");
                        sheet.value(0, 1, "earned premium");
                        sheet.value(1, 0, name);
                        sheet.value(1, 1, 1);
                        sheet.hideRow(1);
                        sheet.setVisibilityState(
                                name.equals("Prior") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                    }
                }))
                .withReadings(readings::add);

        assertRefused(source.withSheet("1"), "'Current' among those that show", "set sheet to the name");
        assertThat(read(source.withSheet("Current"))).containsExactly("Current=1.0");
        assertThat(readings.get(0).remarks())
                .containsExactly("1 of the rows read is hidden", "other sheets: 'Prior' (hidden)");
    }

    @Test
    void anyTableMayBeGzipped() throws IOException {
        byte[] text = gzip("company;earned_premium\na;1,5\n".getBytes(UTF_16));
        byte[] workbook =
                WorkbookTest.handWritten("", WorkbookTest.HEADER + "<row>" + TEXT_A + "<c><v>1.5</v></c></row>", "");

        assertThat(read(file(text))).containsExactly("a=1.5");
        assertThat(read(file(gzip(workbook)))).containsExactly("a=1.5");
        assertRefused(file(Arrays.copyOf(text, text.length - 6)), "damaged or cut short");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
