package dev.rbc.c3.standard;

import dev.rbc.c3.projection.PolicyMonth;
import java.util.List;

/**
 * One policy in one scenario of the standard projection. Immutable and thread-safe.
 *
 * @param months each month, with the cohorts added up and their accounts and bases averaged
 * @param cohorts the parts into which the policy is split, by rising start age, each with the rates that it met
 * @since 0.2
 */
public record StandardTrace(List<PolicyMonth> months, List<CohortTrace> cohorts) {
    /** Copies the lists. */
    public StandardTrace {
        months = List.copyOf(months);
        cohorts = List.copyOf(cohorts);
    }
}
