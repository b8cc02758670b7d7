package dev.rbc.io.equity;

import static dev.rbc.checks.Warnings.number;

import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.checks.Warnings;
import java.util.Arrays;
import java.util.List;

/** Makes a fund of a long table's numbers, once their size and shape show that they are what they are said to be. */
record LongFund(LongTable table, Series series, ScenarioValues values) {
    /** No fund keeps up such a monthly return, and none strays so far from zero in a typical month. */
    private static final double MOST_MEAN = 0.06;

    private static final double MOST_SPREAD = 0.35;

    /** 15% a year. */
    private static final double USUAL_INCOME = 0.0125;

    private static final int FEWEST_VALUES = 24;

    /** Empties the series, to free its memory. */
    ImportedFund toFund() {
        List<double[]> paths = series.paths;
        boolean returns = values == ScenarioValues.MONTHLY && !holdsFactors();
        if (returns) {
            checkReturns();
        }
        for (int scenario = 0; scenario < paths.size(); scenario++) {
            paths.set(scenario, returns ? factors(scenario) : relative(scenario));
        }
        if (!returns) {
            ScenarioFile.checkDeclared(table.source(), table.source() + ", " + series, values, paths);
        }
        for (int scenario = 0; values == ScenarioValues.CUMULATIVE && scenario < paths.size(); scenario++) {
            ScenarioFile.toMonthlyFactors(table.source() + ", " + series, paths.get(scenario));
        }
        ImportedFund fund = ImportedFund.ofMonthlyFactors(paths);
        paths.clear();
        return fund;
    }

    /** Factors lie about 1 and returns about 0, and month 0 has one or the other exactly. */
    private boolean holdsFactors() {
        double start = series.paths.get(0)[0];
        return series.columns.size() == 1
                && !series.isEverNegative(0)
                && (start == 1 || (Double.isNaN(start) && Math.abs(series.mean(0) - 1) < MOST_MEAN));
    }

    private void checkReturns() {
        double count = (double) series.paths.size() * table.months();
        double sum = 0;
        double squares = 0;
        for (double[] path : series.paths) {
            for (int month = 1; month < path.length; month++) {
                sum += path[month];
                squares += path[month] * path[month];
            }
        }
        double typical = Math.sqrt(squares / count);
        if (typical > 1 || (count >= FEWEST_VALUES && (sum / count > MOST_MEAN || typical > MOST_SPREAD))) {
            String advice = series.paths.get(0)[0] > 0 && !series.isEverNegative(0)
                    ? "; if they are an index, give that column alone and set values to cumulative"
                    : series.isPercent() ? "" : "; if they are in percent, set unit to percent";
            throw table.fault(
                    series, "cannot be monthly returns as fractions: a typical one is " + number(typical) + advice);
        }
        for (int part = 0; count >= FEWEST_VALUES && part < series.columns.size(); part++) {
            if (!series.isEverNegative(part) && series.mean(part) > USUAL_INCOME) {
                table.source()
                        .note("'" + series.columns.get(part).name() + "' is never negative and averages "
                                + Warnings.percent(series.mean(part)) + " a month; check that it is not a yearly rate");
            }
        }
    }

    private double[] factors(int scenario) {
        double[] path = series.paths.get(scenario);
        for (int month = 1; month < path.length; month++) {
            if (path[month] < -1) {
                throw table.fault(
                        series,
                        "has " + number(path[month]) + " " + table.place(scenario, month)
                                + ", a loss of more than all; if it is in percent, set unit to percent");
            }
        }
        if (Math.abs(path[0]) > 0) {
            throw table.fault(
                    series,
                    "has " + number(path[0]) + " " + table.place(scenario, 0)
                            + ", but month 0 is the valuation date and"
                            + " has no return; write 0 there, or count the first month as 1");
        }
        return Arrays.stream(path, 1, path.length).map(rate -> 1 + rate).toArray();
    }

    /** Factors, or an index as a multiple of its start. */
    private double[] relative(int scenario) {
        double[] path = series.paths.get(scenario);
        double start = Double.isNaN(path[0]) ? 1 : path[0];
        if (series.columns.size() > 1 || series.isEverNegative(0) || start == 0) {
            throw table.fault(
                    series,
                    "cannot be wealth, which is one column of values above 0; if they are each month's"
                            + " returns, set values to monthly");
        }
        if (Double.isNaN(path[0]) && Math.abs(path[1] - 1) > 0.5) {
            throw table.fault(
                    series, "has no value " + table.place(scenario, 0) + ", from which to measure its growth");
        }
        if (values == ScenarioValues.MONTHLY && start != 1) {
            throw table.fault(series, "must be 1 " + table.place(scenario, 0) + ", but was " + number(start));
        }
        return Arrays.stream(path, 1, path.length).map(value -> value / start).toArray();
    }
}
