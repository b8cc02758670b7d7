package dev.rbc.diltc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionChecksTest {
    private static List<String> refused(DiLtcAssumptions.Builder builder) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, builder::build);
        return refusal == null
                ? List.of()
                : refusal.faults().stream().map(Fault::subject).toList();
    }

    private static List<String> refused(String name, double value) throws ReflectiveOperationException {
        DiLtcAssumptions.Builder builder = DiLtcAssumptions.ltc2003().toBuilder();
        DiLtcAssumptions.Builder.class.getMethod(name, double.class).invoke(builder, value);
        return refused(builder);
    }

    @ParameterizedTest
    @CsvSource({
        "targetLossRatio, 75, 0, 0.8", "highRepriceRatio, 86, 0.74, 0.75", "lowRepriceRatio, 0.76, -0.1, 0.75",
        "highPhaseIn, 40, -0.1, 1", "lowPhaseIn, 1, -0.1, 0", "phaseInDelay, 51, 0.9, 1",
        "standardDeviation, 11.8, -0.1, 0", "serialCorrelation, 1, -1, 0.99", "preTaxProfit, 11, -1, -0.5",
        "targetRoe, 15, -0.1, 0", "taxRate, 1, -0.1, 0", "taxRecognition, 100, -0.1, 0",
        "lossRatioFloor, 0.76, -0.1, 0.75", "lossRatioCap, 300, 0.74, 0.75", "startingLossRatioCap, 80, -0.1, 0",
        "gaapLessStatutoryEquity, 50, -0.1, 0", "reserves, 300, -0.1, 8", "interestRate, 7, -1, 0.07",
        "reserveLossRatio, 65, -0.1, 0"
    })
    void eachRangeIsOneFaultUnderItsOwnName(String name, double tooHigh, double tooLow, double allowed)
            throws ReflectiveOperationException {
        for (double value : new double[] {tooHigh, tooLow, Double.NaN}) {
            assertThat(refused(name, value)).containsExactly(name);
        }
        assertThat(refused(name, allowed)).isEmpty();
    }

    @Test
    void everyFaultIsReportedAtOnce() {
        assertThat(refused(DiLtcAssumptions.builder()
                        .seasoningYears(-1)
                        .horizonYears(0)
                        .reserveStrengthening(100)))
                .containsExactlyInAnyOrder(
                        "targetLossRatio",
                        "highRepriceRatio",
                        "lowRepriceRatio",
                        "highPhaseIn",
                        "lowPhaseIn",
                        "phaseInDelay",
                        "standardDeviation",
                        "seasoningYears",
                        "horizonYears",
                        "taxRate",
                        "preTaxProfit",
                        "reserveStrengthening",
                        "reserveLossRatio");
        assertThatThrownBy(() -> Management.builder().build()).hasMessageContaining("targetLossRatio");
    }

    @Test
    void optionsThatConflictAreRefused() {
        DiLtcAssumptions base = DiLtcAssumptions.ltc2003();
        assertThat(refused(base.toBuilder()
                        .reserveStrengthening(1)
                        .reserveLossRatio(0.8)
                        .highPhaseIn(0)))
                .containsExactly("highPhaseIn");
        assertThat(refused(base.toBuilder().lossRatioFloor(0.5).startingLossRatioCap(0.4)))
                .containsExactly("startingLossRatioCap");
        assertThat(base.toString()).startsWith("DiLtcAssumptions[management=Management[targetLossRatio=0.75,");
    }

    @Test
    void theEndsOfTheTargetAndTheFloorStillBoundOtherInputs() {
        DiLtcAssumptions base = DiLtcAssumptions.ltc2003();
        assertThat(refused(base.toBuilder().targetLossRatio(3))).containsExactly("highRepriceRatio");
        assertThat(refused(base.toBuilder().lossRatioFloor(0.75).startingLossRatioCap(0.74)))
                .containsExactly("startingLossRatioCap");
        assertThat(refused(base.toBuilder().lossRatioFloor(0.76).startingLossRatioCap(0.74)))
                .containsExactly("lossRatioFloor");
    }

    @Test
    void theBaseCaseIsThatOfThe2003Report() {
        DiLtcAssumptions base = DiLtcAssumptions.ltc2003();
        assertThat(base.management())
                .hasToString("Management[targetLossRatio=0.75, highRepriceRatio=0.8625, lowRepriceRatio=0.6,"
                        + " highPhaseIn=0.4, lowPhaseIn=0.2, phaseInDelay=2.0]");
        DiLtcAssumptions slower = base.toBuilder().phaseInDelay(3).build();
        assertThat(base)
                .isEqualTo(base.toBuilder().build())
                .isNotEqualTo(slower)
                .doesNotHaveSameHashCodeAs(slower);
    }
}
