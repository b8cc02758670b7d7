package dev.rbc.study.kinds.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.study.reproduce.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquityStudiesTest {
    private static final String CALIBRATION = "kind: equity-calibration\n";

    @TempDir
    Path folder;

    @Test
    void reportsExactPointsWithMargins() {
        JsonNode result = Rbc.json(Rbc.example("equity-calibration.yaml"));
        assertThat(result.get("passed").booleanValue()).isTrue();
        assertThat(result.get("points")).hasSize(22);
        JsonNode point = result.at("/points/5");
        assertThat(point.get("years").intValue()).isEqualTo(1);
        assertThat(point.get("percentile").doubleValue()).isEqualTo(0.975);
        assertThat(point.get("criterion").doubleValue()).isEqualTo(1.42);
        // The Academy's published value.
        assertThat(point.get("value").doubleValue()).isCloseTo(1.421, within(0.0005));
        assertThat(point.get("margin").doubleValue())
                .isEqualTo(point.get("value").doubleValue() - 1.42);
    }

    @Test
    void aFailureIsAResultWithAWarning() {
        JsonNode result = Rbc.json(Rbc.study(folder, CALIBRATION + """
                model: {type: lognormal, drift: 0, volatility: 0}
                criteria: [{years: 1, percentile: 5%, criterion: 0.8}]
                """));
        assertThat(result.get("passed").booleanValue()).isFalse();
        assertThat(result.get("warnings").toString()).contains("1 year, 5%: 1.0000 against 0.8");
    }

    @Test
    void writtenScenariosGiveTheSameTestAndTraceAsTheirModel() {
        Path study = Rbc.study(
                folder, CALIBRATION + "scenarios: 300\nseed: 4\nmodel: {type: slv, preset: small, rho: -0.5}\n");
        JsonNode generated = Rbc.json(study);
        JsonNode trace =
                Rbc.run("trace", study, "--scenario", 300, "--format", "json").json();
        assertThat(Rbc.run("scenarios", study, "--output", folder).text()).contains("300 scenarios of 360 months");
        Rbc.study(folder, CALIBRATION + "model: {type: file, file: model.csv, values: monthly}\n");
        assertThat(Rbc.json(study).get("points")).isEqualTo(generated.get("points"));
        assertThat(Rbc.run("trace", study, "--scenario", 300, "--format", "json")
                        .json()
                        .at("/months/239"))
                .isEqualTo(trace.at("/months/239"))
                .isNotEmpty();
        assertThat(Rbc.run("scenarios", study, "--output", folder).refusal()).contains("an input is never overwritten");
        Rbc.study(folder, CALIBRATION + "model: {type: file, file: model.csv, values: cumulative}\n");
        assertThat(Rbc.run("run", study).refusal()).contains("model.csv, row 1", "set values to monthly");
    }

    @Test
    void writesAFileForEachFundAndWarnsOfThoseThatFailCalibration() throws IOException {
        Rbc run = Rbc.run(
                "scenarios", Rbc.study(folder, """
                months: 12
                scenarios: 200
                correlation: 0.6
                funds:
                  calm: {type: lognormal, mu: 0.005, sigma: 0.01}
                  bond: {type: lognormal, drift: 4%, volatility: 3%, criteria: none}
                  fixed: {type: fixed, rate: 3%}
                """), "--output", folder.resolve("out"), "--values", "cumulative");
        assertThat(run.text().lines()).hasSize(3);
        assertThat(run.err()).contains("'calm' fail calibration").doesNotContain("bond", "fixed");
        String[] cells =
                Files.readAllLines(folder.resolve("out/fixed.csv")).get(199).split(",", -1);
        assertThat(Double.parseDouble(cells[12])).isCloseTo(1.03, within(1e-14));
    }

    @Test
    void namesBothFilesWhenScenarioCountsDiffer() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "1,1.1,0.9\n1,0.8,1.2\n");
        Files.writeString(folder.resolve("b.csv"), "1,1.1,0.9\n");
        Path study = Rbc.study(
                folder,
                "funds:\n  x: {type: file, file: a.csv, values: monthly}\n  y: {type: file, file: b.csv, values: monthly}\n");
        assertThat(Rbc.run("scenarios", study, "--output", folder).refusal())
                .contains("b.csv has 1 rows of scenarios", "a.csv has 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: {type: garch}                                  | model.type must be one of
            model: {type: slv}                                    | model needs a preset
            model: {type: slv, preset: us, sigma_v: 32}           | model.sigma_v must be from 0 to 2
            model: {type: rsln2, mu1: 0.01}                       | sigma1
            model: {type: lognormal, mu: 0.01, volatility: 0.2}   | either mu and sigma
            model: {type: fixed, rate: 3}                         | write 3%
            model: {type: file, file: study.yaml}                 | values
            model: {type: slv, preset: us}; method: exact         | no exact distribution
            model: {type: fixed, rate: 0}; criteria: academy-2002 | must be academy-2005
            """)
    void refusesBadKeys(String keys, String message) {
        assertThat(Rbc.run("run", Rbc.study(folder, CALIBRATION + keys.replace("; ", "\n")))
                        .refusal())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed: 1                                             | correlation must be given
            correlation: [[1, 0.5], [0.4, 1]]                   | must be symmetric
            correlation: [[1]]                                  | a row for each random fund
            correlation: 0.5; volatility_correlation: 60        | volatility_correlation must be from -1 to 1
            """)
    void refusesBadCorrelations(String keys, String message) {
        String funds = "funds: {a: {type: slv, preset: us}, b: {type: rsln2, preset: academy-2005}}\n";
        assertThat(Rbc.run("scenarios", Rbc.study(folder, funds + keys.replace("; ", "\n")), "-o", folder)
                        .refusal())
                .contains(message);
    }

    @Test
    void fitsTheExampleNearTheParametersThatItWasDrawnFrom() {
        JsonNode result = Rbc.json(Rbc.example("equity-fit.yaml"));
        Map.of(
                        "mu1", 0.010675, "sigma1", 0.034126, "p12", 0.039219, "mu2", -0.013616, "sigma2", 0.060858,
                        "p21", 0.193709)
                .forEach((name, truth) -> assertThat(
                                result.at("/parameters/" + name).doubleValue())
                        .isCloseTo(
                                truth,
                                within(4 * result.at("/standard_errors/" + name).doubleValue())));
        assertThat(result.get("log_likelihood").doubleValue())
                .isGreaterThan(result.at("/lognormal/log_likelihood").doubleValue());
        assertThat(result.get("regimes")).hasSize(480);
    }

    @Test
    void fitsAWindowAndRefusesBadOnes() {
        String study = "kind: equity-fit\nmodel: lognormal\ncriteria: none\nreturns:\n  file: "
                + Rbc.example("data/index-returns.csv") + "\n  ";
        JsonNode result =
                Rbc.json(Rbc.study(folder, study + "simple_return: total_return\n  from: 199001\n  to: Dec 1999"));
        assertThat(result.get("months").intValue()).isEqualTo(120);
        assertThat(result.has("calibration")).isFalse();
        assertThat(Rbc.run("run", Rbc.study(folder, study + "from: 1990-01")).refusal())
                .contains("exactly one of simple_return");
        assertThat(Rbc.run("run", Rbc.study(folder, study + "log_return: x\n  to: 1990-13"))
                        .refusal())
                .contains("returns.to must be a month");
        assertThat(Rbc.run("run", Rbc.study(folder, study + "simple_return: total_return\n  from: 2024-01"))
                        .refusal())
                .contains("at least 24 months");
    }

    @Test
    void reproducesThePublishedFigures() {
        assertThat(EquityChecks.all().stream().flatMap(check -> check.figures().apply(LocalRunner.of(2)).stream()))
                .hasSize(26)
                .allMatch(figure -> figure.verdict() == Figure.Verdict.MATCH);
    }
}
