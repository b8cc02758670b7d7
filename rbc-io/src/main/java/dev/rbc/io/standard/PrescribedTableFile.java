package dev.rbc.io.standard;

import dev.rbc.c3.standard.PrescribedTable;
import dev.rbc.c3.standard.PrescribedTables;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a table in place of one that VM-21 prescribes. Thread-safe.
 *
 * @since 0.2
 */
public final class PrescribedTableFile {
    private PrescribedTableFile() {}

    /**
     * The rows of a file that has the {@link PrescribedTable#columns()}, for {@link PrescribedTables.Builder#table}.
     * Rates, factors and ratios are fractions, or bear a percent sign.
     *
     * @throws InvalidInputException naming the file, if a column is missing, a cell is out of range or the keys do not rise
     */
    public static List<List<Double>> read(TableSource source, PrescribedTable table) {
        List<Column> columns = table.columns().stream().map(Column::required).toList();
        TableReader reader = TableReader.open(source, columns);
        List<List<Double>> rows = reader.map(row -> cells(row, columns, table));
        try {
            PrescribedTables.edition2026().toBuilder()
                    .edition(source.toString())
                    .table(table, rows)
                    .build();
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(reader.source().toString(), fault.problem()))
                    .toList());
        }
        return rows;
    }

    private static List<Double> cells(Row row, List<Column> columns, PrescribedTable table) {
        List<Double> cells = new ArrayList<>();
        for (Column column : columns) {
            cells.add(cells.isEmpty() && table.isByAge() ? row.integer(column) : row.rate(column));
        }
        return List.copyOf(cells);
    }
}
