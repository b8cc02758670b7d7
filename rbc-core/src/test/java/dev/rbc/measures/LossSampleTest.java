package dev.rbc.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.generators.DistributionArbitraries;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.ScenarioRange;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LossSampleTest {
    private static final double ROUNDING = 1e-9;

    @Provide
    Arbitrary<double[]> losses() {
        return DistributionArbitraries.losses(37);
    }

    @Provide
    Arbitrary<Double> levels() {
        return Arbitraries.doubles().between(0.01, 0.99);
    }

    private static LossSample upTo(int size) {
        return LossSample.of(IntStream.rangeClosed(1, size).asDoubleStream().toArray());
    }

    private static double cte(double[] losses, double level) {
        return LossSample.of(losses).cte(level).value();
    }

    @Test
    void casesWorkedByHand() {
        assertThat(upTo(10).valueAtRisk(0.9).value()).isEqualTo(9);
        assertThat(cte(new double[] {0, 1, 2, 3, 4}, 0.75)).isCloseTo(3.8, within(1e-14));
        assertThat(cte(new double[] {1, 1, 1, 1, 2}, 0.8)).isEqualTo(2);
        // The sample variance of 1 to 10 is 55/6.
        assertThat(upTo(10).mean().value()).isEqualTo(5.5);
        assertThat(upTo(10).mean().standardError()).isCloseTo(Math.sqrt(55.0 / 60), within(1e-14));
    }

    // The example in Rudolph, Current AAA Recommendation for RBC C-3 Phase II: surplus results of −3 to 96.
    @Test
    void modifiedCteIgnoresGainsInTheTail() {
        LossSample sample = LossSample.of(
                IntStream.rangeClosed(-3, 96).mapToDouble(surplus -> -surplus).toArray());
        assertThat(sample.cte(0.9).value()).isEqualTo(-1.5);
        assertThat(sample.modifiedCte(0.9).value()).isEqualTo(0.6);
        assertThat(sample.modifiedCte(0.9).low()).isBetween(0.0, 0.6);
        assertThat(sample.tail(0.9).size()).isEqualTo(10);
    }

    @Test
    void theTailListsScenariosWorstFirstWithAFractionalLastWeight() {
        Tail tail = LossSample.of(3, 1, 4, 3, 3).tail(0.5);
        assertThat(IntStream.range(0, tail.size()).map(tail::scenario)).containsExactly(2, 0, 3);
        assertThat(IntStream.range(0, tail.size()).mapToDouble(tail::weight)).containsExactly(0.4, 0.4, 0.2);
        assertThatThrownBy(() -> tail.weight(3)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aSampleTooSmallToBoundAFigureSaysSo() {
        assertThat(upTo(10).valueAtRisk(0.9).high()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(upTo(10).valueAtRisk(0.1).low()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(upTo(10).cte(0.95)).isEqualTo(Estimate.normal(10, Double.POSITIVE_INFINITY));
        assertThat(upTo(1).mean().standardError()).isInfinite();
        assertThat(upTo(100).valueAtRisk(0.5)).isEqualTo(Estimate.ofInterval(50, 40, 61));
    }

    // For a standard normal, VaR 90 is 1.2815516 and CTE 90 is φ(1.2815516)/0.1 = 1.7549833.
    @Tag("slow")
    @Test
    void intervalsCoverTheClosedForms() {
        int runs = 600;
        int coveredVar = 0;
        int coveredCte = 0;
        for (int run = 0; run < runs; run++) {
            RandomStream stream = RandomSource.of(run, "test").stream(0);
            LossSample sample = LossSample.of(
                    DoubleStream.generate(stream::nextNormal).limit(4000).toArray());
            coveredVar += sample.valueAtRisk(0.9).low() <= 1.2815516
                            && 1.2815516 <= sample.valueAtRisk(0.9).high()
                    ? 1
                    : 0;
            Estimate cte = sample.cte(0.9);
            coveredCte += cte.low() <= 1.7549833 && 1.7549833 <= cte.high() ? 1 : 0;
        }
        double tolerance = 3 * Math.sqrt(0.95 * 0.05 / runs);
        assertThat((double) coveredVar / runs).isCloseTo(0.95, within(tolerance));
        assertThat((double) coveredCte / runs).isCloseTo(0.95, within(tolerance));
    }

    @net.jqwik.api.Tag("slow")
    @Property(seed = "1")
    void cteIsCoherent(
            @ForAll("losses") double[] first, @ForAll("losses") double[] second, @ForAll("levels") double level) {
        double[] sum = new double[first.length];
        double[] worse = new double[first.length];
        Arrays.setAll(sum, i -> first[i] + second[i]);
        Arrays.setAll(worse, i -> Math.max(first[i], second[i]));
        assertThat(cte(sum, level)).isLessThanOrEqualTo(cte(first, level) + cte(second, level) + ROUNDING);
        assertThat(cte(worse, level)).isGreaterThanOrEqualTo(cte(first, level) - ROUNDING);
        assertThat(cte(Arrays.stream(first).map(loss -> 3 * loss + 7).toArray(), level))
                .isCloseTo(3 * cte(first, level) + 7, within(ROUNDING));
    }

    @Property(seed = "1")
    void measuresAreOrderedAndAgreeWithTheirTail(@ForAll("losses") double[] losses, @ForAll("levels") double level) {
        LossSample sample = LossSample.of(losses);
        double cte = sample.cte(level).value();
        assertThat(cte).isGreaterThanOrEqualTo(sample.valueAtRisk(level).value());
        assertThat(sample.modifiedCte(level).value()).isGreaterThanOrEqualTo(Math.max(0, cte - ROUNDING));
        assertThat(sample.tail(level).average(sample::loss)).isCloseTo(cte, within(ROUNDING));
        assertThat(sample.tail(level).average(i -> Math.max(0, losses[i])))
                .isCloseTo(sample.modifiedCte(level).value(), within(ROUNDING));
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> LossSample.of(1, Double.NaN)).hasMessageContaining("losses[1]");
        assertThatThrownBy(LossSample::of).hasMessageContaining("number of losses");
        assertThatThrownBy(() -> upTo(5).cte(1)).hasMessageContaining("level");
        assertThatThrownBy(() -> upTo(5).valueAtRisk(90)).hasMessageContaining("level");
    }

    // By hand: the excesses over 8 are 1, 2 and eight of 0, with squares about their mean of 5 − 0.9.
    @Test
    void theErrorOfACteIsThatOfTheMeanExcess() {
        assertThat(upTo(10).cte(0.8).standardError()).isCloseTo(Math.sqrt(4.1 * 10 / 9) / 2, within(1e-14));
        // A tail of exactly one scenario has an excess of 1 over 9.
        assertThat(upTo(10).cte(0.9).standardError()).isCloseTo(1, within(1e-14));
    }

    @Test
    void aTailThinnerThanRoundingIsTheWorstScenario() {
        assertThat(upTo(10).cte(Math.nextDown(1.0)).value()).isEqualTo(10);
        assertThat(upTo(10).tail(Math.nextDown(1.0)).size()).isEqualTo(1);
    }

    // Six values all fall on one side of the median with probability 1/64, which is under 2.5%.
    @Test
    void sixLossesJustBoundTheirMedian() {
        assertThat(upTo(6).valueAtRisk(0.5)).isEqualTo(Estimate.ofInterval(3, 1, 6));
    }

    @Test
    void readsAColumnOfOutcomes() {
        Outcomes outcomes =
                LocalRunner.of(1).run(capacity -> block -> block.outcomes(0)[1] = 6, new ScenarioRange(0, 3));
        assertThat(LossSample.of(outcomes, 0).mean().value()).isEqualTo(2);
    }

    @Test
    void theTailIsOrderedByLossAndNotByScenario() {
        Tail tail = LossSample.of(5, 1, 7, 6, 9).tail(0.2);
        assertThat(IntStream.range(0, tail.size()).map(tail::scenario)).containsExactly(4, 2, 3, 0);
    }
}
