package dev.rbc.study.keys;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.nio.file.Path;
import java.util.Optional;

/** Reads where a table is and how to read it: {@code data.csv}, or {@code {file: data.xlsx, sheet: Claims}}. */
final class TableKeys {
    private TableKeys() {}

    static Checked<TableSource> read(Value value) {
        Section options = value.options();
        Checked<Path> path = value.isSection() ? options.get("file").path() : value.path();
        boolean valid = path.valid();
        TableSource source = TableSource.of(path.orElse(Path.of(""))).withNotes(options.study()::note);
        for (String key : TableSource.SETTINGS) {
            Optional<Value> setting = options.optional(key);
            try {
                source = setting.isPresent() ? source.with(key, setting.get().text()) : source;
            } catch (InvalidInputException e) {
                e.faults().forEach(fault -> options.fault(key, fault.problem()));
                valid = false;
            }
        }
        return valid ? Checked.of(source) : Checked.failed();
    }
}
