package dev.rbc.study.kinds.annuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.cli.Rbc;
import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases, sensitivities, reinsurance, cash flows and policy shares, on a book small enough to work by hand. */
class C3ReviewTest {
    // The shortfalls are 40,000 and 10,000. Of those 0.8³ = 51.2% stay three years, and a quarter is ceded.
    private static final String STUDY = """
            kind: c3
            policies: policies.csv
            scenarios: 200
            months: run_off
            interest_rate: 0
            tax_rate: 0
            mortality: none
            funds:
              e: {type: fixed, rate: 0}
            products:
              p:
                maturity_age: 66
                lapse_rate: 20%
                ceded_share: 25%
                accumulation_benefit: {type: return_of_premium, term_years: 3}
            """;
    private static final double KEPT = 50_000 * 0.75;

    @TempDir
    Path folder;

    @BeforeEach
    void writePolicies() throws IOException {
        Files.writeString(folder.resolve("policies.csv"), """
                id,sex,age,duration_months,premium,account_value,accumulation_base
                small,F,62,0,100000,90000,100000
                =<b>,M,62,0,100000,60000,100000
                """);
    }

    private StudyResult run(String keys) {
        return Study.read(Rbc.study(folder, STUDY + keys)).run();
    }

    private String refusal(String keys) {
        return Rbc.run("run", Rbc.study(folder, STUDY + keys)).refusal();
    }

    @Test
    void theLargeExampleIsScreened() {
        StudyResult result = Study.read(Rbc.example("c3-large.yaml")).run();

        // The tail of CTE 98 is 40 of its 2,000 scenarios.
        assertThat(result.figure("screening.whole_scenarios")).isBetween(40.0, 1999.0);
    }

    private static void assertFigure(StudyResult result, String path, double expected) {
        assertThat(result.figure(path)).as(path).isCloseTo(expected, within(1e-6));
    }

    @Test
    void givesTheResultBeforeAndAfterReinsurance() {
        StudyResult result = run("");
        assertFigure(result, "rbc", 0.512 * KEPT);
        assertFigure(result, "before_reinsurance.rbc.value", 0.512 * 50_000);
        assertFigure(result, "before_reinsurance.rbc_ceded.value", 0.512 * 12_500);
        assertFigure(result, "before_reinsurance.reserve.value", 150_000 + 0.512 * 50_000);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void cashFlowsAndSharesAreInTheReportAndWorkbookAndElsewhereOnRequest() throws IOException {
        StudyResult plain = run("");
        assertThat(plain.toJson()).doesNotContain("cash_flows", "policy_shares");
        assertThat(plain.toHtml())
                .contains("Expected cash flows", "Tail cash flows", "Net cash flow by year", "Capital by policy")
                .contains("=&lt;b&gt;", "15,360");
        plain.write(folder.resolve("result.xlsx"));
        try (ZipFile zip = new ZipFile(folder.resolve("result.xlsx").toFile())) {
            byte[] sheets = zip.getInputStream(zip.getEntry("xl/workbook.xml")).readAllBytes();
            assertThat(new String(sheets, StandardCharsets.UTF_8))
                    .contains("Control totals", "Expected cash flows", "Cash flow intervals", "Policy shares");
        }
        StudyResult asked = run("cash_flows: true\npolicy_shares: true");
        assertFigure(asked, "expected_cash_flows[2].accumulation_claims", 0.512 * 50_000);
        assertFigure(asked, "tail_cash_flows[2].net", -0.512 * KEPT);
        assertFigure(asked, "tail_cash_flows[0].in_force", 1.6);
        assertFigure(asked, "policy_shares[0].rbc", 0.512 * 7500);
        assertThat(asked.text("largest_policies[0].id")).isEqualTo("=<b>");
        assertThat(run("cash_flows: false\npolicy_shares: false").toHtml())
                .doesNotContain("Tail cash flows", "Capital by policy");
    }

    @Test
    void eachSensitivityHasItsChangeAndABarOfTheTornado() {
        StudyResult result = run("""
                equity_shares: {e: 50%}
                sensitivities: {lapse_multiplier: [50%, 150%], equity_drop: 20%, earned_rate_shift: 1%}
                """);
        assertFigure(result, "sensitivities[0].rbc.value", 0.729 * KEPT);
        assertFigure(result, "sensitivities[1].change.value", (0.343 - 0.512) * KEPT);
        assertFigure(result, "sensitivities[2].change.value", 0.512 * 0.75 * 15_000);
        assertFigure(result, "sensitivities[3].rbc.value", 0.512 * KEPT / 1.030301);
        assertThat(result.toHtml()).contains("Sensitivity of capital", "Lapse multiplier");
        assertThat(result.warnings()).isEmpty();
        assertThat(run("sensitivities: {utilisation: 80%}").warnings())
                .containsExactly(
                        "utilisation changes nothing, since no product has a withdrawal benefit. Leave it out.");
    }

    @Test
    void aCaseChangesOnlyWhatItNames() {
        StudyResult result = run("""
                cases:
                  - {name: Taxed, tax_rate: 20%}
                  - {name: No treaty, products: {p: {ceded_share: 0}}, lapse_multiplier: 0}
                  - {name: Short, months: 24}
                """);
        assertFigure(result, "rbc", 0.512 * KEPT);
        assertFigure(result, "cases[0].change.value", -0.2 * 0.512 * KEPT);
        assertFigure(result, "cases[1].rbc.value", 50_000);
        assertThat(result.warnings()).isNotEmpty().allMatch(warning -> warning.startsWith("Short: "));
    }

    @Test
    void refusesWhatCannotBeTried() {
        assertThat(refusal("""
                        max_scenarios: 5000
                        equity_shares: {f: 1}
                        sensitivities: {equity_drop: [20], lapses: 2}
                        cases:
                          - {name: A, seed: 2, products: {q: {charges: 1%}}}
                          - {name: A, utilisation: 2}
                        """))
                .contains("max_scenarios has no use", "equity_shares.f must be one of the funds", "write 20%")
                .contains("lapses is not a known key", "all cases share their scenarios", "repeats A")
                .contains("products.q must be one of the study's products", "utilisation must be");
        assertThat(refusal("cases: [{name: Old, products: {p: {maturity_age: 60}}}]"))
                .contains("policies.csv", "in the case Old");
        String calm = STUDY.replace("fixed, rate: 0", "lognormal, drift: 4%, volatility: 5%, criteria: none");
        assertThat(Rbc.run("run", Rbc.study(folder, calm + "sensitivities: {equity_drop: 20%}"))
                        .refusal())
                .contains("equity_shares must say how much of the fund e is equity");
    }

    @Test
    void aPrecisionSetsTheScenariosOfEveryCase() {
        String random = STUDY.replace("fixed, rate: 0", "lognormal, drift: 4%, volatility: 16%, criteria: none");
        StudyResult result = Study.read(Rbc.study(folder, random + "precision: 2%\ncases: [{name: Same}]"))
                .run();
        assertThat(result.figure("scenarios")).isGreaterThan(200);
        assertThat(result.estimate("rbc_estimate").halfWidth()).isLessThan(0.02 * result.figure("rbc"));
        assertThat(result.estimate("cases[0].change").halfWidth()).isZero();
        assertThat(result.warnings()).isEmpty();
    }
}
