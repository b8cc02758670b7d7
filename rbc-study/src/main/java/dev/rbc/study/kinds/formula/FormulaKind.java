package dev.rbc.study.kinds.formula;

import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.formula.Factor;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.horbc.formula.Worksheet;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import java.util.Optional;

/** The {@code horbc-formula} study: a carrier's C-2 and C-4 under the 1994 proposal. */
final class FormulaKind implements StudyKind {
    @Override
    public String name() {
        return "horbc-formula";
    }

    @Override
    public String summary() {
        return "C-2 and C-4 worksheet under the 1994 health formula";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "horbc-formula.yaml");
    }

    @Override
    public Job read(Section study) {
        Checked<FormulaFactors> factors = factors(study);
        Checked<Carrier> carrier = CarrierKeys.read(study);
        Optional<Double> capital = study.optional("adjusted_capital").map(Value::number);
        // The formula is quick, and working it here puts its own faults at their keys with the rest.
        Checked<Worksheet> worksheet = study.build(() -> {
            Carrier.Builder whole = carrier.get().toBuilder();
            capital.ifPresent(whole::adjustedCapital);
            return HealthFormula.of(factors.get()).worksheet(whole.build());
        });
        return () -> FormulaResult.of(worksheet.get(), capital);
    }

    private static Checked<FormulaFactors> factors(Section study) {
        FormulaFactors proposed = FormulaFactors.proposed1994();
        FormulaFactors.Builder builder = FormulaFactors.builder()
                .relativeValue(study.rate("relative_value", proposed.relativeValue()))
                .index(study.number("index", proposed.index()));
        study.optional("factors").map(Value::section).ifPresent(keys -> {
            for (Factor factor : Factor.values()) {
                keys.optional(Names.of(factor))
                        .ifPresent(value ->
                                builder.factor(factor, isCountOrDollars(factor) ? value.number() : value.rate()));
            }
        });
        return study.build(builder::build);
    }

    /** The report's multipliers and fractions are all below 10, and its thresholds all 10 or more. */
    private static boolean isCountOrDollars(Factor factor) {
        return factor.proposed() >= 10;
    }
}
