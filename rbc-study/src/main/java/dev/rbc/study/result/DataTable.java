package dev.rbc.study.result;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A table whose cells are computed as they are written, so that it may have millions of rows. Each column is a
 * function of the row's index from 0. Rows are asked for in rising order, possibly in several passes.
 *
 * <pre>{@code
 * DataTable.byScenario(outcomes.size()).number("required_surplus", Unit.RATE, outcomes::get);
 * DataTable.ofRows(years.size()).number("year", Unit.INDEX, row -> years.get(row).year());
 * }</pre>
 */
public final class DataTable implements Item {
    /** A column: its snake_case key, its label for people, and its cell in each row. */
    public record Column(String key, String label, IntFunction<Item> cell) {}

    private final int rows;
    private final List<Column> columns = new ArrayList<>();

    private DataTable(int rows) {
        this.rows = rows;
    }

    /** A table with this many rows and no columns yet. */
    public static DataTable ofRows(int rows) {
        return new DataTable(rows);
    }

    /** A table with a row for each scenario, whose first column numbers them from 1. */
    public static DataTable byScenario(long scenarios) {
        return ofRows(Math.toIntExact(scenarios)).number("scenario", Unit.INDEX, row -> row + 1.0);
    }

    /** Adds a column of numbers; NaN is a blank. */
    public DataTable number(String key, Unit unit, IntToDoubleFunction value) {
        return column(key, row -> new Quantity(value.applyAsDouble(row), unit));
    }

    /** Adds a column of text. */
    public DataTable text(String key, IntFunction<String> value) {
        return column(key, row -> new Text(value.apply(row)));
    }

    /** Adds a column of true and false. */
    public DataTable flag(String key, IntPredicate value) {
        return column(key, row -> new Flag(value.test(row)));
    }

    /** Gives the column added last a label for people in place of {@link Field#labelOf}. */
    public DataTable labelled(String label) {
        Column last = columns.get(columns.size() - 1);
        columns.set(columns.size() - 1, new Column(last.key(), label, last.cell()));
        return this;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The columns, in the order added. */
    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Every row as a record, made when it is asked for. */
    public List<Fields> records() {
        return new AbstractList<>() {
            @Override
            public Fields get(int row) {
                Objects.checkIndex(row, rows);
                var record = new Fields();
                for (Column column : columns) {
                    record.add(column.key(), column.cell().apply(row)).labelled(column.label());
                }
                return record;
            }

            @Override
            public int size() {
                return rows;
            }
        };
    }

    private DataTable column(String key, IntFunction<Item> cell) {
        columns.add(new Column(key, Field.labelOf(key), cell));
        return this;
    }
}
