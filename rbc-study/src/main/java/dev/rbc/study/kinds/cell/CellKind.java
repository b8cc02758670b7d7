package dev.rbc.study.kinds.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.horbc.cell.CellAssumptions;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code horbc-cell}: ruin probability and required surplus of one cell, or of several beside a base cell. */
final class CellKind implements StudyKind {
    private static final long DEFAULT_SCENARIOS = 100_000;

    /** Five times premium: above any cell of the report, and below 6 written for 6%. */
    private static final double LARGEST_TARGET = 5;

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
        Checked<Questions> questions = questions(study);
        var reader = new CellKeys();
        Map<String, Checked<CellAssumptions>> cells = new LinkedHashMap<>();
        if (!study.has("cells")) {
            Doubts.refuse(study, "without cells", "base_cell");
            cells.put("cell", reader.read(study.section("cell")));
            return new CellJob(questions, cells, Optional.empty());
        }
        Section shared = study.sectionOrEmpty("cell");
        for (Section own : study.sections("cells")) {
            String name = own.text("name");
            if (cells.put(name, reader.read(own.over(shared))) != null) {
                own.fault("name", "is that of an earlier cell: " + name);
            }
        }
        if (cells.isEmpty()) {
            shared.abandon();
        }
        Optional<String> base = study.optional("base_cell")
                .flatMap(value -> value.oneOf(cells.keySet()))
                .or(() -> cells.keySet().stream().findFirst());
        return new CellJob(questions, cells, base);
    }

    private static Checked<Questions> questions(Section study) {
        Simulation simulation = SimulationKeys.read(study, DEFAULT_SCENARIOS);
        double ruinProbability = study.rate("ruin_probability", 0.05);
        List<Double> targets = Arrays.stream(study.rates("surplus_targets", new double[0]))
                .boxed()
                .toList();
        Optional<Double> traceAt = study.optional("trace_at").map(Value::rate);
        int untilRuins = study.integer("until_ruins", 0);
        long limit = study.longInteger(
                "max_scenarios",
                Math.max(simulation.scenarios(), StoppingRule.standard().maxScenarios()));
        Doubts.confidenceForRuin(study, "ruin_probability", ruinProbability);
        Doubts.barePercent(study, "surplus_targets", 1);
        Doubts.barePercent(study, "trace_at", 1);
        if (untilRuins > 0 && targets.isEmpty()) {
            Doubts.unused(study, "until_ruins", "without surplus_targets; the required surplus always uses scenarios");
        }
        return study.build(() -> {
            Checks checks = check().probability("ruinProbability", ruinProbability)
                    .between("traceAt", traceAt.orElse(0.0), 0, LARGEST_TARGET)
                    .atLeast("maxScenarios", (double) limit, (double) simulation.scenarios());
            for (int i = 0; i < targets.size(); i++) {
                checks.between("surplusTargets[" + i + "]", targets.get(i), 0, LARGEST_TARGET);
            }
            checks.orThrow();
            return new Questions(
                    simulation,
                    ruinProbability,
                    targets,
                    StoppingRule.standard().withUntilRuins(untilRuins).withMaxScenarios(limit),
                    traceAt);
        });
    }
}
