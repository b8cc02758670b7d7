package dev.rbc.study.kinds.diltc;

import com.google.common.base.CaseFormat;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One value to try for one assumption. */
record Variation(Variable variable, double value) {
    /** Reads {@code sensitivities}, and checks that each value suits each of the cases. */
    static List<Variation> read(Section study, List<DiLtcAssumptions> cases) {
        Optional<Section> section = study.optional("sensitivities").map(Value::section);
        if (section.isEmpty()) {
            return List.of();
        }
        Section keys = section.get();
        List<Variation> variations = new ArrayList<>();
        for (Variable variable : Variable.values()) {
            for (Value written : keys.optional(variable.key()).map(Value::list).orElse(List.of())) {
                var variation = new Variation(variable, variable.read(written));
                cases.forEach(base -> variation.check(base, written));
                variations.add(variation);
            }
        }
        return variations;
    }

    DiLtcAssumptions appliedTo(DiLtcAssumptions base) {
        return variable.vary(base, value);
    }

    private void check(DiLtcAssumptions base, Value written) {
        try {
            appliedTo(base);
        } catch (InvalidInputException e) {
            Fault fault = e.faults().get(0);
            String key = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, fault.subject());
            written.modelFault(
                    (key.equals(variable.key()) ? "" : "cannot be tried, as then " + key + " ") + fault.problem());
        }
    }
}
