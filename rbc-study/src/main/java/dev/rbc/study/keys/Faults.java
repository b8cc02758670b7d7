package dev.rbc.study.keys;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The faults of one study file, each once, reported in the order of their lines. */
final class Faults {
    private record Placed(int line, Fault fault) {}

    private final String file;
    private final Set<Placed> found = new LinkedHashSet<>();

    Faults(String file) {
        this.file = file;
    }

    void add(int line, String message) {
        found.add(new Placed(line, new Fault(line > 0 ? file + ", line " + line + ":" : file + ":", message)));
    }

    /** A fault that names its own place, such as a row of a table. */
    void addElsewhere(Fault fault) {
        found.add(new Placed(Integer.MAX_VALUE, fault));
    }

    boolean any() {
        return !found.isEmpty();
    }

    InvalidInputException fatal(int line, String message) {
        add(line, message);
        return exception();
    }

    InvalidInputException exception() {
        List<Placed> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingInt(Placed::line));
        return new InvalidInputException(sorted.stream().map(Placed::fault).toList());
    }
}
