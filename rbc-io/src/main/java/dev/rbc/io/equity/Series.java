package dev.rbc.io.equity;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One fund's or yield's numbers in a {@link LongTable}: the sum of some columns, by scenario and month. */
final class Series {
    final List<Column> columns;

    /** By scenario and then month, from month 0. Where the table has nothing for month 0 it is NaN. */
    final List<double[]> paths = new ArrayList<>();

    private final boolean[] percent;
    private final double[] sums;
    private final double[] least;

    Series(TableReader reader, List<Column> columns, boolean inPercent) {
        this.columns = columns;
        percent = new boolean[columns.size()];
        sums = new double[columns.size()];
        least = new double[columns.size()];
        for (int part = 0; part < percent.length; part++) {
            percent[part] = inPercent || reader.saysPercent(columns.get(part));
        }
    }

    void read(Row row, int scenario, int month) {
        if (month == 0 && columns.stream().allMatch(row::isBlank)) {
            return;
        }
        double total = 0;
        for (int part = 0; part < percent.length; part++) {
            double value = percent[part] ? row.percent(columns.get(part)) : row.rate(columns.get(part));
            sums[part] += month == 0 ? 0 : value;
            least[part] = Math.min(least[part], value);
            total += value;
        }
        paths.get(scenario)[month] = total;
    }

    /** One column's mean after month 0. */
    double mean(int part) {
        return sums[part] / paths.size() / (paths.get(0).length - 1);
    }

    boolean isEverNegative(int part) {
        return least[part] < 0;
    }

    boolean isPercent() {
        return percent[0];
    }

    @Override
    public String toString() {
        return columns.stream()
                .map(column -> "'" + column.name() + "'")
                .collect(Collectors.joining(" + ", columns.size() == 1 ? "column " : "columns ", ""));
    }
}
