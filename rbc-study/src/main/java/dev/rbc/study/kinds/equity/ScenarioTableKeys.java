package dev.rbc.study.kinds.equity;

import dev.rbc.io.equity.ScenarioImport;
import dev.rbc.io.equity.ScenarioTable;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.table.TableSource;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads the keys of a table of scenarios, and {@code treasury_yields}. */
final class ScenarioTableKeys {
    static final String YIELDS = "treasury_yields";

    private enum Unit {
        FRACTION,
        PERCENT
    }

    private ScenarioTableKeys() {}

    static Checked<ScenarioTable> table(Value value) {
        return table(value, isPercent(value.options()));
    }

    /** What {@code treasury_yields} adds to an import; empty if the study has none. */
    static List<Consumer<ScenarioImport>> yields(Section study) {
        List<Consumer<ScenarioImport>> requests = new ArrayList<>();
        study.optional(YIELDS).ifPresent(value -> {
            Section keys = value.options();
            if (keys.has("files")) {
                Doubts.refuse(keys, "beside files", "file", "terms", "columns");
                boolean percent = isPercent(keys);
                byTerm(keys, "files", (term, file) -> {
                    Checked<ScenarioTable> table = table(file, percent || isPercent(file.options()));
                    requests.add(files -> files.yields(table.get(), term));
                });
                return;
            }
            Checked<ScenarioTable> table = table(value);
            if (keys.has("columns")) {
                Doubts.refuse(keys, "beside columns", "terms");
                byTerm(keys, "columns", (term, column) -> {
                    String header = column.text();
                    requests.add(files -> files.yieldColumn(table.get(), term, header));
                });
            } else {
                double[] terms = keys.optional("terms").map(Value::numbers).orElse(new double[0]);
                requests.add(files -> files.yields(table.get(), terms));
            }
        });
        return requests;
    }

    private static void byTerm(Section keys, String key, BiConsumer<Double, Value> action) {
        var entries = keys.section(key).entries();
        if (entries.isEmpty()) {
            keys.fault(key, "must give at least one term");
        }
        entries.forEach((written, value) -> {
            double term = Numbers.parse(written).orElse(Double.NaN);
            action.accept(term, value);
            if (!(term > 0 && term <= 100)) {
                value.fault("must be under a term in years, such as 0.25 or 10");
            }
        });
    }

    private static boolean isPercent(Section keys) {
        return keys.optional("unit").map(unit -> unit.choice(Unit.class)).orElse(Unit.FRACTION) == Unit.PERCENT;
    }

    private static Checked<ScenarioTable> table(Value value, boolean percent) {
        Checked<TableSource> source = value.table();
        Optional<String> scenario = value.options().optional("scenario_column").map(Value::text);
        Optional<String> month = value.options().optional("month_column").map(Value::text);
        if (!source.valid()) {
            return Checked.failed();
        }
        ScenarioTable table = ScenarioTable.of(source.get());
        table = scenario.map(table::withScenarioColumn).orElse(table);
        table = month.map(table::withMonthColumn).orElse(table);
        return Checked.of(percent ? table.inPercent() : table);
    }
}
