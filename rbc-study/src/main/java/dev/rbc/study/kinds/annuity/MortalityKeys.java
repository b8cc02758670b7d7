package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.checks.Checks;
import dev.rbc.io.mortality.MortalityFile;
import dev.rbc.io.mortality.RateChoice;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads {@code mortality}: a file, or a table for each sex or both with improvement and a multiplier. */
final class MortalityKeys {
    private MortalityKeys() {}

    static Checked<Mortality> read(Section study) {
        return read(study, List.of(Sex.values()));
    }

    /** For lives of only some sexes, so that a file for one is not read as if for the other. */
    static Checked<Mortality> read(Section study, List<Sex> lives) {
        Value value = study.get("mortality");
        if (value.is("none")) {
            return Checked.of(Mortality.none());
        }
        Section keys = value.options();
        Map<Sex, Checked<MortalityTable>> tables = bySex(value, lives, (each, sex) -> table(each, value, sex));
        Map<Sex, Checked<ImprovementScale>> scales = keys.optional("improvement")
                .map(scale -> bySex(scale, lives, (each, sex) -> scale(each, scale, sex)))
                .orElse(Map.of());
        Mortality.Builder mortality = Mortality.builder().multiplier(keys.rate("multiplier", 1));
        Optional<Integer> tableYear = scales.isEmpty()
                ? Optional.empty()
                : keys.optional("table_year").map(Value::integer);
        Optional<LocalDate> valuation = tableYear.flatMap(year -> PolicyKeys.valuationDate(study));
        if (scales.isEmpty()) {
            Doubts.refuse(keys, "without improvement", "improvement_years", "table_year");
        } else if (tableYear.isPresent() && valuation.isEmpty() && !keys.has("improvement_years")) {
            keys.fault("table_year", "needs the study's valuation_date, or else improvement_years");
        }
        // The default is recorded, but the model is not told it, so that it can warn of the key being left out.
        Optional<Integer> years = scales.isEmpty() || (valuation.isPresent() && !keys.has("improvement_years"))
                ? Optional.empty()
                : Optional.of(keys.integer("improvement_years", 0)).filter(given -> keys.has("improvement_years"));
        return keys.build(() -> {
            tables.forEach((sex, table) -> mortality.table(sex, table.get()));
            scales.forEach((sex, scale) -> mortality.improvement(sex, scale.get()));
            tableYear.ifPresent(mortality::tableYear);
            valuation.ifPresent(date -> mortality.tableYear(tableYear.orElseThrow(), date));
            if (valuation.isPresent() && years.isPresent()) {
                // A year either way is a convention about the middle of the year.
                int worked = mortality.build().improvementYears();
                Checks.check()
                        .that(
                                Math.abs(years.get() - worked) <= 1,
                                "improvementYears",
                                "left out, or within a year of the " + worked + " from table_year to valuation_date",
                                years.get())
                        .orThrow();
            }
            years.ifPresent(mortality::improvementYears);
            return mortality.build();
        });
    }

    private static <T> Map<Sex, Checked<T>> bySex(
            Value value, List<Sex> lives, BiFunction<Value, Sex, Checked<T>> read) {
        Section keys = value.options();
        boolean apart = keys.has("male") || keys.has("female");
        Map<Sex, Checked<T>> each = new EnumMap<>(Sex.class);
        boolean failed = false;
        for (Sex sex : apart ? List.of(Sex.values()) : lives) {
            // A source that both sexes share has its faults told once.
            Checked<T> found = failed ? Checked.failed() : read.apply(apart ? keys.get(Names.of(sex)) : value, sex);
            failed = !apart && !found.valid();
            each.put(sex, found);
        }
        for (Sex sex : Sex.values()) {
            each.putIfAbsent(sex, each.getOrDefault(lives.get(0), Checked.failed()));
        }
        return each;
    }

    private static Checked<MortalityTable> table(Value value, Value both, Sex sex) {
        Section keys = value.options();
        if (keys.has("makeham")) {
            Section law = keys.section("makeham");
            double a = law.number("a");
            double b = law.number("b");
            double c = law.number("c");
            return law.build(() -> MortalityTable.makeham(a, b, c));
        }
        Checked<TableSource> source = value.table();
        RateChoice choice = choice(value, both, sex);
        return keys.build(() -> MortalityFile.readTable(source.get(), choice));
    }

    private static Checked<ImprovementScale> scale(Value value, Value both, Sex sex) {
        Section keys = value.options();
        if (value.isNumber()) {
            double rate = value.rate();
            return keys.build(() -> ImprovementScale.flat(rate));
        }
        Checked<TableSource> source = value.table();
        RateChoice choice = choice(value, both, sex);
        boolean negated = setting(value, both, "negated").map(Value::flag).orElse(false);
        return keys.build(() -> {
            ImprovementScale scale = MortalityFile.readScale(source.get(), choice);
            return negated ? scale.negated() : scale;
        });
    }

    private static RateChoice choice(Value value, Value both, Sex sex) {
        return new RateChoice(
                sex,
                setting(value, both, "column").map(Value::text).orElse(null),
                setting(value, both, "part").map(Value::text).orElse(null));
    }

    /** A key of one sex's file, which may also stand beside {@code male} and {@code female} for both. */
    private static Optional<Value> setting(Value value, Value both, String key) {
        return value.options().optional(key).or(() -> both.options().optional(key));
    }
}
