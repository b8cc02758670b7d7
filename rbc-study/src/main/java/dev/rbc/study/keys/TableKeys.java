package dev.rbc.study.keys;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Reads where a table is and how to read it: {@code data.csv}, or {@code {file: data.xlsx, sheet: Claims}}. */
final class TableKeys {
    private TableKeys() {}

    static Checked<TableSource> read(Value value) {
        Section options = value.options();
        Checked<Path> path = value.isSection() ? options.get("file").path() : value.path();
        StudyFile study = options.study();
        TableSource plain =
                TableSource.of(path.orElse(Path.of(""))).withNotes(study::note).withReadings(study::report);
        Checked<TableSource> source = withSettings(plain, options);
        return path.valid() ? source : Checked.failed();
    }

    /** The source with whichever of the reader's settings the section has. */
    static Checked<TableSource> withSettings(TableSource plain, Section options) {
        TableSource source = plain;
        boolean valid = true;
        for (String key : TableSource.SETTINGS) {
            Optional<Value> setting = options.optional(key);
            try {
                source = setting.isPresent() ? with(source, key, setting.get()) : source;
                valid &= setting.isEmpty() || !setting.get().faulty();
            } catch (InvalidInputException e) {
                e.faults().forEach(fault -> options.fault(key, fault.problem()));
                valid = false;
            }
        }
        return valid ? Checked.of(source) : Checked.failed();
    }

    private static TableSource with(TableSource source, String key, Value value) {
        if (key.equals("ignore_columns")) {
            return source.withIgnoredColumns(
                    value.list().stream().map(Value::text).toList());
        }
        if (key.equals("ignore_rows")) {
            return source.with(
                    key,
                    String.join("\n", value.list().stream().map(Value::text).toList()));
        }
        if (!key.equals("filter")) {
            return source.with(key, value.text());
        }
        TableSource filtered = source;
        for (Map.Entry<String, Value> entry : value.section().entries().entrySet()) {
            filtered = filtered.withFilter(entry.getKey(), entry.getValue().text());
        }
        return filtered;
    }
}
