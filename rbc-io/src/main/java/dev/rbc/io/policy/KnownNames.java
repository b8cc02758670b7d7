package dev.rbc.io.policy;

import dev.rbc.io.formats.Column;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The products or funds that a cell may name: exactly, or in another case where only one fits. */
final class KnownNames<T> {
    private final Map<String, T> byName = new LinkedHashMap<>();

    KnownNames(List<T> things, Function<T, String> name) {
        things.forEach(thing -> byName.put(name.apply(thing), thing));
    }

    T named(PolicyCells cells, Column column) {
        String name = cells.text(column);
        T exact = byName.get(name);
        if (exact != null) {
            return exact;
        }
        List<T> near = byName.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .toList();
        if (near.size() != 1) {
            throw cells.refusal(column, "one of " + this);
        }
        return near.get(0);
    }

    @Override
    public String toString() {
        return String.join(", ", byName.keySet());
    }
}
