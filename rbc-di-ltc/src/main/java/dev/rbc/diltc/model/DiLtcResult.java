package dev.rbc.diltc.model;

import static dev.rbc.checks.Checks.check;

import dev.rbc.measures.Estimate;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.ruin.RuinEstimates;
import java.util.List;

/** A run of the {@link DiLtcModel}. Surplus is a fraction of premium. Immutable and thread-safe. */
public final class DiLtcResult implements RuinEstimates {
    private final DiLtcModel model;
    private final RuinCurve curve;

    DiLtcResult(DiLtcModel model, RuinCurve curve) {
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
     * Reasons to doubt the figures: the assumptions that are outside their usual range.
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
     * @param startingSurplus a fraction of premium, zero or more
     * @throws dev.rbc.faults.InvalidInputException if either is out of range
     */
    public DiLtcTrace trace(long scenario, double startingSurplus) {
        check().between("scenario", (double) scenario, 0, (double)
                        (curve.simulation().scenarios() - 1))
                .orThrow();
        return model.trace(curve.sampler().normals(scenario), startingSurplus);
    }

    /**
     * Runs other assumptions on this run's random numbers, and measures their effect on required surplus:
     * {@code base.sensitivity(assumptions.toBuilder().phaseInDelay(3).build(), 0.05)}.
     *
     * @param ruinProbability above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if the run has too few scenarios to bound the surplus
     */
    public Sensitivity sensitivity(DiLtcAssumptions varied, double ruinProbability) {
        check().probability("ruinProbability", ruinProbability).orThrow();
        RuinCurve other = DiLtcModel.of(varied).simulate(curve.simulation()).curve();
        return new MeasuredSensitivity(
                other.requiredSurplus(ruinProbability), other.requiredSurplusOver(curve, ruinProbability));
    }
}
