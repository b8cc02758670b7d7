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
import java.util.Map;

/**
 * One fund's scenarios in the layouts of the American Academy of Actuaries: a row for each scenario, holding 1 for time
 * zero and then a value for each month. A header and a column of scenario numbers are allowed. A table of one
 * fund with a row for each scenario and month is read too; {@link ScenarioImport} reads several. Thread-safe.
 */
public final class ScenarioFile {
    static final int MOST_MONTHS = 1800;

    /** The rows as read and the fund made from them are both held for a moment; the rest is room to work. */
    private static final int BYTES_PER_VALUE = 20;

    private static final String LONG = " (for a row for each scenario and month, set scenario_column and month_column)";

    private ScenarioFile() {}

    /**
     * Reads scenarios of any length.
     *
     * @throws InvalidInputException naming the file and row, if a row is ragged or does not start with 1, if a value is
     *     negative, if the numbers are plainly not what {@code values} says, or if they do not fit in memory
     */
    public static ImportedFund read(TableSource source, ScenarioValues values) {
        return read(source, values, 1);
    }

    /**
     * Reads scenarios that must be at least {@code leastMonths} long. All their months are kept.
     *
     * @throws InvalidInputException naming the file and row, if a row is ragged, too short or does not start with 1,
     *     if a value is negative, if the numbers are plainly not what {@code values} says, or if they do not fit in memory
     */
    public static ImportedFund read(TableSource source, ScenarioValues values, int leastMonths) {
        check().present("values", values).atLeast("months", leastMonths, 1).orThrow();
        ScenarioTable table = ScenarioTable.of(source);
        if (!table.isLong()) {
            return readWide(TableReader.openMatrix(source), values, leastMonths);
        }
        ImportedFund fund = ScenarioImport.create()
                .fund("returns", table, values)
                .read()
                .funds()
                .values()
                .iterator()
                .next();
        if (fund.months() < leastMonths) {
            throw new InvalidInputException(
                    source.toString(), "has " + fund.months() + " months, but " + leastMonths + " are needed");
        }
        return fund;
    }

    /**
     * Writes one fund as CSV, whole or not at all, in constant memory. Monthly factors read back to the same bits. To
     * replace several funds together, use {@link ScenarioFolder}.
     *
     * @throws InvalidInputException if the scenarios have no such fund
     */
    public static void write(Path target, FundScenarios scenarios, String fund, ScenarioValues values)
            throws IOException {
        check().that(scenarios.funds().contains(fund), "fund", "one of " + scenarios.funds(), fund)
                .present("values", values)
                .orThrow();
        CsvOutput.write(target, csv -> ScenarioRows.writeFunds(scenarios, values, Map.of(fund, csv)));
    }

    static ImportedFund readWide(TableReader reader, ScenarioValues values, int leastMonths) {
        List<Column> columns = reader.columns();
        int months = columns.size() - 1;
        long mostScenarios = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE / (months + 2);
        List<double[]> scenarios = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        reader.forEachRow(row -> {
            if (scenarios.size() >= mostScenarios) {
                throw row.outOfRoom(mostScenarios, "scenarios of this length");
            }
            scenarios.add(values(row, columns));
            rows.add(row.rowNumber());
        });
        String place = reader.source() + ", row ";
        if (months < leastMonths || months > MOST_MONTHS) {
            throw new InvalidInputException(
                    place + rows.get(0),
                    "has " + months + " months after the leading 1, like every row, but "
                            + (months < leastMonths ? leastMonths + " are needed" : "the limit is " + MOST_MONTHS));
        }
        checkDeclared(reader.source(), place + rows.get(0), values, scenarios);
        for (int i = 0; values == ScenarioValues.CUMULATIVE && i < scenarios.size(); i++) {
            toMonthlyFactors(place + rows.get(i), scenarios.get(i));
        }
        return ImportedFund.ofMonthlyFactors(scenarios);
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
            throw row.refusal(
                    columns.get(0),
                    "1, the value at time zero" + (columns.get(0).name().isEmpty() ? "" : LONG));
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

    static void checkDeclared(
            TableSource source, String firstPlace, ScenarioValues declared, List<double[]> scenarios) {
        double[] first = scenarios.get(0);
        int months = first.length;
        ValueEvidence evidence = new ValueEvidence(months);
        scenarios.forEach(evidence::add);
        String ending = "ends at " + show(first[months - 1]) + " in month " + months;
        if (declared == ScenarioValues.MONTHLY && evidence.plainlyCumulative()) {
            throw new InvalidInputException(
                    firstPlace,
                    ending + ", and the file's values move away from 1 in small steps: they are cumulative wealth,"
                            + " not monthly factors; set values to cumulative");
        }
        if (declared == ScenarioValues.CUMULATIVE && evidence.plainlyMonthly()) {
            throw new InvalidInputException(
                    firstPlace,
                    ending + ", and the file's values keep returning to about 1: they are monthly factors, not"
                            + " cumulative wealth; set values to monthly");
        }
        if (declared == ScenarioValues.MONTHLY && evidence.growsSteadily()) {
            source.note("the monthly factors grow steadily, as wealth does; check that values is monthly");
        }
    }

    static void toMonthlyFactors(String place, double[] scenario) {
        double previous = 1;
        for (int month = 0; month < scenario.length; month++) {
            double wealth = scenario[month];
            scenario[month] = wealth == 0 ? 0 : wealth / previous;
            if (Double.isInfinite(scenario[month])) {
                throw new InvalidInputException(
                        place,
                        "has wealth of " + show(wealth) + " in month " + (month + 1) + " after " + show(previous)
                                + ", which no return can give");
            }
            previous = wealth;
        }
    }
}
