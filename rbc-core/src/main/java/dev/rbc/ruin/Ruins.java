package dev.rbc.ruin;

import dev.rbc.ordering.Ranks;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scenarios of a run that one starting surplus does not survive, tallied by replicate. */
final class Ruins {
    private final double[] shareByReplicate = new double[Replicates.COUNT];
    private final long count;
    private final double probability;

    private Ruins(long count, double[] weightByReplicate, int scenarios) {
        double total = 0;
        for (int replicate = 0; replicate < Math.min(scenarios, Replicates.COUNT); replicate++) {
            total += weightByReplicate[replicate];
            int members = (scenarios - replicate - 1) / Replicates.COUNT + 1;
            shareByReplicate[replicate] = weightByReplicate[replicate] / members;
        }
        this.count = count;
        probability = Math.min(1, total / scenarios);
    }

    /** The ruins at each starting surplus, from one pass that files each scenario under the highest that it ruins. */
    static List<Ruins> at(List<Double> startingSurpluses, Needs needs, @Nullable DoubleBuffer weights) {
        double[] levels = startingSurpluses.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        var tally = new Tally(levels, weights);
        needs.forEach(tally::add);
        long[] counts = tally.counts;
        double[][] tallies = tally.weightByReplicate;
        Ruins[] byLevel = new Ruins[levels.length];
        for (int level = levels.length - 1; level >= 0; level--) {
            double[] own = tallies[level + 1];
            double[] higher = tallies[level + 2];
            Arrays.setAll(own, replicate -> own[replicate] + higher[replicate]);
            counts[level + 1] += counts[level + 2];
            byLevel[level] = new Ruins(counts[level + 1], own, needs.size());
        }
        return startingSurpluses.stream()
                .map(surplus -> byLevel[Ranks.firstAtLeast(levels, surplus)])
                .toList();
    }

    long count() {
        return count;
    }

    double probability() {
        return probability;
    }

    double share(int replicate) {
        return shareByReplicate[replicate];
    }

    double standardError() {
        return Replicates.standardError(shareByReplicate);
    }

    /** Scenarios by the number of levels that they ruin, with an empty row after the last. */
    private static final class Tally {
        private static final int CELLS = 2048;

        private final double[] levels;
        private final @Nullable DoubleBuffer weights;
        private final long[] counts;
        private final double[][] weightByReplicate;

        // A grid over the levels, with the number below each cell, finds a need's place with hardly a comparison.
        private final double cellsPerUnit;
        private final int[] levelsBelow = new int[CELLS + 1];

        Tally(double[] ascending, @Nullable DoubleBuffer weights) {
            this.weights = weights;
            levels = Arrays.copyOf(ascending, ascending.length + 1);
            levels[ascending.length] = Double.POSITIVE_INFINITY;
            counts = new long[ascending.length + 2];
            weightByReplicate = new double[ascending.length + 2][Replicates.COUNT];
            cellsPerUnit = (CELLS - 2) / levels[Math.max(0, ascending.length - 1)];
            for (double level : ascending) {
                levelsBelow[cell(level) + 1]++;
            }
            for (int cell = 1; cell < CELLS; cell++) {
                levelsBelow[cell] += levelsBelow[cell - 1];
            }
        }

        void add(Needs.Stretch stretch) {
            double[] values = stretch.values();
            int position = stretch.from();
            for (int word = 0; position < stretch.to(); word++) {
                for (long kept = stretch.kept()[word]; kept != 0 && position < stretch.to(); kept &= kept - 1) {
                    add(stretch.first() + word * Long.SIZE + Long.numberOfTrailingZeros(kept), values[position++]);
                }
            }
        }

        private void add(int scenario, double need) {
            int ruined = levelsBelow[cell(need)];
            while (levels[ruined] < need) {
                ruined++;
            }
            counts[ruined]++;
            weightByReplicate[ruined][scenario % Replicates.COUNT] += weights == null ? 1 : weights.get(scenario);
        }

        // Never falls as the surplus rises, even where the product is infinite or NaN.
        private int cell(double surplus) {
            return Math.max(0, Math.min(CELLS - 1, (int) (surplus * cellsPerUnit)));
        }
    }
}
