package dev.rbc.study.kinds.diltc;

import com.google.common.base.CaseFormat;
import dev.rbc.diltc.batch.DiLtcBatch;
import dev.rbc.diltc.batch.Variable;
import dev.rbc.diltc.batch.Variation;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.ruin.Precision;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.SimulationKeys;
import dev.rbc.study.keys.Value;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads what a study asks of each case: the run's keys and {@code sensitivities}. */
final class BatchKeys {
    private static final long DEFAULT_SCENARIOS = 1_000_000;
    private static final long FIRST_ROUND = 10_000;

    private BatchKeys() {}

    /** A batch with no cases or sensitivities yet. */
    static Checked<DiLtcBatch> read(Section study) {
        Optional<Double> halfWidth = study.optional("precision").map(Value::rate);
        DiLtcBatch usual = DiLtcBatch.of(
                SimulationKeys.readWithSampling(study, halfWidth.isPresent() ? FIRST_ROUND : DEFAULT_SCENARIOS));
        double ruinProbability = study.rate("ruin_probability", usual.ruinProbability());
        Checked<DiLtcBatch> batch = study.build(() -> usual.withRuinProbability(ruinProbability));
        if (halfWidth.isEmpty()) {
            if (study.has("max_scenarios")) {
                study.fault("max_scenarios", "has no use without precision");
            }
            return batch;
        }
        long maxScenarios =
                study.longInteger("max_scenarios", Precision.within(1).maxScenarios());
        return study.build(() -> batch.orElse(usual)
                .withPrecision(Precision.within(halfWidth.get()).withMaxScenarios(maxScenarios)));
    }

    /** Reads {@code starting_surplus}, if it is there. */
    static Optional<Double> startingSurplus(Section keys) {
        Optional<Double> surplus = keys.optional("starting_surplus").map(Value::rate);
        Doubts.barePercent(keys, "starting_surplus", 1);
        return surplus;
    }

    /** Reads {@code sensitivities}, and checks that each value suits each of the cases. */
    static List<Variation> variations(Section study, List<DiLtcAssumptions> cases) {
        Optional<Section> section = study.optional("sensitivities").map(Value::section);
        if (section.isEmpty()) {
            return List.of();
        }
        List<Variation> variations = new ArrayList<>();
        for (Variable variable : Variable.values()) {
            for (Value written :
                    section.get().optional(key(variable)).map(Value::list).orElse(List.of())) {
                var variation = new Variation(
                        variable,
                        switch (unit(variable)) {
                            case RATE -> written.rate();
                            case COUNT -> written.integer();
                            default -> written.number();
                        });
                cases.forEach(base -> requireSuits(variation, base, written));
                variations.add(variation);
            }
        }
        return variations;
    }

    static String key(Variable variable) {
        return variable.name().toLowerCase(Locale.ROOT);
    }

    static Unit unit(Variable variable) {
        return switch (variable) {
            case PHASE_IN_DELAY -> Unit.NUMBER;
            case SEASONING_YEARS, HORIZON_YEARS -> Unit.COUNT;
            default -> Unit.RATE;
        };
    }

    private static void requireSuits(Variation variation, DiLtcAssumptions base, Value written) {
        try {
            variation.appliedTo(base);
        } catch (InvalidInputException e) {
            Fault fault = e.faults().get(0);
            String key = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, fault.subject());
            written.modelFault((key.equals(key(variation.variable())) ? "" : "cannot be tried, as then " + key + " ")
                    + fault.problem());
        }
    }
}
