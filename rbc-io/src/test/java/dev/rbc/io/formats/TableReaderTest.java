package dev.rbc.io.formats;

import static dev.rbc.checks.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableReaderTest {
    private static final Column ID = Column.required("id", "policy");
    private static final Column VALUE = Column.required("account_value");
    private static final Column RATE = Column.optional("rate");

    @TempDir
    Path folder;

    private TableSource file(String text) throws IOException {
        return TableSource.of(Files.writeString(folder.resolve("t.csv"), text)).withNotes(note -> {});
    }

    @Test
    void readsColumnsByNameOrAlias() throws IOException {
        TableReader table = TableReader.open(file("Account Value,x,Policy\n1.5,,a\n2,,b\n"), ID, VALUE, RATE);
        assertThat(table.map(row -> row.text(ID) + row.number(VALUE) + row.isBlank(RATE)))
                .containsExactly("a1.5true", "b2.0true");
        assertThat(table.has(RATE)).isFalse();
        assertThat(table.columns()).extracting(Column::name).containsExactly("Account Value", "x", "Policy");
    }

    @Test
    void gathersFaultsOfCellsAndModels() throws IOException {
        TableSource source = file("id,account_value\na,\nb,-1\nc,x\n");
        assertThatThrownBy(() -> TableReader.open(source, ID, VALUE)
                        .forEachRow(row -> check().positive("accountValue", row.number(VALUE))
                                .orThrow()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage(source + ", row 2, column 'account_value' must be a number, but was blank\n"
                        + source + ", row 3, column 'account_value' must be above 0, but was -1\n"
                        + source + ", row 4, column 'account_value' must be a number, but was 'x'");
    }

    @Test
    void readsAMatrix() throws IOException {
        TableReader table = TableReader.openMatrix(file("1,.98,1.1\n1,1.02,.9\n"));
        assertThat(table.map(row -> table.columns().stream().map(row::number).toList()))
                .containsExactly(List.of(1.0, 0.98, 1.1), List.of(1.0, 1.02, 0.9));
    }
}
