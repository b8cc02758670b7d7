package dev.rbc.ruin;

import dev.rbc.measures.Estimate;
import java.util.List;

/**
 * The questions that every ruin model answers. Surplus is in the model's own unit, usually a share of premium.
 * Implementations are immutable and thread-safe. Only the library implements this, and it may gain methods.
 */
public interface RuinEstimates {
    /** The probability of ruin with the given starting surplus. */
    default Estimate ruinProbability(double startingSurplus) {
        return ruinProbabilities(List.of(startingSurplus)).get(0);
    }

    /** The probability of ruin at each starting surplus, from a single pass over the scenarios. */
    List<Estimate> ruinProbabilities(List<Double> startingSurpluses);

    /**
     * The starting surplus, never negative, that holds the simulated probability of ruin at or under the given one.
     *
     * @throws dev.rbc.faults.InvalidInputException if no surplus does, or there are too few scenarios to bound it
     */
    Estimate requiredSurplus(double ruinProbability);
}
