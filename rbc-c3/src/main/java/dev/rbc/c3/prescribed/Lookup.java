package dev.rbc.c3.prescribed;

import dev.rbc.c3.standard.PrescribedTable;
import dev.rbc.c3.standard.PrescribedTables;
import dev.rbc.checks.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** A prescribed table, spread over a cell for each year of age or each percent of ratio so that it needs no search. */
final class Lookup {
    /** A ratio that rounding leaves just short of a row's edge still belongs to that row. */
    static final double TOLERANCE = 1e-9;

    private final PrescribedTable table;
    private final List<List<Double>> rows;
    private final int[] rowOfCell;

    Lookup(PrescribedTables tables, PrescribedTable table) {
        this.table = table;
        rows = tables.rows(table);
        rowOfCell = new int[firstCell(rows.size() - 1) + 1];
        for (int row = 1; row < rows.size(); row++) {
            Arrays.fill(rowOfCell, firstCell(row), rowOfCell.length, row);
        }
    }

    private int firstCell(int row) {
        return (int) Math.round(rows.get(row).get(0) * (table.isByAge() ? 1 : 100));
    }

    /** The cell of a ratio that is not negative, among so many. */
    static int cell(double ratio, int cells) {
        return Math.min((int) (100 * (ratio + TOLERANCE)), cells - 1);
    }

    private List<Double> row(double key) {
        int cells = rowOfCell.length;
        return rows.get(rowOfCell[table.isByAge() ? Math.min((int) key, cells - 1) : cell(key, cells)]);
    }

    /** The value at an age or ratio, in a column counted from 1. */
    double at(double key, int column) {
        return row(key).get(column);
    }

    /** A function of a column's value in each cell. */
    double[] cells(int column, DoubleUnaryOperator function) {
        double[] byRow = rows.stream()
                .mapToDouble(row -> function.applyAsDouble(row.get(column)))
                .toArray();
        return Arrays.stream(rowOfCell).mapToDouble(row -> byRow[row]).toArray();
    }

    /** Where {@link #at} finds its value, for a trace. */
    String source(double key, int column) {
        List<String> columns = table.columns();
        return name(table) + ": " + columns.get(0) + " " + Checks.show(row(key).get(0)) + ", " + columns.get(column);
    }

    /** A table or figure as a study spells it. */
    static String name(Enum<?> part) {
        return part.name().toLowerCase(Locale.ROOT);
    }
}
