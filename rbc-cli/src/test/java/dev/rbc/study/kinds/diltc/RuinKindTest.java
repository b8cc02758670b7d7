package dev.rbc.study.kinds.diltc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.deviates.SerialCorrelation;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuinKindTest {
    private static final String BASELINE = """
            kind: di-ltc
            scenarios: 20000
            assumptions:
              target_loss_ratio: 75%
              standard_deviation: 11.8%
              high_reprice_ratio: 86.25%
              low_reprice_ratio: 60%
              high_phase_in: 40%
              low_phase_in: 20%
              phase_in_delay: 2
              pre_tax_profit: 11%
              tax_rate: 35%
            """;

    @TempDir
    Path folder;

    private JsonNode run(String study) {
        return Rbc.json(Rbc.study(folder, study));
    }

    private String refusal(String study) {
        return Rbc.run("run", Rbc.study(folder, study)).refusal();
    }

    private static void assertConverged(JsonNode estimate, double converged) {
        assertThat(estimate.get("value").doubleValue())
                .isCloseTo(converged, within(4 * estimate.get("standard_error").doubleValue()));
    }

    // The converged figures of examples/data/ltc-2003-results.csv, from NumPy at four million scenarios.
    @Test
    void casesAndSensitivitiesMatchTheConvergedFigures() {
        JsonNode cases = run(BASELINE + """
                cases:
                  - {name: Small, starting_surplus: 32.21%}
                  - {name: All, standard_deviation: 5.9%}
                sensitivities: {target_loss_ratio: 56%, phase_in_delay: [1, 3]}
                """).get("cases");
        assertConverged(cases.at("/0/required_surplus"), 0.3221);
        assertConverged(cases.at("/0/ruin_probability"), 0.05);
        assertThat(cases.get(1).has("ruin_probability")).isFalse();
        assertConverged(cases.at("/1/sensitivities/0/required_surplus"), 0.057);
        assertConverged(cases.at("/1/sensitivities/2/change"), 0.1284 - 0.0837);
        assertThat(cases.at("/0/ruin_curve").findValues("value").stream().map(value -> -value.doubleValue()))
                .hasSize(41)
                .isSorted();
    }

    @Test
    void everyKeyReachesTheModel() {
        JsonNode result = run(BASELINE + """
                seed: 7
                sampling: sobol
                ruin_probability: 2%
                cases:
                  - {serial_correlation: 0.2, first_deviate: stationary, target_roe: 10%, gaap_less_statutory_equity: 30%,
                     tax_recognition: 50%, loss_ratio_floor: 45%, loss_ratio_cap: 130%, starting_loss_ratio_cap: 90%,
                     seasoning_years: 6, horizon_years: 4, reserve_strengthening: 20%, reserve_loss_ratio: 85%,
                     reserves: 200%, interest_rate: 4%, cap_surplus: true, surplus_basis: not_rescaled, ruin_timing: horizon_only}
                """).at("/cases/0");
        DiLtcModel model = DiLtcModel.of(DiLtcAssumptions.ltc2003().toBuilder()
                .serialCorrelation(0.2)
                .firstDeviate(SerialCorrelation.Start.STATIONARY)
                .targetRoe(0.1)
                .gaapLessStatutoryEquity(0.3)
                .taxRecognition(0.5)
                .lossRatioFloor(0.45)
                .lossRatioCap(1.3)
                .startingLossRatioCap(0.9)
                .seasoningYears(6)
                .horizonYears(4)
                .reserveStrengthening(0.2)
                .reserveLossRatio(0.85)
                .reserves(2)
                .interestRate(0.04)
                .excessSurplus(DiLtcAssumptions.ExcessSurplus.PAID_OUT)
                .surplusBasis(DiLtcAssumptions.SurplusBasis.NOT_RESCALED)
                .ruinTiming(DiLtcAssumptions.RuinTiming.HORIZON_ONLY)
                .build());
        double surplus = model.simulate(Simulation.of(20_000).withSeed(7).withSampling(Sampling.SOBOL))
                .requiredSurplus(0.02)
                .value();
        assertThat(result.at("/required_surplus/value").doubleValue()).isEqualTo(surplus);
        assertThat(result.get("implied_expense_margin").doubleValue()).isEqualTo(model.impliedExpenseMargin(surplus));
    }

    @Test
    void runsUntilThePrecision() {
        JsonNode result = run(BASELINE + "precision: 0.5%\n").at("/cases/0");
        assertThat(result.get("scenarios").longValue()).isGreaterThan(20_000);
        assertThat(result.at("/required_surplus/high").doubleValue()
                        - result.at("/required_surplus/low").doubleValue())
                .isLessThanOrEqualTo(0.01);
        assertThat(refusal(BASELINE + "precision: 0.01%\nmax_scenarios: 30000\n"))
                .contains("precision", "30000");
    }

    @Test
    void runDataAndTraceAgreeWithTheRun() throws IOException {
        Path study = Rbc.study(
                folder, BASELINE.replace("20000", "200") + "cases: [{name: A}, {name: B, standard_deviation: 5%}]\n");
        Path rows = folder.resolve("rows.csv");
        Rbc.run("run", study, "--per-scenario", rows).text();
        List<String> lines = Files.readAllLines(rows);
        assertThat(lines).hasSize(401);
        assertThat(lines.stream()
                        .filter(line ->
                                line.startsWith("A,") && line.toLowerCase().contains("true")))
                .hasSize(10);
        JsonNode trace = Rbc.run("trace", study, "--case", "B", "--scenario", 7, "--format", "json")
                .json();
        assertThat(trace.get("loss_ratios")).hasSize(15);
        assertThat(trace.get("surplus")).hasSize(5);
        assertThat(lines.get(207))
                .startsWith("B,7,")
                .contains(trace.at("/loss_ratios/14/loss_ratio").asText());
    }

    @Test
    void allFaultsAreReportedTogether() {
        assertThat(refusal(BASELINE.replace("target_loss_ratio: 75%", "target_loss_ratio: 75")
                                .replace("tax_rate", "tax_rat")
                        + """
                ruin_probability: 5
                max_scenarios: 5
                cases:
                  - {name: A, starting_surplus: 25}
                  - {name: A, standard_deviation: .nan, pre_tax_profit: 5%, target_roe: 5%}
                """))
                .contains(
                        "target_loss_ratio",
                        "write 75%",
                        "tax_rate",
                        "write 5%",
                        "write 25%",
                        "max_scenarios",
                        "repeats A",
                        "standard_deviation",
                        "target_roe");
    }

    @Test
    void aSensitivityThatTheModelRefusesIsNamed() {
        assertThat(refusal(BASELINE
                        + "sensitivities: {high_phase_in: [30%, 50], reserve_strengthening: 10%, phase_in_dely: 3}\n"))
                .contains("sensitivities.high_phase_in[2]", "then reserve_loss_ratio is required", "phase_in_delay?");
    }

    @Test
    void aRunTooBigForMemoryIsRefused() {
        assertThat(refusal(BASELINE.replace("20000", "5e10"))).contains("scenarios");
    }
}
