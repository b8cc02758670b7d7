package dev.rbc.ruin;

import static dev.rbc.checks.Checks.check;

import com.google.common.base.Suppliers;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.deviates.NormalSampler;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import dev.rbc.ordering.QuantileRanks;
import dev.rbc.ordering.WeightedTail;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ruin probability against starting surplus, from one pass over a {@link LeastSurplusModel}. A scenario is ruined when
 * its least surplus exceeds the starting surplus. The curve keeps up to 8 bytes a scenario (16 under importance
 * sampling). Immutable and thread-safe.
 *
 * <p>Plain sampling has Wilson's interval for a probability and an order-statistic interval for a surplus. The other
 * methods take the probability's error between 32 replicates, and read the surplus interval off the curve at the ends
 * of the probability's interval (Woodruff's method).
 */
public final class RuinCurve implements RuinEstimates {
    // Below this, replicates are too sparse for Student's t.
    private static final int FEWEST_RUINS = 30;

    private final Simulation simulation;
    private final NormalSampler sampler;
    private final Needs needs;
    private final Supplier<RankedNeeds> ranked;
    private final @Nullable Outcomes weighted;

    private RuinCurve(SampledModel model, Simulation simulation) {
        this.simulation = simulation;
        sampler = model.sampler();
        boolean hasWeights = model.columns() > SampledModel.WEIGHT;
        if (!hasWeights && simulation.runner() instanceof LocalRunner local) {
            needs = PackedNeeds.run(model, local, simulation.scenarios());
            weighted = null;
        } else {
            Outcomes outcomes = simulation.runner().run(model, simulation.range());
            needs = new Needs.Column(outcomes.column(SampledModel.LEAST_SURPLUS));
            weighted = hasWeights ? outcomes : null;
        }
        ranked = Suppliers.memoize(() -> new RankedNeeds(needs));
    }

    /** Runs the model. */
    public static RuinCurve simulate(LeastSurplusModel model, Simulation simulation) {
        return new RuinCurve(SampledModel.of(model, simulation), simulation);
    }

    /**
     * Runs the simulation's scenarios, or enough to expect 100 ruins, and then more until required surplus is known to
     * the given precision. The result equals a fixed run of the final {@link #simulation}.
     *
     * @throws InvalidInputException if the precision's limit on scenarios comes first
     */
    public static RuinCurve simulate(LeastSurplusModel model, Simulation simulation, Precision precision) {
        long limit = precision.maxScenarios();
        check().atLeast("maxScenarios", (double) limit, (double) simulation.scenarios())
                .orThrow();
        double wanted = Math.max(
                (double) simulation.scenarios(),
                simulation.sampling() == Sampling.IMPORTANCE ? 10_000 : 100 / precision.ruinProbability());
        while (true) {
            long scenarios = (long) Math.min((double) limit, Math.ceil(wanted));
            RuinCurve curve = simulate(model, simulation.withScenarios(scenarios));
            double halfWidth =
                    curve.requiredSurplus(precision.ruinProbability()).halfWidth();
            if (halfWidth <= precision.halfWidth()) {
                return curve;
            }
            if (scenarios == limit) {
                throw new InvalidInputException(
                        "precision",
                        "of " + Checks.show(precision.halfWidth()) + " was not reached in the " + limit
                                + " scenarios allowed, which give " + Warnings.number(halfWidth));
            }
            // Error falls with the square root. The margin saves a further round; the cap distrusts a short run.
            double excess = halfWidth / precision.halfWidth();
            wanted = scenarios * Math.min(30, 1.3 * excess * excess);
        }
    }

    /** The simulation that was run. */
    public Simulation simulation() {
        return simulation;
    }

    /** The normals of the run, from which any scenario can be replayed. */
    public NormalSampler sampler() {
        return sampler;
    }

    /** The least starting surplus that survives one scenario, counted from 0. */
    public double leastSurplus(long scenario) {
        check().between("scenario", (double) scenario, 0, size() - 1).orThrow();
        return needs.get((int) scenario);
    }

    /** How much a scenario counts for: 1, except under importance sampling, where weights average 1. */
    public double weight(long scenario) {
        check().between("scenario", (double) scenario, 0, size() - 1).orThrow();
        return weighted == null ? 1 : weighted.get(SampledModel.WEIGHT, scenario);
    }

    @Override
    public List<Estimate> ruinProbabilities(List<Double> startingSurpluses) {
        RuinTargets.checkSurpluses(startingSurpluses);
        return ruins(startingSurpluses).stream().map(this::estimate).toList();
    }

