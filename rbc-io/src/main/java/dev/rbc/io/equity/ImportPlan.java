package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.ImportedYields;
import dev.rbc.checks.Memory;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The tables of a {@link ScenarioImport}, opened and measured but not yet read. Not thread-safe. */
final class ImportPlan {
    /** Lets 0.083 stand for the term of one month. */
    private static final double TERM_ROUNDING = 0.005;

    private record Part<T>(TableSource source, int months, Supplier<T> content) {}

    private final Map<List<Object>, LongTable> longTables = new LinkedHashMap<>();
    private final List<TableReader> wideTables = new ArrayList<>();
    private final Map<String, Part<ImportedFund>> funds = new LinkedHashMap<>();
    private final Map<Double, Part<List<double[]>>> yields = new TreeMap<>();

    /** The first table that was read, and its number of scenarios. */
    private Optional<Map.Entry<TableSource, Integer>> firstRead = Optional.empty();

    void fund(String name, ScenarioTable table, ScenarioValues values, List<String> headers) {
        check().that(!funds.containsKey(name), "fund", "added only once", name).orThrow();
        if (table.isLong() || !headers.isEmpty()) {
            LongTable rows = longTables.computeIfAbsent(table.rows(), key -> LongTable.open(table));
            Series series = rows.series(
                    FundColumns.find(rows, headers).stream()
                            .map(column -> column.as("fund " + name))
                            .toList(),
                    table.isPercent());
            funds.put(name, new Part<>(rows.source(), rows.months(), new LongFund(rows, series, values)::toFund));
        } else if (table.isPercent()) {
            throw new InvalidInputException(
                    table.toString(),
                    "has a row of factors for each scenario, which are never in percent; take out unit");
        } else {
            TableReader reader = wide(table);
            funds.put(name, part(reader, () -> ScenarioFile.readWide(reader, values, 1)));
        }
    }

    void yields(ScenarioTable table, List<Double> terms) {
        boolean headed = table.isLong();
        if (!headed && !YieldColumns.isAcademyFile(table)) {
            if (terms.size() != 1) {
                throw new InvalidInputException(
                        table.toString(),
                        "has no header with a column of scenarios and one of months. If it has them under other names,"
                                + " set scenario_column and month_column; if it has a row for each scenario, give it"
                                + " under files, with its one term");
            }
            TableReader reader = wide(table);
            double term = terms.get(0);
            add(term, part(reader, () -> YieldPaths.wide(reader, meaning(term), table.isPercent())));
            return;
        }
        LongTable rows = longTables.computeIfAbsent(
                table.rows(), key -> headed ? LongTable.open(table) : YieldColumns.openAcademyFile(table));
        Map<Double, Column> columns = YieldColumns.find(rows);
        for (double wanted : terms.isEmpty() ? columns.keySet() : terms) {
            Map.Entry<Double, Column> found = columns.entrySet().stream()
                    .filter(column -> Math.abs(column.getKey() - wanted) < TERM_ROUNDING)
                    .findFirst()
                    .orElseThrow(() -> rows.fault("has no par yield at " + show(wanted) + " years; its terms are "
                            + columns.keySet().stream().map(Warnings::number).toList()));
            add(rows, found.getKey(), found.getValue().as("par yields"), table.isPercent());
        }
    }

    void yieldColumn(ScenarioTable table, double term, String header) {
        LongTable rows = longTables.computeIfAbsent(table.rows(), key -> LongTable.open(table));
        add(rows, term, YieldColumns.named(rows, term, header).as(meaning(term)), table.isPercent());
    }

    ImportedScenarios read() {
        requireMemory();
        longTables.values().forEach(LongTable::read);
        requireOneOrder();
        Map<String, ImportedFund> readFunds = new LinkedHashMap<>();
        funds.forEach((name, part) -> {
            ImportedFund fund = part.content().get();
            requireAsMany(part.source(), fund.scenarios());
            readFunds.put(name, fund);
        });
        Map<Double, List<double[]>> readYields = new TreeMap<>();
        yields.forEach((term, part) -> {
            List<double[]> paths = part.content().get();
            requireAsMany(part.source(), paths.size());
            readYields.put(term, paths);
        });
        return new ImportedScenarios(
                readFunds, yields.isEmpty() ? Optional.empty() : Optional.of(ImportedYields.of(readYields)));
    }

