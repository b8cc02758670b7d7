package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Moments of the recursion found exactly, from its slope in each of the independent normals. */
class RecursionTest {
    private static final double SURPLUS = 80;
    private static final double STEP = 1e-3;

    private final MultilineAssumptions assumptions = company(
                    3,
                    Line.builder("A")
                            .premium(Forecast.of(100).withStandardDeviation(10))
                            .expenseRatio(Forecast.of(0.2).withStandardDeviation(0.03))
                            .lossRatio(Forecast.of(0.6).withStandardDeviation(0.04))
                            .investmentRate(Forecast.of(0.1).withStandardDeviation(0.02))
                            .reserveRatio(1.5)
                            .taxRate(0.25)
                            .yearCorrelation(0.5),
                    walk("B", 5).investmentRate(Forecast.of(0.2)).yearCorrelation(0.5))
            .lineCorrelation(0.6)
            .build();
    private final Book book = Book.company(assumptions, new double[] {0.75, 0.25});
    private final Recursion recursion = new Recursion(book, SURPLUS, Courses.Scope.ordinary(assumptions));

    // Rows run by year and then by line.
    private TraceRow row(int row, int dimension, double normal) {
        double[] normals = new double[recursion.normalsPerScenario()];
        normals[dimension] = normal;
        return recursion.newKernel(1).trace(normals, SURPLUS).rows().get(row);
    }

    private double[] slopes(int row, ToDoubleFunction<TraceRow> figure) {
        return IntStream.range(0, recursion.normalsPerScenario())
                .mapToDouble(i -> figure.applyAsDouble(row(row, i, STEP)) - figure.applyAsDouble(row(row, i, -STEP)))
                .map(change -> change / (2 * STEP))
                .toArray();
    }

    private static double covariance(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }

    // By hand: A holds 60 and gains 75% of 35 + 10% of its surplus, so 90.75 and then 123.80625. B's 20 earns 20%.
    @Test
    void withoutSurprisesInterestIsEarnedOnTheExpectedSurplus() {
        double[] opening = {60, 20, 90.75, 24, 123.80625, 28.8};
        for (int i = 0; i < opening.length; i++) {
            assertThat(row(i, 0, 0).openingSurplus()).isCloseTo(opening[i], within(1e-10));
            assertThat(row(i, 0, 0).investedSurplus()).isCloseTo(opening[i], within(1e-10));
        }
        assertThat(row(1, 0, 0)).hasToString("TraceRow[line=B, year=1, closingSurplus=24.0]");
    }

    @Test
    void aYearsVariablesAreIndependentWithTheirStatedDeviations() {
        List<double[]> variables = List.of(
                slopes(2, TraceRow::premium),
                slopes(2, TraceRow::expenseRatio),
                slopes(2, TraceRow::lossRatio),
                slopes(2, TraceRow::investmentRate));
        double[] variances = {100, 0.0009, 0.0016, 0.0004};
        for (int i = 0; i < variances.length; i++) {
            for (int j = 0; j <= i; j++) {
                assertThat(covariance(variables.get(i), variables.get(j)))
                        .isCloseTo(i == j ? variances[i] : 0, within(1e-8));
            }
        }
    }

    // Products of surprises hold 0.6% of A's variance, which its slopes do not show.
    @Test
    void toFirstOrderGainsHaveTheStatedCorrelations() {
        List<double[]> gains = IntStream.range(0, 6)
                .mapToObj(row -> slopes(row, TraceRow::gain))
                .toList();
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < i; j++) {
                double[] first = gains.get(i);
                double[] second = gains.get(j);
                assertThat(covariance(first, second) / Math.sqrt(covariance(first, first) * covariance(second, second)))
                        .isCloseTo(Math.pow(0.5, i / 2 - j / 2) * (i % 2 == j % 2 ? 1 : 0.6), within(1e-3));
            }
        }
    }

    // By hand: B's first gain has deviation 5. Its second is u + 0.2·g, with a correlation of a half, so its deviation
    // d has 25 = d² − 2 × 0.2 × 2.5·d + 1, and is 0.5 + √24.25.
    @Test
    void theVarianceOfAGainCountsItsCovarianceWithTheSurplusThatEarnsInterest() {
        double second = 0.5 + Math.sqrt(24.25);
        assertThat(book.moments(1, SURPLUS).openingDeviation(2))
                .isCloseTo(Math.sqrt(25 + second * second + 5 * second), within(1e-12));
        double[] simulated = slopes(3, TraceRow::gain);
        assertThat(Math.sqrt(covariance(simulated, simulated))).isCloseTo(second, within(1e-8));
    }

    @Test
    void aReusedKernelStartsAfreshAndNoSurplusSurvivesATotalLoss() {
        var line = walk("A", 0)
                .lossRatio(Forecast.of(1.25))
                .investmentRate(Forecast.of(0).withStandardDeviation(0.5));
        var risky = new Recursion(
                Book.standAlone(line.build(), 1, InterestBasis.OWN_SURPLUS),
                1,
                Courses.Scope.ordinary(company(1, line).build()));
        RecursionKernel kernel = risky.newKernel(3);
        double[][] normals = new double[risky.normalsPerScenario()][3];
        normals[0] = new double[] {-1, -2, -3};
        double[] needs = {99, 99, 99};
        for (int use = 0; use < 2; use++) {
            kernel.fill(normals, 3, needs);
            // A loss of 25 with half of the investments lost, all of them, and more.
            assertThat(needs).containsExactly(50, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    // The root of a correlation sin 2θ between two years has cos θ and sin θ. For 0.6 and 0.8 the product of the roots
    // has cos(θ − θ′) = √0.98 and sin(θ + θ′) = √0.5, whose ratio is 5/7.
    @Test
    void linesThatDifferInYearCorrelationMeetThroughTheirSquareRoots() {
        var all = company(2, walk("A", 1).yearCorrelation(0.6), walk("B", 1).yearCorrelation(0.8))
                .lineCorrelation(0.7)
                .build()
                .gainCorrelation();
        assertThat(new double[] {all.get(0, 2), all.get(0, 3), all.get(1, 2), all.get(1, 3)})
                .containsExactly(new double[] {0.7, 0.5, 0.5, 0.7}, within(1e-12));
    }
}
