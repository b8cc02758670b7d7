package dev.rbc.io.equity;

import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table of scenarios, for {@link ScenarioImport}. It is <em>long</em>, with a row for each scenario and month, if its
 * header has a column of each; otherwise it is <em>wide</em>, with a row for each scenario. Immutable, and as
 * thread-safe as its source.
 *
 * @since 0.2
 */
public final class ScenarioTable {
    private static final int HEADER_ROWS = 100;
    private static final Column USUAL_SCENARIO = Column.required(
            "scenario", "scen", "scenario number", "scenario no", "scenario id", "scn", "trial", "path");
    private static final Column USUAL_MONTH =
            Column.required("month", "time", "step", "time step", "period", "projection month", "t");

    private final TableSource source;
    private final Column scenario;
    private final Column month;
    private final boolean percent;

    private ScenarioTable(TableSource source, Column scenario, Column month, boolean percent) {
        this.source = Objects.requireNonNull(source, "source");
        this.scenario = scenario;
        this.month = month;
        this.percent = percent;
    }

    /** A table whose columns, if it is long, have usual headers such as Scen and TIME, and whose rates are fractions. */
    public static ScenarioTable of(TableSource source) {
        return new ScenarioTable(source, USUAL_SCENARIO, USUAL_MONTH, false);
    }

    /** The same, as a long table whose column with this header names the scenario. */
    public ScenarioTable withScenarioColumn(String header) {
        return new ScenarioTable(source, Column.required(header), month, percent);
    }

    /** The same, as a long table whose column with this header counts the months from 0, the valuation date. */
    public ScenarioTable withMonthColumn(String header) {
        return new ScenarioTable(source, scenario, Column.required(header), percent);
    }

    /** The same, with returns or yields written in percent: 4.2 for 4.2%. */
    public ScenarioTable inPercent() {
        return new ScenarioTable(source, scenario, month, true);
    }

    /** The file and how it is spelt. */
    public TableSource source() {
        return source;
    }

    Column scenario() {
        return scenario.namedBy("scenario_column").as("scenario").label();
    }

    Column month() {
        return month.namedBy("month_column").as("month").label();
    }

    boolean isPercent() {
        return percent;
    }

    boolean isLong() {
        return !scenario.equals(USUAL_SCENARIO)
                || !month.equals(USUAL_MONTH)
                || TableReader.rawRows(source, HEADER_ROWS).stream()
                        .anyMatch(row -> row.cells().size() > 2
                                && row.cells().stream().anyMatch(scenario::matches)
                                && row.cells().stream().anyMatch(month::matches));
    }

    /** Equal for tables that one pass can read together. */
    List<Object> rows() {
        return List.of(source.path().toAbsolutePath().normalize(), source.settings(), scenario.names(), month.names());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScenarioTable that && rows().equals(that.rows()) && percent == that.percent;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rows(), percent);
    }

    @Override
    public String toString() {
        return source.toString();
    }
}