    private TableReader wide(ScenarioTable table) {
        TableReader reader = TableReader.openMatrix(table.source());
        wideTables.add(reader);
        return reader;
    }

    private static <T> Part<T> part(TableReader wide, Supplier<T> content) {
        return new Part<>(wide.source(), wide.columns().size() - 1, content);
    }

    private void add(LongTable rows, double term, Column column, boolean percent) {
        Series series = rows.series(List.of(column), percent);
        add(term, new Part<>(rows.source(), rows.months(), () -> YieldPaths.of(rows, series)));
    }

    private void add(double term, Part<List<double[]>> part) {
        check().that(!yields.containsKey(term), "term", "given only once", term).orThrow();
        yields.values().stream()
                .findFirst()
                .filter(other -> other.months() != part.months())
                .ifPresent(other -> {
                    throw new InvalidInputException(
                            part.source().toString(),
                            "has " + part.months() + " months of yields, but " + other.source() + " has "
                                    + other.months());
                });
        yields.put(term, part);
    }

    private static String meaning(double term) {
        return "the " + Warnings.number(term) + "-year yield";
    }

    /** The files must all have as many scenarios, so counting those of one measures them all. */
    private void requireMemory() {
        long[] scenarios = {
            longTables.values().stream()
                    .mapToLong(table -> table.scenarios().size())
                    .max()
                    .orElse(0)
        };
        if (longTables.isEmpty() && !wideTables.isEmpty()) {
            wideTables.get(0).peek(row -> scenarios[0]++);
        }
        var ofFunds =
                funds.values().stream().mapToLong(part -> part.months() + 3).summaryStatistics();
        long ofYields =
                yields.values().stream().mapToLong(part -> part.months() + 3).sum();
        // Each fund in turn, and then all the yields, are held twice for a moment. The spare heap takes half of that.
        long values = ofFunds.getSum() + ofYields + Math.max(ofFunds.getMax(), ofYields) / 2;
        int files = longTables.size() + wideTables.size();
        Memory.requireTogether(
                "The " + Warnings.amount((double) scenarios[0]) + " scenarios of "
                        + (files == 1 ? "the scenario file" : "the " + files + " scenario files"),
                Double.BYTES * values * scenarios[0],
                "import fewer funds" + (yields.size() > 1 ? " or terms" : ""));
    }

    /** Scenarios are paired by their places, so two tables that name them must agree. */
    private void requireOneOrder() {
        longTables.values().stream().findFirst().ifPresent(first -> {
            List<String> names = first.scenarios();
            for (LongTable other : longTables.values()) {
                List<String> others = other.scenarios();
                requireAsMany(other.source(), others.size());
                IntStream.range(0, names.size())
                        .filter(i -> !others.get(i).equals(names.get(i)))
                        .findFirst()
                        .ifPresent(i -> {
                            throw other.fault("has scenario " + others.get(i) + " where " + first.source() + " has "
                                    + names.get(i) + "; the files need the same scenarios in the same order");
                        });
            }
            List<Long> numbers = names.stream()
                    .map(name -> Numbers.parseWhole(name).orElse(0))
                    .toList();
            if (!wideTables.isEmpty()
                    && !numbers.equals(numbers.stream().sorted().toList())) {
                first.source()
                        .note("the scenarios are not in rising order, and were paired with the rows of "
                                + wideTables.get(0).source() + " as they stand; check that both have one order");
            }
        });
    }

    private void requireAsMany(TableSource source, int scenarios) {
        Map.Entry<TableSource, Integer> first = firstRead.orElse(Map.entry(source, scenarios));
        firstRead = Optional.of(first);
        if (first.getValue() != scenarios) {
            throw new InvalidInputException(
                    source.toString(),
                    "has " + scenarios + " rows of scenarios, but " + first.getKey() + " has " + first.getValue()
                            + "; every file needs the same number");
        }
    }
}
