package dev.rbc.diltc.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.diltc.calibration.LossRatioTrend;
import dev.rbc.simulation.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsualRangesTest {
    @ParameterizedTest
    @CsvSource({
        "highRepriceRatio, 8.6",
        "lowRepriceRatio, 0.006",
        "highPhaseIn, 0.004",
        "lowPhaseIn, 0.002",
        "phaseInDelay, 24",
        "standardDeviation, 0.00118",
        "serialCorrelation, -0.9",
        "preTaxProfit, 0.75",
        "targetRoe, 0.9",
        "taxRate, 0.0035",
        "taxRecognition, 0.01",
        "lossRatioFloor, 0.75",
        "lossRatioCap, 0.8",
        "startingLossRatioCap, 0.009",
        "gaapLessStatutoryEquity, 5",
        "reserves, 30",
        "interestRate, 0.7",
        "reserveLossRatio, 9"
    })
    void aSlipIsOneWarningOfTheResult(String name, double slip) throws ReflectiveOperationException {
        DiLtcAssumptions.Builder builder = DiLtcAssumptions.ltc2003().toBuilder();
        DiLtcAssumptions.Builder.class.getMethod(name, double.class).invoke(builder, slip);
        assertThat(DiLtcModel.of(builder.build()).simulate(Simulation.of(10)).warnings())
                .singleElement()
                .asString()
                .startsWith("`" + name + "` is");
    }

    @Test
    void aCalibrationDoubtsUnitsAndATargetFarFromTheExperience() {
        var calibration = DiLtcCalibration.of(DiLtcAssumptions.ltc2003().management());
        assertThat(calibration
                        .calibrate(List.of(CompanyExperience.of("A", 9e6, List.of(0.7, 0.8, 0.7))))
                        .warnings())
                .isEmpty();
        assertThat(calibration
                        .withTrend(LossRatioTrend.flat(0.5))
                        .calibrate(List.of(CompanyExperience.of("A", 9000, List.of(0.007, 0.008, 0.007))))
                        .warnings())
                .map(warning -> warning.substring(0, 10))
                .containsExactly("Company A:", "`trend` is", "`sizeBreak", "Management");
    }
}
