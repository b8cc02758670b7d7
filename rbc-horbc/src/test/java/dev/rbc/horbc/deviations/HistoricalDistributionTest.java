package dev.rbc.horbc.deviations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution.Trend;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every expected figure here is worked by hand. */
class HistoricalDistributionTest {
    private static void assertClose(List<Double> actual, double... expected) {
        assertThat(actual.stream().mapToDouble(x -> x).toArray()).containsExactly(expected, within(1e-12));
    }

    private static List<CompanyYear> twoYears(double statisticalVariance) {
        return List.of(
                CompanyYear.of("A", 2001, 300, 0.4).withStatisticalVariance(0.5 * statisticalVariance),
                CompanyYear.of("A", 2002, 100, 0.6).withStatisticalVariance(1.5 * statisticalVariance));
    }

    // Own slopes of 0.1 and -0.02, weighted 1 to 3, give 0.01.
    @Test
    void fitsOneSlopeAndAnInterceptForEachCompany() {
        var fit = HistoricalDistribution.of(List.of(
                CompanyYear.of("Small", 2002, 100, 0.6),
                CompanyYear.of("Large", 2001, 300, 0.81),
                CompanyYear.of("Small", 2001, 100, 0.5),
                CompanyYear.of("Large", 2002, 300, 0.79)));

        assertThat(fit.slope()).isCloseTo(0.01, within(1e-12));
        assertThat(fit.companies()).extracting(CompanyDeviations::company).containsExactly("Small", "Large");
        assertClose(fit.companies().get(0).fittedLossRatios(), 0.545, 0.555);
        assertClose(fit.companies().get(1).deviations(), 0.015 / 0.795, -0.015 / 0.805);
        assertThat(fit.deviations().size()).isEqualTo(4);
        assertThat(fit.companiesWithNoVarianceLeft()).isEmpty();
    }

    // Y is -0.2 and 0.2 about the plain mean of 0.5, so S^2 is 0.08.
    @Test
    void takesStatisticalVarianceOut() {
        CompanyDeviations company = HistoricalDistribution.of(twoYears(0.05), Trend.NONE)
                .companies()
                .get(0);
        double scale = Math.sqrt(0.03 / 1.05 / 0.08);

        assertClose(company.observedDeviations(), -0.2, 0.2);
        assertClose(
                List.of(company.observedVariance(), company.statisticalVariance(), company.remainingVariance()),
                0.08,
                0.05,
                0.03 / 1.05);
        assertClose(company.deviations(), -0.2 * scale, 0.2 * scale);
    }

    @Test
    void saysWhenNoVarianceIsLeft() {
        var fit = HistoricalDistribution.of(twoYears(0.09), Trend.NONE);
        var steady = List.of(CompanyYear.of("B", 1, 1, 0.5), CompanyYear.of("B", 2, 1, 0.5));

        assertThat(fit.companiesWithNoVarianceLeft()).containsExactly("A");
        assertClose(fit.companies().get(0).deviations(), 0, 0);
        assertThat(HistoricalDistribution.of(steady).deviations()).isEqualTo(EmpiricalDistribution.ofSample(0));
    }

    @Test
    void aYearIsAValue() {
        CompanyYear year = CompanyYear.of("A", 1, 2, 0.5);

        assertThat(year).isEqualTo(CompanyYear.of("A", 1, 2, 0.5)).hasSameHashCodeAs(CompanyYear.of("A", 1, 2, 0.5));
        assertThat(List.of(
                        CompanyYear.of("B", 1, 2, 0.5),
                        CompanyYear.of("A", 2, 2, 0.5),
                        CompanyYear.of("A", 1, 3, 0.5),
                        CompanyYear.of("A", 1, 2, 0.6),
                        year.withStatisticalVariance(0)))
                .doesNotContain(year);
    }

