package dev.rbc.study.kinds.diltc;

import static dev.rbc.checks.Checks.check;

import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.DiLtcResult;
import dev.rbc.ruin.Precision;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import java.util.Optional;

/** What a study asks of each case, and how closely. */
record Question(Simulation simulation, double ruinProbability, Optional<Precision> precision) {
    private static final long DEFAULT_SCENARIOS = 1_000_000;
    private static final long FIRST_ROUND = 10_000;
    private static final double WIDEST_PRECISION = 0.05;

    static Checked<Question> read(Section study) {
        Optional<Double> halfWidth = study.optional("precision").map(Value::rate);
        Simulation simulation =
                SimulationKeys.readWithSampling(study, halfWidth.isPresent() ? FIRST_ROUND : DEFAULT_SCENARIOS);
        double ruinProbability = study.rate("ruin_probability", 0.05);
        Doubts.confidenceForRuin(study, "ruin_probability", ruinProbability);
        long maxScenarios = halfWidth.isPresent()
                ? study.longInteger("max_scenarios", Precision.within(1).maxScenarios())
                : 0;
        if (halfWidth.isEmpty() && study.has("max_scenarios")) {
            study.fault("max_scenarios", "has no use without precision");
        }
        return study.build(() -> {
            var checks = check().probability("ruinProbability", ruinProbability);
            halfWidth.ifPresent(width -> checks.that(
                            width > 0 && width <= WIDEST_PRECISION,
                            "precision",
                            "above 0 and at most 5% of premium",
                            width)
                    .atLeast("maxScenarios", (double) maxScenarios, (double) simulation.scenarios()));
            checks.orThrow();
            return new Question(
                    simulation,
                    ruinProbability,
                    halfWidth.map(width -> Precision.within(width)
                            .withRuinProbability(ruinProbability)
                            .withMaxScenarios(maxScenarios)));
        });
    }

    CaseRun run(Case block) {
        DiLtcModel model = DiLtcModel.of(block.assumptions());
        DiLtcResult result =
                precision.map(wanted -> model.simulate(simulation, wanted)).orElseGet(() -> model.simulate(simulation));
        return new CaseRun(block, result, result.requiredSurplus(ruinProbability));
    }
}
