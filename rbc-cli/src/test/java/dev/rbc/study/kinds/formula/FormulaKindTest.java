package dev.rbc.study.kinds.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.checks.Checks;
import dev.rbc.cli.Rbc;
import dev.rbc.horbc.formula.Factor;
import dev.rbc.study.keys.Names;
import dev.rbc.study.reproduce.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected amounts are worked from section VIII of the December 1994 report. */
class FormulaKindTest {
    private static final String HEAD = "kind: horbc-formula\nrelative_value: 10%\nactuarial_opinion: true\n";
    private static final String SOUND = "reinsurer_capital: 3, reinsurer_control_level: 1";

    @TempDir
    Path folder;

    @Test
    void worksTheExampleThroughToTheActionLevel() {
        JsonNode result = Rbc.json(Rbc.example("horbc-formula.yaml"));
        double medical = 1e6 + 13.5e6 * (1 - (9 + 5.56 * 0.09 * 3 + 12) / 150) + 0.00525 * 24e6;
        double stopLoss = 2.78 * 0.09 * (12e6 - 2e6);
        double dental = 1.25 * (0.78 * 0.09 * 15e6 + 0.25 * 125_000);
        double disability = 1.1 * 0.175 * 40e6;
        double companyWide = 0.055 * 60e6 + 0.007 * 50e6;
        double subsidiary = 0.8 * 1.25 * 5.4e6 * 0.65;
        double c2 = medical + stopLoss + 0.056 * 0.09 * 250e6 + dental + disability + companyWide + subsidiary;
        double c4 = 0.5 * (stopLoss - 1.8e6) + 280_000;
        assertThat(result.get("c2").doubleValue()).isCloseTo(c2, within(0.01));
        assertThat(result.get("c4").doubleValue()).isCloseTo(c4, within(0.01));
        assertThat(result.get("rbc_ratio").doubleValue())
                .isCloseTo(140e6 / (c4 + Math.hypot(15.8e6, c2)), within(1e-9));
        assertThat(sum(result.get("coverages"), "c2")).isCloseTo(c2, within(0.01));
        assertThat(sum(result.get("worksheet"), "amount")).isCloseTo(15.8e6 + c2 + c4, within(0.01));
        assertThat(result.at("/affiliates/0/c2").doubleValue()).isCloseTo(1.25 * (300_000 + 3.51e6), within(0.01));
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void runsTheStarter() {
        JsonNode result = Rbc.json(Rbc.study(folder, new FormulaKind().starter().study()));
        assertThat(result.get("c2").doubleValue()).isCloseTo(500_000 + 5.94e6 + 315_900 + 31_250, within(0.01));
        assertThat(result.get("c4").doubleValue()).isCloseTo(220_000, within(0.01));
        assertThat(result.has("after_covariance")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medical, incurred_claims: 1, max_retained_per_life: 0, deductible: 5000, earned_premium: 1e6, market: individual, hospital_benefits: no | 111000
            medical, incurred_claims: 1e7, max_retained_per_life: 0, provided_by: affiliate | 0
            medical_stop_loss, earned_premium: 1e6, attachment_point: 5e4, max_retained_per_life: 0, managed_care: {salaries: 1, other: 0} | 83500
            other_stop_loss, earned_premium: 1e6, attachment_multiple: 11, max_retained_per_life: 0 | 185000
            aggregate_stop_loss, earned_premium: 1e6, attachment_multiple: 125%, employees: 200, specific_attachment_point: 5e4, max_retained_per_life: 0, accumulation_months: 24 | 367400
            aggregate_stop_loss, earned_premium: 1, premium_equivalents: 1e6, attachment_multiple: 1, employees: 9, max_retained_per_life: 0, managed_care: {salaries: 1, other: 0} | 42500
            dental, incurred_claims: 1e6, managed_care: {capitation: 50, capitation_passed_on: 25, aggregate_cost: 50, aggregate_cost_deviation: 10, other: 0} | 179600
            dental, incurred_claims: 1e6, managed_care: {capitation: 50, capitation_adjustment: 6%, other: 0} | 203000
            dental, incurred_claims: 1e6, experience_credit: {type: federal_reserve, amount: 5, premium: 1, lives_per_policy: 9, standing: not_at_risk} | 203000
            medicare_supplement, incurred_claims: 1e6, lives: 100 | 85500
            long_term_care, earned_premium: 1e6, lives: 9, max_benefit_period_months: 24, max_monthly_benefit: 1, elimination_period_months: 3 | 187500
            accidental_death, earned_premium: 3e6, federal_premium: 2e6, max_retained_per_life: 1000 | 59000
            accident_only, earned_premium: 1e6 | 50000
            credit_disability, earned_premium: 1e6, unearned_premium_reserve: 1.5e6 | 121000
            specified_disease, incurred_claims: 1e6, lives: 100 | 165000
            hospital_indemnity, incurred_claims: 1e6, lives: 100 | 120000
            other_health, incurred_claims: 1e6, trend: non_inflationary | 125000
            assumed_reinsurance, category: accidental_death, ceding_credit: 7, max_retained_per_life: 10 | 37
            assumed_reinsurance, category: long_term_care, ceding_credit: 7, max_monthly_benefit: 10, max_benefit_period_months: 5 | 150
            """)
    void reachesEveryCoverage(String keys, double expected) {
        assertThat(c2("coverages: [{type: " + keys + "}]")).isCloseTo(expected, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quota_share, reinsured_amount: 1, direct_amount: 5 | 50000
            quota_share, share: 20%, shortcomings: [not_admitted, not_renewable] | 0
            extended_elimination, premium: 1e5, elimination_period_months: 12 | 25000
            extended_elimination, premium: 1e5, dollar_limit: 48000, average_monthly_indemnity: 1000 | 18750
            excess_of_loss, premium: 1e5, attachment_multiple: 5 | 0
            approved, credit: 1234, letter_of_credit: 1 | 1234
            """)
    void reachesEveryTreaty(String keys, double credit) {
        String block =
                "type: disability_income, earned_premium: 1e6, lives: 9, max_benefit_period_months: 60, max_monthly_benefit: 1";
        assertThat(c2("coverages: [{" + block + ", reinsurance: [{type: " + keys + ", " + SOUND + "}]}]"))
                .isCloseTo(250_000 - credit, within(0.01));
    }

    @Test
    void reachesTheCompanyWideKeys() {
        JsonNode result = Rbc.json(Rbc.study(folder, HEAD + """
                index: 2
                factors: {dental_flat: 1000, performance_guarantee: 50%}
                performance_guarantees: 800
                stabilization_reserve: 30
                other_c2: 5
                other_c4: 7
                adjusted_capital: 100
                combined_benefit_periods: [long_term_care]
                assessments: [{premium_equivalents: 1000, commissioner_factor: 2%}]
                guarantee_funds:
                  - {health_premium: 1000, commissioner_factor: 1%}
                  - {health_premium: 1000, market_capital: 100, market_control_level: 150, market_premium: 2000}
                coverages:
                  - {type: long_term_care, earned_premium: 400, lives: 9, max_benefit_period_months: 12, max_monthly_benefit: 0}
                affiliates:
                  - {guarantee: approved, actuarial_opinion: false, coverages: [{type: dental, incurred_claims: 0}]}
                """));
        assertThat(result.get("c2").doubleValue()).isCloseTo(400 - 30 + 5 + 20 + 100 + 1.2 * 2000, within(1e-6));
        assertThat(result.get("c4").doubleValue()).isCloseTo(7 + 10 + 100, within(1e-6));
        assertThat(result.get("action_level").asText()).startsWith("mandatory");
        assertThat(result.get("warnings").toString()).contains("no asset risk");
    }

    @Test
    void putsEveryFaultAtItsLine() {
        String message = refusal("""
                factors: {capitation_credit: 40, dentl: 1}
                stabilization_reserve: -1
                coverages:
                  - {type: dental, incurred_claims: -5, lives: 3}
                  - {type: medicare_supplement, incurred_claims: 5, lives: -3}
                  - {type: vision}
                """);
        assertThat(message)
                .contains("line 4: factors.capitation_credit must be from 0 to 1, but was 40", "write 40%")
                .contains("did you mean dental?")
                .contains("line 5: stabilization_reserve must be at least 0, but was -1")
                .contains("line 7: coverages[1].incurred_claims must be at least 0, but was -5")
                .contains("line 8: coverages[2].lives must be at least 1, but was -3")
                .contains("line 9: coverages[3].type must be one of medical");
    }

    @Test
    void putsTheFormulasOwnFaultsAtTheirLines() {
        String message = refusal("""
                affiliates:
                  - ownership: 1
                    actuarial_opinion: true
                    coverages:
                      - type: long_term_care
                        elimination_period_months: 24
                        earned_premium: 1
                        lives: 1
                        max_benefit_period_months: 60
                        max_monthly_benefit: 1
                      - {type: medical, incurred_claims: 1, max_retained_per_life: 1, deductible: 9000}
                """);
        assertThat(message)
                .contains("line 9: affiliates[1].coverages[1].elimination_period_months must be below 24")
                .contains("line 14: affiliates[1].coverages[2] needs its earned premium");
    }

    @Test
    void givesNoRatioWithoutRisk() {
        JsonNode result = Rbc.json(
                Rbc.study(folder, HEAD + "adjusted_capital: 5\ncoverages: [{type: accident_only, earned_premium: 0}]"));
        assertThat(result.has("rbc_ratio")).isFalse();
        assertThat(result.get("warnings").toString()).contains("no RBC ratio");
    }

    @Test
    void refusesAGuarantorWithAnOwnership() {
        assertThat(refusal(
                        "affiliates: [{guarantee: approved, ownership: 1, actuarial_opinion: true, affiliates: []}]"))
                .contains("ownership cannot be given as well as guarantee");
    }

    @Test
    void reproducesTheMappingNotes() {
        assertThat(new FormulaKinds().checks().stream().flatMap(check -> check.figures().apply(null).stream()))
                .hasSize(8)
                .allMatch(figure -> figure.verdict() == Figure.Verdict.MATCH);
    }

    @Test
    void documentsEveryFactorWithItsValue() throws IOException {
        String page = Files.readString(Rbc.ROOT.resolve("docs/horbc-formula-factors.md"));
        for (Factor factor : Factor.values()) {
            assertThat(page)
                    .contains("| " + factor.section() + " | `" + Names.of(factor) + "` | "
                            + Checks.show(factor.proposed()) + " |");
        }
    }

    private double c2(String keys) {
        return Rbc.json(Rbc.study(folder, HEAD + keys)).get("c2").doubleValue();
    }

    private String refusal(String keys) {
        return Rbc.run("run", Rbc.study(folder, HEAD + keys)).refusal();
    }

    private static double sum(JsonNode rows, String key) {
        return rows.valueStream().mapToDouble(row -> row.get(key).doubleValue()).sum();
    }
}
