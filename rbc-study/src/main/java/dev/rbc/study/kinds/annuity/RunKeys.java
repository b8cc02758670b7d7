package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Precision;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@code c3} study asks for beyond one valuation.
 *
 * @param scenariosGiven whether the study says how many scenarios come first
 */
record RunKeys(
        Optional<Checked<C3Precision>> precision,
        boolean scenariosGiven,
        List<C3Case> cases,
        List<StressKeys.Trial> sensitivities,
        Map<String, Double> equityShares,
        ReviewReport review) {
    static RunKeys read(Section study, List<String> funds) {
        return new RunKeys(
                precision(study),
                study.has("scenarios"),
                C3Case.others(study),
                StressKeys.sensitivities(study),
                StressKeys.equityShares(study, funds),
                ReviewReport.read(study));
    }

    private static Optional<Checked<C3Precision>> precision(Section study) {
        Optional<Double> share = study.optional("precision").map(Value::rate);
        if (share.isEmpty()) {
            if (study.has("max_scenarios")) {
                study.fault("max_scenarios", "has no use without precision");
            }
            return Optional.empty();
        }
        int most = study.integer("max_scenarios", C3Precision.within(0.5).maxScenarios());
        return Optional.of(study.build(() -> new C3Precision(share.get(), most)));
    }
}
