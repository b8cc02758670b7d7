package dev.rbc.io.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SeenIdsTest {
    @Property(seed = "1", tries = 100)
    void agreesWithAMapAfterAnyRisingStart(@ForAll @IntRange(max = 300) int rising, @ForAll long seed) {
        Random random = new Random(seed);
        SeenIds ids = new SeenIds();
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 1; row <= 600; row++) {
            String id = "P" + (row <= rising ? row : rising + random.nextInt(1 + row) - random.nextInt(1 + row));
            assertThat(ids.add(id, row)).isEqualTo(Objects.requireNonNullElse(rows.putIfAbsent(id, row), 0));
        }
    }
}
