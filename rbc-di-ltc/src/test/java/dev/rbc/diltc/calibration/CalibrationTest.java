package dev.rbc.diltc.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.diltc.generators.DiLtcArbitraries;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.diltc.model.Management;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    private static final Management RULE = Management.builder()
            .targetLossRatio(0.4)
            .highRepriceRatio(0.46)
            .lowRepriceRatio(0.32)
            .highPhaseIn(0.4)
            .lowPhaseIn(0.2)
            .phaseInDelay(2)
            .build();
    private static final Management PASSIVE =
            RULE.toBuilder().highPhaseIn(0).lowPhaseIn(0).build();

    private static CompanyFit fit(DiLtcCalibration calibration, Double... lossRatios) {
        return calibration
                .calibrate(List.of(CompanyExperience.of("A", 1, List.of(lossRatios))))
                .all()
                .companies()
                .get(0);
    }

    // Appendix C of the 2003 report. The expected figures are an independent NumPy implementation's; the report, from
    // unrounded loss ratios, prints 4.7%, 11.8%, 5.9%, −28.9% and −33.3%.
    @Test
    void calibratesTheFiftyOneCompanies() throws IOException {
        List<CompanyExperience> companies =
                Files.readAllLines(Path.of("../examples/data/ltc-2003-experience.csv")).stream()
                        .skip(1)
                        .map(line -> line.replace("%", "e-2").split(",", 0))
                        .map(cells -> CompanyExperience.of(
                                cells[0],
                                Double.parseDouble(cells[1]),
                                Arrays.stream(cells)
                                        .skip(2)
                                        .map(Double::valueOf)
                                        .toList()))
                        .toList();
        DiLtcCalibrationResult result =
                DiLtcCalibration.of(RULE).withTrend(LossRatioTrend.ltc2003()).calibrate(companies);
        GroupFit large = result.large().orElseThrow();
        GroupFit small = result.small().orElseThrow();
        assertThat(large.companies()).hasSize(14);
        assertThat(new double[] {
                    large.standardDeviation(),
                    small.standardDeviation(),
                    result.all().standardDeviation(),
                    large.serialCorrelation(),
                    small.serialCorrelation()
                })
                .containsExactly(new double[] {0.04741, 0.1173, 0.05886, -0.29355, -0.3021}, within(5e-6));
    }

    // By hand. The target grows to 44% and then 48.4%, and both years price on the first loss ratio, 0.66:
    // PD is 0.6 + 0.4 × 1.5 and then 0.6 + 0.4 × 15/11.
    @Test
    void trendGrowsTheExpectedLossRatioAndTheTarget() {
        List<Double> deviates = fit(DiLtcCalibration.of(RULE).withTrend(LossRatioTrend.flat(0.1)), 0.66, 0.63, 0.6)
                .deviates();
        assertThat(deviates.get(0)).isCloseTo(0.63 - 0.605, within(1e-12));
        assertThat(deviates.get(1)).isCloseTo(0.6 - 0.605, within(1e-12));
    }

    // By hand: changes of 0.1, −0.1, 0.2 and 0 have variance 0.05/3, and their pairs a correlation of −11/14.
    @Test
    void statisticsOfTheDeviates() {
        CompanyFit fit = fit(DiLtcCalibration.of(PASSIVE), 0.4, 0.5, 0.4, 0.6, 0.6);
        assertThat(fit.standardDeviation()).isCloseTo(Math.sqrt(0.05 / 3), within(1e-12));
        assertThat(fit.serialCorrelation()).isCloseTo(-11.0 / 14, within(1e-12));
        assertThat(fit(DiLtcCalibration.of(PASSIVE), 0.4, 0.5, 0.3).serialCorrelation())
                .isZero();
        assertThat(fit(DiLtcCalibration.of(PASSIVE), 0.1, 0.2, 0.3, 0.4, 0.9).serialCorrelation())
                .isZero();
        assertThat(fit(DiLtcCalibration.of(PASSIVE), 0.9, 0.1, 0.2, 0.3, 0.4).serialCorrelation())
                .isZero();
    }

    @Provide
    Arbitrary<Management> managements() {
        return DiLtcArbitraries.managements();
    }

    @Property(seed = "1")
    void calibrationRecoversTheDeviatesThatTheModelDrew(
            @ForAll("managements") Management management, @ForAll long seed) {
        List<DiLtcTrace.LossRatioYear> years = DiLtcModel.of(DiLtcAssumptions.ltc2003().toBuilder()
                        .management(management)
                        .standardDeviation(0.01)
                        .build())
                .trace(Simulation.of(1).withSeed(seed), 0, 0)
                .lossRatioYears();
        Double[] history = Stream.concat(
                        Stream.of(management.targetLossRatio()),
                        years.stream().map(DiLtcTrace.LossRatioYear::lossRatio))
                .toArray(Double[]::new);
        List<Double> deviates = fit(DiLtcCalibration.of(management), history).deviates();
        for (int year = 0; year < years.size(); year++) {
            assertThat(deviates.get(year)).isCloseTo(years.get(year).deviate(), within(1e-12));
        }
    }

    @Test
    void companiesKeepTheirOwnRuleAndFallInOneSizeClass() {
        CompanyExperience own =
                CompanyExperience.of("A", 100, List.of(0.8, 0.8, 0.8)).withManagement(PASSIVE);
        DiLtcCalibrationResult result =
                DiLtcCalibration.of(RULE).withSizeBreak(100).calibrate(List.of(own));
        assertThat(result.large().orElseThrow().companies().get(0).deviates()).containsExactly(0.0, 0.0);
        assertThat(result.large().orElseThrow().premium()).isEqualTo(100);
        assertThat(result.small()).isEmpty();
        assertThat(own)
                .isEqualTo(own.withManagement(PASSIVE))
                .hasSameHashCodeAs(own.withManagement(PASSIVE))
                .isNotEqualTo(own.withManagement(RULE));
    }

    @ParameterizedTest
    @CsvSource({
        "0.24, 50e6, 0.05",
        "0.25, 50e6, 0.01",
        "0.40, 1, 0.01",
        "0.41, 1, 0.03",
        "0.24, 51e6, 0.03",
        "0.25, 51e6, 0.02",
        "0.41, 51e6, 0.01"
    })
    void theTrendTableOfThe2003Report(double lossRatio, double premium, double growth) {
        assertThat(LossRatioTrend.ltc2003().growth(lossRatio, premium)).isEqualTo(growth);
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> CompanyExperience.of(" ", 0, List.of(0.5, -0.1)))
                .hasMessageContainingAll("company", "premium", "3 years", "lossRatios[1]");
        CompanyExperience company = CompanyExperience.of("A", 1, List.of(0.4, 0.4, 0.4));
        DiLtcCalibration calibration = DiLtcCalibration.of(RULE);
        assertThatThrownBy(() -> calibration.calibrate(List.of(company, company)))
                .hasMessageContaining("company A more than once");
        assertThatThrownBy(() -> calibration.calibrate(List.of())).hasMessageContaining("experience");
        assertThatThrownBy(() -> calibration.withSizeBreak(0)).hasMessageContaining("sizeBreak");
        assertThatThrownBy(() -> LossRatioTrend.flat(3)).hasMessageContaining("trend");
        assertThatThrownBy(() -> fit(calibration.withTrend((ratio, premium) -> Double.NaN), 0.4, 0.4, 0.4))
                .hasMessageContaining("trend");
    }

    @Test
    void experienceIsAValue() {
        List<Double> history = List.of(0.4, 0.5, 0.6);
        CompanyExperience company = CompanyExperience.of("A", 1, history);
        assertThat(company)
                .hasToString("CompanyExperience[company=A, premium=1.0, lossRatios=[0.4, 0.5, 0.6]]")
                .isNotEqualTo(CompanyExperience.of("B", 1, history))
                .isNotEqualTo(CompanyExperience.of("A", 2, history))
                .doesNotHaveSameHashCodeAs(CompanyExperience.of("A", 2, history));
    }
}
