package dev.rbc.io.equity;

import static dev.rbc.c3.equity.ImportedYields.GREATEST_YIELD;
import static dev.rbc.c3.equity.ImportedYields.LEAST_YIELD;
import static dev.rbc.checks.Warnings.number;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;

/** Reads one term's yields, by scenario and then month from the valuation date, and checks their scale. */
final class YieldPaths {
    private static final String RANGE = "a yield from -20% to 75%";
    private static final String PERCENT = " (if yields are in percent, set unit to percent)";

    private YieldPaths() {}

    /** From a row for each scenario. */
    static List<double[]> wide(TableReader reader, String meaning, boolean percent) {
        List<Column> columns =
                reader.columns().stream().map(column -> column.as(meaning)).toList();
        List<double[]> paths = new ArrayList<>();
        reader.forEachRow(row -> {
            double[] path = new double[columns.size()];
            for (int month = 0; month < path.length; month++) {
                Column column = columns.get(month);
                path[month] = percent ? row.percent(column) : row.rate(column);
                if (!isPossible(path[month])) {
                    boolean fund = month == 0 && path[0] == 1;
                    throw row.refusal(column, RANGE + (fund ? " (is this a fund's file?)" : percent ? "" : PERCENT));
                }
            }
            paths.add(path);
        });
        return startingAlike(reader.source(), paths);
    }

    static List<double[]> of(LongTable table, Series series) {
        for (int scenario = 0; scenario < series.paths.size(); scenario++) {
            double[] path = series.paths.get(scenario);
            if (Double.isNaN(path[0])) {
                throw table.fault(series, "has no yield " + table.place(scenario, 0) + ", the valuation date");
            }
            for (int month = 0; month < path.length; month++) {
                if (!isPossible(path[month])) {
                    throw table.fault(
                            series,
                            "must be " + RANGE + (series.isPercent() ? "" : PERCENT) + ", but was "
                                    + number(path[month]) + " " + table.place(scenario, month));
                }
            }
        }
        return startingAlike(table.source(), series.paths);
    }

    private static List<double[]> startingAlike(TableSource source, List<double[]> paths) {
        if (paths.stream().anyMatch(path -> path[0] != paths.get(0)[0])) {
            source.note("the scenarios do not all start from one yield; check that the first is the valuation date's");
        }
        return paths;
    }

    private static boolean isPossible(double rate) {
        return rate >= LEAST_YIELD && rate <= GREATEST_YIELD;
    }
}
