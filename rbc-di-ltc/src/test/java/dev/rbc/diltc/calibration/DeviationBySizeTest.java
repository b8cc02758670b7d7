package dev.rbc.diltc.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.diltc.batch.CalibratedCases;
import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.SurplusBySize;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DeviationBySizeTest {
    /** Companies whose two deviates, d and −d, have the given standard deviation, which is d·√2. */
    private static DiLtcCalibrationResult fit(DoubleUnaryOperator deviation, double... premiums) {
        return DiLtcCalibration.of(DiLtcAssumptions.ltc2003().management().toBuilder()
                        .highPhaseIn(0)
                        .lowPhaseIn(0)
                        .build())
                .calibrate(DoubleStream.of(premiums)
                        .mapToObj(premium -> CompanyExperience.of(
                                "C" + premium,
                                premium,
                                List.of(0.5, 0.5 + deviation.applyAsDouble(premium) / Math.sqrt(2), 0.5)))
                        .toList());
    }

    @Property(seed = "1", tries = 40)
    void recoversAPowerOfPremiumAndIsLevelBeyondTheCompanies(
            @ForAll @DoubleRange(min = -0.7, max = -0.05) double exponent) {
        DoubleUnaryOperator truth = premium -> 0.2 * Math.pow(premium / 3e6, exponent);
        var curve = DeviationBySize.of(fit(truth, 4e7, 3e6, 9e8, 2e7));
        assertThat(curve.exponent().value()).isCloseTo(exponent, within(1e-9));
        assertThat(curve.at(1e8)).isCloseTo(truth.applyAsDouble(1e8), within(1e-9));
        assertThat(curve.at(1)).isCloseTo(0.2, within(1e-9));
        assertThat(curve.at(1e12)).isEqualTo(curve.at(9e8));
        assertThat(curve.warnings()).isEmpty();
    }

    @Test
    void groupsAreSimpleAveragesFromTheLargestDown() {
        var curve = DeviationBySize.of(fit(premium -> 0.6 / premium, 2, 3, 6, 10, 20));
        List<SizeGroup> groups = curve.groups(2);
        assertThat(groups).extracting(SizeGroup::meanPremium).containsExactly(12.0, 2.5);
        assertThat(groups.get(0).standardDeviation()).isCloseTo(0.19 / 3, within(1e-12));
        assertThat(groups.get(1).fitted()).isCloseTo(0.25, within(1e-9));
        assertThat(curve.groups(9)).hasSize(5);
        assertThat(curve.roundPremiums()).containsExactly(2.0, 5.0, 10.0, 20.0);
    }

    @Test
    void experienceThatShowsNoCurveIsRefusedOrWarnedOf() {
        assertThatThrownBy(() -> DeviationBySize.of(fit(premium -> 0.1, 1e6, 1e8)))
                .hasMessageContaining("three sizes");
        assertThatThrownBy(() -> DeviationBySize.of(fit(premium -> 0, 1e6, 1e7, 1e8)))
                .hasMessageContaining("no curve");
        assertThat(DeviationBySize.of(fit(premium -> premium == 1e7 ? 0.2 : 0.1, 1e6, 1e7, 1e8))
                        .warnings())
                .singleElement()
                .asString()
                .contains("does not show");
    }

    @Test
    void surplusAlongTheCurveIsTheModelsAtEachDeviation() {
        Simulation run = Simulation.of(20_000);
        SurplusBySize surplus = SurplusBySize.run(
                DiLtcBatch.of(run),
                CalibratedCases.of(DiLtcAssumptions.ltc2003()).withSerialCorrelation(0),
                fit(premium -> 0.2 / Math.sqrt(premium / 1e6), 1e6, 1e7, 1e8),
                List.of(1e8, 4e6, 5e5));
        double expected = DiLtcModel.of(DiLtcAssumptions.ltc2003().toBuilder()
                        .standardDeviation(0.1)
                        .build())
                .simulate(run)
                .requiredSurplus(0.05)
                .value();
        assertThat(surplus.sizes().get(1).amount().value() / 4e6).isCloseTo(expected, within(1e-8));
        assertThat(surplus.amountFallsFrom()).hasValue(4e6);
        assertThat(surplus.warnings()).singleElement().asString().contains("less than the smallest company");
    }
}
