package dev.rbc.horbc.named;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cells by name, in the order given, of which one is the base. A builder may hold a repeated name, so it is not a map.
 *
 * @param chosenBase null for the first
 */
public record NamedCells<C extends Serializable>(
        List<String> names, List<C> cells, @Nullable String chosenBase) implements Serializable {
    /** No cells. */
    public static <C extends Serializable> NamedCells<C> none() {
        return new NamedCells<>(List.of(), List.of(), null);
    }

    /** These and one more. */
    public NamedCells<C> with(String name, C cell) {
        return new NamedCells<>(appended(names, name), appended(cells, cell), chosenBase);
    }

    /** The same, with this base. */
    public NamedCells<C> withBase(String name) {
        return new NamedCells<>(names, cells, name);
    }

    /** Notes a repeated name, and a base that is not among the cells. */
    public void checkNames(Checks checks) {
        checks.that(Set.copyOf(names).size() == names.size(), "cells", "named differently", names);
        if (chosenBase != null) {
            checks.that(names.contains(chosenBase), "baseCell", "one of " + names, chosenBase);
        }
    }

    /** The cell of this name; any other name is refused. */
    public C cell(String name) {
        check().that(names.contains(name), "name", "one of " + names, name).orThrow();
        return cells.get(names.indexOf(name));
    }

    /** The base's name; empty only if there are no cells. */
    public Optional<String> base() {
        return Optional.ofNullable(chosenBase).or(() -> names.stream().findFirst());
    }

    private static <T> List<T> appended(List<T> items, T last) {
        return List.copyOf(Stream.concat(items.stream(), Stream.of(last)).toList());
    }
}
