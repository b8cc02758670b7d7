package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.kinds.Kinds;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.running.OpenStudy;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Damaged studies give a result or a clear refusal, and nothing else. */
class MutatedStudyTest {
    private static final List<String> PIECES = List.of(
            ":",
            ": ",
            "-",
            "- ",
            "[",
            "]",
            "{",
            "}",
            ",",
            "\"",
            "'",
            "#",
            "&a ",
            "*a",
            "!",
            "|",
            ">",
            "%",
            "? ",
            "\n",
            "\n  ",
            "\t",
            " ",
            "\\",
            "---\n",
            "<<: ",
            "~",
            "\u0000",
            "\u2028",
            "\ud83d\ude00",
            "\"\\U",
            "%YAML 9.9\n");
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "75",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483647",
            "-2147483648",
            "99999999999",
            "NaN",
            "0.5",
            "100%",
            "text",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[1, 2]",
            "[{}]",
            "{a: 1}",
            "\"\"");

    private Path file;

    @BeforeProperty
    void makeFile() throws IOException {
        file = Files.createTempFile("study", ".yaml");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "1", tries = 300)
    void damagedTextNeverCrashesTheCommand(@ForAll Random random) throws IOException {
        var text = new StringBuilder(ToyKind.STUDY);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), random.nextBoolean() ? pick(PIECES, random) : "");
        }
        Files.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
        Rbc run = Rbc.runWith(ToyKind.KINDS, "run", file);
        assertThat(run.status() == 0 ? run.text() : run.refusal())
                .as("%s", text)
                .contains(file.getFileName().toString());
    }

    /** Reading only: a damaged study that is still valid may take any time to run. */
    @Property(seed = "1", tries = 600)
    void everyKindReadsOrRefusesADamagedStarter(@ForAll Random random) throws IOException {
        Kinds kinds = new Kinds(List.of(Kinds.standard(), ToyKind.KINDS));
        StudyKind kind = pick(kinds.kinds(), random);
        List<String> lines = new ArrayList<>(kind.starter()
                .standingAlone()
                .lines()
                .filter(line -> line.matches("[^#]*\\w.*"))
                .toList());
        for (int edits = 1 + random.nextInt(2); edits > 0 && !lines.isEmpty(); edits--) {
            int at = random.nextInt(lines.size());
            switch (random.nextInt(6)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(at, pick(lines, random));
                case 2, 3 -> lines.set(at, lines.get(at).replaceFirst("(?<=[ \\[])[\\d.]+%?", pick(VALUES, random)));
                default -> lines.set(at, lines.get(at).replaceFirst(": .*", ": " + pick(VALUES, random)));
            }
        }
        Files.write(file, lines);
        try {
            assertThat(OpenStudy.of(StudyFile.open(file, LocalRunner.of(1)), kinds)
                            .kind())
                    .isEqualTo(kind.name());
        } catch (InvalidInputException refusal) {
            assertThat(refusal.faults()).isNotEmpty();
        } catch (RuntimeException crash) {
            throw new AssertionError(String.join("\n", lines), crash);
        }
    }

    @Property(seed = "1", tries = 50)
    void aRateIsTheSameBitsAsAFractionOrAPercentage(@ForAll @IntRange(max = 10_000_000) int digits) throws IOException {
        BigDecimal fraction = BigDecimal.valueOf(digits, 7);
        for (String spelling :
                List.of(fraction.toPlainString(), fraction.movePointRight(2).toPlainString() + "%", digits + "e-7")) {
            Files.writeString(file, ToyKind.STUDY.replace("35%", spelling));
            var json =
                    Rbc.runWith(ToyKind.KINDS, "run", file, "--format", "json").json();
            assertThat(json.at("/provenance/assumptions/assumptions/tax_rate").doubleValue())
                    .isEqualTo(fraction.doubleValue());
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
