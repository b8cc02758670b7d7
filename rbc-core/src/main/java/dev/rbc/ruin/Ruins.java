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
    static List<Ruins> at(List<Double> startingSurpluses, DoubleBuffer leastSurplus, @Nullable DoubleBuffer weights) {
        double[] levels = startingSurpluses.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        long[] counts = new long[levels.length + 1];
        double[][] tallies = new double[levels.length + 1][Replicates.COUNT];
        double lowest = levels.length == 0 ? Double.POSITIVE_INFINITY : levels[0];
        for (int i = 0; i < leastSurplus.limit(); i++) {
            double need = leastSurplus.get(i);
            if (need > lowest) {
                int highestRuined = Ranks.firstAtLeast(levels, need) - 1;
                counts[highestRuined]++;
                tallies[highestRuined][i % Replicates.COUNT] += weights == null ? 1 : weights.get(i);
            }
        }
        Ruins[] byLevel = new Ruins[levels.length];
        for (int level = levels.length - 1; level >= 0; level--) {
            double[] own = tallies[level];
            double[] higher = tallies[level + 1];
            Arrays.setAll(own, replicate -> own[replicate] + higher[replicate]);
            counts[level] += counts[level + 1];
            byLevel[level] = new Ruins(counts[level], own, leastSurplus.limit());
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
}
