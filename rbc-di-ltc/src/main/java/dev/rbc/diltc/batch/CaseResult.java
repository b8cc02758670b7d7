package dev.rbc.diltc.batch;

import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.DiLtcResult;
import dev.rbc.diltc.model.Sensitivity;
import dev.rbc.measures.Estimate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * A case with its scenarios run. It holds an outcome for each, so keep few at a time. Surplus is a fraction of premium.
 * Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class CaseResult {
    private final DiLtcBatch batch;
    private final DiLtcCase block;
    private final DiLtcModel model;
    private final DiLtcResult result;
    private final Estimate requiredSurplus;

    CaseResult(DiLtcBatch batch, DiLtcCase block, DiLtcResult result) {
        this.batch = batch;
        this.block = block;
        this.result = result;
        model = DiLtcModel.of(block.assumptions());
        requiredSurplus = result.requiredSurplus(batch.ruinProbability());
    }

    /** The case that was run. */
    public DiLtcCase block() {
        return block;
    }

    /** The run, which answers for any other surplus or probability. */
    public DiLtcResult result() {
        return result;
    }

    /** The number of scenarios run. */
    public long scenarios() {
        return result.curve().simulation().scenarios();
    }

    /** The surplus that meets the batch's ruin probability. */
    public Estimate requiredSurplus() {
        return requiredSurplus;
    }

    /** The surplus that scenarios are replayed from: the case's own, or else the required surplus. */
    public double startingSurplus() {
        return block.startingSurplus().orElse(requiredSurplus.value());
    }

    /** The profit margin at the required surplus; exact unless it follows from a target return. */
    public Estimate preTaxProfit() {
        return atRequiredSurplus(model::preTaxProfit);
    }

    /** The interest income at the required surplus. */
    public Estimate interestIncome() {
        return atRequiredSurplus(model::interestIncome);
    }

    /** What is left for expenses at the required surplus. */
    public Estimate impliedExpenseMargin() {
        return atRequiredSurplus(model::impliedExpenseMargin);
    }

    /** Runs each of the batch's variations on this case's random numbers; the map is in their order. */
    public Map<Variation, Sensitivity> sensitivities() {
        Map<Variation, Sensitivity> effects = new LinkedHashMap<>();
        for (Variation variation : batch.variations()) {
            effects.computeIfAbsent(
                    variation,
                    each -> result.sensitivity(each.appliedTo(block.assumptions()), batch.ruinProbability()));
        }
        return Collections.unmodifiableMap(effects);
    }

    /**
     * One scenario replayed from the {@link #startingSurplus}.
     *
     * @param scenario its index, from 0
     * @throws dev.rbc.faults.InvalidInputException if the run has no such scenario
     */
    public RunData runData(long scenario) {
        return new RunData(
                result.trace(scenario, startingSurplus()),
                result.curve().leastSurplus(scenario),
                result.curve().weight(scenario));
    }

    /** The values of the case, its sensitivities and the batch that are outside their usual range. */
    public List<String> warnings() {
        return batch.warnings(block);
    }

    // Each of these figures is linear in surplus.
    private Estimate atRequiredSurplus(DoubleUnaryOperator figure) {
        double value = figure.applyAsDouble(requiredSurplus.value());
        double slope = figure.applyAsDouble(1) - figure.applyAsDouble(0);
        return requiredSurplus.plus(-requiredSurplus.value()).times(slope).plus(value);
    }
}
