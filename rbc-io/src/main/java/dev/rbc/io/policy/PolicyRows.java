package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.policy.Policy;
import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Labels;
import dev.rbc.io.table.DecimalMark;
import dev.rbc.io.table.TableSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes policies from rows that come from elsewhere than a file, such as a database or a Spark Dataset, with the
 * spellings and checks of a file. {@link PolicyFile#rows} makes one. Looking for repeated ids is left to the caller.
 * Thread-safe.
 *
 * @since 0.2
 */
public final class PolicyRows {
    /** The settings of {@link TableSource} that apply to such rows. */
    public static final List<String> SETTINGS =
            List.of("decimal_mark", "date_order", "latest_year", "ignore_columns", "filter");

    private final List<String> headers;
    private final DecimalMark mark;
    private final Map<Column, Integer> positions = new HashMap<>();
    private final Map<Integer, String> filters = new LinkedHashMap<>();
    private final PolicyTable table;
    private final PolicyParser parser;

    PolicyRows(PolicyFile file, List<String> headers, Map<String, String> given) {
        this.headers = List.copyOf(headers);
        TableSource settings = settings(given);
        mark = settings.decimalMark().orElse(DecimalMark.POINT);
        Checks checks = check();
        Set<Integer> ignored = settings.ignoredColumns().stream()
                .map(name -> position(checks, name, "ignore_columns"))
                .collect(Collectors.toSet());
        settings.filters().forEach((name, text) -> filters.put(position(checks, name, "filter"), Labels.key(text)));
        PolicyColumns wanted = file.columns();
        wanted.all().forEach(column -> find(checks, column, ignored));
        checks.orThrow();
        List<Column> columns = new ArrayList<>();
        for (int position = 0; position < headers.size(); position++) {
            if (!ignored.contains(position) && !filters.containsKey(position)) {
                Column column = Column.optional(headers.get(position));
                positions.put(column, position);
                columns.add(column);
            }
        }
        table = new PolicyTable(
                "the table",
                wanted,
                column -> positions.containsKey(column) ? headers.get(positions.get(column)) : "",
                columns);
        parser = file.parser(table, new PolicyDates(settings, Optional::empty));
    }

    private static TableSource settings(Map<String, String> given) {
        TableSource settings = TableSource.of(Path.of(""));
        for (Map.Entry<String, String> setting : given.entrySet()) {
            if (!SETTINGS.contains(setting.getKey())) {
                throw new InvalidInputException(setting.getKey(), "has no use for rows that are not in a text file");
            }
            settings = settings.with(setting.getKey(), setting.getValue());
        }
        return settings;
    }

    private int position(Checks checks, String name, String setting) {
        int position = matching(Column.optional(name)).findFirst().orElse(-1);
        if (position < 0) {
            checks.fault("the table", "has no column " + Cells.quote(name) + ", which " + setting + " names");
        }
        return position;
    }

    private void find(Checks checks, Column column, Set<Integer> ignored) {
        int[] found = matching(column).filter(at -> !ignored.contains(at)).toArray();
        if (found.length > 1) {
            checks.fault(
                    "headers",
                    "name " + column + " twice: " + headers.get(found[0]) + " and " + headers.get(found[1])
                            + "; add the one that is not meant to ignore_columns");
        } else if (found.length == 1) {
            positions.put(column, found[0]);
        }
    }

    private IntStream matching(Column column) {
        return IntStream.range(0, headers.size()).filter(position -> column.matches(headers.get(position)));
    }

    /**
     * The policy of one row, or nothing if the setting {@code filter} leaves the row out.
     *
     * @param cells one for each header: a {@link Number}, a {@link Boolean}, a {@link java.time.LocalDate}, text as a
     *     file would have it, or null for a blank. Those not among {@link #neededHeaders()} may all be null
     * @throws InvalidInputException with the header of the cell at fault as its subject
     */
    public Optional<Policy> read(List<? extends @Nullable Object> cells) {
        if (cells.size() != headers.size()) {
            throw new InvalidInputException(
                    "cells", "must be " + headers.size() + ", one for each header, but were " + cells.size());
        }
        for (Map.Entry<Integer, String> filter : filters.entrySet()) {
            String text = Cells.trim(Objects.toString(cells.get(filter.getKey()), ""));
            if (!Labels.key(text).equals(filter.getValue())) {
                return Optional.empty();
            }
        }
        PolicyCells row = new ListedCells(positions, headers, mark, cells);
        Policy policy = parser.parse(row);
        for (LookAlikes.Suspect suspect : parser.suspects()) {
            if (LookAlikes.differs(suspect, row, policy)) {
                throw suspect.refusal(row);
            }
        }
        return Optional.of(policy);
    }

    /** What each header that is used is read as, in the order of the headers. */
    public Map<String, String> usedHeaders() {
        Map<String, String> meanings = new HashMap<>(table.meanings());
        filters.keySet().forEach(position -> meanings.putIfAbsent(headers.get(position), "filter"));
        Map<String, String> inOrder = new LinkedHashMap<>();
        headers.stream()
                .filter(meanings::containsKey)
                .forEach(header -> inOrder.put(header, meanings.getOrDefault(header, "")));
        return inOrder;
    }

    /** The headers that are neither used nor ignored, in order. */
    public List<String> unusedHeaders() {
        return table.unused().stream().map(Column::name).toList();
    }

    /** The headers whose cells {@link #read} looks at: those that are used, and those that look as if they should be. */
    public List<String> neededHeaders() {
        Set<String> needed = Stream.concat(
                        usedHeaders().keySet().stream(), parser.watched().map(Column::name))
                .collect(Collectors.toSet());
        return headers.stream().filter(needed::contains).toList();
    }
}
