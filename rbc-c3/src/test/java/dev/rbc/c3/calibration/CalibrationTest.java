package dev.rbc.c3.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private static final Simulation ONE = Simulation.of(1);

    @Test
    void holdsTheAcademysCriteria() {
        // C-3 Phase II report, June 2005.
        assertThat(CalibrationCriteria.academy2005().points().stream().map(Criterion::wealthRatio))
                .containsExactly(
                        0.78, 0.84, 0.90, 1.28, 1.35, 1.42, 0.72, 0.81, 0.94, 2.17, 2.45, 2.72, 0.79, 0.94, 1.16, 3.63,
                        4.36, 5.12, 1.51, 2.10, 9.02, 11.70);
        assertThat(CalibrationCriteria.academy2005().months()).isEqualTo(240);
    }

    @Test
    void exactRegimeSwitchingWealthMatchesTheAcademysTable() {
        double[] published = {
            0.759, 0.819, 0.887, 1.302, 1.364, 1.421, 0.686, 0.791, 0.927, 2.313, 2.588, 2.849, 0.754, 0.913, 1.129,
            4.176, 4.927, 5.672, 1.412, 1.888, 12.126, 15.443
        };
        EquityCalibrationResult result =
                EquityCalibration.academy2005().test(RegimeSwitchingLognormal.academy2005(), ONE);
        for (int i = 0; i < published.length; i++) {
            assertThat(result.points().get(i).value().value()).isCloseTo(published[i], withinPercentage(0.1));
            assertThat(result.points().get(i).withinSamplingError()).isFalse();
        }
        assertThat(result.passed()).isTrue();
        assertThat(result.scenarios()).isEmpty();
        assertThat(result.points().get(5).margin()).isBetween(0.0005, 0.0015);
    }

    @Test
    @Tag("slow")
    void usStochasticVolatilityHasTheAcademysMeanWealth() {
        double[] published = {1.0874, 1.5207, 2.3124, 5.3553};
        EquityCalibrationResult result =
                EquityCalibration.academy2005().test(StochasticLogVolatility.us(), Simulation.of(50_000));
        for (int i = 0; i < published.length; i++) {
            assertThat(result.horizons().get(i).mean().value()).isCloseTo(published[i], withinPercentage(2));
        }
        assertThat(result.scenarios()).hasValue(50_000);
    }

    @Test
    void sampledResultsAreTheSameOnAnyThreadCountAndAgreeWithExactOnes() {
        Lognormal model = Lognormal.builder().drift(0.09).volatility(0.1).build();
        FundScenarios scenarios = Funds.builder()
                .fund("cash", FixedAccount.of(0))
                .fund("equity", model)
                .build()
                .scenarios(Simulation.of(3000), 240);
        EquityCalibrationResult sampled = EquityCalibration.academy2005().test(scenarios, "equity", LocalRunner.of(1));
        EquityCalibrationResult exact = EquityCalibration.academy2005().test(model, ONE);
        assertThat(EquityCalibration.academy2005()
                        .test(scenarios, "equity", LocalRunner.of(3))
                        .points())
                .isEqualTo(sampled.points());
        for (int i = 0; i < 22; i++) {
            Estimate value = sampled.points().get(i).value();
            assertThat(value.value())
                    .isCloseTo(exact.points().get(i).value().value(), within(4 * value.standardError()));
        }
        assertThat(exact.passed()).isFalse();
        assertThat(exact.scenarios()).isEmpty();
        assertThat(exact.horizons().get(0).median().value()).isCloseTo(Math.exp(0.085), within(1e-12));
    }

    @Test
    void importedScenariosAreTestedAsFarAsTheyGo() {
        // A year's wealth is 1/64, 2/64, ..., 100/64.
        ImportedFund fund = ImportedFund.ofMonthlyFactors(IntStream.rangeClosed(1, 100)
                .mapToObj(k -> new double[] {0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, k / 32.0})
                .toList());
        Criterion met = criterion(1, 0.1, 10 / 64.0);
        Criterion missed = criterion(1, 0.9, 2);
        Criterion beyond = criterion(2, 0.1, 1);
        EquityCalibrationResult result = EquityCalibration.of(CalibrationCriteria.of(List.of(beyond, missed, met)))
                .test(fund, ONE);
        assertThat(result.points().stream().map(CalibrationPoint::margin)).containsExactly(0.0, -38 / 64.0);
        assertThat(result.points().stream().map(CalibrationPoint::withinSamplingError))
                .containsExactly(true, false);
        assertThat(result.failures().stream().map(CalibrationPoint::criterion)).containsExactly(missed);
        assertThat(result.untested()).containsExactly(beyond);
        assertThat(result).hasToString("EquityCalibrationResult[points=2, failures=1, untested=1]");
        assertThat(EquityCalibration.of(CalibrationCriteria.of(List.of(met)))
                        .test(fund, ONE)
                        .passed())
                .isTrue();
        assertThat(EquityCalibration.of(CalibrationCriteria.of(List.of(beyond)))
                        .test(fund, ONE)
                        .passed())
                .isFalse();
        assertThat(EquityCalibration.of(CalibrationCriteria.of(List.of(beyond)))
                        .test(FixedAccount.of(-0.5), ONE)
                        .points()
                        .get(0)
                        .margin())
                .isCloseTo(0.75, within(1e-15));
    }

    @Test
    void refusesTablesThatMakeNoSense() {
        Criterion point = criterion(1, 0.1, 0.9);
        assertThat(point.toBuilder().build())
                .isEqualTo(point)
                .hasSameHashCodeAs(point)
                .isNotEqualTo(criterion(2, 0.1, 0.9));
        assertThatThrownBy(() -> Criterion.builder().build())
                .hasMessageContainingAll("years", "percentile", "wealthRatio");
        assertThatThrownBy(() -> criterion(0, 97.5, 0)).hasMessageContainingAll("years", "percentile", "wealthRatio");
        assertThatThrownBy(() -> criterion(1, 0.5, 1)).hasMessageContaining("not the median");
        assertThatThrownBy(() -> CalibrationCriteria.of(List.of())).hasMessageContaining("at least one point");
        assertThatThrownBy(() -> CalibrationCriteria.of(List.of(point, point))).hasMessageContaining("twice");
        assertThatThrownBy(() -> CalibrationCriteria.of(List.of(point, criterion(1, 0.9, 0.8))))
                .hasMessageContaining("falls from 0.9 to 0.8");
        CalibrationCriteria level = CalibrationCriteria.of(List.of(point, criterion(1, 0.2, 0.9)));
        assertThat(level)
                .isEqualTo(CalibrationCriteria.of(level.points()))
                .isNotEqualTo(CalibrationCriteria.academy2005());
        assertThatThrownBy(() -> EquityCalibration.academy2005()
                        .test(Funds.of("a", FixedAccount.of(0)).scenarios(ONE, 12), "b", ONE.runner()))
                .hasMessageContaining("one of [a]");
    }

    private static Criterion criterion(int years, double percentile, double wealthRatio) {
        return Criterion.builder()
                .years(years)
                .percentile(percentile)
                .wealthRatio(wealthRatio)
                .build();
    }
}
