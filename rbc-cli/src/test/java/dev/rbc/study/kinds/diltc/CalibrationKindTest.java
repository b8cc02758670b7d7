package dev.rbc.study.kinds.diltc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationKindTest {
    private static final String LONG_FORM = """
            kind: di-ltc-calibration
            experience: {file: long.csv, company: Code, year: AY, premium: EP, claims: Losses, premium_unit: 1000, filter: {Line: health}}
            size_break: 150000
            management: {target_loss_ratio: 40%, high_reprice_ratio: 46%, low_reprice_ratio: 32%, high_phase_in: 0, low_phase_in: 0, phase_in_delay: 2}
            """;

    @TempDir
    Path folder;

    private Path study(String yaml) throws IOException {
        Files.writeString(folder.resolve("long.csv"), """
                Line,Code,AY,EP,Losses
                health,A,2000,0,5
                health,A,2001,100,50
                health,A,2002,100,60
                health,A,2003,100,50
                auto,A,2003,100,99
                """);
        return Rbc.study(folder, yaml);
    }

    // The calibration is NumPy's. The surplus lies between its converged figures at 11.5% and 11.8%, 30.83% and 32.21%.
    @Test
    void theMainJobGoesFromExperienceToSurplus() {
        JsonNode result = Rbc.json(Rbc.example("ltc-2003.yaml"));
        assertThat(result.get("companies")).hasSize(51);
        assertThat(result.at("/large/standard_deviation").doubleValue()).isCloseTo(0.04741, within(5e-6));
        assertThat(result.at("/small/serial_correlation").doubleValue()).isCloseTo(-0.3021, within(5e-6));
        assertThat(result.at("/cases/1/name").asText()).isEqualTo("Small");
        assertThat(result.at("/cases/1/required_surplus/value").doubleValue()).isBetween(0.3083, 0.3221);
    }

    // By hand: deviates of 0.1 and -0.1.
    @Test
    void theLongFormListsWhatItCouldNotUse() throws IOException {
        JsonNode result = Rbc.json(study(LONG_FORM));
        assertThat(result.get("large").isNull()).isTrue();
        assertThat(result.at("/small/premium").doubleValue()).isEqualTo(100_000);
        assertThat(result.at("/companies/0/standard_deviation").doubleValue())
                .isCloseTo(Math.sqrt(0.02), within(1e-12));
        assertThat(result.get("unused").toString())
                .isEqualTo("[{\"company\":\"A\",\"year\":2000,\"row\":2,\"reason\":\"zero premium\"}]");
    }

    // By hand: the target has grown to 44%, so repricing all of the block divides by 0.5/0.44; the trend adds 10%.
    @Test
    void aCompanyHasItsOwnRule() throws IOException {
        JsonNode result = Rbc.json(study(
                LONG_FORM + "trend: 10%\ncompany_management: {A: {high_phase_in: 100%, high_reprice_ratio: 40%}}\n"));
        assertThat(result.at("/companies/0/deviates/0").doubleValue()).isCloseTo(0.6 - 0.44 * 1.1, within(1e-12));
        assertThat(Rbc.run("run", study(LONG_FORM + "company_management: {Z: {high_phase_in: 1}}\n"))
                        .refusal())
                .contains("company_management", "Z");
    }

    @Test
    void theCalibratedCorrelationIsUsedUnlessOneIsGiven() {
        String starter = Rbc.run("init", "di-ltc-calibration")
                .text()
                .replace("200,000", "20,000")
                .replace("serial_correlation: 0", "serial_correlation: calibrated");
        JsonNode result = Rbc.json(Rbc.study(folder, starter));
        DiLtcAssumptions small = DiLtcAssumptions.ltc2003().toBuilder()
                .standardDeviation(result.at("/small/standard_deviation").doubleValue())
                .serialCorrelation(result.at("/small/serial_correlation").doubleValue())
                .build();
        assertThat(result.at("/cases/1/required_surplus/value").doubleValue())
                .isEqualTo(DiLtcModel.of(small)
                        .simulate(Simulation.of(20_000))
                        .requiredSurplus(0.05)
                        .value());
        assertThat(Rbc.run("trace", Rbc.study(folder, starter), "--case", "Small", "--scenario", 1)
                        .text())
                .contains("Premium factor");
    }

    @Test
    void badKeysAreNamed() throws IOException {
        assertThat(Rbc.run(
                                "run",
                                study(LONG_FORM.replace("150000", "-1")
                                        + "trend: ltc\nassumptions: {standard_deviation: 5%}\n"))
                        .refusal())
                .contains("size_break", "ltc-2003", "comes from the experience", "tax_rate");
    }

    // Section 7.3.1 of the 2003 report has 35.6% without the correlation and 21.6% with it.
    @Test
    void aCorrelationLeftOutIsTheCalibratedOneWithAWarning() {
        String starter = Rbc.run("init", "di-ltc-calibration").text().replace("200,000", "20,000");
        JsonNode baseline = Rbc.json(Rbc.study(folder, starter));
        JsonNode leftOut = Rbc.json(Rbc.study(folder, starter.replace("serial_correlation: 0", "")));
        assertThat(baseline.get("warnings").toString()).doesNotContain("serial_correlation");
        assertThat(leftOut.get("warnings").toString()).contains("serial_correlation is left out");
        assertThat(leftOut.at("/cases/1/required_surplus/high").doubleValue())
                .isLessThan(0.7 * baseline.at("/cases/1/required_surplus/low").doubleValue());
    }

    // The curve and the groups are SciPy's, from the same deviations by minimising the gamma deviance.
    @Test
    void bySizeThereIsNoCliffAtTheBreak() {
        JsonNode bySize = Rbc.json(Rbc.example("ltc-by-size.yaml")).get("by_size");
        assertThat(bySize.at("/exponent/value").doubleValue()).isCloseTo(-0.381760, within(1e-6));
        assertThat(bySize.at("/groups/0/companies").intValue()).isEqualTo(11);
        assertThat(bySize.at("/groups/4/standard_deviation").doubleValue()).isCloseTo(0.250213, within(1e-6));
        assertThat(bySize.at("/sizes/3/standard_deviation").doubleValue())
                .isCloseTo(0.076699 * Math.pow(74.0 / 75, -0.38176), within(1e-6));
        assertThat(bySize.at("/sizes/4/amount/value").doubleValue()
                        / bySize.at("/sizes/3/amount/value").doubleValue())
                .isBetween(1.0, 76.0 / 74);
    }

    @Test
    void bySizeNamesWhatItCannotUse() throws IOException {
        assertThat(Rbc.run("run", study(LONG_FORM + "by_size: true\n")).refusal())
                .contains("line 2: experience", "three sizes");
        assertThat(Rbc.run("run", study(LONG_FORM + "by_size: {groups: 0, premiums: [5, -1]}\n"))
                        .refusal())
                .contains("by_size.groups must be at least 1", "by_size.premiums[2] must be above 0");
    }
}
