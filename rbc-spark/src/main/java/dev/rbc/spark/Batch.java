package dev.rbc.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Some policies as they were read. They are packed apart, so that a batch can be summed up without unpacking them. */
record Batch(Summary summary, Packed<List<Located>> policies) implements Serializable {
    static final int MOST_POLICIES = 50_000;

    record Summary(int policies, Set<String> products, List<String> notes) implements Serializable {}

    static Batch of(List<Located> policies, List<String> notes) {
        Set<String> products = policies.stream()
                .map(located -> located.policy().product().name())
                .collect(Collectors.toUnmodifiableSet());
        return new Batch(new Summary(policies.size(), products, List.copyOf(notes)), Packed.of(policies));
    }
}
