package dev.rbc.c3.factors;

import dev.rbc.measures.Estimate;
import java.util.List;

/**
 * A book under a grid of factors. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class BookCharge {
    private final List<PolicyCharge> policies;
    private final Estimate total;
    private final List<String> warnings;
    private final List<String> notes;

    BookCharge(List<PolicyCharge> policies, Estimate total, List<String> warnings, List<String> notes) {
        this.policies = List.copyOf(policies);
        this.total = total;
        this.warnings = warnings;
        this.notes = notes;
    }

    /** Each policy's charge, in the book's order. */
    public List<PolicyCharge> policies() {
        return policies;
    }

    /** The sum of the charges in currency, which may be below zero, with the sampling error that the factors give it. */
    public Estimate total() {
        return total;
    }

    /** Reasons to doubt the total, the grid's among them. */
    public List<String> warnings() {
        return warnings;
    }

    /** What is worth knowing and needs no action. */
    public List<String> notes() {
        return notes;
    }
}
