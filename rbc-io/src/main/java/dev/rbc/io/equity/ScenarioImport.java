package dev.rbc.io.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects the funds and Treasury yields of one set of scenarios, and reads their files together. It takes the
 * Academy's files, and the NAIC's layout of a row for each scenario and month. Not thread-safe.
 *
 * <pre>{@code
 * ScenarioTable table = ScenarioTable.of(TableSource.of(path));
 * ImportedScenarios read = ScenarioImport.create()
 *         .fund("us", table, ScenarioValues.MONTHLY, "Large Cap").yields(table, 7, 10).read();
 * }</pre>
 *
 * @since 0.2
 */
public final class ScenarioImport {
    private final List<Consumer<ImportPlan>> requests = new ArrayList<>();

    private ScenarioImport() {}

    /** Starts with nothing to read. */
    public static ScenarioImport create() {
        return new ScenarioImport();
    }

    /**
     * Adds a fund.
     *
     * @param values in a long table, monthly values are simple returns, or factors if they lie about 1
     * @param columns for a long table, the headers whose values add up to the fund's. A fund's name stands for its
     *     Price and Income columns. None is needed if the table holds one fund.
     */
    public ScenarioImport fund(String name, ScenarioTable table, ScenarioValues values, String... columns) {
        check().present("name", name)
                .present("table", table)
                .present("values", values)
                .orThrow();
        List<String> headers = List.of(columns);
        requests.add(plan -> plan.fund(name, table, values, headers));
        return this;
    }

    /**
     * Adds par yields from a long table whose headers name their terms, from the Academy's one file of all ten terms, or
     * from a wide table of one term.
     *
     * @param terms in years, above 0 and at most 100; with none, all that the table has
     * @throws InvalidInputException if a term is out of range
     */
    public ScenarioImport yields(ScenarioTable table, double... terms) {
        List<Double> wanted = new ArrayList<>();
        for (double term : terms) {
            wanted.add(checked(term));
        }
        requests.add(plan -> plan.yields(table, wanted));
        return this;
    }

    /**
     * Adds the par yield in one column of a long table.
     *
     * @param term in years, above 0 and at most 100
     * @throws InvalidInputException if the term is out of range
     */
    public ScenarioImport yieldColumn(ScenarioTable table, double term, String header) {
        checked(term);
        requests.add(plan -> plan.yieldColumn(table, term, header));
        return this;
    }

    /**
     * Reads every file, and keeps all its scenarios and months at eight bytes a value.
     *
     * @throws InvalidInputException before any value is read, if they cannot fit in memory together; and naming the
     *     file, if a row or month is missing, the numbers are on the wrong scale, or the files' scenarios differ
     */
    public ImportedScenarios read() {
        ImportPlan plan = new ImportPlan();
        requests.forEach(request -> request.accept(plan));
        return plan.read();
    }

    private static double checked(double term) {
        check().that(term > 0 && term <= 100, "term", "above 0 and at most 100 years", term)
                .orThrow();
        return term;
    }
}
