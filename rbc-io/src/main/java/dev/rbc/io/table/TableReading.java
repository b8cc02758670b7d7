package dev.rbc.io.table;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Which sheet, rows and columns of a file were read, and as what. {@link #toString()} says it in one line. Immutable and
 * thread-safe.
 *
 * @param file the file, as messages name it
 * @param sheet the sheet of a workbook; empty for text
 * @param firstRow the first row read as data, from 1; 0 where rows have no numbers, as in XTbML or on a cluster
 * @param lastRow the last row read as data, from 1; 0 where rows have no numbers
 * @param rows how many rows were read as data
 * @param used what each column was read as, by its header, left to right. A column with no header is "column 3", and
 *     a run of columns with one meaning is one entry, "1995 to 2001"
 * @param unused the header of every other column, left to right
 * @param remarks which rows were left out and why, and whatever else decided the reading
 * @since 0.2
 */
public record TableReading(
        String file,
        String sheet,
        int firstRow,
        int lastRow,
        int rows,
        Map<String, String> used,
        List<String> unused,
        List<String> remarks)
        implements Serializable {

    /** Copies the collections, keeping their order. */
    public TableReading {
        used = Collections.unmodifiableMap(new LinkedHashMap<>(used));
        unused = List.copyOf(unused);
        remarks = List.copyOf(remarks);
    }

    /** The same reading with the file under another name, such as the one that a study gave it. */
    public TableReading withFile(String name) {
        return new TableReading(name, sheet, firstRow, lastRow, rows, used, unused, remarks);
    }

    /** Such as "claims.csv: read 6 rows (2 to 7), with 'Paid' as amount; not used: 'member'". */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        if (rows > 0) {
            String count = firstRow == 0
                    ? String.format(Locale.ROOT, "%,d %s", rows, rows == 1 ? "row" : "rows")
                    : rows == 1
                            ? "row " + firstRow
                            : String.format(Locale.ROOT, "%,d rows (%d to %d)", rows, firstRow, lastRow);
            String columns = used.entrySet().stream()
                    .map(column -> quoted(column.getKey())
                            + (column.getKey().equals(column.getValue()) ? "" : " as " + column.getValue()))
                    .collect(Collectors.joining(", "));
            parts.add("read " + count + (used.isEmpty() ? "" : ", with " + columns));
        }
        parts.addAll(remarks);
        if (!unused.isEmpty()) {
            parts.add("not used: " + unused.stream().map(TableReading::quoted).collect(Collectors.joining(", ")));
        }
        return file + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "'") + ": " + String.join("; ", parts);
    }

    private static String quoted(String header) {
        return header.matches("columns? \\d+( to \\d+)?") ? header : "'" + header + "'";
    }
}
