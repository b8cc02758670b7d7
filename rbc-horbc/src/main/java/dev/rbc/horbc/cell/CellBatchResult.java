package dev.rbc.horbc.cell;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The answers for each cell of a {@link CellBatch}, each worked once when first asked for. A name that no cell has is
 * refused with an {@link dev.rbc.faults.InvalidInputException}. Thread-safe.
 *
 * @since 0.2
 */
public final class CellBatchResult {
    private final CellBatch batch;
    private final Simulation simulation;
    private final StoppingRule counting;
    private final StoppingRule solving;
    private final Map<String, CellResult> solved = new ConcurrentHashMap<>();
    private final Map<String, List<RuinCount>> counts = new ConcurrentHashMap<>();

    CellBatchResult(CellBatch batch, Simulation simulation, StoppingRule limit) {
        this.batch = batch;
        this.simulation = simulation;
        counting = limit.withUntilRuins(batch.untilRuins());
        solving = limit.withUntilRuins(batch.solveUntilRuins());
        batch.names().forEach(this::solvedOn);
    }

    /** The cells and the questions. */
    public CellBatch batch() {
        return batch;
    }

    /** A cell's results on the simulation's own scenarios, for traces and further questions. */
    public CellResult cell(String name) {
        return CellModel.of(batch.cell(name)).simulate(simulation);
    }

    /** The scenarios behind each required surplus: the simulation's, or more if enough ruins were asked for. */
    public long solvedScenarios() {
        return solving.scenariosToSolve(simulation.scenarios(), batch.ruinProbability());
    }

    /** A cell's surplus target that meets the ruin probability, as a fraction of premium. */
    public Estimate requiredSurplus(String name) {
        return solvedOn(name).requiredSurplus(batch.ruinProbability());
    }

    /** A cell's required surplus over the base cell's; empty if the base cell needs none. */
    public Optional<Estimate> relativeSurplus(String name) {
        return baseNeedsSurplus()
                ? Optional.of(solvedOn(name)
                        .relativeSurplus(solvedOn(batch.baseCell().orElseThrow()), batch.ruinProbability()))
                : Optional.empty();
    }

    /** A cell's ruins at each of the batch's surplus targets. */
    public List<RuinCount> ruinCounts(String name) {
        return counts.computeIfAbsent(name, key -> cell(key).countRuins(batch.surplusTargets(), counting));
    }

    /** Reasons to doubt the cells or the answers, such as too few ruins. One that all cells share is said once. */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .ofParts(batch.names(), name -> name, name -> batch.cell(name).warnings());
        warnings.addAll(CellResult.doubtsOfSolving(
                batch.ruinProbability(),
                solvedScenarios(),
                solving.ruinsWanted(),
                batch.solveUntilRuins() > 0 ? "raise `maxScenarios`" : "raise `scenarios` or set `solveUntilRuins`"));
        batch.surplusTargets().forEach(target -> warnings.usualRate("surplusTargets", target, 0, 2));
        batch.names().forEach(name -> doubtCounts(warnings, name));
        return warnings.when(
                        batch.names().size() > 1 && !baseNeedsSurplus(),
                        () -> "The base cell needs no surplus, so no cell has a surplus relative to it.")
                .list();
    }

    private void doubtCounts(Warnings warnings, String name) {
        for (int i = 0; i < batch.surplusTargets().size(); i++) {
            RuinCount count = ruinCounts(name).get(i);
            if (count.ruins() < counting.ruinsWanted()) {
                warnings.add((batch.names().size() > 1 ? name : "The cell") + " has " + count.ruins() + " ruins in "
                        + count.scenarios()
                        + " scenarios at a surplus target of "
                        + Checks.show(batch.surplusTargets().get(i)) + ", short of " + counting.ruinsWanted()
                        + (batch.untilRuins() > 0 ? "; raise `maxScenarios`." : "; set `untilRuins` to run on."));
            }
        }
    }

    private boolean baseNeedsSurplus() {
        return requiredSurplus(batch.baseCell().orElseThrow()).value() > 0;
    }

    private CellResult solvedOn(String name) {
        return solved.computeIfAbsent(
                name, key -> CellModel.of(batch.cell(key)).simulate(simulation.withScenarios(solvedScenarios())));
    }
}
