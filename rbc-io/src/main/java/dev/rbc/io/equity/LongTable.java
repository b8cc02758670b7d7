package dev.rbc.io.equity;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table with a row for each scenario and month, in any order. It is measured first, so that it can be refused before
 * any memory is taken, and then all its series are read in one pass. Not thread-safe.
 */
final class LongTable {
    private static final int HEADERS_LISTED = 12;

    private final TableReader reader;
    private final Column scenario;
    private final Column month;
    private final List<Series> series = new ArrayList<>();

    /** Each scenario's index, in the order in which they first appear. */
    private final Map<String, Integer> scenarios = new LinkedHashMap<>();

    private int months;

    LongTable(TableReader reader, Column scenario, Column month) {
        this.reader = reader;
        this.scenario = scenario;
        this.month = month;
        reader.peek(row -> {
            months = Math.max(months, month(row));
            scenarios.putIfAbsent(row.text(scenario), scenarios.size());
        });
    }

    static LongTable open(ScenarioTable table) {
        return new LongTable(
                TableReader.open(table.source(), table.scenario(), table.month()), table.scenario(), table.month());
    }

    TableSource source() {
        return reader.source();
    }

    List<String> scenarios() {
        return List.copyOf(scenarios.keySet());
    }

    int months() {
        return months;
    }

    /** The columns other than the scenario's and the month's. */
    List<Column> columns() {
        return reader.others();
    }

    Optional<Column> column(String header) {
        List<Column> found =
                columns().stream().filter(column -> column.matches(header)).toList();
        if (found.size() > 1) {
            throw fault("has the column '" + header + "' more than once; add the place of each that is not meant, such"
                    + " as 'column 3', to ignore_columns");
        }
        return found.stream().findFirst();
    }

    /** Asks for the sum of some columns, which {@link #read} fills in. */
    Series series(List<Column> columns, boolean inPercent) {
        Series added = new Series(reader, columns, inPercent);
        series.add(added);
        return added;
    }

    void read() {
        for (Series each : series) {
            Stream.generate(this::emptyPath).limit(scenarios.size()).forEach(each.paths::add);
        }
        List<BitSet> seen = Stream.generate(BitSet::new).limit(scenarios.size()).toList();
        reader.doubting(unused -> FundColumns.doubt(unused.column(), series)).forEachRow(row -> {
            int step = month(row);
            Integer index = scenarios.get(row.text(scenario));
            if (index == null || step > months) {
                throw row.fault("changed while it was being read");
            }
            if (seen.get(index).get(step)) {
                throw row.fault("repeats month " + step + " of scenario " + row.text(scenario)
                        + "; if the file holds several sets of scenarios, choose one with filter");
            }
            seen.get(index).set(step);
            series.forEach(each -> each.read(row, index, step));
        });
        if (months == 0) {
            throw fault("has no month after month 0");
        }
        int first = seen.stream().anyMatch(steps -> steps.get(0)) ? 0 : 1;
        scenarios.forEach((name, index) -> {
            int missing = seen.get(index).nextClearBit(first);
            if (missing <= months) {
                throw fault("has no row for month " + missing + " of scenario " + name + ", but every scenario needs"
                        + " every month from " + first + " to " + months);
            }
        });
    }

    InvalidInputException fault(String problem) {
        return new InvalidInputException(source().toString(), problem);
    }

    InvalidInputException fault(Series values, String problem) {
        return new InvalidInputException(source() + ", " + values, problem);
    }

    /** Such as "in month 3 of scenario 17". */
    String place(int index, int step) {
        return "in month " + step + " of scenario " + scenarios().get(index);
    }

    static String listed(List<String> headers) {
        String more = headers.size() > HEADERS_LISTED ? " and " + (headers.size() - HEADERS_LISTED) + " more" : "";
        return headers.stream()
                .limit(HEADERS_LISTED)
                .map(header -> "'" + header + "'")
                .collect(Collectors.joining(", ", "", more));
    }

    private int month(Row row) {
        int step = row.integer(month);
        if (step < 0 || step > ScenarioFile.MOST_MONTHS) {
            throw row.refusal(month, "a count of months from 0, the valuation date, to " + ScenarioFile.MOST_MONTHS);
        }
        return step;
    }

    private double[] emptyPath() {
        double[] path = new double[months + 1];
        Arrays.fill(path, Double.NaN);
        return path;
    }
}
