package dev.rbc.diltc.batch;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DiLtcBatchTest {
    private static final DiLtcAssumptions BASE = DiLtcAssumptions.ltc2003();
    private static final DiLtcCase SMALL = DiLtcCase.of("Small", BASE);
    private static final DiLtcBatch BATCH = DiLtcBatch.of(Simulation.of(20_000));

    private static void assertNear(Estimate estimate, double expected) {
        assertThat(estimate.value()).isCloseTo(expected, within(4 * estimate.standardError()));
    }

    @ParameterizedTest
    @EnumSource
    void eachVariableChangesTheAssumptionOfItsName(Variable variable) {
        DiLtcAssumptions base = BASE.toBuilder().reserveLossRatio(0.8).build();
        boolean whole = variable.name().endsWith("YEARS");
        double value = whole ? 3 : Math.abs(variable.in(base).orElse(0.11) - 0.01);
        DiLtcAssumptions varied = variable.vary(base, value);
        assertThat(variable.in(varied)).hasValue(value);
        assertThat(varied.toString())
                .containsIgnoringCase(variable.name().replace("_", "") + "=" + (whole ? "3" : value));
    }

    // The converged figures of examples/data/ltc-2003-results.csv, whose reprice ratios follow the target.
    @Test
    void casesAndSensitivitiesMatchNumPy() {
        var lower = new Variation(Variable.TARGET_LOSS_RATIO, 0.56);
        DiLtcBatch batch = BATCH.withVariations(List.of(lower))
                .withCases(List.of(
                        SMALL,
                        DiLtcCase.of(
                                "All", BASE.toBuilder().standardDeviation(0.059).build())));
        List<CaseResult> results = batch.results().toList();
        assertNear(results.get(0).requiredSurplus(), 0.3221);
        assertNear(requireNonNull(results.get(1).sensitivities().get(lower)).requiredSurplus(), 0.057);
        assertThat(batch.warnings()).isEmpty();
    }

    @Test
    void runDataRuinsExactlyTheTargetShare() {
        CaseResult run = DiLtcBatch.of(Simulation.of(200)).run(SMALL);
        assertThat(IntStream.range(0, 200).mapToObj(run::runData).filter(RunData::isRuined))
                .hasSize(10);
    }

    // By hand: the margin is 13%/0.65 = 20% of surplus, and so is its error.
    @Test
    void aMarginThatFollowsFromSurplusSharesItsInterval() {
        CaseResult run = BATCH.run(
                DiLtcCase.of("Priced", BASE.toBuilder().targetRoe(0.13).build()));
        assertThat(run.preTaxProfit().high())
                .isCloseTo(0.2 * run.requiredSurplus().high(), within(1e-12));
        assertThat(run.impliedExpenseMargin().low())
                .isCloseTo(0.25 - 0.2 * run.requiredSurplus().high(), within(1e-12));
        assertThat(BATCH.run(SMALL).preTaxProfit()).isEqualTo(Estimate.exact(0.11));
    }

    // Before any repricing the first loss ratio is normal, and 1.6449 is the normal's 95% point.
    @Test
    void theFirstYearOfAFanIsNormal() {
        Fans fans = Fans.of(BASE.toBuilder().seasoningYears(0).build(), 1, 0.3);
        assertThat(fans.lossRatio(0.95)).hasSize(6).first().isEqualTo(Estimate.exact(0.75));
        assertNear(fans.lossRatio(0.95).get(1), 0.75 + 1.6449 * 0.118);
        assertNear(fans.surplus(0.05).get(1), 0.3 + 0.65 * (0.11 - 1.6449 * 0.118));
    }

    @Test
    void aWarningNamesItsCaseUnlessAllShareIt() {
        DiLtcAssumptions taxed = BASE.toBuilder().taxRate(0.9).build();
        DiLtcBatch batch = BATCH.withCases(List.of(
                        DiLtcCase.of("A", taxed), DiLtcCase.of("B", taxed).withStartingSurplus(4)))
                .withVariations(List.of(new Variation(Variable.PHASE_IN_DELAY, 24)));
        assertThat(batch.warnings())
                .map(warning -> warning.substring(0, warning.indexOf(" is ")))
                .containsExactly("`taxRate`", "Sensitivities: `phaseInDelay`", "Case B: `startingSurplus`");
    }

    @Test
    void whatCannotBeRunIsRefusedBeforeAnyRun() {
        assertThatThrownBy(() -> BATCH.withCases(List.of(SMALL, SMALL))).hasMessageContaining("unique");
        assertThatThrownBy(() -> BATCH.withCases(List.of(SMALL))
                        .withVariations(List.of(new Variation(Variable.HORIZON_YEARS, 2.5))))
                .hasMessageContaining("whole number");
    }

    @Test
    void aCalibratedCorrelationWarnsUnlessItIsChosen() {
        var company = CompanyExperience.of("A", 90e6, List.of(0.71, 0.78, 0.72, 0.77, 0.74));
        DiLtcCalibrationResult fit = DiLtcCalibration.of(BASE.management()).calibrate(List.of(company));
        CalibratedCases open = CalibratedCases.of(BASE);
        DiLtcCase large = open.cases(fit).get(0);
        assertThat(large.assumptions().standardDeviation()).isEqualTo(fit.all().standardDeviation());
        assertThat(large.assumptions().serialCorrelation()).isEqualTo(fit.all().serialCorrelation());
        assertThat(large.warnings()).anyMatch(warning -> warning.contains("left out"));
        assertThat(open.withCalibratedSerialCorrelation().cases(fit).get(0).warnings())
                .noneMatch(warning -> warning.contains("left out"));
        assertThat(open.withSerialCorrelation(0).cases(fit).get(0).warnings()).isEmpty();
    }
}
