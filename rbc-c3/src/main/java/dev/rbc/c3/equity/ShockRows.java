package dev.rbc.c3.equity;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.StreamBlock;
import dev.rbc.distribution.CorrelationMatrix;
import org.jspecify.annotations.Nullable;

/** A month's correlated standard normals for some funds, a row each, in a block of scenarios. Not thread-safe. */
final class ShockRows {
    private final @Nullable CorrelationMatrix correlation;
    private final StreamBlock[] streams;
    private final double[][] rows;

    /** By fund, year and scenario: what the first years' shocks must add up to, over the root of 12. */
    private double[][][] yearTotals = {};

    /** By fund, month and scenario: the shocks of the current year, while it has such a total. */
    private double[][][] year = {};

    /** Each fund draws from the source named {@code risk} and its number. Null correlation means independence. */
    ShockRows(
            long seed, String risk, @Nullable CorrelationMatrix correlation, int funds, int firstScenario, int count) {
        this.correlation = correlation;
        streams = new StreamBlock[funds];
        rows = new double[funds][count];
        for (int fund = 0; fund < funds; fund++) {
            streams[fund] = RandomSource.of(seed, risk + fund).block(count);
            streams[fund].start(firstScenario, count);
        }
    }

    /** Gives the first years these totals, as standard normals by fund, year and scenario. */
    void setYearTotals(double[][][] totals) {
        yearTotals = totals;
        year = new double[totals.length][12][totals.length == 0 ? 0 : rows[0].length];
    }

    /** Months are drawn in order, from 0. */
    void draw(int month) {
        for (int fund = 0; fund < rows.length; fund++) {
            if (fund < yearTotals.length && month / 12 < yearTotals[fund].length) {
                if (month % 12 == 0) {
                    drawYear(fund, month);
                }
                System.arraycopy(year[fund][month % 12], 0, rows[fund], 0, rows[fund].length);
            } else {
                streams[fund].normals(month, rows[fund]);
            }
        }
        if (correlation != null) {
            correlate(correlation, rows);
        }
    }

    /** The months' differences from their mean are independent of it, so a new mean leaves them standard normal. */
    private void drawYear(int fund, int firstMonth) {
        double[] shift = yearTotals[fund][firstMonth / 12].clone();
        scale(shift, shift.length, 1 / Math.sqrt(12));
        for (int month = 0; month < 12; month++) {
            streams[fund].normals(firstMonth + month, year[fund][month]);
            add(shift, shift.length, -1.0 / 12, year[fund][month]);
        }
        for (double[] month : year[fund]) {
            add(month, shift.length, 1, shift);
        }
    }

    /** Gives independent rows, in place, the correlation of as many of the matrix's first rows. */
    static void correlate(CorrelationMatrix correlation, double[][] rows) {
        // From the last row back, so that the rows that each one needs are still independent.
        for (int row = rows.length - 1; row > 0; row--) {
            scale(rows[row], rows[row].length, correlation.factor(row, row));
            for (int earlier = 0; earlier < row; earlier++) {
                add(rows[row], rows[row].length, correlation.factor(row, earlier), rows[earlier]);
            }
        }
    }

    double[] row(int fund) {
        return rows[fund];
    }

    static void scale(double[] row, int count, double weight) {
        for (int i = 0; i < count; i++) {
            row[i] *= weight;
        }
    }

    static void add(double[] row, int count, double weight, double[] other) {
        for (int i = 0; i < count; i++) {
            row[i] += weight * other[i];
        }
    }
}
