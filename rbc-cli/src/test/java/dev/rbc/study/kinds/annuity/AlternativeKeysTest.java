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

class AlternativeKeysTest {
    private static final String HEADER = "id,sex,age,duration_months,premium,account_value,death_benefit_base\n";
    private static final String STUDY = """
            kind: c3-factors
            academy_grid: nodes.csv
            basis: capital
            policies: policies.csv
            fund_classes: {stocks: diversified_equity}
            products:
              rollup:
                charges: 2.65%
                revenue: 1.5%
                maturity_age: 95
                death_benefit: {type: rollup, rate: 5%, cap: 2.5, freeze_age: 80}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.copy(Rbc.example("data/academy-2005-nodes.csv"), folder.resolve("nodes.csv"));
    }

    @Test
    void theReportsExampleComesOutOfAStudy() throws IOException {
        policies("A,M,62,51,100,98.432,123.04\n");
        JsonNode policy = Rbc.json(Rbc.study(folder, STUDY)).at("/policies/0");
        // Tables 8-7 and 8-11, from nodes printed to five places.
        assertThat(policy.get("cost").doubleValue()).isCloseTo(0.150099, within(5.5e-6));
        assertThat(policy.get("margin").doubleValue()).isCloseTo(0.067361, within(8e-6));
        // Table 8-8's nodes, at 0.9 × 0.8, which is 88% of the way from 0.5 to 0.75.
        double share = 1.5 / 2.65;
        assertThat(policy.get("scaling").doubleValue())
                .isCloseTo(0.12 * (0.855724 + 0.092887 * share) + 0.88 * (0.834207 + 0.078812 * share), within(1e-12));
    }

    @Test
    void aMissingNodeIsNamed() throws IOException {
        policies("A,M,72,51,100,98.432,123.04\n");
        assertThat(refusal(STUDY)).contains("policy A", "has no cost", "node 12045121", "age 70");
    }

    @Test
    void whatWouldBeGuessedIsRefused() throws IOException {
        policies("A,M,62,51,100,98.432,123.04\n");
        assertThat(refusal(STUDY.replace("basis: capital\n", ""))).contains("basis");
        assertThat(refusal(STUDY.replace("    revenue: 1.5%\n", ""))).contains("revenue");
        assertThat(refusal(STUDY.replace("rate: 5%", "rate: 6%"))).contains("Choose the nearest as its form");
    }

    @Test
    void aReserveWithNoFloorWarns() throws IOException {
        policies("A,M,62,51,100,98.432,123.04\n");
        String reserve = STUDY.replace("capital", "reserve");
        assertThat(Rbc.json(Rbc.study(folder, reserve)).get("warnings").toString())
                .contains("reserve_floor");
        JsonNode floored = Rbc.json(Rbc.study(folder, reserve + "reserve_floor: 115\n"));
        assertThat(floored.get("reserve").doubleValue()).isEqualTo(115);
    }

    private void policies(String rows) throws IOException {
        Files.writeString(folder.resolve("policies.csv"), HEADER + rows);
    }

    private String refusal(String study) {
        return Rbc.run("run", Rbc.study(folder, study)).refusal();
    }
}
