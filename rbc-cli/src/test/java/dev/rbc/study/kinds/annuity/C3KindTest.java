package dev.rbc.study.kinds.annuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.reproduce.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class C3KindTest {
    /** One policy whose account falls from 100 to 10, 20, ... 100 in the first month of ten scenarios. */
    private static final String STUDY = """
            kind: c3
            policies: policies.csv
            months: 24
            interest_rate: 0%
            tax_rate: 20%
            mortality: none
            funds:
              stocks: {type: file, file: stocks.csv, values: monthly, criteria: none}
            products:
              plain:
                maturity_age: 95
                accumulation_benefit: {type: return_of_premium, term_years: 1}
            """;

    private static final String ACCUMULATION = "accumulation_benefit: {type: return_of_premium, term_years: 1}";
    private static final String HEADER =
            "id,product,sex,age,duration_months,premium,account_value,death_benefit_base,accumulation_base,income_base,withdrawal_base\n";
    private static final String POLICY = "A,plain,M,60,0,100,100,100,100,100,100\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        write("policies.csv", HEADER + POLICY);
        write(
                "stocks.csv",
                IntStream.rangeClosed(1, 10)
                        .mapToObj(tenths -> "1," + tenths / 10.0 + ",1".repeat(23) + "\n")
                        .collect(Collectors.joining()));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private JsonNode run(String study) {
        return Rbc.json(Rbc.study(folder, study));
    }

    private String refusal(String study) {
        return Rbc.run("run", Rbc.study(folder, study)).refusal();
    }

    private static void assertFigure(JsonNode result, String pointer, double expected) {
        assertThat(result.at(pointer).isNumber()).as(pointer).isTrue();
        assertThat(result.at(pointer).doubleValue()).as(pointer).isCloseTo(expected, within(1e-9));
    }

    @Test
    void appliesEachRule() {
        // The worst top-up is 90, which is 72 after tax.
        JsonNode result = run(STUDY + "reserve_held: 110");
        assertFigure(result, "/modified_cte/value", 72);
        assertFigure(result, "/starting_liabilities", 100);
        assertFigure(result, "/rbc", 62);
        assertFigure(result, "/products/0/rbc", 62);
        assertFigure(result, "/tail/0/scenario", 1);
        assertFigure(result, "/tail/0/worst_year", 1);
        assertThat(result.get("warnings").toString()).contains("The tail holds only 1 of the 10");
        assertFigure(run(STUDY + "rule: 2005\ntax_reserve: 150"), "/rbc", 72);
        // 25% × ((190 + 10 − 190) × 0.8 − (190 − 170) × 0.2)
        assertFigure(run(STUDY + "rule: vm21\nadditional_amount: 10\ntax_reserve: 170"), "/rbc", 1);
    }

    @Test
    void readsEachBenefit() {
        String income =
                "income_benefit: {type: return_of_premium, annuity_rate: {50: 5%, 70: 7%}, annuity_value: 15, election_rate: 50%, last_election_age: 60}";
        assertFigure(run(STUDY.replace(ACCUMULATION, income)), "/rbc", 0.8 * 0.5 * (90 - 10));
        String withdrawal = "withdrawal_benefit: {type: ratchet, withdrawal_rate: 30%, start_age: 61}";
        assertFigure(run(STUDY.replace(ACCUMULATION, withdrawal)), "/rbc", 0.8 * (30 - 10));
    }

    @Test
    void readsMortalityBySexWithImprovementAndAMultiplier() throws IOException {
        write("q.csv", "age,male,female\n60,0.2,0.1\n61,0.4,0.3\n");
        String study = STUDY.replace(ACCUMULATION, "death_benefit: {type: return_of_premium}");
        assertFigure(run(study.replace("mortality: none", "mortality: q.csv")), "/rbc", 72 * (1 - 0.8 * 0.6));
        String apart =
                "mortality: {male: {file: q.csv, column: female}, female: q.csv, multiplier: 50%, improvement: 2%, improvement_years: 1}";
        assertFigure(
                run(study.replace("mortality: none", apart)),
                "/rbc",
                72 * (1 - (1 - 0.05 * 0.98) * (1 - 0.15 * 0.98 * 0.98)));
    }

    @Test
    void readsRatesByScenarioAndHedges() {
        String rates =
                STUDY.replace("rate: 0%", "rate: [25%" + ", 0".repeat(9) + "]").replace("tax_rate: 20%", "tax_rate: 0");
        assertFigure(run(rates), "/rbc", 80);
        JsonNode hedged = run(
                STUDY
                        + "hedge: {type: puts, volatility: 0.1%, risk_free_rate: 5%, puts: [{fund: stocks, notional: 50, term_months: 12}]}");
        assertFigure(hedged, "/unhedged_cte/value", 72);
        assertFigure(hedged, "/hedge/deficiency", -36);
        assertFigure(hedged, "/rbc", 36);
    }

    @Test
    void tracesTheBookOrAPolicyAndListsEveryScenario() throws IOException {
        Path study = Rbc.study(folder, STUDY);
        assertFigure(
                Rbc.run("trace", study, "--scenario", 3, "--format", "json").json(), "/months/11/deficiency", 56);
        JsonNode policy = Rbc.run("trace", study, "--scenario", 3, "--policy", "A", "--format", "json")
                .json();
        assertFigure(policy, "/months/10/account_value", 30);
        assertFigure(policy, "/months/11/accumulation_claims", 70);
        assertThat(Rbc.run("trace", study, "--policy", "B").refusal()).contains("names no policy");
        Path each = folder.resolve("each.csv");
        Rbc.run("run", study, "--per-scenario", each).text();
        assertThat(Files.readAllLines(each))
                .hasSize(11)
                .first()
                .asString()
                .endsWith("scenario,deficiency,worst_year,tail_weight");
    }

    @Test
    void warnsOfCalibrationAndOfATopUpBeyondTheProjection() {
        String study = STUDY.replace(", criteria: none", "").replace("term_years: 1", "term_years: 3");
        assertThat(run(study).get("warnings").toString())
                .contains("calibration points", "after month 24", "Set months to 420");
    }

    @Test
    void refusesBadKeysAtTheirLines() {
        assertThat(refusal(STUDY.replace("months: 24", "months: 20")
                        .replace("maturity_age: 95", "maturity_age: 95\n    lapse_rate: 10")))
                .contains(
                        "line 3: months must be a whole number of years",
                        "line 12: products.plain.lapse_rate",
                        "write 10%");
        assertThat(refusal(STUDY + "rule: 2003")).contains("rule must be one of");
        assertThat(refusal(STUDY + "tax_reserve: 5")).contains("line 13: tax_reserve must be left out under the 2002");
        assertThat(refusal(STUDY + "hedge: {type: delta, funds: gold, volatility: 20%, risk_free_rate: 2%}"))
                .contains("line 13: hedge must be on funds in [stocks]");
        assertThat(refusal(STUDY.replace(ACCUMULATION, "death_benefit: {type: ratchet, rate: 5%}")))
                .contains("line 12", "rate");
        assertThat(refusal(STUDY.replace(
                        ACCUMULATION, "withdrawal_benefit: {type: rollup, rate: 5%, withdrawal_rate: 5}")))
                .contains("withdrawal_benefit.withdrawal_rate must be above 0");
        assertThat(refusal(STUDY.replace("mortality: none", "mortality: missing.xml")))
                .containsOnlyOnce("names missing.xml");
    }

    @Test
    void refusesBadPoliciesAtTheirRows() throws IOException {
        write("policies.csv", HEADER + POLICY + POLICY + POLICY.replace("A,plain", "B,fancy"));
        assertThat(refusal(STUDY)).contains("policies.csv", "row 3", "row 4", "fancy");
        write("policies.csv", HEADER + POLICY);
        write("q.csv", "age,rate\n59,0.1\n60,0.2\n");
        assertThat(refusal(STUDY.replace("mortality: none", "mortality: q.csv")))
                .contains("policy A", "59 to 60", "60 to 61");
    }

    @Test
    void makesUpAnInForceFileButNeverReplacesTheStudysOwn() throws IOException {
        Path study = Rbc.study(folder, STUDY.replace("policies.csv", "new.csv"));
        Path file = folder.resolve("new.csv");
        assertThat(Rbc.run("policies", study, "--count", 25, "-o", file).text()).contains("25 policies");
        assertFigure(Rbc.json(study), "/policies", 25);
        assertThat(Rbc.run("policies", study, "-o", file).refusal()).contains("never overwritten");
        assertThat(Rbc.run("policies", study, "--count", 0, "-o", file).refusal())
                .contains("--count");
    }

    @Test
    void thePublishedFiguresAreMatched() {
        assertThat(AnnuityChecks.all().stream().flatMap(check -> check.figures().apply(LocalRunner.of(2)).stream()))
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(figure -> figure.verdict() == Figure.Verdict.MATCH);
    }
}
