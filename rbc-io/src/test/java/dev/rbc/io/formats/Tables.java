package dev.rbc.io.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes small tables of companies and premiums, and reads them back. */
abstract class Tables {
    static final Column COMPANY = Column.required("company", "insurer");
    static final Column PREMIUM = Column.required("earned_premium");

    final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    TableSource file(String text) {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    TableSource file(byte[] bytes) {
        try {
            return TableSource.of(Files.write(folder.resolve("table"), bytes)).withNotes(notes::add);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<String> read(TableSource source) {
        return TableReader.open(source, COMPANY, PREMIUM).map(row -> row.text(COMPANY) + "=" + row.number(PREMIUM));
    }

    static List<List<Double>> matrix(TableSource source) {
        TableReader table = TableReader.openMatrix(source);
        return table.map(row -> table.columns().stream().map(row::rate).toList());
    }

    static void assertRefused(TableSource source, String... parts) {
        assertThatThrownBy(() -> read(source))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(source.path().toString())
                .hasMessageContainingAll(parts);
    }
}
