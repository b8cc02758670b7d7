package dev.rbc.io.table;

import dev.rbc.faults.InvalidInputException;
import java.util.List;
import java.util.stream.Collectors;

/** Chooses among the sheets of an xlsx file. */
final class Workbook {
    private Workbook() {}

    /** Refuses to guess between sheets that could each be the table. */
    static void requireOneSheet(TableSource source, List<Sample> fitting) {
        if (fitting.size() > 1 && fitting.get(0).grid().delimiter() == 0) {
            String names = fitting.stream()
                    .map(sample -> "'" + sample.grid().source().settings().sheet + "'")
                    .collect(Collectors.joining(", "));
            throw new InvalidInputException(
                    source.toString(), "has such a table on several sheets; set sheet to one of " + names);
        }
    }
}
