package dev.rbc.c3.calibration;

import static dev.rbc.c3.capital.Cases.assertValue;
import static dev.rbc.c3.capital.Cases.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Histories whose regimes cannot be mistaken, so that the fit is each regime's own moments and a count of switches. */
class RegimeFitTest {
    private static final YearMonth START = YearMonth.of(1900, 1);

    /** Four times over: eight calm months of 2% ± 0.8%, then four wild ones of −20% ± 4%. */
    private static ReturnHistory twoRegimes() {
        return ReturnHistory.ofLogReturns(
                START,
                IntStream.range(0, 48)
                        .mapToDouble(i -> i % 12 < 8 ? 0.02 + 0.008 * sign(i) : -0.2 + 0.04 * sign(i))
                        .toArray());
    }

    private static int sign(int month) {
        return month % 2 == 0 ? 1 : -1;
    }

    @Test
    void eachRegimeHasTheMomentsOfItsOwnMonths() {
        EquityFit<RegimeSwitchingLognormal> fit = EquityFit.regimeSwitching(twoRegimes(), 2);
        var model = fit.model();
        assertThat(new double[] {model.mu1(), model.sigma1(), model.mu2(), model.sigma2()})
                .containsExactly(new double[] {0.02, 0.008, -0.2, 0.04}, within(1e-5));
        assertThat(fit.parameters().stream().map(parameter -> parameter.name()))
                .containsExactly("mu1", "sigma1", "p12", "mu2", "sigma2", "p21");
        // A normal sample of n has standard errors σ/√n for its mean and σ/√(2n) for its standard deviation.
        assertThat(IntStream.of(0, 1, 3, 4)
                        .mapToDouble(
                                i -> fit.parameters().get(i).standardError().orElseThrow())
                        .toArray())
                .containsExactly(
                        new double[] {0.008 / Math.sqrt(32), 0.008 / 8, 0.04 / 4, 0.04 / Math.sqrt(32)}, within(1e-5));
        // The chain starts calm, stays calm 28 times and leaves 4, stays wild 12 times and leaves 3. At the maximum the
        // derivatives of ln(p21/(p12 + p21)) + 28 ln(1 − p12) + 4 ln p12 + 12 ln(1 − p21) + 3 ln p21 vanish.
        double both = model.p12() + model.p21();
        assertThat(4 / model.p12() - 28 / (1 - model.p12()) - 1 / both).isCloseTo(0, within(0.01));
        assertThat(4 / model.p21() - 12 / (1 - model.p21()) - 1 / both).isCloseTo(0, within(0.01));
        assertThat(fit.regime2Probabilities().stream().map(Math::round).limit(13))
                .containsExactly(0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 1L, 1L, 1L, 1L, 0L);
        assertThat(fit.toString()).contains("RegimeSwitchingLognormal", "logLikelihood=" + fit.logLikelihood());
    }

    @Test
    void aRegimeHasCollapsedWhenItsVolatilityIsWithinOnePercentOfTheFloor() {
        double floor = 0.05 * twoRegimes().standardDeviation();
        RegimeSearch search = new RegimeSearch(twoRegimes());
        assertThat(search.collapsed(new double[] {0, 1.009 * floor})).isTrue();
        assertThat(search.collapsed(new double[] {0, 1.011 * floor})).isFalse();
    }

    @Test
    void aFitNeedsTwoYearsOfReturnsThatAreFractions() {
        assertThat(EquityFit.lognormal(swings(24, 0.49)).startsAgreeing()).isEqualTo(1);
        refused(() -> EquityFit.lognormal(swings(23, 0.1)), "at least 24 months");
        refused(() -> EquityFit.lognormal(swings(24, 0.5)), "below 0.5");
    }

    private static ReturnHistory swings(int months, double size) {
        return ReturnHistory.ofLogReturns(
                START,
                IntStream.range(0, months).mapToDouble(i -> size * sign(i)).toArray());
    }

    @Test
    void historiesAndCriteriaAreValues() {
        assertValue(swings(2, 0.1), swings(2, 0.1), swings(2, 0.2), "1900-02");
        Criterion point =
                Criterion.builder().years(1).percentile(0.1).wealthRatio(0.9).build();
        assertValue(
                CalibrationCriteria.of(List.of(point)),
                CalibrationCriteria.of(List.of(point)),
                CalibrationCriteria.academy2005(),
                "0.9");
    }

    @Test
    void aRegimeThatShrinksOntoEqualReturnsStopsAtTheFloor() {
        ReturnHistory stale = ReturnHistory.ofLogReturns(
                START,
                IntStream.range(0, 24)
                        .mapToDouble(i -> i < 18 ? 0 : 0.05 * sign(i))
                        .toArray());
        // Six returns of ±5% in 24 months have a standard deviation of 2.5%, and the floor is a twentieth of that.
        assertThat(new RegimeSearch(stale).nextSummit()[1]).isCloseTo(0.00125, within(1e-7));
    }

    @Test
    void startsThatEndOnALowerSummitDoNotAgree() {
        // Returns at three levels can be parted into two regimes in more than one way, and each way is a summit.
        ReturnHistory history = ReturnHistory.ofLogReturns(
                START,
                IntStream.range(0, 24)
                        .mapToDouble(i -> (i < 6 ? -0.1 : i < 14 ? 0 : 0.1) + 0.02 * sign(i))
                        .toArray());
        EquityFit<RegimeSwitchingLognormal> fit = EquityFit.regimeSwitching(history, 6);
        RegimeSearch search = new RegimeSearch(history);
        List<Double> shortfalls = Stream.generate(search::nextSummit)
                .limit(6)
                .filter(summit -> !search.collapsed(summit))
                .map(summit -> fit.logLikelihood() - new RegimeFilter(history, summit).logLikelihood())
                .toList();
        assertThat(shortfalls).contains(0.0).allMatch(gap -> gap >= 0).anyMatch(gap -> gap > 0.01);
        assertThat(shortfalls).filteredOn(gap -> gap < 1e-4).hasSize(fit.startsAgreeing());
    }
}
