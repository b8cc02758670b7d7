package dev.rbc.c3.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rbc.c3.generators.FundArbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WealthDistributionTest {
    @Provide
    Arbitrary<RegimeSwitchingLognormal> models() {
        return FundArbitraries.regimeSwitching();
    }

    @Test
    void lognormalHasTheTextbookMomentsAndQuantiles() {
        Lognormal model = Lognormal.builder().drift(0.08).volatility(0.2).build();
        WealthDistribution wealth = model.wealth(48);
        assertThat(wealth.mean()).isCloseTo(Math.exp(0.32), within(1e-13));
        assertThat(wealth.standardDeviation()).isCloseTo(Math.exp(0.32) * Math.sqrt(Math.expm1(0.16)), within(1e-13));
        assertThat(wealth.quantile(0.025)).isCloseTo(Math.exp(0.24 - 1.959963984540054 * 0.4), within(1e-12));
        assertThat(wealth.cumulativeProbability(0)).isZero();
        assertThat(model.drift()).isCloseTo(0.08, within(1e-15));
        assertThat(model.volatility()).isCloseTo(0.2, within(1e-15));
    }

    @Test
    void aFixedAccountIsCertain() {
        WealthDistribution wealth = FixedAccount.of(0.1).wealth(24);
        assertThat(wealth.quantile(0.01)).isCloseTo(1.21, within(1e-14));
        assertThat(wealth.standardDeviation()).isCloseTo(0, within(1e-7));
        assertThat(wealth.cumulativeProbability(1.2)).isZero();
        assertThat(wealth.cumulativeProbability(1.22)).isEqualTo(1);
        assertThat(FixedAccount.of(0).wealth(1).cumulativeProbability(1)).isEqualTo(1);
    }

    /** The mean by a route that never counts months in a regime: a product of transition matrices. */
    @Property(seed = "1", tries = 40)
    void meanEqualsTheMatrixProduct(
            @ForAll("models") RegimeSwitchingLognormal model, @ForAll @IntRange(min = 1, max = 120) int months) {
        double first = model.p21() / (model.p12() + model.p21());
        double second = 1 - first;
        for (int month = 0; month < months; month++) {
            double grownFirst = first * Math.exp(model.mu1() + model.sigma1() * model.sigma1() / 2);
            double grownSecond = second * Math.exp(model.mu2() + model.sigma2() * model.sigma2() / 2);
            first = grownFirst * (1 - model.p12()) + grownSecond * model.p21();
            second = grownFirst * model.p12() + grownSecond * (1 - model.p21());
        }
        assertThat(model.wealth(months).mean()).isCloseTo(first + second, withinPercentage(1e-10));
    }

    @Property(seed = "1", tries = 30)
    void quantileInvertsTheDistribution(
            @ForAll("models") RegimeSwitchingLognormal model,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double probability) {
        WealthDistribution wealth = model.wealth(24);
        assertThat(wealth.cumulativeProbability(wealth.quantile(probability))).isCloseTo(probability, within(1e-12));
    }

    @Test
    void aMixtureOfRegimesHasTheMomentsOfItsParts() {
        // A month in regime 1, with probability 0.75, or in regime 2: E[W^k] = Σ weight·exp(k·mu + k²·sigma²/2).
        WealthDistribution wealth = RegimeSwitchingLognormal.builder()
                .mu1(0.01)
                .sigma1(0.1)
                .p12(0.1)
                .mu2(-0.02)
                .sigma2(0.2)
                .p21(0.3)
                .build()
                .wealth(1);
        double mean = 0.75 * Math.exp(0.015) + 0.25;
        double square = 0.75 * Math.exp(0.04) + 0.25 * Math.exp(0.04);
        assertThat(wealth.mean()).isCloseTo(mean, within(1e-14));
        assertThat(wealth.standardDeviation()).isCloseTo(Math.sqrt(square - mean * mean), within(1e-13));
    }
}
