package dev.rbc.study.kinds.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.horbc.cell.CellBatch;
import dev.rbc.horbc.cell.CellBatchResult;
import dev.rbc.horbc.cell.StoppingRule;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code horbc-cell}: ruin probability and required surplus of one cell, or of several beside a base cell. */
final class CellKind implements StudyKind {
    static final long DEFAULT_SCENARIOS = 100_000;

    @Override
    public String name() {
        return "horbc-cell";
    }

    @Override
    public String summary() {
        return "Ruin probability and required surplus of health cells";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "horbc-cell.yaml");
    }

    @Override
    public Job read(Section study) {
        Simulation simulation = SimulationKeys.read(study, DEFAULT_SCENARIOS);
        CellBatch.Builder batch = questions(study, simulation);
        Optional<Double> traceAt = study.optional("trace_at").map(Value::rate);
        Doubts.barePercent(study, "trace_at", 1);
        study.build(() -> {
            check().between("traceAt", traceAt.orElse(0.0), 0, CellBatch.LARGEST_TARGET)
                    .orThrow();
            return traceAt;
        });

        boolean listed = study.has("cells");
        Map<String, Section> cells = CellKeys.all(study);
        var reader = new CellKeys();
        // A stand-in for a cell that fails lets the questions' own faults be found.
        cells.forEach((name, keys) -> batch.addCell(name, reader.read(keys).orElse(CellKeys.USUAL)));
        CellKeys.baseCell(study, cells).ifPresent(batch::baseCell);
        Checked<CellBatchResult> answers = cells.isEmpty()
                ? Checked.failed()
                : study.build(() -> batch.build().simulate(simulation));
        return new CellJob(answers, simulation.scenarios(), traceAt, listed);
    }

    private static CellBatch.Builder questions(Section study, Simulation simulation) {
        CellBatch usual = CellBatch.builder().build();
        double ruinProbability = study.rate("ruin_probability", usual.ruinProbability());
        List<Double> targets = Arrays.stream(study.rates("surplus_targets", new double[0]))
                .boxed()
                .toList();
        int untilRuins = study.integer("until_ruins", usual.untilRuins());
        Doubts.barePercent(study, "surplus_targets", 1);
        if (untilRuins > 0 && targets.isEmpty()) {
            Doubts.unused(
                    study, "until_ruins", "without surplus_targets; for the required surplus, set solve_until_ruins");
        }
        return usual.toBuilder()
                .ruinProbability(ruinProbability)
                .surplusTargets(targets)
                .untilRuins(untilRuins)
                .solveUntilRuins(study.integer("solve_until_ruins", usual.solveUntilRuins()))
                .maxScenarios(maxScenarios(study, simulation));
    }

    static long maxScenarios(Section study, Simulation simulation) {
        return study.longInteger(
                "max_scenarios",
                Math.max(simulation.scenarios(), StoppingRule.standard().maxScenarios()));
    }
}
