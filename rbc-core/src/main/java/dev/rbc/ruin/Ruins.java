package dev.rbc.ruin;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** The scenarios of a run that one starting surplus does not survive, tallied by replicate. */
final class Ruins {
    private final double[] shareByReplicate = new double[Replicates.COUNT];
    private final long count;
    private final double probability;

    Ruins(DoubleBuffer leastSurplus, @Nullable DoubleBuffer weights, double startingSurplus) {
        int size = leastSurplus.limit();
        long ruins = 0;
        for (int i = 0; i < size; i++) {
            if (leastSurplus.get(i) > startingSurplus) {
                ruins++;
                shareByReplicate[i % Replicates.COUNT] += weights == null ? 1 : weights.get(i);
            }
        }
        double total = 0;
        for (int replicate = 0; replicate < Math.min(size, Replicates.COUNT); replicate++) {
            total += shareByReplicate[replicate];
            int members = (size - replicate - 1) / Replicates.COUNT + 1;
            shareByReplicate[replicate] /= members;
        }
        count = ruins;
        probability = Math.min(1, total / size);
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
