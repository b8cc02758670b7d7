package dev.rbc.study.kinds.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.ProfitResponse;
import dev.rbc.horbc.cell.ProfitResponse.Band;
import dev.rbc.horbc.cell.RegulatoryHelp;
import dev.rbc.horbc.cell.TrendMiss;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellKindTest {
    private static final String MEDICAL = """
            kind: horbc-cell
            scenarios: 2000
            surplus_targets: [8%]
            cell:
              target_loss_ratio: 85%
              profit_target: 2%
              phase_in: [0.3, 0.8, 1.0]
              historical: BCA-2
              portfolio: M&R1-25K
            """;

    @TempDir
    Path folder;

    // The NumPy baseline gives 5.1549% on 2 million scenarios.
    @Test
    void agreesWithTheBaselineOnAnyThreadCount() {
        Path study = Rbc.study(folder, MEDICAL.replace("2000", "100000"));
        JsonNode result = Rbc.json(study, "--threads", 1);
        JsonNode ruin = result.at("/surplus_targets/0/ruin_probability");

        assertThat(number(ruin, "/value")).isCloseTo(0.051549, within(3.5 * number(ruin, "/standard_error")));
        assertThat(number(result, "/surplus_targets/0/surplus_target")).isEqualTo(0.08);
        assertThat(number(result, "/leveraging_factor")).isEqualTo(1);
        assertThat(Rbc.json(study, "--threads", 3)).isEqualTo(result);
    }

    @Test
    void everyOptionReachesTheModel() {
        assertSameAsLibrary(
                """
                  trend_miss: accumulated
                  leveraging_factor: solve
                  stop_loss_factor: 1.1
                  dividend_level: 20%
                  years: 9
                  reset_year: 2
                  underlying_trend: 3%
                  interest_on_premium: 0.5%
                  interest_on_surplus: 4%
                  tax_rate: 21%
                  carry_back_years: 1
                  carry_forward_years: 2
                  tax_reserve_effect: 1%
                  regulatory_help: {trigger: 60%, first_year_factor: 0.5, second_year_factor: 0.9}
                  profit_response: capped
                  profit_cap: 2%
                """,
                medical()
                        .trendMiss(TrendMiss.ACCUMULATED)
                        .solveLeveragingFactor()
                        .stopLossFactor(1.1)
                        .dividendLevel(0.2)
                        .years(9)
                        .resetYear(2)
                        .underlyingTrend(0.03)
                        .interestOnPremium(0.005)
                        .interestOnSurplus(0.04)
                        .tax(TaxModel.builder()
                                .rate(0.21)
                                .carryBackYears(1)
                                .carryForwardYears(2)
                                .reserveEffect(0.01)
                                .build())
                        .regulatoryHelp(RegulatoryHelp.standard()
                                .withTrigger(0.6)
                                .withFirstYearFactor(0.5)
                                .withSecondYearFactor(0.9))
                        .profitResponse(ProfitResponse.capped(0.02)));
        assertSameAsLibrary(
                "  profit_response: fixed\n  regulatory_help: true\n  carry_forward_years: unlimited",
                medical().profitResponse(ProfitResponse.fixed()).regulatoryHelp(RegulatoryHelp.standard()));
    }

    @Test
    void readsAProfitTableOnEitherKey() {
        String table = "  profit_table: [{from: 0, multiple: 1}, {from: 5%, multiple: 2}]\n";
        List<Band> bands = List.of(
                Band.startingAt(0).withMultiple(1), Band.startingAt(0.05).withMultiple(2));

        assertSameAsLibrary(table, medical().profitResponse(ProfitResponse.bySurplusRatio(bands)));
        assertSameAsLibrary(
                table + "  profit_response: accumulated_miss",
                medical().profitResponse(ProfitResponse.byAccumulatedMiss(bands)));
    }

    @Test
    void readsADistributionFromAFile() throws IOException {
        Files.writeString(folder.resolve("own.csv"), "deviation,probability\n-5%,0.75\n15%,0.25\n");
        var own = EmpiricalDistribution.of(new double[] {-0.05, 0.15}, new double[] {0.75, 0.25});

        assertThat(number(run(MEDICAL.replace("BCA-2", "own.csv")), "/required_surplus/value"))
                .isEqualTo(requiredSurplus(medical().historical(own)));
    }

    // By hand: above 100, claims of 300 pay 200, so a 1% rise in them is a 1.5% rise in payments.
    @Test
    void chainsClaimsIntoAStopLossCell() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "amount\n0\n50\n300\n0\n");
        String study = MEDICAL.replace("M&R1-25K", "{lives: 1000, claims: claims.csv, attachment_point: 100}");

        assertThat(refusal(study)).contains("stop_loss_factor is required with an attachment point");
        assertThat(number(run(study + "  stop_loss_factor: from_claims"), "/stop_loss_factor"))
                .isEqualTo(1.5);
        assertThat(number(trace(1), "/surplus/0/premium")).isCloseTo(50_000 / 0.85, within(1e-6));
    }

    @Test
    void comparesCellsWithTheBase() {
        JsonNode cells = run(MEDICAL + """
                base_cell: Large
                cells:
                  - {name: Small, portfolio: M&R1-5K}
                  - {name: Large}
                """).get("cells");

        assertThat(number(cells, "/1/required_surplus/value")).isEqualTo(requiredSurplus(medical()));
        assertThat(number(cells, "/1/relative_surplus/value")).isEqualTo(1);
        assertThat(number(cells, "/0/relative_surplus/value"))
                .isGreaterThan(1.1)
                .isEqualTo(number(cells, "/0/required_surplus/value") / requiredSurplus(medical()));
    }

    @Test
    void runsOnUntilEnoughRuinsOrSaysItIsShort() {
        String rare = MEDICAL.replace("[8%]", "[16%]") + "  leveraging_factor: 1\n";
        JsonNode enough = run(rare + "until_ruins: 30");

        assertThat(enough.at("/surplus_targets/0/ruins").intValue()).isEqualTo(30);
        assertThat(enough.at("/surplus_targets/0/scenarios").intValue()).isGreaterThan(2000);
        assertThat(enough.get("warnings")).isEmpty();
        assertThat(run(rare).at("/warnings/0").asText()).contains("short of 30; set until_ruins");
        assertThat(run(rare + "until_ruins: 30\nmax_scenarios: 2500")
                        .at("/warnings/0")
                        .asText())
                .contains("in 2500 scenarios", "raise max_scenarios");
    }

    // The report's final runs use the solved factor and a cumulative phase-in, and a mean from Appendix A.
    @Test
    void passesOnTheModelsWarningsUnderEachCellsName() throws IOException {
        Files.writeString(
                folder.resolve("own.csv"),
                "company,year,premium,loss_ratio\nA,1,1,0.6\nA,2,2,0.7\nA,3,8,0.8\nA,4,30,0.9\n");
        Files.writeString(folder.resolve("appendix-a.csv"), "deviation\n-0.2\n-0.0666666667\n0.0666666667\n0.2\n");
        JsonNode result = run(MEDICAL.replace("[8%]", "[]") + """
                cells:
                  - {name: Default}
                  - {name: Yearly, phase_in: [0.3, 0.5, 0.2], leveraging_factor: solve}
                  - {name: Own, historical: {experience: own.csv, trend: none}, leveraging_factor: solve}
                  - {name: Appendix A, historical: appendix-a.csv, leveraging_factor: solve}
                """);

        assertThat(result.get("warnings").toString())
                .contains("Default: leveraging_factor is left out", "Yearly: phase_in falls", "Own: No statistical");
        assertThat(result.get("warnings")).hasSize(3);
        assertThat(number(result, "/cells/2/relative_surplus/value"))
                .isCloseTo(number(result, "/cells/3/relative_surplus/value"), within(1e-6));
    }

    @Test
    void solvesOnMoreScenariosOnlyWhenAsked() {
        String rare = MEDICAL + "  leveraging_factor: 1\nruin_probability: 0.5%\nuntil_ruins: 30\n";
        JsonNode longer = run(rare + "solve_until_ruins: 30");

        assertThat(longer.get("solved_scenarios").intValue()).isEqualTo(6000);
        assertThat(longer.get("required_surplus"))
                .isEqualTo(run(rare.replace("2000", "6000")).get("required_surplus"));
        assertThat(run(rare).at("/warnings/0").asText())
                .contains("10 ruins in 2000 scenarios", "set solve_until_ruins");
    }

    @Test
    void warnsOfAFlawInAPrintedTable() {
        assertThat(run(MEDICAL.replace("BCA-2", "MCPI")).get("warnings").toString())
                .contains("MCPI has printed probabilities that sum to 9");
    }

    @Test
    void aTraceAgreesWithItsRowOfThePerScenarioFile() throws IOException {
        Path rows = folder.resolve("rows.csv");
        Rbc.json(Rbc.study(folder, MEDICAL + "  expected_claims: 85\ntrace_at: 8%"), "--per-scenario", rows);
        List<String> lines = Files.readAllLines(rows);
        JsonNode trace = trace(17);

        assertThat(lines).hasSize(2001);
        assertThat(number(trace, "/starting_surplus")).isCloseTo(8, within(1e-12));
        assertThat(100 * Double.parseDouble(lines.get(17).split(",", -1)[1]))
                .isCloseTo(number(trace, "/minimum_surplus"), within(1e-9));
        assertThat(trace.get("tax_worksheet")).hasSize(7);
    }

    @Test
    void theReportHasEveryChart() throws IOException {
        Path report = folder.resolve("report.html");
        Rbc.json(Rbc.study(folder, MEDICAL + "cells: [{name: A}, {name: B, tax_rate: 0}]"), "--report", report);

        assertThat(Files.readString(report))
                .contains("Ruin probability against surplus", "Required surplus by cell", "Loss ratio: A")
                .contains(
                        "Surplus at a target of",
                        "Historical distribution, before leveraging: A",
                        "Portfolio distribution: A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BCA-2 | BCA-9 | line 8: cell.historical names no built-in historical distribution: "BCA-9". They are SM-1, GM-2
            M&R1-25K | BCA-2 | line 9: cell.portfolio names no built-in portfolio distribution
            surplus_targets: [8%] | cells: [{name: A, leveraging_factor: 20}] | takes the claim level to zero or below
            85% | 85 | line 5: cell.target_loss_ratio must be above 0 and at most 2, but was 85
            0.8, | 80, | line 7: cell.phase_in[2] must be
            [8%] | [8] | line 3: surplus_targets[1] must be from 0 to 5
            surplus_targets: [8%] | max_scenarios: 10 | line 3: max_scenarios must be at least 2000
            surplus_targets: [8%] | cells: [{name: A}, {name: A}] | is that of an earlier cell: A
            surplus_targets: [8%] | cells: [{name: A, stop_loss_factor: from_claims}] | can be from_claims only when
            surplus_targets: [8%] | cells: [{name: A, profit_response: accumulated_miss}] | profit_table is required
            """)
    void namesTheKeyAndLineOfAFault(String good, String bad, String message) {
        assertThat(refusal(MEDICAL.replace(good, bad))).contains(message);
    }

    private static CellAssumptions.Builder medical() {
        return CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1)
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(PublishedDistribution.portfolio("M&R1-25K").deviations());
    }

    private static double requiredSurplus(CellAssumptions.Builder cell) {
        return CellModel.of(cell.build())
                .simulate(Simulation.of(2000))
                .requiredSurplus(0.05)
                .value();
    }

    private void assertSameAsLibrary(String keys, CellAssumptions.Builder cell) {
        assertThat(number(run(MEDICAL + keys), "/required_surplus/value")).isEqualTo(requiredSurplus(cell));
    }

    private JsonNode run(String study) {
        return Rbc.json(Rbc.study(folder, study));
    }

    /** Traces the study written last. */
    private JsonNode trace(int scenario) {
        return Rbc.run("trace", folder.resolve("study.yaml"), "--scenario", scenario, "--format", "json")
                .json();
    }

    private String refusal(String study) {
        return Rbc.run("run", Rbc.study(folder, study)).refusal();
    }

    private static double number(JsonNode node, String pointer) {
        return node.requiredAt(pointer).doubleValue();
    }
}
