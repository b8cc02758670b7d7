package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void anyEncodingAndLineEndReadsTheSame(String encoding, boolean marked) throws IOException {
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            String text = (marked ? "\uFEFF" : "")
                    + ToyKind.STUDY.replace("Base", "Qu\u00e9bec \u20ac").replace("\n", lineEnd);
            Path study = Files.write(folder.resolve("study.yaml"), text.getBytes(Charset.forName(encoding)));
            JsonNode json =
                    Rbc.runWith(ToyKind.KINDS, "run", study, "--format", "json").json();
            assertThat(json.at("/cases/0/name").textValue()).isEqualTo("Qu\u00e9bec \u20ac");
            assertThat(json.at("/cases/1/profit/value").doubleValue()).isEqualTo(0.79);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,000,000", "1_000_000", "1e6", "1.0E+6", "1 000 000", "\"1000000\"", "01000000", "1000000.0"})
    void aMillionHasManySpellings(String million) {
        JsonNode json = run(ToyKind.STUDY.replace("1000", million).replace("2000000", million))
                .json();
        assertThat(json.get("scenarios").intValue()).isEqualTo(1_000_000);
        assertThat(json.at("/cases/0/premium").intValue()).isEqualTo(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NO", "010", "1.10", "12:30", "2003-06-01", "on"})
    void aNameIsKeptAsWritten(String name) {
        assertThat(run(ToyKind.STUDY.replace("Base", name))
                        .json()
                        .at("/cases/0/name")
                        .textValue())
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1000|1.000|group thousands with commas
            1000|0x10|must be a whole number
            1000|1e30|within the limit of
            [0.3, 80%]|[0,3%, 80%]|has 0,3% inside brackets
            [0.3, 80%]|[1,000]|has 1,000 inside brackets
            [0.3, 80%]|[1,500, 2,500, 3]|has 2,500 inside brackets
            name: Base|{name: Base, premium: 1,000,000}|has 1,000 inside brackets
            [0.3, 80%]|[0.3, 80%|line 8: is not valid YAML
            Base|!!binary Base|studies take no tags
            Base|*base|no complete &base
            [0.3, 80%]|&loop [*loop]|no complete &loop
            seed: 7|[seed]: 7|not plain text
            """)
    void whatCouldBeMisreadIsRefused(String good, String bad, String fault) {
        assertThat(run(ToyKind.STUDY.replace(good, bad)).refusal()).contains(fault);
    }

    @Test
    void noBreakSpacesLayAStudyOutAndStayInAName() {
        JsonNode low = run(ToyKind.STUDY.replace(' ', '\u00a0').replace(",\u00a0", ", "))
                .json()
                .at("/cases/1");
        assertThat(low.get("name").textValue()).isEqualTo("Low\u00a0tax");
        assertThat(low.at("/profit/value").doubleValue()).isEqualTo(0.79);
    }

    @Test
    void anchorsAndMergesWork() {
        String study = ToyKind.STUDY
                + "  - &big {name: Big, premium: 5, tax_rate: 0}\n  - {name: Copy, <<: *big, premium: 6}\n---\n";
        JsonNode copy = run(study).json().at("/cases/3");
        assertThat(copy.get("name").textValue()).isEqualTo("Copy");
        assertThat(copy.get("premium").intValue()).isEqualTo(6);
        assertThat(copy.at("/profit/value").intValue()).isOne();
    }

    @Test
    void aFileThatIsNoStudyIsRefused() {
        assertThat(run("").refusal()).contains("must hold keys and values");
        assertThat(run("# nothing\n").refusal()).contains("must hold keys and values");
        assertThat(run("a,b\n1,2\n").refusal()).contains("must hold keys and values");
        assertThat(run("seed: 1\n").refusal()).contains("kind is required").hasLineCount(1);
        assertThat(run(ToyKind.STUDY + "---\nseed: 1\n").refusal()).contains("line 13: starts a second YAML document");
        assertThat(run(ToyKind.STUDY.replace("  premium", "\tpremium")).refusal())
                .contains("line 5", "not tabs");
        assertThat(run(ToyKind.STUDY.replace("Base", "B\u0007")).refusal()).contains("line 9", "U+0007");
    }

    @Test
    void limitsAreStated() {
        assertThat(run("#".repeat(5 << 20)).refusal()).contains("limit of 4 MB");
        assertThat(run("a: " + "[".repeat(100_000)).refusal()).contains("limit of 32 levels");
        assertThat(run("a: &a 1\nb: [" + "*a, ".repeat(10_001) + "]").refusal()).contains("limit of 10000 aliases");
        var laughs = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int level = 1; level < 30; level++) {
            laughs.append("a%d: &a%<d [*a%d, *a%<d, *a%<d]\n".formatted(level, level - 1));
        }
        assertThat(run(laughs.toString()).refusal()).contains("limit of 200000 values");
    }

    @Test
    void aTableTakesTheReadersSettingsAndItsNotesBecomeWarnings() throws IOException {
        Files.createDirectory(folder.resolve("data"));
        Files.writeString(folder.resolve("data/claims.csv"), "Our claims\n\nid;amount\na;1,234\n");
        JsonNode json = run(ToyKind.STUDY + "claims: {file: data\\claims.csv, decimal_mark: comma}\n")
                .json();
        assertThat(json.get("claims").doubleValue()).isEqualTo(1.234);
        assertThat(json.at("/warnings/0").textValue()).startsWith("data\\claims.csv: ");
        assertThat(run(ToyKind.STUDY + "claims: {file: data/claims.csv, decimal_mark: dash, shet: 1}\n")
                        .refusal())
                .contains("claims.decimal_mark must be", "did you mean sheet?");
    }

    private Rbc run(String study) {
        return Rbc.runWith(ToyKind.KINDS, "run", Rbc.study(folder, study), "--format", "json");
    }
}
