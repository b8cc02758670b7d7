package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Java caller gets what the command gives. */
class StudyApiTest {
    private static final String STUDY = """
            kind: di-ltc
            scenarios: 20000
            seed: 3
            ruin_probability: 5%
            assumptions:
              target_loss_ratio: 75%
              standard_deviation: 5.9%
              high_reprice_ratio: 86.25%
              low_reprice_ratio: 60%
              high_phase_in: 40%
              low_phase_in: 20%
              phase_in_delay: 2
              pre_tax_profit: 11%
              tax_rate: 35%
            cases:
              - name: Base
              - name: Wide
                standard_deviation: 10%
            """;

    @TempDir
    Path folder;

    Path file;

    @BeforeEach
    void writeStudy() {
        file = Rbc.study(folder, STUDY);
    }

    @Test
    void eachRenderingIsTheCommands() throws IOException {
        StudyResult result = Study.read(file).run();
        Path report = folder.resolve("report.html");
        assertThat(result.toText())
                .isEqualTo(Rbc.run("run", file, "--report", report).text());
        assertThat(result.toHtml()).isEqualTo(Files.readString(report));
        assertThat(result.toJson())
                .isEqualTo(Rbc.run("run", file, "--format", "json").text());
        assertThat(result.toCsv())
                .isEqualTo(Rbc.run("run", file, "--format", "csv").text());
        assertThat(result.toCsv("cases").lines()).hasSize(3);
        assertThat(Study.read(file).trace(7, "Wide").toText())
                .isEqualTo(Rbc.run("trace", file, "--scenario", 7, "--case", "Wide")
                        .text());
    }

    @Test
    void aStudyRunsAgainWithTheSameResult() {
        Study study = Study.read(file);
        assertThat(study.kind()).isEqualTo("di-ltc");
        assertThat(study.run().toJson()).isEqualTo(study.run().toJson());
    }

    @Test
    void aStudyFromTextGivesTheFiguresOfItsFile() {
        assertThat(Study.parse(STUDY, folder).run().toCsv("cases"))
                .isEqualTo(Study.read(file).run().toCsv("cases"));
        assertThatThrownBy(() -> Study.parse(STUDY.replace("35%", "350%"), folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 14", "tax_rate");
    }

    @Test
    void everyFormatSaysHowEachTableWasRead() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "amount,probability,<b>note\n0,0.5,a\n1000,0.5,b\n");
        StudyResult result = Study.parse("kind: horbc-portfolio\nclaims: {file: claims.csv}\nlives: 100\n", folder)
                .run();
        String line = result.tables().get(0).toString();
        assertThat(line).startsWith("claims.csv: read 2 rows (2 to 3)").endsWith("not used: '<b>note'");
        assertThat(result.toText()).contains(line);
        assertThat(Jsoup.parse(result.toHtml()).select(".reading").text()).isEqualTo(line);
        assertThat(result.text("provenance.tables[0].unused[0]")).isEqualTo("<b>note");
        Path workbook = folder.resolve("result.xlsx");
        result.write(workbook);
        try (var sheets = new ReadableWorkbook(workbook.toFile())) {
            assertThat(sheets.findSheet("Provenance").orElseThrow().read())
                    .anyMatch(row -> row.getCellText(1).equals(line));
        }
    }

    @Test
    void aFigureIsFoundByEitherSpellingOfItsPath() {
        StudyResult result = Study.read(file).run();
        var json = Rbc.json(file).at("/cases/1/required_surplus");
        assertThat(result.figure("cases[1].required_surplus"))
                .isEqualTo(result.figure("/cases/1/required_surplus/value"))
                .isEqualTo(json.get("value").doubleValue());
        assertThat(result.estimate("$.cases[1].required_surplus").high())
                .isEqualTo(json.get("high").doubleValue());
        assertThat(result.text("cases[1].name")).isEqualTo("Wide");
        assertThat(result.size("cases")).isEqualTo(2);
        assertThat(result.figure("provenance.seed")).isEqualTo(3);
    }

    @Test
    void aWrongPathIsRefusedWithWhatIsThere() {
        StudyResult result = Study.read(file).run();
        assertThatThrownBy(() -> result.figure("cases[2].required_surplus"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("a list of 2, counted from 0");
        assertThatThrownBy(() -> result.figure("cases[0].surplus")).hasMessageContaining("name, required_surplus");
        assertThatThrownBy(() -> result.figure("cases[0].name")).hasMessageContaining("is not a number");
        assertThatThrownBy(() -> result.estimate("provenance.seed")).hasMessageContaining("not a simulated figure");
    }

    @Test
    void theCallersRunnerDoesTheWork() {
        Study study = Study.read(file, LocalRunner.of(1).withCancellation(() -> true));
        assertThatThrownBy(study::run).isInstanceOf(CancellationException.class);
    }

    @Test
    void anInputIsNeverWrittenOver() throws IOException {
        Path study = Files.writeString(folder.resolve("study.json"), STUDY);
        StudyResult result = Study.read(study).run();
        assertThatThrownBy(() -> result.write(study)).hasMessageContaining("is an input");
        assertThatThrownBy(() -> result.write(folder.resolve("result.pdf"))).hasMessageContaining("must end in");
        assertThat(study).hasContent(STUDY);
    }

    @Test
    void eachSheetStatesItsTrueSize() throws IOException {
        var bytes = new ByteArrayOutputStream();
        Study.read(file).run().writeXlsx(bytes);
        Path workbook = Files.write(folder.resolve("result.xlsx"), bytes.toByteArray());
        try (var parts = new ZipFile(workbook.toFile());
                var sheets = new ReadableWorkbook(workbook.toFile())) {
            assertThat(sheets.getSheets().toList()).hasSizeGreaterThan(2).allSatisfy(sheet -> {
                var rows = sheet.read();
                String lastCell = (char) ('A' + rows.get(0).getCellCount() - 1) + "" + rows.size();
                var part = parts.getEntry("xl/worksheets/sheet" + (sheet.getIndex() + 1) + ".xml");
                assertThat(new String(parts.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8))
                        .contains("<dimension ref=\"A1:" + lastCell + "\"/>");
            });
        }
    }
}
