package dev.rbc.ruin;

import static dev.rbc.checks.Checks.check;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import dev.rbc.ordering.QuantileRanks;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Optional;

/**
 * Ruin probability and required surplus of a {@link RuinModel}, on common random numbers. Each question runs the
 * scenarios again and keeps only counts, so memory does not grow with them. Immutable and thread-safe.
 *
 * <p>Required surplus is bracketed and then solved for, and the end of the bracket that meets the target is returned;
 * it is within a tenth of a standard error of the crossing. Single scenarios need not be monotone in surplus, but
 * the probability should fall as surplus rises: if it crosses the target more than once, any crossing may be found.
 * The interval runs between the surpluses at which the count of ruins reaches the ends of its binomial interval.
 */
public final class RuinSearch implements RuinEstimates {
    private static final int PILOT_DIVISOR = 32;
    private static final int FEWEST_PILOT_RUINS = 50;

    private final RuinModel model;
    private final Simulation simulation;
    private final double firstGuess;
    private final double surplusLimit;

    private RuinSearch(RuinModel model, Simulation simulation, double firstGuess, double surplusLimit) {
        check().that(simulation.sampling() == Sampling.PLAIN, "sampling", "PLAIN for this model", simulation.sampling())
                .positive("firstGuess", firstGuess)
                .positive("surplusLimit", surplusLimit)
                .orThrow();
        this.model = model;
        this.simulation = simulation;
        this.firstGuess = firstGuess;
        this.surplusLimit = surplusLimit;
    }

    /** A search that first tries a surplus of 0.1 and gives up at 1e15. Nothing runs until a question is asked. */
    public static RuinSearch of(RuinModel model, Simulation simulation) {
        return new RuinSearch(model, simulation, 0.1, 1e15);
    }

    /** The same from another first guess. A good one saves passes. */
    public RuinSearch withFirstGuess(double firstGuess) {
        return new RuinSearch(model, simulation, firstGuess, surplusLimit);
    }

    /** The same with another greatest surplus to try. */
    public RuinSearch withSurplusLimit(double surplusLimit) {
        return new RuinSearch(model, simulation, firstGuess, surplusLimit);
    }

    @Override
    public List<Estimate> ruinProbabilities(List<Double> startingSurpluses) {
        RuinTargets.checkSurpluses(startingSurpluses);
        if (startingSurpluses.isEmpty()) {
            return List.of();
        }
        return countRuins(startingSurpluses).stream()
                .map(ruins -> Estimate.ofProportion(ruins, simulation.scenarios()))
                .toList();
    }

    @Override
    public Estimate requiredSurplus(double ruinProbability) {
        long scenarios = simulation.scenarios();
        QuantileRanks ranks = RuinTargets.ranks(scenarios, ruinProbability);
        Crossings crossings = new Crossings(
                surplus -> countRuins(List.of(surplus)).get(0), firstGuess, surplusLimit, ruinProbability);
        pilot(ruinProbability).ifPresent(rough -> crossings.startFrom(rough.low(), rough.high()));
        double value = crossings.surplusAllowing(scenarios - 1 - ranks.value());
        double high = crossings.surplusAllowing(scenarios - 1 - ranks.high());
        double low = crossings.surplusAllowing(scenarios - 1 - ranks.low());
        return Estimate.ofInterval(value, Math.min(low, value), Math.max(high, value));
    }

    // A short run brackets the answer for a fraction of the cost of the passes that it saves.
    private Optional<Estimate> pilot(double ruinProbability) {
        long scenarios = simulation.scenarios() / PILOT_DIVISOR;
        if (scenarios * ruinProbability < FEWEST_PILOT_RUINS) {
            return Optional.empty();
        }
        try {
            return Optional.of(new RuinSearch(model, simulation.withScenarios(scenarios), firstGuess, surplusLimit)
                    .requiredSurplus(ruinProbability));
        } catch (InvalidInputException outOfReach) {
            return Optional.empty(); // the full run decides
        }
    }

    private List<Long> countRuins(List<Double> startingSurpluses) {
        return simulation
                .runner()
                .countPositive(model.ruinAt(startingSurpluses, simulation.seed()), simulation.range());
    }
}
