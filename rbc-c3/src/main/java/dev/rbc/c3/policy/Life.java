package dev.rbc.c3.policy;

import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Sex;
import java.io.Serializable;

/**
 * A life on which a contract depends. Immutable and thread-safe.
 *
 * @param sex chooses the mortality table
 * @param age whole years at the valuation date, on the table's basis
 * @since 0.2
 */
public record Life(Sex sex, int age) implements Serializable {
    /** Checks that there is a sex. */
    public Life {
        requireNonNull(sex, "sex");
    }
}
