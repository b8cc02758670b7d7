package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code rbc init c3 --policies}. */
class DraftStudyTest {
    private static final String MODEL_POINTS = """
            point_id,product_id,age_at_entry,sex,policy_term,fund_index,policy_count,sum_assured,duration_mth,premium_pp,av_pp_init
            1,GMDB,60,M,10,F1,10,900,24,800,700
            2,GMAB,55,F,10,F2,3,500,0,500,450
            """;

    @TempDir
    Path folder;

    @Test
    void mapsTheExamplesHeadersAsItsStudyDoesAndAsksForTheDate() throws IOException {
        Path study = draft(Files.readString(Rbc.example("c3-company.csv")));
        String finished = Files.readString(Rbc.example("c3-company.yaml"));
        assertThat(Files.readAllLines(study))
                .containsAll(finished.lines()
                        .filter(line -> line.matches(" {2}[a-z_]+: [A-Z_]+"))
                        .toList())
                .contains("  second_birth_date: JOINT_DOB", "    equity: AV_EQUITY", "  # ignore_columns: [REGION]");
        assertThat(Rbc.run("run", study).refusal()).contains("valuation_date");
    }

    @Test
    void modelPointsRunAsDrafted() throws IOException {
        JsonNode totals = Rbc.json(draft(MODEL_POINTS)).get("control_totals");
        assertThat(totals.get("count").doubleValue()).isEqualTo(13);
        assertThat(totals.get("account_value").doubleValue()).isEqualTo(10 * 700 + 3 * 450);
    }

    @Test
    void aFilesTextCannotAddKeys() throws IOException {
        String name = "GMDB: {x} #1\\ 'no'";
        JsonNode result = Rbc.json(draft(MODEL_POINTS.replace("GMDB", name)));
        assertThat(result.get("products").findValuesAsText("product")).containsExactlyInAnyOrder(name, "GMAB");
    }

    @Test
    void aZeroForATermThatMustBePositiveIsNotCalledAPercentage() throws IOException {
        Path study = draft("id,sex,age,duration_months,premium,av,gmwb_base,withdrawal_rate\nA,F,60,0,9,9,9,0\n");
        assertThat(Rbc.run("run", study).refusal())
                .contains("row 2, column 'withdrawal_rate'", "a blank takes the product's term");
    }

    @Test
    void isOnlyForAnnuities() {
        assertThat(Rbc.run("init", "di-ltc", "--policies", Rbc.example("c3-company.csv"))
                        .refusal())
                .contains("--policies is only for the kind c3");
        assertThat(Rbc.run("init", "c3", "--sheet", "A").refusal()).contains("--sheet needs --policies");
    }

    private Path draft(String policies) throws IOException {
        Path file = Files.writeString(folder.resolve("extract.csv"), policies);
        Path study = Files.createDirectory(folder.resolve("studies")).resolve("study.yaml");
        Rbc.run("init", "c3", "--policies", file, "--output", study).text();
        return study;
    }
}
