package dev.rbc.c3.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.simulation.Simulation;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class EquityFitTest {
    private static final YearMonth START = YearMonth.of(1900, 1);
    private static final double[] TRUTH = {0.012, 0.03, 0.04, -0.02, 0.08, 0.2};

    /** The likelihood and smoothed regimes by brute force, over every one of the 2⁸ paths of regimes. */
    @Test
    void theFilterEqualsASumOverAllPaths() {
        double[] returns = {0.02, -0.15, 0.09, 0.01, 0, -0.04, 0.03, 0.12};
        double total = 0;
        double[] inSecond = new double[returns.length];
        for (int path = 0; path < 256; path++) {
            double weight = 1;
            double toSecond = 0.04 / 0.24;
            for (int month = 0; month < returns.length; month++) {
                int regime = path >> month & 1;
                double sigma = TRUTH[3 * regime + 1];
                double z = (returns[month] - TRUTH[3 * regime]) / sigma;
                weight *= (regime == 1 ? toSecond : 1 - toSecond)
                        * Math.exp(-z * z / 2)
                        / (sigma * Math.sqrt(2 * Math.PI));
                toSecond = regime == 1 ? 0.8 : 0.04;
            }
            total += weight;
            for (int month = 0; month < returns.length; month++) {
                inSecond[month] += weight * (path >> month & 1);
            }
        }
        RegimeFilter filter = new RegimeFilter(ReturnHistory.ofLogReturns(START, returns), TRUTH);
        assertThat(filter.logLikelihood()).isCloseTo(Math.log(total), within(1e-12));
        for (int month = 0; month < returns.length; month++) {
            assertThat(filter.smoothed()[month]).isCloseTo(inSecond[month] / total, within(1e-12));
        }
    }

    @Test
    void theFilterDoesNotUnderflow() {
        // Regimes drawn afresh each month, and returns that only the second, of probability 0.01, could give.
        double[] returns = new double[600];
        Arrays.fill(returns, 1);
        double found = new RegimeFilter(
                        ReturnHistory.ofLogReturns(START, returns), new double[] {0, 0.001, 0.01, 0, 0.02, 0.99})
                .logLikelihood();
        assertThat(found).isCloseTo(600 * (Math.log(0.01 / 0.02 / Math.sqrt(2 * Math.PI)) - 1250), within(1e-6));
    }

    @Test
    void recoversTheParametersOfASimulatedHistory() {
        var truth = RegimeSwitchingLognormal.builder()
                .mu1(0.012)
                .sigma1(0.03)
                .p12(0.04)
                .mu2(-0.02)
                .sigma2(0.08)
                .p21(0.2)
                .build();
        ReturnHistory history = simulated(truth, 1200);
        EquityFit<RegimeSwitchingLognormal> fit = EquityFit.regimeSwitching(history, 3);
        double[] found =
                fit.parameters().stream().mapToDouble(FittedParameter::value).toArray();
        for (int i = 0; i < TRUTH.length; i++) {
            double error = fit.parameters().get(i).standardError().orElseThrow();
            assertThat(found[i]).isCloseTo(TRUTH[i], within(4 * error));
            assertThat(error).isLessThan(Math.abs(TRUTH[i]) / 2);
            for (double step : new double[] {-error / 100, error / 100}) {
                double[] nearby = found.clone();
                nearby[i] += step;
                assertThat(new RegimeFilter(history, nearby).logLikelihood()).isLessThan(fit.logLikelihood());
            }
        }
        var model = fit.model();
        assertThat(found)
                .containsExactly(model.mu1(), model.sigma1(), model.p12(), model.mu2(), model.sigma2(), model.p21());
        assertThat(fit.startsAgreeing()).isEqualTo(3);
        assertThat(fit.regime2Probabilities().stream()
                        .mapToDouble(p -> p)
                        .average()
                        .orElseThrow())
                .isCloseTo(1 - model.shareInRegime1(), within(0.01));
        assertThat(fit.bayesianCriterion())
                .isLessThan(EquityFit.lognormal(history).bayesianCriterion());
    }

    @Test
    void lognormalFitWorkedByHand() {
        // 16 months each of 6% and −4%: mean 0.01 and standard deviation 0.05.
        ReturnHistory history = ReturnHistory.ofLogReturns(
                START,
                IntStream.range(0, 32)
                        .mapToDouble(i -> i % 2 == 0 ? 0.06 : -0.04)
                        .toArray());
        EquityFit<Lognormal> fit = EquityFit.lognormal(history);
        double expected = 32 * (-Math.log(0.05 * Math.sqrt(2 * Math.PI)) - 0.5);
        assertThat(fit.model().mu()).isCloseTo(0.01, within(1e-15));
        assertThat(fit.model().sigma()).isCloseTo(0.05, within(1e-15));
        assertThat(fit.logLikelihood()).isCloseTo(expected, within(1e-12));
        assertThat(fit.akaikeCriterion()).isCloseTo(4 - 2 * expected, within(1e-12));
        assertThat(fit.bayesianCriterion()).isCloseTo(2 * Math.log(32) - 2 * expected, within(1e-12));
        assertThat(fit.parameters().get(0).standardError().orElseThrow())
                .isCloseTo(0.05 / Math.sqrt(32), within(1e-15));
        assertThat(fit.parameters().get(1).standardError().orElseThrow()).isCloseTo(0.05 / 8, within(1e-15));
    }

    @Test
    void curvatureInvertsAKnownInformationMatrix() {
        // Information [[2, 1], [1, 5]] has the inverse [[5, −1], [−1, 2]] / 9.
        List<Double> errors = LikelihoodCurvature.standardErrors(
                p -> -p[0] * p[0] - p[0] * p[1] - 2.5 * p[1] * p[1], new double[2], new double[] {0.1, 0.01});
        assertThat(errors.get(0)).isCloseTo(Math.sqrt(5) / 3, within(1e-9));
        assertThat(errors.get(1)).isCloseTo(Math.sqrt(2) / 3, within(1e-9));
        assertThat(LikelihoodCurvature.standardErrors(p -> -p[0] * p[0], new double[2], new double[] {0.1, 0.1}))
                .isEmpty();
    }

    @Property(seed = "1", tries = 8)
    @Tag("slow")
    void twoRegimesNeverFitWorseThanOneAndTheCalmerComesFirst(@ForAll @IntRange(min = 60, max = 150) int months) {
        ReturnHistory history =
                simulated(Lognormal.builder().mu(0.005).sigma(0.04).build(), months);
        EquityFit<RegimeSwitchingLognormal> fit = EquityFit.regimeSwitching(history, 6);
        assertThat(fit.logLikelihood())
                .isGreaterThan(EquityFit.lognormal(history).logLikelihood() - 1e-6);
        assertThat(fit.model().sigma1()).isLessThanOrEqualTo(fit.model().sigma2());
        assertThat(fit.regime2Probabilities()).allMatch(p -> p >= 0 && p <= 1 + 1e-9);
    }

    @Test
    void refusesHistoriesThatCannotBeFitted() {
        var model = RegimeSwitchingLognormal.academy2005();
        double[] stale = IntStream.range(0, 60)
                .mapToDouble(i -> i < 50 ? 0 : (i - 55) / 50.0)
                .toArray();
        assertThatThrownBy(() -> EquityFit.regimeSwitching(ReturnHistory.ofLogReturns(START, stale)))
                .hasMessageContaining("do not support two regimes");
        assertThatThrownBy(() -> EquityFit.regimeSwitching(simulated(model, 23)))
                .hasMessageContaining("at least 24 months");
        assertThatThrownBy(() -> EquityFit.regimeSwitching(simulated(model, 24), 0))
                .hasMessageContaining("starts");
        assertThatThrownBy(() -> EquityFit.lognormal(ReturnHistory.ofLogReturns(START, new double[24])))
                .hasMessageContaining("standard deviation");
        assertThatThrownBy(() -> ReturnHistory.ofSimpleReturns(START, 0.1, -1))
                .hasMessageContaining("simpleReturns[1]");
        assertThatThrownBy(() -> ReturnHistory.ofLogReturns(START, Double.NaN)).hasMessageContaining("logReturns[0]");
        assertThatThrownBy(() -> ReturnHistory.ofLogReturns(START)).hasMessageContaining("at least one month");
    }

    @Test
    void historiesAreValues() {
        ReturnHistory history = ReturnHistory.ofSimpleReturns(START, 1, 0);
        assertThat(history)
                .isEqualTo(ReturnHistory.ofLogReturns(START, StrictMath.log(2), 0))
                .hasToString("ReturnHistory[1900-01 to 1900-02]")
                .isNotEqualTo(ReturnHistory.ofSimpleReturns(START.plusMonths(1), 1, 0))
                .isNotEqualTo(ReturnHistory.ofSimpleReturns(START, 0, 1));
    }

    @Test
    void stopsOnInterruption() {
        ReturnHistory history = simulated(RegimeSwitchingLognormal.academy2005(), 24);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> EquityFit.regimeSwitching(history)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static ReturnHistory simulated(FundModel model, int months) {
        double[] factors = Funds.of("index", model)
                .scenarios(Simulation.of(1).withSeed(months), months)
                .scenario(0)[0];
        return ReturnHistory.ofLogReturns(
                START, Arrays.stream(factors).map(StrictMath::log).toArray());
    }
}
