package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.Criterion;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityCalibrationResult;
import dev.rbc.c3.calibration.WealthFan;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class FundWarningsTest {
    private static final StochasticLogVolatility US = StochasticLogVolatility.us();
    private static final RegimeSwitchingLognormal REGIMES = RegimeSwitchingLognormal.academy2005();

    @Test
    void noPresetIsDoubted() {
        assertThat(List.of(
                        US,
                        REGIMES,
                        StochasticLogVolatility.international(),
                        StochasticLogVolatility.small(),
                        StochasticLogVolatility.aggressive(),
                        FixedAccount.of(0.03),
                        Lognormal.builder().drift(0.02).volatility(0.03).build()))
                .allSatisfy(model -> assertThat(model.warnings()).isEmpty());
        assertThat(CalibrationCriteria.academy2005().warnings()).isEmpty();
    }

    @Test
    void likelySlipsAreDoubted() {
        doubts(Lognormal.builder().mu(0.08).sigma(0.04).build(), "are monthly");
        doubts(Lognormal.builder().mu(0.005).sigma(0.15).build(), "volatility is 52% a year");
        doubts(REGIMES.toBuilder().p12(0.96).p21(0.81).build(), "not of staying");
        doubts(REGIMES.toBuilder().mu1(0.128).build(), "`mu1` is 12.8%");
        doubts(US.toBuilder().rho(0.2488).build(), "`rho`");
        doubts(US.toBuilder().c(0.9).build(), "`c`");
        doubts(US.toBuilder().tau(0.4).build(), "cannot revert");
        doubts(FixedAccount.of(0.3), "Fund x: `rate` is 30%");
        double[] yearlySteps = new double[30];
        Arrays.fill(yearlySteps, 1.08);
        doubts(ImportedFund.ofMonthlyFactors(Collections.nCopies(100, yearlySteps)), "each step is one month");
        assertThat(Funds.builder()
                        .fund("x", US)
                        .expense("x", 0.09)
                        .build()
                        .warnings()
                        .toString())
                .contains("`expense` is 9%");
        assertThat(CalibrationCriteria.of(List.of(point(5, 0.025, 72), point(1, 0.9, 0.28), point(2, 0.00025, 0.7)))
                        .warnings())
                .hasSize(3);
    }

    /** The Academy's report of March 2005 (Table 8-2) has 0.80 for the returns of US and small-company equity. */
    @Test
    void fundsWithoutAVolatilityCorrelationDriftApartAndWarn() {
        Funds without = Funds.builder()
                .fund("us", US)
                .fund("small", StochasticLogVolatility.small())
                .correlation(CorrelationMatrix.constant(2, 0.829))
                .build();
        Funds with = without.toBuilder()
                .volatilityCorrelation(CorrelationMatrix.constant(2, 0.8))
                .build();
        assertThat(without.warnings())
                .singleElement()
                .asString()
                .contains("[us, small] have no `volatilityCorrelation`");
        assertThat(with.warnings()).isEmpty();
        assertThat(without.toBuilder()
                        .correlation(CorrelationMatrix.identity(2))
                        .build()
                        .warnings())
                .isEmpty();
        assertThat(returnCorrelation(without)).isLessThan(0.71);
        // Half a unit of the printed figure, and three standard errors of 0.002.
        assertThat(returnCorrelation(with)).isCloseTo(0.80, within(0.011));
    }

    @Test
    void theUsPresetsNearMissesAreANote() {
        FundScenarios scenarios = Funds.of("e", US).scenarios(Simulation.of(10_000), 12);
        assertThat(scenarios.warnings()).isEmpty();
        assertThat(scenarios.notes()).singleElement().asString().contains("'e' miss", "only within sampling error");
    }

    @Test
    void aClearMissWarnsUnlessTheFundHasNoCriteria() {
        Funds bonds = Funds.of(
                "bonds", Lognormal.builder().drift(0.04).volatility(0.03).build());
        assertThat(bonds.scenarios(Simulation.of(200), 12).warnings().toString())
                .contains("'bonds' fail calibration");
        assertThat(bonds.toBuilder()
                        .withoutCriteria("bonds")
                        .build()
                        .scenarios(Simulation.of(200), 12)
                        .warnings())
                .isEmpty();
    }

    @Property(tries = 25, seed = "1")
    void everyMissIsToldOnceAndWarnsOnlyBeyondSamplingError(
            @ForAll @IntRange(min = 10, max = 20) int percent, @ForAll long seed) {
        Simulation simulation = Simulation.of(200).withSeed(seed).withThreads(1);
        FundScenarios scenarios =
                Funds.of("e", US.toBuilder().tau(percent / 100.0).build()).scenarios(simulation, 240);
        EquityCalibrationResult test = EquityCalibration.academy2005().test(scenarios, "e", simulation.runner());
        boolean clear = !test.failures().stream().allMatch(CalibrationPoint::withinSamplingError);
        assertThat(scenarios.warnings()).isEqualTo(test.warnings()).hasSize(clear ? 1 : 0);
        assertThat(scenarios.notes()).hasSize(clear || test.passed() ? 0 : 1);
    }

    @Test
    void theFanFollowsTheExactDistribution() {
        Simulation simulation = Simulation.of(4000);
        WealthFan fan = WealthFan.of(Funds.of("e", REGIMES).scenarios(simulation, 30), "e", 4000, simulation.runner());
        assertThat(fan.years()).isEqualTo(2);
        assertThat(fan.percentile(0, 0.1).value()).isEqualTo(1);
        Estimate low = fan.percentile(2, 0.1);
        assertThat(low.value()).isCloseTo(REGIMES.wealth(24).quantile(0.1), within(4 * low.standardError()));
    }

    private static double returnCorrelation(Funds funds) {
        double[][][] block = new double[2][240][400];
        funds.scenarios(Simulation.of(400), 240).fill(0, 400, block);
        List<double[]> returns = IntStream.range(0, 2)
                .mapToObj(fund -> Arrays.stream(block[fund])
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::log)
                        .toArray())
                .toList();
        return new PearsonsCorrelation().correlation(returns.get(0), returns.get(1));
    }

    private static Criterion point(int years, double percentile, double wealth) {
        return Criterion.builder()
                .years(years)
                .percentile(percentile)
                .wealthRatio(wealth)
                .build();
    }

    private static void doubts(FundModel model, String words) {
        assertThat(Funds.of("x", model).warnings().toString()).contains(words);
    }
}
