package dev.rbc.simulation;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive scenarios. Immutable and thread-safe.
 *
 * @param first the index of the first, counted from 0
 * @param count how many, at least 1
 */
public record ScenarioRange(long first, long count) implements Serializable {
    /** Checks that the range is not empty. */
    public ScenarioRange {
        check().between("first", (double) first, 0, (double) Simulation.MAX_SCENARIOS)
                .between("count", (double) count, 1, (double) Simulation.MAX_SCENARIOS)
                .orThrow();
    }

    /** The index after the last. */
    public long end() {
        return first + count;
    }

    /** This range in order, in parts as equal as can be; fewer than asked if there are too few scenarios. */
    public List<ScenarioRange> split(int parts) {
        check().positive("parts", parts).orThrow();
        List<ScenarioRange> ranges = new ArrayList<>();
        long start = first;
        for (int part = 0; start < end(); part++) {
            long size = count / parts + (part < count % parts ? 1 : 0);
            ranges.add(new ScenarioRange(start, size));
            start += size;
        }
        return List.copyOf(ranges);
    }
}
