package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void textIsAlignedWithPercentagesAndIntervals() {
        assertThat(run(ToyKind.STUDY).text()).startsWith("""
                Toy profit

                Scenarios  1,000

                Cases
                Name       Premium  Profit      95% interval
                -------  ---------  ------  ----------------
                Base     2,000,000  65.00%  64.00% to 66.00%
                Low tax  2,000,000  79.00%  78.00% to 80.00%

                Years
                         Year  Phase in
                -------  ----  --------
                Base        1    30.00%
                            2    80.00%
                Low tax     1    30.00%
                            2    80.00%

                Profit is a share of premium.

                rbc\s""");
    }

    @Test
    void jsonHoldsEstimatesAndProvenance() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "amount\n1\n");
        JsonNode json =
                run(ToyKind.STUDY + "claims: claims.csv\n", "--format", "json").json();
        assertThat(json.at("/cases/0/profit"))
                .hasToString("{\"value\":0.65,\"standard_error\":0.005,\"low\":0.64,\"high\":0.66}");
        assertThat(json.at("/far_tail")).hasToString("{\"value\":2,\"standard_error\":null,\"low\":1,\"high\":null}");
        assertThat(json.at("/provenance/seed").longValue()).isEqualTo(7);
        assertThat(json.at("/provenance/assumptions/sampling").textValue()).isEqualTo("plain");
        assertThat(json.at("/provenance/inputs/1/file").textValue()).isEqualTo("claims.csv");
        // printf 'amount\n1\n' | sha256sum
        assertThat(json.at("/provenance/inputs/1/sha256").textValue())
                .isEqualTo("d37bf21d1e430136735c6406b95d46574d61f891186403354fabbdb6e0f9f8e6");
    }

    @Test
    void csvHasARowForEachValueOrOneTable() {
        assertThat(run(ToyKind.STUDY, "--format", "csv").text().lines())
                .startsWith("record,name,field,value,standard_error,low,high", ",,kind,toy,,,")
                .contains(
                        "cases[1],Base,profit,0.65,0.005,0.64,0.66",
                        "cases[2].years[2],Low tax,phase_in,0.8,,,",
                        ",,far_tail,2,,1,",
                        "provenance.assumptions.assumptions,,phase_in[2],0.8,,,");
        assertThat(run(ToyKind.STUDY, "--format", "csv", "--table", "cases")
                        .text()
                        .lines())
                .startsWith(
                        "name,premium,profit,profit.standard_error,profit.low,profit.high",
                        "Base,2000000,0.65,0.005,0.64,0.66");
        assertThat(run(ToyKind.STUDY, "--format", "csv", "--table", "case").refusal())
                .contains("cases, cases.years");
        assertThat(run(ToyKind.STUDY, "--table", "cases").refusal()).contains("--format csv");
    }

    @Test
    void aLoneTableSendsItsWarningsToStandardError() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "Our claims\n\nid,amount\na,1\n");
        Rbc run = run(ToyKind.STUDY + "claims: claims.csv\n", "--format", "csv", "--table", "cases");
        assertThat(run.text()).hasLineCount(3);
        assertThat(run.err()).startsWith("Warning: claims.csv: ");
    }

    @Test
    void aWorkbookHoldsNumbersWithFormats() throws IOException {
        Path file = folder.resolve("result.xlsx");
        run(ToyKind.STUDY.replace("seed: 7", "seed: 9007199254740993"), "--output", file)
                .text();
        try (var workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("Result", "Cases", "Years", "Notes", "Assumptions", "Provenance");
        }
        Row base = sheet(file, "Cases").get(1);
        assertThat(base.getCell(1).asNumber()).isEqualByComparingTo("2000000");
        assertThat(base.getCell(1).getDataFormatString()).isEqualTo("#,##0");
        assertThat(base.getCell(2).asNumber()).isEqualByComparingTo("0.65");
        assertThat(base.getCell(2).getDataFormatString()).isEqualTo("0.00%");
        assertThat(sheet(file, "Provenance").get(5).getCellText(1)).isEqualTo("9007199254740993");
    }

    @Test
    void perScenarioResultsComeInEachFormat() throws IOException {
        String study = ToyKind.STUDY.replace("1000", "5000");
        for (String name : List.of("s.csv", "s.json", "s.xlsx")) {
            run(study, "--per-scenario", folder.resolve(name)).text();
        }
        assertThat(Files.readAllLines(folder.resolve("s.csv")))
                .hasSize(5001)
                .startsWith("scenario,loss", "1,0", "2,0.125");
        JsonNode json = new Rbc(0, Files.readString(folder.resolve("s.json")), "").json();
        assertThat(json.at("/scenarios/4999/loss").doubleValue()).isEqualTo(4999 / 8.0);
        assertThat(json.at("/provenance/seed").intValue()).isEqualTo(7);
        Row last = sheet(folder.resolve("s.xlsx"), "Scenarios").get(5000);
        assertThat(last.getCell(1).asNumber()).isEqualByComparingTo("624.875");
        assertThat(last.getCell(1).getDataFormatString()).isEqualTo("0.00%");
    }

    @Test
    void namesStayText() throws IOException {
        String markup = "</script><script>alert(1)</script>\"&";
        String study =
                ToyKind.STUDY.replace("Base", "=cmd()").replace("Low tax", markup) + "title: \"<img src=x>\\e[2J\"\n";
        Path page = folder.resolve("r.html");
        assertThat(run(study, "--report", page, "-o", folder.resolve("r.xlsx")).text())
                .doesNotContain("\u001b");
        assertThat(run(study, "--format", "csv").text()).contains(",'=cmd(),").doesNotContain(",=cmd");
        var cell = sheet(folder.resolve("r.xlsx"), "Cases").get(1).getCell(0);
        assertThat(cell.getType()).isEqualTo(CellType.STRING);
        assertThat(cell.getText()).isEqualTo("=cmd()");
        var html = Jsoup.parse(page.toFile());
        assertThat(html.select("script"))
                .hasSize(2)
                .noneMatch(script -> script.data().contains("alert(1)"));
        assertThat(html.select("img, [src], [href]")).isEmpty();
        assertThat(html.select("#results td").eachText()).contains(markup);
    }

    @Test
    void theReportHasTheAnswerAssumptionsAndCharts() throws IOException {
        Path page = folder.resolve("r.html");
        run(ToyKind.STUDY, "--report", page).text();
        var html = Jsoup.parse(page.toFile());
        assertThat(html.select(".card").eachText()).contains("Profit: Base 65.00% 95% interval 64.00% to 66.00%");
        assertThat(html.select("#assumptions tr").eachText()).contains("seed 7", "tax_rate 21%", "phase_in [30%, 80%]");
        assertThat(html.select("figcaption").eachText())
                .containsExactly("Lines", "Fan", "Tornado", "Bars", "Tail", "Criteria");
    }

    @Test
    void aTraceSelectsItsScenarioAndCase() {
        Path study = Rbc.study(folder, ToyKind.STUDY);
        for (String selector : List.of("Low tax", "low TAX", "2")) {
            JsonNode trace = Rbc.runWith(
                            ToyKind.KINDS, "trace", study, "--scenario", 1000, "--case", selector, "--format", "JSON")
                    .json();
            assertThat(trace.get("case").textValue()).isEqualTo("Low tax");
            assertThat(trace.get("scenario").intValue()).isEqualTo(1000);
            assertThat(trace.at("/years/1/phase_in").doubleValue()).isEqualTo(0.8);
        }
        assertThat(Rbc.runWith(ToyKind.KINDS, "trace", study, "--scenario", 1001)
                        .refusal())
                .contains("--scenario must be from 1 to 1000");
        assertThat(Rbc.runWith(ToyKind.KINDS, "trace", study, "--scenario", 0).refusal())
                .contains("but was 0");
        assertThat(Rbc.runWith(ToyKind.KINDS, "trace", study, "--case", "Bass").refusal())
                .contains("did you mean Base?");
        assertThat(Rbc.runWith(ToyKind.KINDS, "trace", study, "--per-scenario", folder.resolve("s.csv"))
                        .refusal())
                .contains("no per-scenario results");
    }

    private Rbc run(String study, Object... options) {
        return Rbc.runWith(
                ToyKind.KINDS,
                Stream.concat(Stream.of("run", Rbc.study(folder, study)), Stream.of(options))
                        .toArray());
    }

    private static List<Row> sheet(Path file, String name) throws IOException {
        try (var in = Files.newInputStream(file);
                var workbook = new ReadableWorkbook(in, new ReadingOptions(true, false))) {
            return workbook.findSheet(name).orElseThrow().read();
        }
    }
}
