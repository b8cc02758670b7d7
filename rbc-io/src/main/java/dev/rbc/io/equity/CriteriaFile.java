package dev.rbc.io.equity;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.Criterion;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads calibration criteria. The table has a {@code percentile} column, and either {@code years} and
 * {@code criterion} columns with a row for each point, or a column for each horizon ("1 year", "5 years") in which a
 * blank means no criterion. Thread-safe.
 */
public final class CriteriaFile {
    private static final Column PERCENTILE =
            Column.required("percentile", "quantile", "calibration point", "percentile_percent", "quantile_percent");
    private static final Column IN_FRACTIONS = Column.optional("percentile", "quantile", "calibration point");
    private static final Column YEARS = Column.optional("years", "horizon");
    private static final Column CRITERION = Column.optional("criterion", "wealth ratio", "gross wealth ratio");
    private static final Pattern HORIZON =
            Pattern.compile("(?i)(?:years?[\\s_]*)?(\\d{1,3})[\\s_-]*(?:y|yrs?|years?)?");

    private CriteriaFile() {}

    /** Reads the table in either layout. */
    public static CalibrationCriteria read(TableSource source) {
        TableReader reader = TableReader.open(source, PERCENTILE, YEARS, CRITERION);
        ToDoubleFunction<Row> percentile =
                reader.columns().stream().anyMatch(column -> IN_FRACTIONS.matches(column.name()))
                        ? row -> row.rate(PERCENTILE)
                        : row -> row.percent(PERCENTILE);
        List<Criterion> points = reader.has(YEARS) && reader.has(CRITERION)
                ? reader.map(row -> Criterion.builder()
                        .years(row.integer(YEARS))
                        .percentile(percentile.applyAsDouble(row))
                        .wealthRatio(row.number(CRITERION))
                        .build())
                : byHorizon(reader, percentile);
        try {
            return CalibrationCriteria.of(points);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(reader.source().toString(), fault.problem()))
                    .toList());
        }
    }

    private static List<Criterion> byHorizon(TableReader reader, ToDoubleFunction<Row> percentile) {
        List<Column> others = reader.columns().stream()
                .filter(column -> !PERCENTILE.matches(column.name()))
                .toList();
        if (others.stream().map(Column::name).noneMatch(HORIZON.asMatchPredicate())) {
            throw new InvalidInputException(
                    reader.source().toString(),
                    "needs the columns years and criterion, or one for each horizon, such as '5 years'");
        }
        others.stream()
                .filter(column -> !HORIZON.matcher(column.name()).matches())
                .forEach(column -> reader.source().note("column '" + column + "' names no horizon and was not read"));
        List<Criterion> points = new ArrayList<>();
        reader.forEachRow(row -> {
            for (Column column : others) {
                Matcher horizon = HORIZON.matcher(column.name());
                if (horizon.matches() && !row.isBlank(column)) {
                    points.add(Criterion.builder()
                            .years(Integer.parseInt(horizon.group(1)))
                            .percentile(percentile.applyAsDouble(row))
                            .wealthRatio(row.number(column))
                            .build());
                }
            }
        });
        return points;
    }
}
