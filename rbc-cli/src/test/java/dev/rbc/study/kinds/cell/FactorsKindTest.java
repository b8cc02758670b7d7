package dev.rbc.study.kinds.cell;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsKindTest {
    private static final String STUDY = """
            kind: horbc-factors
            scenarios: 2000
            lives: [500, 1000, 2500]
            cell:
              target_loss_ratio: 85%
              profit_target: 2%
              phase_in: [0.3, 0.8, 1.0]
              leveraging_factor: solve
              historical: BCA-2
              portfolio: {claims: {file: claims.csv, amount: Loss}}
            """;
    private static final String PLAN = """
            {actuarial_opinion: true, coverages: [{type: medical, incurred_claims: 20000000, max_retained_per_life: 50000}]}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeClaims() throws IOException {
        Files.writeString(folder.resolve("claims.csv"), "Loss\n0\n0\n1000\n3000\n46000\n");
    }

    @Test
    void eachSizeNeedsWhatItsOwnCellStudyGives() {
        JsonNode result = run(STUDY);
        JsonNode alone = run(STUDY.replace("horbc-factors", "horbc-cell")
                .replace("lives: [500, 1000, 2500]\n", "")
                .replace("{claims:", "{lives: 1000, claims:"));
        double amount = number(alone, "/required_surplus/value") * 10e6 / 0.85;

        assertThat(result.at("/sizes/1/lives").intValue()).isEqualTo(1000);
        assertThat(number(result, "/sizes/1/expected_claims")).isCloseTo(10e6, within(1e-6));
        assertThat(number(result, "/sizes/1/required_amount/value")).isCloseTo(amount, within(1e-6));
        assertThat(number(result, "/flat_amount") + 10e6 * number(result, "/claims_factor"))
                .isCloseTo(amount + number(result, "/sizes/1/miss/value"), within(1e-6));
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void itsChargesGiveTheSameWorksheetHereAndInAStudyOfTheirOwn() {
        JsonNode result = run(STUDY + "  category: medical\nformula: " + PLAN);
        JsonNode copied =
                run("{kind: horbc-formula, fitted_charges: " + result.get("fitted_charges") + ", " + PLAN.substring(1));

        assertThat(number(result, "/formula/c2"))
                .isCloseTo(number(result, "/flat_amount") + 20e6 * number(result, "/claims_factor"), within(1e-6))
                .isEqualTo(number(result, "/formula/c2_estimate/value"));
        assertThat(number(result, "/formula/c2_without_fit")).isCloseTo(100_000 + 1.8e6, within(1e-6));
        assertThat(copied.get("worksheet")).isEqualTo(result.at("/formula/worksheet"));
    }

    @Test
    void givesRelativeValuesAgainstTheBaseCell() {
        JsonNode result = run(STUDY + """
                base_cell: Printed
                cells:
                  - {name: Slow, phase_in: [0, 0.3, 0.8, 1]}
                  - {name: Printed, lives: [5000, 25000, 10000], portfolio: [M&R1-5K, M&R1-25K, M&R1-10K]}
                """);

        assertThat(number(result, "/cells/0/relative_value/value"))
                .isEqualTo(number(result, "/cells/0/claims_factor") / number(result, "/cells/1/claims_factor"));
        assertThat(number(result, "/cells/1/sizes/1/expected_claims")).isEqualTo(19_630_784.22);
    }

    @Test
    void runsOnToThirtyRuinsAndTracesAnySize() {
        Path study = Rbc.study(folder, STUDY + "ruin_probability: 1%");
        JsonNode result = Rbc.json(study);
        JsonNode trace = Rbc.run("trace", study, "--cell", 1000, "--scenario", 3000, "--format", "json")
                .json();

        assertThat(result.get("solved_scenarios").intValue()).isEqualTo(3000);
        assertThat(number(trace, "/surplus_target")).isEqualTo(number(result, "/sizes/1/required_surplus/value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ', 2500]' | ] | line 3: lives must be three sizes or more
            [500, | [x, | line 3: lives[1] must be a whole number
            'lives: [500, 1000, 2500]' | '' | lives is required
            {claims: | '{lives: 5, claims:' | cell.portfolio.lives has no use here
            '{claims: {file: claims.csv, amount: Loss}}' | M&R1-5K | is of one size
            '{claims: {file: claims.csv, amount: Loss}}' | [M&R1-5K] | for each of the 3 lives, but names 1
            Loss}} | 'Loss}, attachment_point: 2000}' | stop_loss_factor is required
            'scenarios: 2000' | 'solve_until_ruins: -1' | solve_until_ruins must be
            'scenarios: 2000' | 'formula: {actuarial_opinion: true, coverages: [{type: dental, incurred_claims: 1}]}' | formula needs a cell with a category
            """)
    void refusesWithOneFault(String good, String bad, String message) {
        assertThat(Rbc.run("run", Rbc.study(folder, STUDY.replace(good, bad)))
                        .refusal()
                        .strip())
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void refusesTwoChargesForOneCategory() {
        String given = "{fitted_charges: {medical: {flat_amount: 0, claims_factor: 9%}}, " + PLAN.substring(1);

        assertThat(Rbc.run("run", Rbc.study(folder, STUDY + "  category: medical\nformula: " + given))
                        .refusal())
                .contains("cell.category is medical, which formula.fitted_charges has too");
    }

    private JsonNode run(String study) {
        return Rbc.json(Rbc.study(folder, study));
    }

    private static double number(JsonNode result, String pointer) {
        return result.requiredAt(pointer).doubleValue();
    }
}
