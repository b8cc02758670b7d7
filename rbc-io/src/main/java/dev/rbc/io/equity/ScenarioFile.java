package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.CsvOutput;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * One fund's scenarios in the layouts of the American Academy of Actuaries: a row for each scenario, holding 1 for time
 * zero and then a value for each month. A header and a column of scenario numbers are allowed. Thread-safe.
 */
public final class ScenarioFile {
    private static final int WRITING_BLOCK = 128;
    private static final int MOST_MONTHS = 1800;

    /** The rows as read and the fund made from them are both held for a moment; the rest is room to work. */
    private static final int BYTES_PER_VALUE = 20;

    private ScenarioFile() {}

    /** Reads scenarios of any length; see {@link #read(TableSource, ScenarioValues, int)}. */
    public static ImportedFund read(TableSource source, ScenarioValues values) {
        return read(source, values, 1);
    }

    /**
     * Reads scenarios that must be at least {@code leastMonths} long. All their months are kept.
     *
     * @throws InvalidInputException naming the file and row, if a row is ragged, too short or does not start with 1,
     *     if a value is negative, or if the numbers are plainly not what {@code values} says
     */
    public static ImportedFund read(TableSource source, ScenarioValues values, int leastMonths) {
        check().present("values", values).atLeast("months", leastMonths, 1).orThrow();
        TableReader reader = TableReader.openMatrix(source);
        List<Column> columns = reader.columns();
        int months = columns.size() - 1;
        long mostScenarios = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE / (months + 2);
        List<Scenario> scenarios = new ArrayList<>();
        reader.forEachRow(row -> {
            if (scenarios.size() >= mostScenarios) {
                throw row.outOfRoom(mostScenarios, "scenarios of this length");
            }
            scenarios.add(new Scenario(row.rowNumber(), values(row, columns)));
        });
        if (months < leastMonths || months > MOST_MONTHS) {
            throw new InvalidInputException(
                    place(reader, scenarios.get(0)),
                    "has " + months + " months after the leading 1, like every row, but "
                            + (months < leastMonths ? leastMonths + " are needed" : "the limit is " + MOST_MONTHS));
        }
        checkDeclared(reader, values, scenarios);
        if (values == ScenarioValues.CUMULATIVE) {
            scenarios.forEach(scenario -> toMonthlyFactors(reader, scenario));
        }
        return ImportedFund.ofMonthlyFactors(
                scenarios.stream().map(scenario -> scenario.values).toList());
    }

    /** Writes one fund as CSV, whole or not at all, in constant memory. Monthly factors read back to the same bits. */
    public static void write(Path target, FundScenarios scenarios, String fund, ScenarioValues values)
            throws IOException {
        int index = scenarios.funds().indexOf(fund);
        check().that(index >= 0, "fund", "one of " + scenarios.funds(), fund)
                .present("values", values)
                .orThrow();
        double[][][] block = new double[scenarios.funds().size()][scenarios.months()][WRITING_BLOCK];
        CsvOutput.write(target, csv -> {
            for (int left = scenarios.scenarios(); left > 0; left -= WRITING_BLOCK) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("Interrupted while writing " + target);
                }
                int count = Math.min(WRITING_BLOCK, left);
                scenarios.fill(scenarios.scenarios() - left, count, block);
                for (int i = 0; i < count; i++) {
                    double value = 1;
                    csv.integer(1);
                    for (double[] month : block[index]) {
                        value = values == ScenarioValues.CUMULATIVE ? value * month[i] : month[i];
                        csv.number(value);
                    }
                    csv.endRow();
                }
            }
        });
    }

    private static double[] values(Row row, List<Column> columns) {
        int filled = columns.size();
        while (filled > 1 && row.isBlank(columns.get(filled - 1))) {
            filled--;
        }
        if (filled < columns.size()) {
            throw row.fault("has " + (filled - 1) + " months where the other rows have " + (columns.size() - 1));
        }
        if (row.rate(columns.get(0)) != 1) {
            throw row.refusal(columns.get(0), "1, the value at time zero");
        }
        double[] values = new double[columns.size() - 1];
        for (int month = 0; month < values.length; month++) {
            Column column = columns.get(month + 1);
            values[month] = row.rate(column);
            if (values[month] < 0) {
                throw row.refusal(column, "at least 0: an accumulation factor such as 0.98, not a return");
            }
        }
        return values;
    }

    private static void checkDeclared(TableReader reader, ScenarioValues declared, List<Scenario> scenarios) {
        Scenario first = scenarios.get(0);
        int months = first.values.length;
        ValueEvidence evidence = new ValueEvidence(months);
        scenarios.forEach(scenario -> evidence.add(scenario.values));
        String ending = "ends at " + show(first.values[months - 1]) + " in month " + months;
        if (declared == ScenarioValues.MONTHLY && evidence.plainlyCumulative()) {
            throw new InvalidInputException(
                    place(reader, first),
                    ending + ", and the file's values move away from 1 in small steps: they are cumulative wealth,"
                            + " not monthly factors; set values to cumulative");
        }
        if (declared == ScenarioValues.CUMULATIVE && evidence.plainlyMonthly()) {
            throw new InvalidInputException(
                    place(reader, first),
                    ending + ", and the file's values keep returning to about 1: they are monthly factors, not"
                            + " cumulative wealth; set values to monthly");
        }
        if (declared == ScenarioValues.MONTHLY && evidence.growsSteadily()) {
            reader.source().note("the monthly factors grow steadily, as wealth does; check that values is monthly");
        }
    }

    private static void toMonthlyFactors(TableReader reader, Scenario scenario) {
        double previous = 1;
        for (int month = 0; month < scenario.values.length; month++) {
            double wealth = scenario.values[month];
            scenario.values[month] = wealth == 0 ? 0 : wealth / previous;
            if (Double.isInfinite(scenario.values[month])) {
                throw new InvalidInputException(
                        place(reader, scenario),
                        "has wealth of " + show(wealth) + " in month " + (month + 1) + " after " + show(previous)
                                + ", which no return can give");
            }
            previous = wealth;
        }
    }

    private static String place(TableReader reader, Scenario scenario) {
        return reader.source() + ", row " + scenario.row;
    }

    private static final class Scenario {
        final int row;
        final double[] values;

        Scenario(int row, double[] values) {
            this.row = row;
            this.values = values;
        }
    }
}
