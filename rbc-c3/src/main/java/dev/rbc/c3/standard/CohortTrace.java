package dev.rbc.c3.standard;

import java.util.List;
import java.util.OptionalInt;

/**
 * One of the parts into which the standard projection splits a policy, in one scenario. Immutable and thread-safe.
 *
 * @param startAge the first life's age when guaranteed withdrawals start or go on; empty if the cohort never chooses any
 * @param weight its share of the policy, from 0 to 1
 * @param rates the prescribed rates that it met, in order of month
 * @since 0.2
 */
public record CohortTrace(OptionalInt startAge, double weight, List<AppliedRate> rates) {
    /** Copies the rates. */
    public CohortTrace {
        rates = List.copyOf(rates);
    }
}
