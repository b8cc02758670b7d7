package dev.rbc.study.kinds.annuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.study.Study;
import dev.rbc.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The standard projection from a study, on a policy that is 40,000 short of its guarantee with a year to go. */
class StandardKeysTest {
    private static final String STUDY = """
            kind: c3
            rule: vm21
            valuation_date: 2026-12-31
            policies: policies.csv
            scenarios: 20
            months: run_off
            interest_rate: 0
            tax_rate: 0
            mortality: none
            funds:
              e: {type: fixed, rate: 0}
            products:
              p:
                maturity_age: 63
                lapse_rate: 20%
                accumulation_benefit: {type: return_of_premium, term_years: 1}
            standard_projection:
              ten_year_treasury: 4%
              mortality: none
              stand_in: true
            """;
    private static final String OWN_TABLES = """
              tables:
                edition: ours
                full_surrender: surrender.csv
                expense_administered: 0
                expense_rate: 0
                withdrawal_accumulation: 0
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("policies.csv"), """
                id,sex,age,duration_months,premium,account_value,accumulation_base
                A,M,62,0,100000,60000,100000
                """);
        Files.writeString(folder.resolve("surrender.csv"), """
                itm_from,in_charge_period,first_year_after,later_years
                0,30%,30%,30%
                1.5,5%,30%,30%
                """);
    }

    @Test
    void replacedTablesSetTheAdditionalAmountAndAreNamed() {
        StudyResult result = Study.read(Rbc.study(folder, STUDY + OWN_TABLES)).run();

        assertThat(result.figure("reserve.value")).isCloseTo(60_000 + 0.95 * 40_000, within(1e-6));
        assertThat(result.toText())
                .contains("ours")
                .containsIgnoringWhitespaces("Additional standard projection amount 6,000");
    }

    // The product lapses at 20%, and the table's row for a guarantee so far in the money at 5%.
    @Test
    void showsCompanyAndPrescribedBehaviourSideBySide() {
        JsonNode year = Rbc.json(Rbc.study(folder, STUDY + OWN_TABLES)).requiredAt("/behaviour_by_year/0");

        assertThat(year.required("company_lapses").doubleValue()).isCloseTo(0.2, within(1e-12));
        assertThat(year.required("prescribed_lapses").doubleValue()).isCloseTo(0.05, within(1e-12));
    }

    @Test
    void aTraceGivesEachRateWithItsRow() {
        assertThat(Rbc.run("trace", Rbc.study(folder, STUDY), "--scenario", 1, "--policy", "A")
                        .text())
                .contains("full_surrender: itm_from 2, in_charge_period", "withdrawal_accumulation");
    }

    @Test
    void refusesWhatItCannotUse() throws IOException {
        assertThat(refusal(STUDY.replace("valuation_date: 2026-12-31\n", ""))).contains("valuation_date", "required");
        assertThat(refusal(STUDY.replace("rule: vm21", "rule: 2005"))).contains("only for rule: vm21");
        assertThat(refusal(STUDY + "additional_amount: 5")).contains("additional_amount");
        assertThat(refusal(STUDY + "  products: {q: {administered: false}}")).contains("names no product");
        Files.writeString(folder.resolve("surrender.csv"), """
                itm_from,in_charge_period,first_year_after,later_years
                0,4,25,15
                """);
        assertThat(refusal(STUDY + OWN_TABLES)).contains("surrender.csv", "in_charge_period", "4");
    }

    private String refusal(String study) {
        return Rbc.run("run", Rbc.study(folder, study)).refusal();
    }
}
