package dev.rbc.multiline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterestOnSurplusTest {
    private static Line.Builder line() {
        return Line.builder("One")
                .premium(Forecast.of(100))
                .expenseRatio(Forecast.of(0.2))
                .lossRatio(Forecast.of(0.8).withStandardDeviation(0.1))
                .investmentRate(Forecast.of(0.08))
                .yearCorrelation(0.6);
    }

    // SciPy's multivariate normal, on the covariances of each reading. Without the covariance term the first is 58.57.
    @ParameterizedTest
    @CsvSource({"INDEPENDENT_SURPLUS, 61.17", "OWN_SURPLUS, 67.47"})
    void eachReadingHasItsAnalyticAnswerAndTheSimulationAgrees(InterestBasis basis, double expected) {
        var model = Lines.model(Lines.company(5, line()).interestBasis(basis));
        assertThat(model.requiredSurplus(0.01).aggregate()).isCloseTo(expected, within(0.01));
        assertThat(model.requiredSurplus(0.01).warnings()).isEmpty();
        MultilineResult run = model.simulate(Simulation.of(50_000).withSampling(Sampling.IMPORTANCE));
        Estimate simulated = run.crossCheck(0.01).simulated();
        assertThat(simulated.value()).isCloseTo(expected, within(3 * simulated.standardError()));
        assertThat(run.crossCheck(0.01).warnings()).isEmpty();
        assertThat(new CrossCheck(0.01, 58.57, run.curve()).agrees()).isFalse();
    }

    @Test
    void theCrossCheckFailsWhereSurplusIsNotNormal() {
        // A product of two wide normals has a far heavier tail than a normal with its variance.
        var skewed = line().premium(Forecast.of(100).withStandardDeviation(50))
                .lossRatio(Forecast.of(0.8).withStandardDeviation(0.3));
        CrossCheck both = Lines.model(Lines.company(1, skewed))
                .simulate(Simulation.of(50_000))
                .crossCheck(0.01);
        assertThat(both.ruinAtAnalytic().low()).isGreaterThan(0.01);
        assertThat(both.warnings()).singleElement().asString().contains("At 1% ruin", "prefer the simulated");
    }

    // The simulation is linear here, so a unit step in each normal gives its exact covariances.
    @Property(seed = "1", tries = 30)
    void theAnalysisHasTheVarianceOfTheRecursionItself(
            @ForAll InterestBasis basis,
            @ForAll @DoubleRange(max = 0.2) double rate,
            @ForAll @DoubleRange(min = -0.5, max = 0.9) double correlation) {
        Line line = line().investmentRate(Forecast.of(rate))
                .taxRate(0.2)
                .yearCorrelation(correlation)
                .build();
        Book book = Book.standAlone(line, 5, basis);
        var recursion = new Recursion(
                book,
                0,
                Courses.Scope.ordinary(Lines.company(5, line.toBuilder()).build()));
        double variance = 0;
        for (int dimension = 0; dimension < recursion.normalsPerScenario(); dimension++) {
            double[] normals = new double[recursion.normalsPerScenario()];
            normals[dimension] = 1;
            variance += Math.pow(
                    recursion.newKernel(1).trace(normals, 0).rows().get(4).openingSurplus(), 2);
        }
        assertThat(book.moments(0, 0).openingDeviation(4)).isCloseTo(Math.sqrt(variance), within(1e-9));
    }

    @Test
    void aCorrelationThatInterestRulesOutIsAWarningWhoseAdviceClearsIt() {
        var company = Lines.company(2, line().lossRatio(new Forecast(ByYear.level(0.8), ByYear.of(0.1, 0))));
        assertThat(Lines.model(company).requiredSurplus(0.01).warnings())
                .singleElement()
                .asString()
                .contains("Line One", "year 2", "`ownSurplus`");
        assertThat(Lines.model(company.interestBasis(InterestBasis.OWN_SURPLUS))
                        .requiredSurplus(0.01)
                        .warnings())
                .isEmpty();
    }
}
