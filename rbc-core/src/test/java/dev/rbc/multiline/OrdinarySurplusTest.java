package dev.rbc.multiline;

import static dev.rbc.multiline.Lines.Z99;
import static dev.rbc.multiline.Lines.company;
import static dev.rbc.multiline.Lines.model;
import static dev.rbc.multiline.Lines.walk;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrdinarySurplusTest {
    @ParameterizedTest
    @CsvSource({"1, 0.5", "2, 0.625", "3, 0.6875", "5, 0.75390625", "10, 0.8238029480"})
    void aWalkFromZeroIsRuinedAsSparreAndersenSays(int years, double expected) {
        // A symmetric walk stays positive for n steps with probability C(2n, n)/4^n.
        assertThat(model(company(years, walk("A", 10))).ordinaryRuinProbability(0))
                .isCloseTo(expected, within(3e-4));
    }

    @Test
    void matchesAnIndependentCalculation() {
        // SciPy: moments by Gauss-Hermite quadrature, each gain's deviation by root finding, and its normal integral.
        var model = model(company(5, Lines.groupHealth(), Lines.creditLife()).lineCorrelation(0.25));
        double[][] expected = {{0.01, 16.7168, 9.2711, 17.9540}, {0.1, 7.5937, 3.7498, 7.0005}};
        for (double[] row : expected) {
            CompanySurplus surplus = model.requiredSurplus(row[0]);
            assertThat(surplus.ruinProbability()).isEqualTo(row[0]);
            assertThat(surplus.lines().get(0).standAlone()).isCloseTo(row[1], within(0.002));
            assertThat(surplus.lines().get(1).standAlone()).isCloseTo(row[2], within(0.002));
            assertThat(surplus.aggregate()).isCloseTo(row[3], within(0.002));
            assertThat(model.ordinaryRuinProbability(surplus.aggregate())).isBetween(row[0] * (1 - 1e-8), row[0]);
        }
    }

    @Test
    void gainMomentsAreExact() {
        // The gain is linear in each variable, so the 32 corners at one deviation either side have its exact moments.
        var year = new LineYear(100, 20, 0.2, 0.03, 0.7, 0.1, 0.08, 0.05, 1.5, 0.3, 0, 0);
        var gains = new DescriptiveStatistics();
        for (int corner = 0; corner < 32; corner++) {
            double premium = 100 + 20 * side(corner, 0);
            double ratios = 0.2 + 0.03 * side(corner, 1) + 0.7 + 0.1 * side(corner, 2);
            double invested = 40 + 12 * side(corner, 3) + premium * 1.5;
            gains.addValue(0.7 * (premium * (1 - ratios) + invested * (0.08 + 0.05 * side(corner, 4))));
        }
        assertThat(year.meanGain(40)).isCloseTo(gains.getMean(), within(1e-10));
        assertThat(year.ownVariance(40, 144) + 144 * Math.pow(0.7 * 0.08, 2))
                .isCloseTo(gains.getPopulationVariance(), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 2.3263478740", "1e-9, 5.9978070150", "0.5, 0", "0.9, 0"})
    void oneYearIsANormalQuantile(double probability, double quantile) {
        assertThat(model(company(1, walk("A", 10))).requiredSurplus(probability).aggregate())
                .isCloseTo(10 * quantile, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "1, 7", "-1, 1", "0.5, 6.0827625303"})
    void deviationsCombineByTheLineCorrelation(double correlation, double deviation) {
        var model = model(company(1, walk("A", 3), walk("B", 4)).lineCorrelation(correlation));
        assertThat(model.requiredSurplus(0.01).aggregate()).isCloseTo(Z99 * deviation, within(1e-7));
    }

    @Test
    void linesThatCancelNeedNothing() {
        var model =
                model(company(5, walk("A", 3), walk("B", 3)).lineCorrelation(-1).allocation(Allocation.MARGINAL));
        assertThat(model.requiredSurplus(0.01).aggregate()).isZero();
        assertThat(model.requiredSurplus(0.01).lines().get(0).allocated()).isZero();
    }

    @Test
    void perfectlyCorrelatedYearsAreOneRisk() {
        assertThat(model(company(5, walk("A", 2).yearCorrelation(1)))
                        .requiredSurplus(0.01)
                        .aggregate())
                .isCloseTo(10 * Z99, within(1e-7));
        // Gains of Z, -Z and Z again leave one chance of ruin.
        assertThat(model(company(3, walk("A", 2).yearCorrelation(-1)))
                        .requiredSurplus(0.01)
                        .aggregate())
                .isCloseTo(2 * Z99, within(1e-7));
        // Gains of Z and -2Z ruin on both sides: 2.5758 is the normal's 99.5% point.
        var swinging = walk("A", 0).lossRatio(Forecast.of(1).withStandardDeviation(ByYear.of(0.01, 0.02)));
        assertThat(model(company(2, swinging.yearCorrelation(-1)))
                        .requiredSurplus(0.01)
                        .aggregate())
                .isCloseTo(2.5758293035, within(1e-7));
    }

    @Test
    void aLineWithoutRiskNeedsItsWorstDiscountedLoss() {
        // By hand: half of 22 is lost in year 1, and half of 20% is earned on the 10 that covers it.
        var line = walk("A", 0)
                .lossRatio(Forecast.of(ByYear.of(1.22, 0.5)))
                .investmentRate(Forecast.of(0.2))
                .taxRate(ByYear.of(0.5, 0));
        var model = model(company(2, line));
        assertThat(model.requiredSurplus(0.01).aggregate()).isCloseTo(10, within(1e-8));
        assertThat(model.ordinaryRuinProbability(9.99)).isEqualTo(1);
        assertThat(model.ordinaryRuinProbability(model.requiredSurplus(0.01).aggregate()))
                .isZero();
    }

    @Test
    void keepsTheStatedCorrelationsWhenLinesDifferInYearCorrelation() {
        var all = company(3, walk("A", 1).yearCorrelation(0.1), walk("B", 1).yearCorrelation(0.7))
                .lineCorrelation(0.6)
                .build()
                .gainCorrelation();
        for (int year = 0; year < 3; year++) {
            assertThat(all.get(year, 3 + year)).isCloseTo(0.6, within(1e-12));
        }
        assertThat(all.get(0, 2)).isCloseTo(0.01, within(1e-12));
        assertThat(all.get(3, 5)).isCloseTo(0.49, within(1e-12));
        assertThat(all.get(0, 4)).isBetween(0.6 * 0.1, 0.6 * 0.7);
    }

    @Test
    void saysWhenNoSurplusIsEnough() {
        var model = model(company(1, walk("A", 10).investmentRate(Forecast.of(0).withStandardDeviation(0.3))));
        assertThatThrownBy(() -> model.requiredSurplus(1e-4)).hasMessageContaining("0.0001 cannot be reached for A");
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> model(company(5, walk("A", 1)))).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    // Sheppard's formula: 1/8 + (asin ρ₁₂ + asin ρ₁₃ + asin ρ₂₃)/4π.
    @Test
    void threeCorrelatedNormalsArePositiveAsSheppardSays() {
        double[][] covariance = {{4, 1, -1.8}, {1, 1, 0.6}, {-1.8, 0.6, 9}};
        assertThat(new NormalOrthant(new double[3], covariance, 1e-13).probability())
                .isCloseTo(0.125 + (Math.asin(0.5) + Math.asin(-0.3) + Math.asin(0.2)) / (4 * Math.PI), within(2e-4));
    }

    // 1 + Z and 1 − Z confine Z to (−1, 1), and W − Z is then positive half of the time, by symmetry.
    @Test
    void aFactorBoundedOnBothSidesIsDrawnBetweenItsBounds() {
        double[][] covariance = {{1, -1, -1}, {-1, 1, 1}, {-1, 1, 2}};
        assertThat(new NormalOrthant(new double[] {1, 1, 0}, covariance, 1e-13).probability())
                .isCloseTo(0.6826894921 / 2, within(1e-9));
    }

    @Test
    void aCertainSurplusOfZeroIsNotRuin() {
        assertThat(model(company(2, walk("A", 0))).ordinaryRuinProbability(0)).isZero();
    }

    // By hand: three deviations of 2, and the expected loss of 5.
    @Test
    void theSearchStartsThreeDeviationsBeyondTheWorstExpectedLoss() {
        assertThat(new NormalSurplus(new double[] {-5, 7}, new double[][] {{4, 0}, {0, 9}}, 0).scale())
                .isEqualTo(11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e12})
    void theUnitOfMoneyDoesNotMatter(double unit) {
        var line = walk("A", 10).premium(Forecast.of(100 * unit));
        assertThat(model(company(1, line)).requiredSurplus(0.01).aggregate() / unit)
                .isCloseTo(10 * Z99, within(1e-7));
    }

    // With 1 − Z all but free of W, the chance is that of 0 < Z < 1 and W > 0.
    @Test
    void aLoadingAsSmallAsRoundingIsIgnored() {
        double[][] covariance = {{1, 0, -1}, {0, 1, 1e-9}, {-1, 1e-9, 1}};
        assertThat(new NormalOrthant(new double[] {0, 0, 1}, covariance, 1e-13).probability())
                .isCloseTo(0.6826894921 / 4, within(1e-9));
    }

    @Test
    void aTargetMetExactlyWithoutSurplusNeedsNone() {
        assertThat(model(company(1, walk("A", 10))).requiredSurplus(0.5).aggregate())
                .isZero();
    }

    private static int side(int corner, int variable) {
        return (corner >> variable & 1) * 2 - 1;
    }
}
