package dev.rbc.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.io.table.TableSource;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest extends Tables {
    private static final String HEADER = "company,earned_premium\n";
    private static final Column LOSS = Column.required("loss");

    private static List<Double> losses(TableSource source) {
        return TableReader.open(source, LOSS).map(row -> row.number(LOSS));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "company,earned_premium\ra,1.5\rb,2\r\u001a",
                "\ufeff Earned Premium ($) ,x,INSURER\r\n1.5,,a\r\n 2 ,z, b\u00a0",
                "sep=;\ncompany;earnedPremium\na;1,5\nb;2",
                "company\t\"earned\npremium\"\na\t1.5\nb\t2\n\t\n\t\n",
                "company|earned-premium\n-------|---\na|1.5\nb|2\n=====",
                "company, earned_premium\n\"a\", \"1.5\"\n\"b\", \"2\"",
                "company,earned_premium\n=\"a\",1.5,\nb,2,",
                ",company,earned_premium\n,a,1.5\n,b,2",
                "Company\nPremiums, in dollars\n\ncompany,earned_premium\na,1.5\nb,2",
                "company,earned_premium\n\na,1.5\n,\n# checked in May\ncompany,earned_premium\nb,2",
                "company,earned_premium\na,1.5\nb,2\nSource: annual statements, 2001\n* estimated\n\nPrepared in May, by us"
            })
    void readsWhatPeopleSave(String text) {
        assertThat(read(file(text))).containsExactly("a=1.5", "b=2.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void readsAnyUsualEncoding(String encoding) {
        byte[] bytes = (HEADER + "a,1\n".repeat(5000) + "Z\u00fcrich\u2019s,2").getBytes(Charset.forName(encoding));
        assertThat(read(file(bytes))).hasSize(5001).endsWith("Z\u00fcrich\u2019s=2.0");
        assertThat(notes).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void takesAnEncodingButNeverReplacesBytes() {
        TableSource source = file((HEADER + "\u0141\u00f3d\u017a,1").getBytes(Charset.forName("windows-1250")));
        assertThat(read(source.with("encoding", "windows-1250"))).containsExactly("\u0141\u00f3d\u017a=1.0");
        assertRefused(source.with("encoding", "utf-8"), "not valid in its encoding");
    }

    @Test
    void saysWhatItSkipped() {
        TableSource source =
                file("Title\n" + HEADER + "\"a\nb\",1\n\n\nc,2\n# why\n" + HEADER + "d,3\nNote: unaudited\n");
        assertThat(read(source)).hasSize(3);
        assertThat(notes)
                .map(note -> note.replace(source + ": ", ""))
                .containsExactly(
                        "skipped 1 row above the table: row 1 'Title'",
                        "skipped 2 rows with nothing in any cell: row 5, row 6",
                        "skipped 1 row of comment: row 8 '# why'",
                        "skipped 1 row repeating the header: row 9 'company, earned_premium'",
                        "skipped 1 row below the table: row 11 'Note: unaudited'");
    }

    @Test
    void saysSoWhenTheFirstOfOneColumnIsBlank() {
        assertThat(losses(file("loss\n\n5"))).containsExactly(5.0);
        assertThat(notes).singleElement().asString().endsWith("with nothing in any cell: row 2");
    }

    @Test
    void keepsRowsThatOnlyLookLikeNotes() {
        assertThat(read(file(HEADER + "#12,1\nTotal Health Care Inc,2\n\nSummit Life,3")))
                .hasSize(3);
        assertRefused(file(HEADER + "a,1\nAcme Life,\nb,2"), "row 3, column 'earned_premium'", "blank");
        assertRefused(file(HEADER + "a,1\nP010"), "row 3, column 'earned_premium'", "blank");
        assertThatThrownBy(() -> losses(file("loss\n1\nn/a"))).hasMessageContaining("row 3");
        assertThatThrownBy(() -> losses(file("loss\n1\n#VALUE!"))).hasMessageContaining("row 3");
        assertThatThrownBy(() -> losses(file("loss\n1\n#N/A"))).hasMessageContaining("row 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total",
                "TOTALS:",
                "Grand Total",
                "Sub-total",
                "comauto Total",
                "All companies",
                "Average",
                "Total (2 companies)"
            })
    void asksAboutTotalRows(String label) {
        TableSource source = file(HEADER + "a,1\n" + label + ",1\nb,2");
        assertRefused(source, "row 3 looks like a total", "total_rows");
        assertThat(read(source.with("total_rows", "keep"))).hasSize(3);
        assertThat(read(source.with("total_rows", "skip"))).containsExactly("a=1.0", "b=2.0");
        assertThat(notes).singleElement().asString().contains("skipped 1 row of totals: row 3");
    }

    @Test
    void knowsATotalWithoutALabel() {
        assertThatThrownBy(() -> losses(file("loss\n10\n20.5\n30\n40\n50\n150.5")))
                .hasMessageContaining("row 7 looks like a total");
        assertThat(losses(file("loss\n10\n20.5\n30\n40\n50\n150.6"))).hasSize(6);
        assertThat(losses(file("loss\n10\n20\n30"))).hasSize(3);
    }

    @Test
    void readsOneColumnWithCommasInItsNumbers() {
        assertThat(losses(file("Large claims, 1991\nLoss\n1,234.50\n2,000\nSource: our files")))
                .containsExactly(1234.5, 2000.0);
        assertThat(losses(file("Loss\n1234,5\n2,000"))).containsExactly(1234.5, 2.0);
    }

    @Test
    void refusesRowsWhoseCellsHaveShifted() {
        assertRefused(file(HEADER + "a,1,234"), "row 2 has 3 cells where the table has 2", "quotation marks");
        assertRefused(file("company,earned_premium,remark\na,1,\nb,1,234,"), "row 3 has 4 cells");
        assertRefused(file(HEADER + "a,1\n\"b,2\nc,3"), "row 3 has a quotation mark that is left open");
    }

    @Test
    void warnsOfAFileThatMayBeCutShort() {
        assertThat(read(file("company,earned_premium,count\na,1500,2\nb,15"))).hasSize(2);
        assertThat(notes).singleElement().asString().contains("row 3 is the first with fewer cells");
    }

    @Test
    void explainsAHeaderItCannotUse() {
        assertRefused(file("company,premium\na,1"), "has no column 'earned_premium': row 1 has 'company', 'premium'");
        assertRefused(file("company,earned premium (%)\na,1"), "has no column 'earned_premium'");
        assertRefused(file("company,earned_premium,Earned Premium\na,1,2"), "twice, as columns 2 and 3");
        assertRefused(file(HEADER), "has a header but no rows of data");
        assertRefused(file("\n\n"), "is empty");
        assertRefused(TableSource.of(folder.resolve("none.csv")), "does not exist");
        assertRefused(TableSource.of(folder), "is a folder");
    }

    @Test
    void prefersANameToItsAliasAndSaysSo() {
        assertThat(read(file("insurer,company,earned_premium\nx,a,1"))).containsExactly("a=1.0");
        assertThat(notes).singleElement().asString().contains("from the column 'company', not from 'insurer'");
    }

    @Test
    void readsOneOfSeveralTablesByItsRows() {
        TableSource source = file(HEADER + "a,1\n\n" + HEADER + "b,2\nx,y,z");
        assertThat(read(source.with("header_row", "4").with("last_row", "5"))).containsExactly("b=2.0");
        assertRefused(source.withHeaderRow(3), "has nothing in row 3");
    }

    @Test
    void keepsToItsLimits() {
        assertThat(read(file(HEADER + "x".repeat(65_536) + ",1"))).hasSize(1);
        assertRefused(file(HEADER + "x".repeat(70_000) + ",1"), "row 2 has a cell longer than the limit of 65,536");
        assertRefused(file(HEADER + ",".repeat(20_000)), "row 2 is longer than the limit of 16,384 cells");
        assertRefused(file(HEADER + "a,x\n".repeat(1000)), "row 21,", "reading stopped at row 22");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,.98,1.1\n1,1.02,.9\n",
                "1;0,98;1,1\n1;1,020;0,9",
                "Equity scenarios\n2024\n\n1\t98%\t1.1\n1\t1.02\t.9\n\nSource: our generator",
                "0,1,2\n1,.98,1.1\n1,1.02,.9",
                "m0,m1,m2\n1,.98,1.1\n1,1.02,.9",
                "Scenario,0,0.5,1\n7,1,.98,1.1\n3,1,1.02,.9",
                ",0,1,2\n0,1,.98,1.1\n1,1,1.02,.9",
                "1,1,.98,1.1\n2,1,1.02,.9",
                "up,1,.98,1.1\ndown,1,1.02,.9",
                "1,.98,1.1,\n1,1.02,.9,"
            })
    void findsAMatrix(String text) {
        assertThat(matrix(file(text))).containsExactly(List.of(1.0, 0.98, 1.1), List.of(1.0, 1.02, 0.9));
    }

    @Test
    void refusesADamagedMatrix() {
        assertThatThrownBy(() -> matrix(file("1,x,1.1\n1,1.02,.9\n1,1.5,.9")))
                .hasMessageContaining("row 1, column 2 must be a number");
        assertThatThrownBy(() -> matrix(file("1,.9,1.1\n1,1.02\n1,1.5,.9")))
                .hasMessageContaining("row 2, column 3 must be a number");
        assertThatThrownBy(() -> matrix(file("1,.9,1.1\n1,.9,1,2\n1,1.5,.9")))
                .hasMessageContaining("row 2 has 4 cells");
        assertThatThrownBy(() -> matrix(file("a,b\nc,d"))).hasMessageContaining("has no rows of numbers");
    }

    @Test
    void runningOutOfRoomIsToldOnceAndEndsTheReading() {
        TableReader table = TableReader.open(file("company,earned_premium\na,x\nb,2\nc,3\nd,4\n"), COMPANY, PREMIUM);

        assertThatThrownBy(() -> table.forEachRow(row -> {
                    row.number(PREMIUM);
                    throw row.outOfRoom(1, "companies");
                }))
                .hasMessageContainingAll("row 2", "row 3 is past the 1 companies that fit in memory")
                .hasMessageNotContaining("row 4");
    }
}
