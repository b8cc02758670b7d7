package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.study.render.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTest {
    @TempDir
    Path folder;

    @Test
    void helpAndVersion() {
        assertThat(toy("--help").text()).contains("run", "trace", "init", "reproduce", "toy  Premium less tax");
        assertThat(toy("run", "--help").text()).contains("--format", "--threads", "--report");
        assertThat(toy("--version").text()).matches("rbc \\d+\\.\\d+\\.\\d+\\S*\\s+");
    }

    @Test
    void badUsageExitsWithTwo() {
        Path study = Rbc.study(folder, ToyKind.STUDY);
        assertThat(toy().refusal()).contains("Usage: rbc");
        assertThat(toy("rnu").refusal()).contains("rnu");
        assertThat(toy("run").refusal()).contains("STUDY");
        assertThat(toy("run", study, "--format", "xml").refusal()).contains("--format", "xml");
        assertThat(toy("run", study, "--threads", 0).refusal()).contains("--threads must be from 1");
        assertThat(toy("run", folder.resolve("none.yaml")).refusal()).contains("none.yaml does not exist");
        assertThat(toy("run", folder).refusal()).contains("is a folder");
        assertThat(toy("init", "tyo").refusal()).contains("did you mean toy?");
    }

    // Any option but --threads takes a run off its shortcut.
    @Test
    void aPlainRunSaysWhatTheParsedCommandDoes() {
        Path study = Rbc.study(folder, ToyKind.STUDY);
        Path missing = folder.resolve("none.yaml");
        String parsed = toy("run", study, "--format", "text").text();

        assertThat(PlainRun.of("run", study.toString(), "--threads", "3")).contains(new PlainRun(study, 3));
        assertThat(toy("run", study).text()).isEqualTo(parsed);
        assertThat(toy("run", study, "--threads", 3).text()).isEqualTo(parsed);
        assertThat(toy("run", missing).refusal())
                .isEqualTo(toy("run", missing, "--format", "text").refusal());
    }

    @Test
    void aPrintedStarterRunsWithoutItsDataFiles() {
        String starter = toy("init", "toy").text();
        assertThat(starter).endsWith("claims: starter:claims.csv # as in claims.csv\n");
        assertThat(toy("run", Rbc.study(folder, starter), "--format", "json")
                        .json()
                        .get("claims")
                        .intValue())
                .isEqualTo(42);
        assertThat(toy("run", Rbc.study(folder, starter.replace(":claims", ":claim")))
                        .refusal())
                .contains("did you mean claims.csv?");
    }

    @Test
    void initWritesNewFilesOnly() throws IOException {
        Path study = folder.resolve("mine.yaml");
        toy("init", "toy", "--output", study).text();
        assertThat(toy("run", study).text()).contains("42.00");
        Files.writeString(folder.resolve("claims.csv"), "amount\n1\n");
        assertThat(toy("init", "toy", "-o", folder.resolve("other.yaml")).refusal())
                .contains("claims.csv already exists");
        assertThat(folder.resolve("other.yaml")).doesNotExist();
        assertThat(folder.resolve("claims.csv")).hasContent("amount\n1");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path claims = Files.writeString(folder.resolve("claims.csv"), "amount\n1\n");
        Path study = Rbc.study(folder, ToyKind.STUDY + "claims: claims.csv\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), claims);
        Path hardLink = Files.createLink(folder.resolve("hard.csv"), claims);
        for (Path input : List.of(study, claims, link, hardLink, folder.resolve("./claims.csv"))) {
            for (String option : List.of("--output", "--report", "--per-scenario")) {
                assertThat(toy("run", study, option, input).refusal()).contains("is an input");
            }
        }
        assertThat(claims).hasContent("amount\n1");
    }

    @Test
    void unusableOutputsAreRefused() {
        Path study = Rbc.study(folder, ToyKind.STUDY);
        Path csv = folder.resolve("out.csv");
        assertThat(toy("run", study, "-o", folder.resolve("no/out.csv")).refusal())
                .contains("does not exist");
        assertThat(toy("run", study, "-o", folder.resolve("out.xls")).refusal()).contains(".xlsx, .csv or .json");
        assertThat(toy("run", study, "--report", csv).refusal()).contains("must end in .html");
        assertThat(toy("run", study, "-o", csv, "--per-scenario", csv).refusal())
                .contains("another option");
    }

    @Test
    void aFailureLeavesTheEarlierResult() throws IOException {
        Path result = Files.writeString(folder.resolve("result.json"), "earlier");
        Files.writeString(folder.resolve("claims.csv"), "amount\n1\nmany\n2\n");
        Path study = Rbc.study(folder, ToyKind.STUDY + "claims: claims.csv\n");
        assertThat(toy("run", study, "-o", result).refusal()).contains("claims.csv", "row 3", "many");
        assertThatThrownBy(() -> OutputFile.of("--output", result, List.of()).writeText(out -> {
                    out.write("half".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("result.json was not written: No space left on device");
        assertThat(result).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void runningOutOfMemoryIsAMessage() {
        var err = new StringWriter();
        assertThat(Failures.report(new CompletionException(new OutOfMemoryError()), new PrintWriter(err)))
                .isOne();
        assertThat(err.toString())
                .contains("out of memory at the limit of", "-Xmx")
                .hasLineCount(1);
    }

    @Test
    void reproduceShowsAMissAsAMiss() {
        assertThat(toy("reproduce", "--format", "markdown").text())
                .contains(
                        "| Near | 23% | 23.62% | 0.62% | 0.05% | 0.65% | match |",
                        "| Far | 8.2% | 10.000% | 1.800% |  | 0.050% | MISS, note 1 |",
                        "Note 1: The inputs are not all printed.");
        assertThat(toy("reproduce").text()).contains("matches 1, known misses 1, unexpected misses 0");
        assertThat(toy("reproduce", "--format", "json")
                        .json()
                        .at("/figures/1/verdict")
                        .textValue())
                .isEqualTo("known_miss");
        assertThat(toy("reproduce", "--format", "csv").text())
                .startsWith("source,figure,published,ours,gap,")
                .hasLineCount(3);
    }

    @Test
    void theProgressBarWaitsForALongRunAndWipesItself() {
        var terminal = new ByteArrayOutputStream();
        var clock = new AtomicLong();
        var bar = new ProgressBar(new PrintStream(terminal, true, StandardCharsets.UTF_8), clock::get);
        bar.onProgress(0.1);
        assertThat(terminal.size()).isZero();
        clock.set(70_000_000_000L);
        bar.onProgress(0.5);
        bar.onProgress(1);
        String line = "[###############---------------] 50%  1:10 left";
        assertThat(terminal.toString(StandardCharsets.UTF_8))
                .isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    private static Rbc toy(Object... arguments) {
        return Rbc.runWith(ToyKind.KINDS, arguments);
    }
}
