package dev.rbc.c3.screening;

import java.util.List;

/**
 * One way to take a scenario's loss: the greatest over the years of a sum of tables, and what is wanted of its tail.
 *
 * @param tables the places of the tables that are added up
 * @param known added too, as {@code [year][scenario]}: amounts that need no policy, such as a hedge's. Empty for none
 * @param floor the least loss, or negative infinity
 * @param countedFrom the least loss as a CTE counts it: zero for a modified CTE, or negative infinity
 * @param exactLevels the levels of the tails that must be the full run's
 * @param closeLevels the levels of the CTEs whose error must be within a tenth of their standard error
 */
@SuppressWarnings("ArrayRecordComponent") // Large, and only read.
public record Loss(
        List<Integer> tables,
        double[][] known,
        double floor,
        double countedFrom,
        List<Double> exactLevels,
        List<Double> closeLevels) {
    /** The amounts as {@code [year][scenario]}, from tables as {@code [table][year][scenario]}. */
    double[][] byYear(double[][][] all) {
        double[][] sums = new double[all[0].length][all[0][0].length];
        tables.forEach(table -> add(sums, all[table]));
        add(sums, known);
        return sums;
    }

    private static void add(double[][] sums, double[][] table) {
        for (int year = 0; year < table.length; year++) {
            for (int scenario = 0; scenario < sums[year].length; scenario++) {
                sums[year][scenario] += table[year][scenario];
            }
        }
    }
}
