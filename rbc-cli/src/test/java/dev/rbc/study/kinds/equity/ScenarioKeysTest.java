package dev.rbc.study.kinds.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioKeysTest {
    private static final String ACADEMY = """
            academy_generator:
              curve: [0.07%, 0.10%, 0.13%, 0.38%, 0.78%, 1.75%, 2.45%, 3.04%, 3.72%, 3.96%]
              mean_reversion_point: 4.25%
              version: 2014
              scenario_numbers: [31, 1389]
            """;
    private static final String GMAB = """
            kind: c3
            policies: policies.csv
            rule: 2002
            months: 120
            interest_rate: 4%
            tax_rate: 21%
            mortality: none
            products:
              p: {maturity_age: 72, charges: 2%, accumulation_benefit: {type: return_of_premium, term_years: 10}}
            """;

    @TempDir
    Path folder;

    /** The yields are those of the Academy's workbook for scenario 1389. */
    @Test
    void theAcademysFilesAreWrittenAndReadBack() throws IOException {
        Path study = Rbc.study(folder, ACADEMY + "months: 360\nfunds: {net: {type: academy, fund: US, expense: 1%}}\n");
        FundScenarios generated = new ScenarioStudy(study).load().scenarios();
        assertThat(Rbc.run("scenarios", study, "-o", folder).text())
                .contains("after its expense of 1%", "BALANCED.csv", "UST_3m.csv", "UST_30y.csv")
                .hasLineCount(21);
        assertThat(folder.resolve("scenario-numbers.csv")).hasContent("row,scenario_number\n1,31\n2,1389");
        String[] yields =
                Files.readAllLines(folder.resolve("UST_7y.csv")).get(1).split(",", -1);
        assertThat(Double.parseDouble(yields[1])).isCloseTo(0.026632084, within(1e-9));
        assertThat(Double.parseDouble(yields[360])).isCloseTo(0.041020537, within(1e-9));

        FundScenarios imported = load("""
                funds: {net: {type: file, file: US.csv, values: monthly, expense: 1%}}
                treasury_yields: {files: {7: UST_7y.csv, 10: UST_10y.csv}}
                """);
        assertThat(imported.scenario(1)).isDeepEqualTo(generated.scenario(1));
        assertThat(imported.treasuryYields().orElseThrow().scenario(8, 1))
                .isEqualTo(generated.treasuryYields().orElseThrow().scenario(8, 1));
    }

    @Test
    void mapsTheColumnsOfALongTable() throws IOException {
        Files.writeString(folder.resolve("esg.csv"), "run,when,gain,paid,ten\n1,0,0,0,4\n1,1,2,0.5,4.5\n");
        FundScenarios scenarios = load("""
                treasury_yields: {<<: &esg {file: esg.csv, scenario_column: run, month_column: when, unit: percent},
                  columns: {10: ten}}
                funds:
                  us: {<<: *esg, type: file, values: monthly, columns: [gain, paid]}
                  cash: {type: fixed, rate: 0}
                  mix: {type: blend, weights: {us: 60%, cash: 40%}, expense: 1.2%}
                """);
        assertThat(Arrays.stream(scenarios.scenario(0))
                        .mapToDouble(fund -> fund[0])
                        .toArray())
                .containsExactly(new double[] {1.025, 1, 1.015 * Math.exp(-0.001)}, within(1e-15));
        assertThat(scenarios.treasuryYields().orElseThrow().scenario(10, 0)).containsExactly(0.04, 0.045);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b: {type: blend, weights: {a: 60%, c: 40%}} |                                        | but names c
            b: {type: blend, weights: {a: 60%}}         |                                        | must add up to 1
            b: {type: blend, weights: {b: 100%}}        |                                        | holds itself
            b: {type: fixed, rate: 0, expense: 1}       |                                        | funds.b.expense
            b: {type: academy, fund: US}                |                                        | academy_generator
            b: {type: fixed, rate: 0}                   | treasury_yields: {files: {7y: y.csv}}  | a term in years
            b: {type: fixed, rate: 0}                   | treasury_yields: y.csv                 | give it under files
            b: {type: fixed, rate: 0}                   | treasury_yields: {files: {7: y.csv}}   | but 12 are needed
            b: {type: fixed, rate: 0}                   | sampling: importance                   | sampling must be one of
            b: {type: fixed, rate: 0}                   | sampling: sobol                        | sampling must be plain
            """)
    void refusesBadKeys(String fund, String key, String message) throws IOException {
        Files.writeString(folder.resolve("y.csv"), "0.04,0.05\n0.04,0.03\n");
        String study = "months: 12\nfunds: {a: {type: fixed, rate: 3%}, " + fund + "}\n" + (key == null ? "" : key);
        assertThat(Rbc.run("scenarios", Rbc.study(folder, study), "-o", folder).refusal())
                .contains(message);
    }

    /** The first release gave 12,151 without the key, and 14,681 with it. */
    @Test
    void leavingOutTheVolatilityCorrelationKeepsItsFigureAndWarns() throws IOException {
        Files.writeString(folder.resolve("policies.csv"), """
                id,sex,age,duration_months,premium,accumulation_base,av_us,av_international,av_small,av_aggressive
                A,M,62,0,100000,100000,25000,25000,25000,25000
                """);
        String study = GMAB + """
                scenarios: 40000
                funds:
                  us: {type: slv, preset: us, criteria: none}
                  international: {type: slv, preset: international, criteria: none}
                  small: {type: slv, preset: small, criteria: none}
                  aggressive: {type: slv, preset: aggressive, criteria: none}
                correlation: [[1, .63, .829, .665], [.63, 1, .515, .558], [.829, .515, 1, .649], [.665, .558, .649, 1]]
                """;
        JsonNode without = Rbc.json(Rbc.study(folder, study));
        assertThat(without.get("rbc").doubleValue()).isCloseTo(12_151, within(0.5));
        assertThat(without.get("warnings").toString()).contains("volatility_correlation");
        JsonNode with = Rbc.json(Rbc.study(folder, study + "volatility_correlation: 0.8\n"));
        assertThat(with.get("rbc").doubleValue()).isCloseTo(14_681, within(0.5));
        assertThat(with.get("warnings")).isEmpty();
    }

    @Test
    void theUsPresetsMissWithinSamplingErrorIsOnlyANote() throws IOException {
        Files.writeString(
                folder.resolve("policies.csv"),
                "id,sex,age,duration_months,premium,account_value,accumulation_base\nA,M,62,0,100000,100000,100000\n");
        JsonNode result = Rbc.json(Rbc.study(folder, GMAB + "scenarios: 10000\nfunds: {e: {type: slv, preset: us}}\n"));
        assertThat(result.get("warnings")).isEmpty();
        assertThat(result.get("notes").toString()).contains("but only within sampling error");
    }

    private FundScenarios load(String study) {
        return new ScenarioStudy(Rbc.study(folder, study)).load().scenarios();
    }
}
