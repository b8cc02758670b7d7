package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.running.OpenStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every kind: its starter and examples run with no warning, every format takes its result, and the result can be run again. */
class EveryStudyTest {
    private static final Kinds KINDS = new Kinds(List.of(Kinds.standard(), ToyKind.KINDS));

    @TempDir
    Path folder;

    static List<String> kinds() {
        return KINDS.names();
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Rbc.example(""))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aStarterRunsAndItsProvenanceRunsItAgain(String kind) throws IOException {
        Path study = Rbc.study(folder, Rbc.runWith(KINDS, "init", kind).text());
        JsonNode first = runInEveryFormat(study);

        Path again = Files.writeString(
                folder.resolve("again.json"),
                first.at("/provenance/assumptions").toString());
        JsonNode second = Rbc.runWith(KINDS, "run", again, "--format", "json", "--threads", 1)
                .json();
        ((ObjectNode) first.at("/provenance/inputs/0")).removeAll();
        ((ObjectNode) second.at("/provenance/inputs/0")).removeAll();
        assertThat(second).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aStarterIsWrittenWithItsData(String kind) {
        Path study = folder.resolve("mine.yaml");
        Rbc.runWith(KINDS, "init", kind, "--output", study).text();
        assertThat(OpenStudy.of(StudyFile.open(study, new Execution().runner()), KINDS)
                        .kind())
                .isEqualTo(kind);
    }

    @Test
    void theReferenceListsEveryKind() throws IOException {
        String page = Files.readString(Rbc.ROOT.resolve("docs/studies.md"));
        assertThat(Kinds.standard().names()).allSatisfy(kind -> assertThat(page).contains("\n| `" + kind + "` |"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRuns(Path example) throws IOException {
        runInEveryFormat(example);
    }

    private JsonNode runInEveryFormat(Path study) throws IOException {
        Path report = folder.resolve("report.html");
        Path workbook = folder.resolve("result.xlsx");
        JsonNode json = Rbc.runWith(
                        KINDS,
                        "run",
                        study,
                        "--format",
                        "json",
                        "--threads",
                        3,
                        "--report",
                        report,
                        "--output",
                        workbook)
                .json();
        assertThat(json.get("warnings"))
                .as("a false alarm teaches users to ignore warnings")
                .isEmpty();
        var page = Jsoup.parse(report.toFile());
        assertThat(page.select(".card")).as("the answer").isNotEmpty();
        assertThat(page.select(".chart")).as("charts").isNotEmpty();
        assertThat(page.select("#results td")).isNotEmpty();
        try (var sheets = new ReadableWorkbook(workbook.toFile())) {
            assertThat(sheets.getFirstSheet().read()).hasSizeGreaterThan(1);
        }
        return json;
    }
}
