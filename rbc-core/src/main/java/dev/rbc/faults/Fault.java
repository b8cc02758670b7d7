package dev.rbc.faults;

import java.io.Serializable;

/**
 * One thing wrong with an input. Immutable and thread-safe.
 *
 * @param subject the argument's name, such as {@code taxRate} or {@code phaseIn[2]}, or a place in a file
 * @param problem the rest of the sentence, with the value: "must be from 0 to 1, but was 35"
 */
public record Fault(String subject, String problem) implements Serializable {
    @Override
    public String toString() {
        return subject + " " + problem;
    }
}
