package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.measures.Estimate;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.ruin.RuinEstimates;
import java.util.List;

/**
 * A simulation of the {@link MultilineModel}. Surplus is the company's, in the unit of premium. It covers ordinary
 * fluctuations only, with no shock and no carry-back limit: compare it with {@link SurplusParts#ordinary()}. Immutable
 * and thread-safe.
 */
public final class MultilineResult implements RuinEstimates {
    private final MultilineModel model;
    private final RuinCurve curve;

    MultilineResult(MultilineModel model, RuinCurve curve) {
        this.model = model;
        this.curve = curve;
    }

    @Override
    public List<Estimate> ruinProbabilities(List<Double> startingSurpluses) {
        return curve.ruinProbabilities(startingSurpluses);
    }

    @Override
    public Estimate requiredSurplus(double ruinProbability) {
        return curve.requiredSurplus(ruinProbability);
    }

    /**
     * The simulated ordinary surplus beside the analytic one.
     *
     * @param ruinProbability above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if the run has too few scenarios to bound the surplus
     * @since 0.2
     */
    public CrossCheck crossCheck(double ruinProbability) {
        check().probability("ruinProbability", ruinProbability).orThrow();
        return new CrossCheck(ruinProbability, model.ordinarySurplus(ruinProbability), curve);
    }

    /**
     * The assumptions that are outside their usual range.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return model.assumptions().warnings();
    }

    /** The run itself: its size, and each scenario's least surplus and weight. */
    public RuinCurve curve() {
        return curve;
    }

    /**
     * Replays one of the run's scenarios.
     *
     * @param scenario its index, from 0
     * @param startingSurplus the company's, zero or more
     * @throws dev.rbc.faults.InvalidInputException if either is out of range
     */
    public MultilineTrace trace(long scenario, double startingSurplus) {
        return model.recursion().trace(curve.simulation(), curve::sampler, scenario, startingSurplus);
    }
}
