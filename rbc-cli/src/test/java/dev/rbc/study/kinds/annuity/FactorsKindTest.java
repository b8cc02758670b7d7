package dev.rbc.study.kinds.annuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactorsKindTest {
    private static final String PRODUCT = "product: {maturity_age: 95, death_benefit: {type: return_of_premium}}\n";
    private static final String BOOK =
            "policies: policies.csv\nproducts: {plain: {charges: 2%, revenue: 0.5%}}\nscaling: 80%\n";
    private static final String GRID = "kind: c3-factors\n" + PRODUCT + """
            scenarios: 20
            months: 12
            discount_rate: 0
            tax_rate: 50%
            fund: {type: fixed, rate: 0}
            mortality: q.csv
            grid: {age: [60, 61], duration: 0, account_to_guarantee: [0.5, 1], charges: [0, 2%]}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("q.csv"), "age,rate\n60,0.2\n61,0.4\n");
        Files.writeString(
                folder.resolve("policies.csv"),
                "id,sex,age,duration_months,premium,account_value,death_benefit_base\nA,M,60,0,100,75,100\n");
    }

    @Test
    void buildsAGrid() {
        // A fifth die, each costing half the guarantee, and tax halves that.
        JsonNode result = Rbc.json(Rbc.study(folder, GRID));
        assertThat(result.get("nodes")).hasSize(8);
        assertThat(result.at("/nodes/0/cost").doubleValue()).isCloseTo(0.05, within(1e-12));
        assertThat(result.at("/nodes/7/age").intValue()).isEqualTo(61);
        assertThat(result.get("warnings").toString()).contains("few scenarios");
        JsonNode trace = Rbc.run("trace", Rbc.study(folder, GRID), "--case", 3, "--format", "json")
                .json();
        assertThat(trace.at("/months/0/account_value").doubleValue()).isEqualTo(1);
    }

    @Test
    void aSavedGridChargesABookAsAFreshOneDoes() {
        Path study = Rbc.study(folder, GRID + BOOK);
        JsonNode fresh = Rbc.json(study);
        double cost = (fresh.at("/nodes/1/cost").doubleValue()
                        + fresh.at("/nodes/3/cost").doubleValue())
                / 2;
        double margin = fresh.at("/nodes/1/margin").doubleValue() / 2;
        assertThat(fresh.get("total_charge").doubleValue()).isCloseTo(100 * cost - 75 * margin * 0.8, within(1e-12));

        assertThat(Rbc.run("factors", study, "-o", folder.resolve("grid.csv")).text())
                .contains("8 nodes");
        String saved = "kind: c3-factors\ngrid_file: grid.csv\n" + PRODUCT + BOOK;
        JsonNode again = Rbc.json(Rbc.study(folder, saved));
        assertThat(again.get("policies")).isEqualTo(fresh.get("policies"));
        assertThat(again.get("nodes")).isEqualTo(fresh.get("nodes"));
        assertThat(refusal(saved.replace("return_of_premium", "ratchet")))
                .contains("policy A must have no benefit but the grid's");
    }

    @Test
    void refusesWhatTheGridDoesNotCover() {
        assertThat(refusal(GRID + BOOK.replace("2%", "3%"))).contains("policy A must have charges within the grid");
        assertThat(refusal(GRID.replace("[60, 61]", "[61, 60]"))).contains("line 9: grid.age[2] must be above 61");
        assertThat(refusal(GRID.replace("[60, 61]", "[60, 62]"))).contains("line 9: grid.age must stay within");
        assertThat(refusal(GRID + BOOK.replace("80%", "80"))).contains("scaling must be from 0 to 1");
        assertThat(refusal(GRID.replace("maturity_age: 95", "maturity_age: 95, charges: 1%")))
                .contains("charges");
    }

    private String refusal(String study) {
        return Rbc.run("run", Rbc.study(folder, study)).refusal();
    }
}
