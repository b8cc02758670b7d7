package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.deviates.RandomSource;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuinSearchTest {
    // A scenario's fate flips back and forth with surplus, yet the probability of ruin is exactly exp(−surplus).
    private static final RuinModel FICKLE =
            RuinModel.of((surplus, stream) -> (stream.nextUniform() + 0.01 * surplus) % 1 < Math.exp(-surplus));

    private static final RuinModel NORMAL = RuinModel.of((surplus, stream) -> stream.nextNormal() > surplus);

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 3, 500})
    void solvesAModelThatIsNotMonotoneFromAnyGuess(double guess) {
        RuinSearch search = RuinSearch.of(FICKLE, Simulation.of(20_000)).withFirstGuess(guess);
        Estimate surplus = search.requiredSurplus(0.05);
        assertThat(surplus.value()).isCloseTo(Math.log(20), within(4 * surplus.standardError()));
        assertThat(search.ruinProbability(surplus.value()).value())
                .isBetween(0.05 - 0.1 * Math.sqrt(0.05 * 0.95 / 20_000), 0.05);
    }

    @Test
    void agreesWithTheOrderStatisticsOfAMonotoneModel() {
        RandomSource source = RandomSource.of(1, "scenario");
        Estimate sorted = LossSample.of(LongStream.range(0, 20_000)
                        .mapToDouble(i -> source.stream(i).nextNormal())
                        .toArray())
                .valueAtRisk(0.95);
        AtomicInteger passes = new AtomicInteger();
        RuinModel counted = (surpluses, seed) -> {
            passes.incrementAndGet();
            return NORMAL.ruinAt(surpluses, seed);
        };
        Estimate found = RuinSearch.of(counted, Simulation.of(20_000)).requiredSurplus(0.05);
        double step = 0.15 * sorted.standardError();
        assertThat(found.value()).isBetween(sorted.value(), sorted.value() + step);
        assertThat(found.low()).isBetween(sorted.low(), sorted.low() + step);
        assertThat(found.high()).isBetween(sorted.high(), sorted.high() + step);
        // Six passes bracket the answer; bisection would then take about 13 for each of the three crossings.
        assertThat(passes.get()).isLessThan(6 + 3 * 13);
    }

    @Test
    void aPilotSparesALongRunTheSearchForABracket() {
        List<Double> triedInFull = new ArrayList<>();
        List<Double> latest = new ArrayList<>();
        RuinModel watched = (surpluses, seed) -> {
            latest.clear();
            latest.addAll(surpluses);
            return NORMAL.ruinAt(surpluses, seed);
        };
        Runner runner = new Runner() {
            @Override
            public Outcomes run(ScenarioModel model, ScenarioRange range) {
                throw new AssertionError("a search keeps only counts");
            }

            @Override
            public List<Long> countPositive(ScenarioModel model, ScenarioRange range) {
                if (range.count() == 32_000) {
                    triedInFull.addAll(latest);
                }
                return LocalRunner.of(1).countPositive(model, range);
            }
        };
        Estimate found =
                RuinSearch.of(watched, Simulation.of(32_000).withRunner(runner)).requiredSurplus(0.05);
        assertThat(found.value()).isCloseTo(1.6449, within(4 * found.standardError()));
        assertThat(triedInFull)
                .isNotEmpty()
                .doesNotContain(0.1)
                .startsWith(RuinSearch.of(NORMAL, Simulation.of(1000))
                        .requiredSurplus(0.05)
                        .low());
    }

    @Test
    void aLongRunMayNeedNoSurplusOrMoreThanTheLimit() {
        assertThat(RuinSearch.of(NORMAL, Simulation.of(4000))
                        .requiredSurplus(0.7)
                        .high())
                .isZero();
        assertThatThrownBy(() -> RuinSearch.of(RuinModel.of((surplus, stream) -> true), Simulation.of(4000))
                        .withSurplusLimit(1)
                        .requiredSurplus(0.5))
                .hasMessageContaining("4000 scenarios are still ruined");
    }

    @Test
    void severalSurplusesShareOnePass() {
        RuinSearch search = RuinSearch.of(NORMAL, Simulation.of(5000).withThreads(3));
        assertThat(search.ruinProbabilities(List.of(0.0, 1.0)))
                .containsExactly(search.ruinProbability(0), search.ruinProbability(1));
        assertThat(search.ruinProbabilities(List.of())).isEmpty();
    }

    @Test
    void aJumpIsFoundFromTheSafeSideAndNoNeedIsZero() {
        RuinModel jump = RuinModel.of((surplus, stream) -> surplus < 0.7);
        assertThat(RuinSearch.of(jump, Simulation.of(100)).requiredSurplus(0.05).value())
                .isBetween(0.7, 0.7 + 1e-9);
        assertThat(RuinSearch.of(NORMAL, Simulation.of(1000)).requiredSurplus(0.9))
                .isEqualTo(Estimate.exact(0));
    }

    @Test
    void whatCannotBeAnsweredSaysWhy() {
        RuinSearch search = RuinSearch.of(NORMAL, Simulation.of(1000));
        assertThatThrownBy(() -> search.withSurplusLimit(1).requiredSurplus(0.05))
                .hasMessageContainingAll("ruinProbability of 0.05 cannot be reached", "at a surplus of 1,");
        // No ruin in n scenarios has a chance of 0.9999^n, which falls below 2.5% at 36,887.
        assertThatThrownBy(() -> search.requiredSurplus(1e-4))
                .hasMessageContaining("scenarios must be at least 36887 ");
        assertThatThrownBy(() -> search.requiredSurplus(1)).hasMessageStartingWith("ruinProbability must");
        assertThatThrownBy(() -> search.ruinProbability(-1)).hasMessageContaining("startingSurplus");
        assertThatThrownBy(() -> search.withFirstGuess(0)).hasMessageContaining("firstGuess");
        assertThatThrownBy(() -> RuinSearch.of(NORMAL, Simulation.of(9).withSampling(Sampling.SOBOL)))
                .hasMessageContaining("sampling");
    }

    // Scenario i needs i + 1, and binomial tables put the median of 100 between the 40th and the 61st value.
    @Test
    void theIntervalRunsBetweenTheBinomialRanks() {
        RuinModel counting = (surpluses, seed) ->
                capacity -> block -> Arrays.setAll(block.outcomes(0), i -> block.first() + i + 1 - surpluses.get(0));
        Estimate found =
                RuinSearch.of(counting, Simulation.of(100).withThreads(1)).requiredSurplus(0.5);
        assertThat(DoubleStream.of(found.low(), found.value(), found.high()).map(Math::floor))
                .containsExactly(40.0, 50.0, 61.0);
    }
}
