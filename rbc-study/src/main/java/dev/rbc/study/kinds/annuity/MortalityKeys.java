package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.io.mortality.MortalityFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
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
        Map<Sex, Checked<MortalityTable>> tables = bySex(value, lives, MortalityKeys::table);
        Map<Sex, Checked<ImprovementScale>> scales = keys.optional("improvement")
                .map(scale -> bySex(scale, lives, MortalityKeys::scale))
                .orElse(Map.of());
        Mortality.Builder mortality = Mortality.builder().multiplier(keys.rate("multiplier", 1));
        if (!scales.isEmpty()) {
            mortality.improvementYears(keys.integer("improvement_years", 0));
        } else {
            Doubts.refuse(keys, "without improvement", "improvement_years");
        }
        return keys.build(() -> {
            tables.forEach((sex, table) -> mortality.table(sex, table.get()));
            scales.forEach((sex, scale) -> mortality.improvement(sex, scale.get()));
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

    private static Checked<MortalityTable> table(Value value, Sex sex) {
        Section keys = value.options();
        if (keys.has("makeham")) {
            Section law = keys.section("makeham");
            double a = law.number("a");
            double b = law.number("b");
            double c = law.number("c");
            return law.build(() -> MortalityTable.makeham(a, b, c));
        }
        Checked<TableSource> source = value.table();
        Optional<String> column = keys.optional("column").map(Value::text);
        return keys.build(() -> column.isPresent()
                ? MortalityFile.readTable(source.get(), column.get())
                : MortalityFile.readTable(source.get(), sex));
    }

    private static Checked<ImprovementScale> scale(Value value, Sex sex) {
        Section keys = value.options();
        if (value.isNumber()) {
            double rate = value.rate();
            return keys.build(() -> ImprovementScale.flat(rate));
        }
        Checked<TableSource> source = value.table();
        Optional<String> column = keys.optional("column").map(Value::text);
        return keys.build(() -> column.isPresent()
                ? MortalityFile.readScale(source.get(), column.get())
                : MortalityFile.readScale(source.get(), sex));
    }
}
