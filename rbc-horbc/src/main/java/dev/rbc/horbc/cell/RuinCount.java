package dev.rbc.horbc.cell;

import dev.rbc.measures.Estimate;

/**
 * The ruins among the first scenarios of a run. Immutable and thread-safe.
 *
 * @param ruins how many were ruined; fewer than a {@link StoppingRule} wanted if its limit came first
 * @param scenarios how many were run
 */
public record RuinCount(long ruins, long scenarios) {
    /**
     * Ruins over scenarios, as the 1994 report has it. A run that stopped on its {@code r}th ruin is high on average by
     * about one part in {@code r}, which is small beside its standard error of one part in {@code sqrt(r)}.
     */
    public Estimate probability() {
        return Estimate.ofProportion(ruins, scenarios);
    }
}
