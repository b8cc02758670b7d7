package dev.rbc.faults;

import java.util.List;
import java.util.stream.Collectors;

/** Input that rbc refuses, with every fault found in it. The message has a line for each fault. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final List<Fault> faults;

    /** Reports the given faults, in order. */
    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** Reports one fault; see {@link Fault}. */
    public InvalidInputException(String subject, String problem) {
        this(List.of(new Fault(subject, problem)));
    }

    /** The faults, in the order found. */
    public List<Fault> faults() {
        return faults;
    }
}
