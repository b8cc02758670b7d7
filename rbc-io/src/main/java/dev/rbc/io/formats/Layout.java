package dev.rbc.io.formats;

import dev.rbc.io.table.TableSource;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is in its file.
 *
 * @param firstRow the first row that may be data
 * @param lastRow the last row that may be data
 * @param columns every column that has a header, or every column of a matrix, but for those that are ignored
 * @param positions the index in a row of each column asked for, or -1 for one that the table lacks
 * @param width one past the last cell of the table
 */
record Layout(
        Sample sample,
        Heading heading,
        int firstRow,
        int lastRow,
        List<Column> columns,
        Map<Column, Integer> positions,
        int width,
        Selection selection) {

    static Layout of(
            Sample sample,
            Heading heading,
            int firstRow,
            List<Column> columns,
            Map<Column, Integer> positions,
            int width,
            Selection selection) {
        int lastRow = sample.grid().source().lastRow().orElse(Integer.MAX_VALUE);
        return new Layout(sample, heading, firstRow, lastRow, columns, positions, width, selection);
    }

    Layout endingAt(int row) {
        return new Layout(sample, heading, firstRow, row, columns, positions, width, selection);
    }

    /** The same, as if these columns of the table had been asked for too. */
    Layout asking(Collection<Column> more) {
        Map<Column, Integer> all = new LinkedHashMap<>(positions);
        more.forEach(column -> all.put(column, position(column)));
        return new Layout(sample, heading, firstRow, lastRow, columns, all, width, selection);
    }

    Grid grid() {
        return sample.grid();
    }

    TableSource source() {
        return grid().source();
    }

    /** The first rows that may be data. */
    List<Line> firstLines() {
        return sample.from(firstRow).stream()
                .filter(line -> line.number() <= lastRow && !ignores(line.number()))
                .toList();
    }

    /** Whether {@code ignore_rows} has the row. */
    boolean ignores(int row) {
        List<Integer> ignored = source().ignoredRows();
        return !ignored.isEmpty() && Collections.binarySearch(ignored, row) >= 0;
    }

    /** The row itself, or the next that is not ignored. */
    int rowFrom(int row) {
        int next = row;
        while (ignores(next)) {
            next++;
        }
        return next;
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

    /** What the column was asked for as, which the handle that reads it need not repeat. */
    String meaning(Column column) {
        return positions.keySet().stream()
                .filter(asked -> asked.equals(column) && column.meaning().equals(column.name()))
                .findFirst()
                .orElse(column)
                .meaning();
    }

    String place(int row) {
        return source() + ", row " + row;
    }

    String place(int row, Column column) {
        int position = position(column);
        if (position >= 0 && heading.name(position).isEmpty()) {
            return place(row) + ", column " + (position + 1);
        }
        return place(row) + ", column " + Cells.quote(position < 0 ? column.name() : heading.name(position));
    }

    /** A pass over the rows from the first to the last that may be data. */
    Grid.Lines body() {
        Grid.Lines lines = grid().open();
        return new Grid.Lines() {
            private int row;

            @Override
            public @Nullable Line next() {
                Line line;
                do {
                    line = row >= lastRow ? null : lines.next();
                    row = line == null ? lastRow : line.number();
                } while (line != null && (row < firstRow || ignores(row)));
                return row > lastRow ? null : line;
            }

            @Override
            public void close() {
                lines.close();
            }
        };
    }

    /** The rows above the header, as far as they were sampled. */
    List<Line> preamble() {
        return sample.before(
                heading.lines().isEmpty() ? firstRow : heading.top().number());
    }

    /** Tells the user of the rows above the table, but for those that {@code header_row} passes over. */
    void noteTitles() {
        int headerRow = source().headerRow().orElse(0);
        Skipped titles = new Skipped("above the table");
        preamble().stream().filter(line -> line.number() >= headerRow).forEach(titles::add);
        titles.report(source());
    }
}
