package dev.rbc.benchmarks;

import java.util.List;

/**
 * A class whose JMH benchmarks take part in {@link Compare}. It is found from JMH's own list of benchmarks, so there is
 * nothing to register. Its benchmarks must report average time in nanoseconds for the comparison's unit.
 */
public interface ComparisonSource {
    /** The comparisons that this class defines. */
    List<Comparison> comparisons();
}
