package dev.rbc.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.generators.DistributionArbitraries;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class StatisticTest {
    private static final LossSample TEN =
            LossSample.of(IntStream.rangeClosed(1, 10).asDoubleStream().toArray());

    @Provide
    Arbitrary<double[]> losses() {
        return DistributionArbitraries.losses(37);
    }

    private static void same(Estimate actual, Estimate expected) {
        assertThat(new double[] {actual.value(), actual.standardError(), actual.low(), actual.high()})
                .containsExactly(
                        new double[] {expected.value(), expected.standardError(), expected.low(), expected.high()},
                        within(1e-4));
    }

    @Property(seed = "1", tries = 200)
    void aTailsOwnLossHasTheIntervalOfItsCte(@ForAll("losses") double[] losses) {
        LossSample sample = LossSample.of(losses);
        Tail tail = sample.tail(0.7);
        same(tail.cte().estimate(), sample.cte(0.7));
        if (sample.modifiedCte(0.7).value() > 0) {
            same(tail.modifiedCte().estimate().atLeast(0), sample.modifiedCte(0.7));
        }
    }

    // By hand: the excesses over 8 are 1, 2 and eight of 0, whose squares and cubes about their mean are 4.1 and 5.04.
    @Test
    void theEndsOfAnIntervalSolveHallsCubic() {
        Estimate cte = TEN.cte(0.8);
        double s = 5.04 / Math.pow(4.1, 1.5);
        double[] normals = DoubleStream.of(cte.low(), cte.high())
                .map(end -> (cte.value() - end) / cte.standardError())
                .map(t -> t + s * t * t / 3 + s * s * t * t * t / 27 + s / 6)
                .toArray();
        assertThat(normals).containsExactly(new double[] {1.959964, -1.959964}, within(1e-6));
    }

    @Test
    void figuresThatMoveTogetherCancel() {
        Statistic cte = TEN.tail(0.6).cte();
        Statistic part = TEN.tail(0.6).mean(scenario -> 0.25 * TEN.loss(scenario));
        same(part.estimate(), TEN.cte(0.6).times(0.25));
        same(part.over(cte).estimate(), Estimate.exact(0.25));
        same(cte.plus(3).minus(cte).estimate(), Estimate.exact(3));
        same(cte.times(cte).estimate(), TEN.cte(0.6).times(17).plus(-8.5 * 8.5));
        same(cte.atLeast(9).estimate(), Estimate.exact(9));
        same(cte.atMost(9).estimate(), TEN.cte(0.6));
        assertThatThrownBy(() -> cte.plus(LossSample.of(1, 2).tail(0).cte())).hasMessageContaining("2 and 10");
        assertThatThrownBy(() -> cte.over(Statistic.exact(0))).hasMessageContaining("divisor");
    }

    @Test
    void aTailWithNoLossHasNoUpperBound() {
        LossSample gains = LossSample.of(0, -1, 0, -2);
        Estimate open = new Estimate(0, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
        assertThat(gains.modifiedCte(0.5)).isEqualTo(open);
        assertThat(gains.tail(0.5).modifiedCte().estimate()).isEqualTo(open);
        assertThat(gains.tail(0.5).modifiedCte().times(-2).estimate().low())
                .isNegative()
                .isInfinite();
        assertThat(gains.tail(0.5).modifiedMean(scenario -> 1).estimate().low()).isInfinite();
    }

    // For standard normals X and Y, CTE 98 of X is 2.4209068, and the mean of (X + Y)/2 over that tail is half of it.
    @Test
    void intervalsFromATailOfTwentyCoverTheClosedForms() {
        int runs = 1000;
        double[] covered = new double[2];
        for (int run = 0; run < runs; run++) {
            RandomStream stream = RandomSource.of(run, "test").stream(0);
            double[] draws =
                    DoubleStream.generate(stream::nextNormal).limit(2000).toArray();
            Tail tail = LossSample.of(Arrays.copyOf(draws, 1000)).tail(0.98);
            covered[0] += covers(tail.cte(), 2.4209068);
            covered[1] += covers(tail.mean(i -> (draws[i] + draws[1000 + i]) / 2), 2.4209068 / 2);
        }
        assertThat(covered).containsExactly(new double[] {950, 950}, within(3 * Math.sqrt(runs * 0.95 * 0.05)));
    }

    private static int covers(Statistic figure, double truth) {
        Estimate estimate = figure.estimate();
        return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }

    // The replicates' means are 2 and 5, so the error is 1.5, and Student's t with one degree of freedom is 12.706.
    @Test
    void replicatesGiveTheErrorWhereScenariosAreNotIndependent() {
        LossSample losses = LossSample.of(1, 4, 3, 6).inReplicates(2);
        assertThat(losses.mean().standardError()).isCloseTo(1.5, within(1e-12));
        assertThat(losses.mean().high()).isCloseTo(3.5 + 1.5 * 12.706, within(1e-3));
        assertThat(losses.tail(0).cte().plus(1).times(2).estimate().standardError())
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void aFurtherErrorJoinsTheScenariosInQuadrature() {
        Statistic mean = LossSample.of(0, 6).tail(0).cte();
        assertThat(mean.withError(4).estimate().standardError()).isCloseTo(5, within(1e-12));
        assertThat(mean.withError(4).minus(mean.withError(1)).estimate().standardError())
                .isCloseTo(5, within(1e-12));
    }
}
