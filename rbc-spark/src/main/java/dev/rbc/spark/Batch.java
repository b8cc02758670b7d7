package dev.rbc.spark;

import dev.rbc.io.table.TableReading;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Some policies as they were read. They are packed apart, so that a batch can be summed up without unpacking them. */
record Batch(Summary summary, Packed<List<Located>> policies) implements Serializable {
    static final int MOST_POLICIES = 50_000;

    record Summary(int policies, int leftOut, Set<String> products, List<String> notes, List<TableReading> readings)
            implements Serializable {}

    static Batch of(List<Located> policies, int leftOut, List<String> notes, List<TableReading> readings) {
        Set<String> products = policies.stream()
                .map(located -> located.policy().product().name())
                .collect(Collectors.toUnmodifiableSet());
        return new Batch(
                new Summary(policies.size(), leftOut, products, List.copyOf(notes), List.copyOf(readings)),
                Packed.of(policies));
    }
}