    private Estimate estimate(Ruins ruins) {
        double probability = ruins.probability();
        if (replicatesServe(ruins)) {
            double error = ruins.standardError();
            double margin = Replicates.T * error;
            return new Estimate(
                    probability, error, Math.max(0, probability - margin), Math.min(1, probability + margin));
        }
        Estimate counted = Estimate.ofProportion(ruins.count(), size());
        if (weighted == null) {
            return counted;
        }
        // All that is sure of so few ruins, or so few survivals, is the bound on their weights.
        return Estimate.ofInterval(
                probability,
                Math.min(probability, Math.max(0, 1 - TiltedNormals.MOVES * (1 - counted.low()))),
                Math.min(1, TiltedNormals.MOVES * counted.high()));
    }

    @Override
    public Estimate requiredSurplus(double ruinProbability) {
        check().probability("ruinProbability", ruinProbability).orThrow();
        if (simulation.sampling() != Sampling.PLAIN) {
            double surplus = surplusAt(ruinProbability);
            Ruins ruins = ruins(surplus);
            double margin = Replicates.T * ruins.standardError();
            if (replicatesServe(ruins) && margin < ruinProbability) {
                double low = surplusAt(ruinProbability + margin);
                double high = surplusAt(ruinProbability - margin);
                requireFinite(high, ruinProbability);
                return new Estimate(surplus, (high - low) / (2 * Replicates.T), low, high);
            }
            if (weighted != null) {
                return withFewWeightedRuins(surplus, ruinProbability);
            }
        }
        QuantileRanks ranks = RuinTargets.ranks(size(), ruinProbability);
        double[] found = ranked.get().select((int) Math.max(0, ranks.low()), (int) ranks.value(), (int) ranks.high());
        requireFinite(found[2], ruinProbability);
        return Estimate.ofInterval(found[1], ranks.low() < 0 ? 0 : found[0], found[2]);
    }

    /**
     * This curve's required surplus less another's. The error allows for their common random numbers, so it is usually
     * far smaller than that of either figure.
     */
    public Estimate requiredSurplusOver(RuinCurve base, double ruinProbability) {
        check().that(base.size() == size(), "base", "a run of " + size() + " scenarios", base.size())
                .atLeast("scenarios", size(), Replicates.COUNT)
                .orThrow();
        Estimate own = requiredSurplus(ruinProbability);
        Estimate other = base.requiredSurplus(ruinProbability);
        double[] ownErrors = errorsByReplicate(own);
        double[] otherErrors = base.errorsByReplicate(other);
        double[] differences = new double[Replicates.COUNT];
        Arrays.setAll(differences, replicate -> ownErrors[replicate] - otherErrors[replicate]);
        double change = own.value() - other.value();
        double error = Replicates.standardError(differences);
        return new Estimate(change, error, change - Replicates.T * error, change + Replicates.T * error);
    }

    // To first order, a replicate's error in surplus is proportional to its error in ruin probability.
    private double[] errorsByReplicate(Estimate surplus) {
        Ruins ruins = ruins(surplus.value());
        double slope = ruins.standardError() > 0 ? surplus.standardError() / ruins.standardError() : 0;
        double[] errors = new double[Replicates.COUNT];
        Arrays.setAll(errors, replicate -> slope * ruins.share(replicate));
        return errors;
    }

    private Estimate withFewWeightedRuins(double surplus, double ruinProbability) {
        requireFinite(surplus, ruinProbability);
        if (surplus == 0 && ruinProbability(0).high() <= ruinProbability) {
            return Estimate.exact(0);
        }
        throw new InvalidInputException(
                "scenarios",
                "of " + size() + " are too few to bound the surplus for a ruin probability of "
                        + Checks.show(ruinProbability) + " by importance sampling");
    }

    private boolean replicatesServe(Ruins ruins) {
        return simulation.sampling() != Sampling.PLAIN
                && Math.min(ruins.count(), size() - ruins.count()) >= FEWEST_RUINS;
    }

    private double surplusAt(double ruinProbability) {
        if (weighted != null) {
            return WeightedTail.threshold(
                    weighted.column(SampledModel.LEAST_SURPLUS),
                    weighted.column(SampledModel.WEIGHT),
                    ruinProbability * size());
        }
        int rank = (int) QuantileRanks.lowerQuantile(size(), 1 - ruinProbability);
        return ranked.get().select(rank)[0];
    }

    private static void requireFinite(double surplus, double ruinProbability) {
        if (surplus == Double.POSITIVE_INFINITY) {
            throw RuinTargets.unreachable(ruinProbability, "too many scenarios are ruined at any surplus");
        }
    }

    private Ruins ruins(double startingSurplus) {
        return ruins(List.of(startingSurplus)).get(0);
    }

    private List<Ruins> ruins(List<Double> startingSurpluses) {
        return Ruins.at(startingSurpluses, needs, weighted == null ? null : weighted.column(SampledModel.WEIGHT));
    }

    private int size() {
        return needs.size();
    }
}
