package dev.rbc.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.ScenarioModel;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The packed and plain forms of a run's outcomes, against a sort and a count of the whole array. */
class NeedsTest {
    private static final double[] AWKWARD = {0, 0, 0, -0.0, -3, 0.25, Double.MIN_VALUE, 1e300, Double.POSITIVE_INFINITY
    };

    @Property(seed = "1", tries = 60)
    void bothFormsAnswerAsTheWholeArrayDoes(
            @ForAll @IntRange(min = 1, max = 40_000) int size,
            @ForAll @IntRange(min = 1, max = 3) int threads,
            @ForAll long seed) {
        var random = new SplittableRandom(seed);
        double awkward = random.nextDouble();
        double[] values = new double[size];
        Arrays.setAll(
                values,
                i -> random.nextDouble() < awkward ? AWKWARD[random.nextInt(AWKWARD.length)] : random.nextGaussian());
        ScenarioModel model =
                capacity -> block -> System.arraycopy(values, (int) block.first(), block.outcomes(0), 0, block.size());
        double[] sorted =
                Arrays.stream(values).map(value -> Math.max(0, value)).sorted().toArray();
        int[] ranks = random.ints(3, 0, size).sorted().toArray();
        List<Double> levels = Stream.of(0.25, 0.0, 0.2500001, random.nextDouble(), 0.25, Double.MIN_VALUE, 1e300)
                .skip(random.nextInt(3))
                .limit(random.nextInt(8))
                .toList();

        for (Needs needs : List.of(
                PackedNeeds.run(model, LocalRunner.of(threads), size), new Needs.Column(DoubleBuffer.wrap(values)))) {
            assertThat(Arrays.equals(
                            IntStream.range(0, size).mapToDouble(needs::get).toArray(), values))
                    .isTrue();
            assertThat(new RankedNeeds(needs).select(ranks))
                    .containsExactly(sorted[ranks[0]], sorted[ranks[1]], sorted[ranks[2]]);
            List<Ruins> ruins = Ruins.at(levels, needs, null);
            for (int i = 0; i < levels.size(); i++) {
                double level = levels.get(i);
                assertThat(ruins.get(i).count())
                        .isEqualTo(Arrays.stream(values)
                                .filter(value -> value > level)
                                .count());
                assertThat(ruins.get(i).share(0))
                        .isEqualTo(IntStream.iterate(
                                                0, scenario -> scenario < size, scenario -> scenario + Replicates.COUNT)
                                        .filter(scenario -> values[scenario] > level)
                                        .count()
                                / Math.ceil((double) size / Replicates.COUNT));
            }
        }
    }
}
