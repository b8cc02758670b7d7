package dev.rbc.horbc.deviations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.generators.CellArbitraries;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class PortfolioDistributionTest {
    private static final ClaimDistribution ACCIDENTAL_DEATH = sample(100_000).withIncidence(0.000349);

    private static ClaimDistribution sample(double... claims) {
        return ClaimDistribution.of(EmpiricalDistribution.ofSample(claims));
    }

    // Appendix B of the 1994 report. For four deaths it prints 18.89% where the binomial formula gives 18.857%.
    @Test
    void reproducesThePrintedAccidentalDeathTable() {
        PublishedDistribution printed = PublishedDistribution.portfolio("AD-10K");
        PortfolioDistribution ours = PortfolioDistribution.of(ACCIDENTAL_DEATH, 10_000);

        assertThat(ours.expectedClaims()).isCloseTo(349_000, within(1e-6));
        assertThat(ours.gridStep()).isEqualTo(100_000);
        assertThat(ours.lives()).isEqualTo(10_000);
        for (int deaths = 0; deaths < printed.deviations().size(); deaths++) {
            assertThat(ours.deviations().value(deaths))
                    .isCloseTo(printed.deviations().value(deaths), within(0.00005));
            double probability = deaths == 4 ? 0.18857 : printed.deviations().probability(deaths);
            assertThat(ours.deviations().probability(deaths)).isCloseTo(probability, within(0.0001));
        }
    }

    @Test
    void isTheBinomialAtTheLargestSizeFarIntoBothTails() {
        EmpiricalDistribution ours =
                PortfolioDistribution.of(ACCIDENTAL_DEATH, 10_000_000).deviations();
        var binomial = new BinomialDistribution(null, 10_000_000, 0.000349);

        for (int deaths = 3140; deaths <= 3840; deaths += 50) {
            double below = ours.cumulativeProbability((deaths - 0.5) / 3490 - 1);
            double upTo = ours.cumulativeProbability((deaths + 0.5) / 3490 - 1);
            assertThat(upTo - below).isCloseTo(binomial.probability(deaths), withinPercentage(0.1));
        }
    }

    // By hand: two lives with 10, 10.25 or 10.75 total 20, 20.25, 20.5, 20.75, 21 or 21.5 in 1, 2, 1, 2, 2 and 1 ways.
    @Test
    void keepsTheClaimsOwnLattice() {
        PortfolioDistribution portfolio = PortfolioDistribution.of(sample(10, 10.25, 10.75), 2);
        EmpiricalDistribution totals = portfolio.deviations().map(x -> (1 + x) * portfolio.expectedClaims());

        assertThat(IntStream.range(0, totals.size()).mapToDouble(totals::value).toArray())
                .containsExactly(new double[] {20, 20.25, 20.5, 20.75, 21, 21.5}, within(1e-12));
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> 9 * totals.probability(i))
                        .toArray())
                .containsExactly(new double[] {1, 2, 1, 2, 2, 1}, within(1e-12));
    }

    @Test
    void needsNoGridForOneLifeOrOneAmount() {
        assertThat(PortfolioDistribution.of(sample(0, 1, 5), 1).deviations())
                .isEqualTo(EmpiricalDistribution.ofSample(-1, -0.5, 1.5));
        assertThat(PortfolioDistribution.of(sample(7), 500).deviations()).isEqualTo(EmpiricalDistribution.ofSample(0));
    }

    // The first grid would be over half a standard deviation of one life's claims wide. Nearly normal: z = 2.3263.
    @Test
    @org.junit.jupiter.api.Tag("slow")
    void refinesAGridThatIsTooCoarse() {
        var claims = sample(IntStream.range(0, 200).mapToDouble(Math::sqrt).toArray());
        PortfolioDistribution portfolio = PortfolioDistribution.of(claims, 1_000_000);

        assertThat(portfolio.gridStep())
                .isBetween(
                        0.01 * claims.paid().standardDeviation(),
                        0.03 * claims.paid().standardDeviation());
        assertThat(portfolio.deviations().quantile(0.99) / portfolio.standardDeviation())
                .isCloseTo(2.3263, within(0.002));
        assertThat(portfolio.deviations().size()).isLessThan(20_000);
    }

    @Test
    void refusesClaimsThatNoGridCanHold() {
        double[] amounts = {0, Math.PI, 1e7};
        var tooWide = ClaimDistribution.of(EmpiricalDistribution.of(amounts, new double[] {0.5, 0.5, 1e-12}));
        var tooRare = ClaimDistribution.of(EmpiricalDistribution.of(new double[] {0, 1e9}, new double[] {1, 1e-20}));

        assertThatThrownBy(() -> PortfolioDistribution.of(tooWide, 100)).hasMessageContaining("too coarse");
        assertThatThrownBy(() -> PortfolioDistribution.of(tooRare, 10)).hasMessageContaining("too rare and large");
    }

    @Test
    void refusesAPortfolioPastTheLimit() {
        assertThatThrownBy(() -> PortfolioDistribution.of(ACCIDENTAL_DEATH, 10_000_001))
                .hasMessage("lives must be from 1 to 10000000, but was 10000001");
        assertThatThrownBy(() -> PortfolioDistribution.of(ACCIDENTAL_DEATH, 0)).hasMessageStartingWith("lives");
    }

    @Test
    void stopsOnInterruption() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> PortfolioDistribution.of(ACCIDENTAL_DEATH, 10))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Provide
    Arbitrary<ClaimDistribution> claims() {
        return CellArbitraries.claims();
    }

    @Tag("slow")
    @Property(seed = "1", tries = 40)
    void meanAndVarianceMatchTheClosedForm(
            @ForAll("claims") ClaimDistribution claims, @ForAll @IntRange(min = 1, max = 50_000) int lives) {
        EmpiricalDistribution paid = claims.paid();
        double variance = paid.variance() / (lives * paid.mean() * paid.mean());
        EmpiricalDistribution deviations =
                PortfolioDistribution.of(claims, lives).deviations();

        assertThat(deviations.mean()).isCloseTo(0, within(1e-6 * Math.sqrt(variance)));
        assertThat(deviations.variance()).isCloseTo(variance, withinPercentage(0.0101));
        assertThat(deviations.value(0)).isGreaterThanOrEqualTo(-1);
    }

    // By hand: one life has a mean of 4 and a standard deviation of 2.
    @Test
    void showsItsMoments() {
        assertThat(PortfolioDistribution.of(sample(2, 6), 4).standardDeviation())
                .isEqualTo(0.25);
        assertThat(PortfolioDistribution.of(sample(2, 6), 4))
                .hasToString("PortfolioDistribution[lives=4, expectedClaims=16.0, standardDeviation=0.25]");
    }

    // By hand: totals in cents are 0, 1, 2, 9999, 10000 and 19998. A standard deviation of 6,666 pools them in sixes.
    @Test
    void poolsNearTotalsAtTheirMean() {
        PortfolioDistribution portfolio = PortfolioDistribution.of(sample(0, 0.01, 99.99), 2);
        EmpiricalDistribution cents = portfolio.deviations().map(x -> 100 * (1 + x) * portfolio.expectedClaims());

        assertThat(IntStream.range(0, cents.size()).mapToDouble(cents::value).toArray())
                .containsExactly(new double[] {1, 9999.5, 19_998}, within(1e-6));
    }
}
