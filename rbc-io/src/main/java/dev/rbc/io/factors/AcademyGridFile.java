package dev.rbc.io.factors;

import dev.rbc.c3.alternative.AcademyGrid;
import dev.rbc.c3.alternative.AcademyNode;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads death benefit factors in the Academy's layout: a row for each node, with its key, cost factor, margin factor,
 * and the intercept and slope of its scaling factor. Without a header the columns are in that order. A blank cell is
 * a figure that is not known. Thread-safe.
 *
 * @since 0.2
 */
public final class AcademyGridFile {
    private static final List<Column> COLUMNS = List.of(
            Column.required("key", "test case identifier", "test case identifier (key)")
                    .label(),
            Column.required("cost", "cost factor", "base cost factor", "base GMDB cost factor"),
            Column.required("margin", "margin factor", "base margin factor", "base margin offset factor"),
            Column.required("intercept", "scaling adjustment (intercept)"),
            Column.required("slope", "scaling adjustment (slope)"));
    private static final int ROWS_SEARCHED = 50;

    private AcademyGridFile() {}

    /**
     * Reads a grid, which may hold only some of the nodes, from CSV or xlsx.
     *
     * @throws InvalidInputException naming the file, row and column of each wrong cell and repeated key
     */
    public static AcademyGrid read(TableSource source) {
        boolean headed = TableReader.rawRows(source, ROWS_SEARCHED).stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> COLUMNS.stream().anyMatch(column -> column.matches(cell)));
        TableReader reader = headed ? TableReader.open(source, COLUMNS) : TableReader.openMatrix(source);
        List<Column> columns = headed ? COLUMNS : byPosition(reader);
        Map<Integer, Integer> rowsByKey = new HashMap<>();
        return AcademyGrid.of(reader.map(row -> {
            int key = row.integer(columns.get(0));
            Integer earlier = rowsByKey.putIfAbsent(key, row.rowNumber());
            if (earlier != null) {
                throw row.fault(columns.get(0), "repeats key " + key + " of row " + earlier);
            }
            return new AcademyNode(
                    key,
                    figure(row, columns.get(1)),
                    figure(row, columns.get(2)),
                    figure(row, columns.get(3)),
                    figure(row, columns.get(4)));
        }));
    }

    private static List<Column> byPosition(TableReader reader) {
        List<Column> found = reader.columns();
        boolean named = found.stream().anyMatch(column -> !reader.header(column).isEmpty());
        if (named || found.size() != COLUMNS.size()) {
            throw new InvalidInputException(
                    reader.source().toString(),
                    "must have the header key, cost, margin, intercept, slope, or those five columns in that order with"
                            + " no header, but has "
                            + (named ? "the header " + found : found.size() + " columns of values"));
        }
        return IntStream.range(0, found.size())
                .mapToObj(i -> found.get(i).as(COLUMNS.get(i).name()))
                .toList();
    }

    private static double figure(Row row, Column column) {
        return row.isBlank(column) ? Double.NaN : row.rate(column);
    }
}
