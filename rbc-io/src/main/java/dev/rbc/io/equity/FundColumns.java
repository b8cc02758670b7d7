package dev.rbc.io.equity;

import dev.rbc.io.formats.Column;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a fund's columns in a long table. The NAIC's files give a fund two: its price return and its income. */
final class FundColumns {
    private static final Pattern PART =
            Pattern.compile("(?i)(.*?)[\\s_.-]*(price|income|dividends?)(?:[\\s_.-]*returns?)?[\\s_(]*%?\\)?");

    private FundColumns() {}

    /** Each name is a header, or a fund with a price and an income column. With none, the table must hold one fund. */
    static List<Column> find(LongTable table, List<String> names) {
        List<String> funds = funds(table);
        if (names.isEmpty() && funds.size() != 1) {
            throw table.fault("has a row for each scenario and month, and "
                    + (funds.isEmpty()
                            ? "no column of returns"
                            : "several funds; set columns to the one meant: " + LongTable.listed(funds)));
        }
        List<Column> found = (names.isEmpty() ? funds : names)
                .stream().flatMap(name -> named(table, name, funds)).toList();
        if (found.stream().distinct().count() < found.size()) {
            throw table.fault("would have a column added twice by " + names + "; name each once in columns");
        }
        return found;
    }

    /** Objects to an unused column that is the other part of a return that was read. */
    static Optional<String> doubt(Column unused, List<Series> read) {
        return fund(unused)
                .filter(fund ->
                        read.stream().flatMap(series -> series.columns.stream()).anyMatch(used -> isPartOf(used, fund)))
                .map(fund -> "looks like the rest of a fund's return; list it in columns too");
    }

    private static Stream<Column> named(LongTable table, String name, List<String> funds) {
        List<Column> parts = table.column(name).map(List::of).orElseGet(() -> parts(table, name));
        if (parts.isEmpty()) {
            throw table.fault("has no column or fund '" + name + "'; set columns to one of " + LongTable.listed(funds));
        }
        if (parts.size() > 2
                || parts.stream().anyMatch(part -> !table.column(part.name()).equals(Optional.of(part)))) {
            throw table.fault(
                    "has more columns for '" + name + "' than a price and an income; list those meant in columns");
        }
        return parts.stream();
    }

    private static List<Column> parts(LongTable table, String fund) {
        return table.columns().stream().filter(column -> isPartOf(column, fund)).toList();
    }

    private static List<String> funds(LongTable table) {
        return table.columns().stream()
                .filter(column -> !YieldColumns.isYield(column))
                .map(column -> fund(column)
                        .filter(fund -> parts(table, fund).size() > 1)
                        .orElse(column.name()))
                .distinct()
                .toList();
    }

    private static boolean isPartOf(Column column, String fund) {
        return fund(column).filter(Column.required(fund)::matches).isPresent();
    }

    private static Optional<String> fund(Column column) {
        Matcher part = PART.matcher(column.name());
        return part.matches() ? Optional.of(part.group(1)) : Optional.empty();
    }
}
