package dev.rbc.io.formats;

import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is in its file.
 *
 * @param header null for a matrix of numbers that has none
 * @param firstRow the first row that may be data
 * @param columns every column that has a header, or every column of a matrix
 * @param positions the index in a row of each column asked for, or -1 for one that the table lacks
 * @param width one past the last cell of the table
 */
record Layout(
        Grid grid,
        @Nullable Line header,
        int firstRow,
        List<Column> columns,
        Map<Column, Integer> positions,
        int width) {

    TableSource source() {
        return grid.source();
    }

    int position(Column column) {
        if (column.position() >= 0) {
            return column.position();
        }
        Integer position = positions.get(column);
        if (position == null) {
            throw new IllegalArgumentException("The column " + column + " was not given to TableReader.open");
        }
        return position;
    }

    String place(int row) {
        return source() + ", row " + row;
    }

    String place(int row, Column column) {
        int position = position(column);
        if (positions.isEmpty() && (header == null || header.cell(position).isEmpty())) {
            return place(row) + ", column " + (position + 1);
        }
        return place(row) + ", column "
                + Cells.quote(header == null || position < 0 ? column.name() : header.cell(position));
    }

    /** A pass over the rows from the first to the last that may be data. */
    Grid.Lines body() {
        Grid.Lines lines = grid.open();
        int lastRow = source().lastRow().orElse(Integer.MAX_VALUE);
        return new Grid.Lines() {
            private int row;

            @Override
            public @Nullable Line next() {
                Line line;
                do {
                    line = row >= lastRow ? null : lines.next();
                    row = line == null ? lastRow : line.number();
                } while (line != null && row < firstRow);
                return row > lastRow ? null : line;
            }

            @Override
            public void close() {
                lines.close();
            }
        };
    }

    /** Tells the user of the sampled rows above the table. */
    void noteTitles(Sample sample) {
        int top = header == null ? firstRow : header.number();
        Skipped titles = new Skipped("above the table");
        sample.lines().stream().filter(line -> line.number() < top).forEach(titles::add);
        titles.report(source());
    }
}