    @Test
    void refusesBadExperience() {
        CompanyYear year = CompanyYear.of("A", 2001, 1, 0);
        CompanyYear next = CompanyYear.of("A", 2002, 1, 0);

        assertThatThrownBy(() -> HistoricalDistribution.of(List.of())).hasMessageContaining("empty");
        assertThatThrownBy(() -> HistoricalDistribution.of(List.of(year))).hasMessageContaining("one year for A");
        assertThatThrownBy(() -> HistoricalDistribution.of(List.of(year, year)))
                .hasMessageContaining("2001 more than once");
        assertThatThrownBy(() -> HistoricalDistribution.of(List.of(year, next)))
                .hasMessageContaining("fitted loss ratio of 0 in 2001");
        assertThatThrownBy(() -> HistoricalDistribution.of(List.of(year, next.withStatisticalVariance(0.1))))
                .hasMessageContaining("only some years of A");
        assertThatThrownBy(() -> CompanyYear.of(" ", -1, 0, 75))
                .hasMessageContainingAll("company", "year", "premium", "lossRatio");
        assertThatThrownBy(() -> year.withStatisticalVariance(-1)).hasMessageStartingWith("statisticalVariance");
    }

    @Test
    void showsItsParts() {
        var fit = HistoricalDistribution.of(twoYears(0.09), Trend.NONE);
        CompanyYear year = CompanyYear.of("A", 1, 2, 0.5);

        assertThat(fit.companies().get(0).years()).isEqualTo(twoYears(0.09));
        assertThat(fit).asString().contains("1 companies, slope=0.0");
        assertThat(fit.companies().get(0)).asString().contains("[A, ", "scale=0.0");
        assertThat(year)
                .hasToString("CompanyYear[company=A, year=1, premium=2.0, lossRatio=0.5]")
                .doesNotHaveSameHashCodeAs(year.withStatisticalVariance(1));
    }

    // Years lie -2, -1 and 3 from their mean, so the slope is (-0.8 - 0.4 + 2.1) / 14.
    // About a level 0.5, Y is -0.2, -0.2 and 0.4, and S^2 is 0.24 / 2.
    @Test
    void fitsUnevenlySpacedYears() {
        var years =
                List.of(CompanyYear.of("A", 1, 1, 0.4), CompanyYear.of("A", 2, 1, 0.4), CompanyYear.of("A", 6, 1, 0.7));

        assertThat(HistoricalDistribution.of(years).slope()).isCloseTo(0.9 / 14, within(1e-12));
        assertThat(HistoricalDistribution.of(years, Trend.NONE)
                        .companies()
                        .get(0)
                        .observedVariance())
                .isCloseTo(0.12, within(1e-12));
    }

    // Appendix A, step 2.f: deviations are from the unweighted mean, here 75%, and have a mean of zero.
    @Test
    void aGrowingCompanyHasNoBuiltInGainWithoutATrend() {
        var years = List.of(
                CompanyYear.of("A", 1991, 1e6, 0.6),
                CompanyYear.of("A", 1992, 2e6, 0.7),
                CompanyYear.of("A", 1993, 8e6, 0.8),
                CompanyYear.of("A", 1994, 30e6, 0.9));
        var fit = HistoricalDistribution.of(years, Trend.NONE);

        assertClose(fit.companies().get(0).deviations(), -0.2, -0.2 / 3, 0.2 / 3, 0.2);
        assertThat(fit.warnings()).singleElement().asString().startsWith("No statistical variance was taken out");
    }

    // The years are symmetric, so there is no slope, and premiums weight the line to 0.5. Y is 0.4, -0.2 and 0.4:
    // its plain mean is 0.2, and S^2 is 0.24 / 2.
    @Test
    void warnsOfAMeanThatTheWeightedTrendLeaves() {
        var fit = HistoricalDistribution.of(List.of(
                CompanyYear.of("A", 1, 1, 0.7), CompanyYear.of("A", 2, 4, 0.4), CompanyYear.of("A", 3, 1, 0.7)));

        assertThat(fit.companies().get(0).observedVariance()).isCloseTo(0.12, within(1e-12));
        assertThat(fit.warnings()).last().asString().contains("has a mean of 20%, not zero", "builds a loss");
    }

    @Test
    void doubtsImplausibleExperience() {
        var years = List.of(
                CompanyYear.of("A", 199, 5, 0.8).withStatisticalVariance(3),
                CompanyYear.of("A", 1994, 5e6, 8).withStatisticalVariance(0));

        assertThat(HistoricalDistribution.of(years, Trend.NONE).warnings().toString())
                .contains(
                        "A: `lossRatio` is 800%",
                        "A: `statisticalVariance` is 3", "A: `premium` runs", "A: `year` runs from 199");
    }
}
