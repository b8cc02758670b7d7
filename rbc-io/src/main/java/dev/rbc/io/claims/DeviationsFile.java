package dev.rbc.io.claims;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a portfolio or historical distribution of the user's own: deviations from expected claims, with probabilities
 * or as a sample. A mean over half a point from zero is kept and noted. Immutable and thread-safe.
 */
public final class DeviationsFile {
    /** The report's own tables reach -105%. Anything much lower is a percentage without its sign. */
    private static final double LOWEST = -1.1;

    private final @Nullable String deviationHeader;
    private final Points points;

    private DeviationsFile(@Nullable String deviationHeader, Points points) {
        this.deviationHeader = deviationHeader;
        this.points = points;
    }

    /**
     * A column {@code deviation} or {@code deviation_percent}, and {@code probability} or {@code probability_percent}
     * if the table has one. Without it the rows are equally likely.
     */
    public static DeviationsFile standard() {
        return new DeviationsFile(null, Points.usual());
    }

    /** The same with the deviations, under this header: fractions, unless it or the cell says percent. */
    public DeviationsFile withDeviation(String header) {
        return new DeviationsFile(header, points);
    }

    /** The same with probabilities under this header, which must sum to within 0.5% of one. */
    public DeviationsFile withProbability(String header) {
        return new DeviationsFile(deviationHeader, Points.byProbability(header));
    }

    /** The same with weights of any total under this header, in place of probabilities. */
    public DeviationsFile withWeight(String header) {
        return new DeviationsFile(deviationHeader, Points.byWeight(header));
    }

    /**
     * Reads the table, giving fractions of expected claims.
     *
     * @throws dev.rbc.faults.InvalidInputException naming the file, row and column of each fault
     */
    public EmpiricalDistribution read(TableSource source) {
        Column deviation = deviationHeader == null
                ? Column.required("deviation", "deviation_percent")
                : Column.required(deviationHeader);
        TableReader table = TableReader.open(source, points.columnsWith(List.of(deviation)));
        boolean inPercent = deviationHeader == null
                ? table.columns().stream()
                        .noneMatch(column -> Column.optional("deviation").matches(column.name()))
                : RateColumn.saysPercent(deviationHeader);
        EmpiricalDistribution deviations = points.read(table, deviation, row -> {
            double value = inPercent ? row.percent(deviation) : row.rate(deviation);
            if (value < LOWEST) {
                throw row.refusal(deviation, "a deviation of -110% or more (write -15% or -0.15, not -15)");
            }
            return value;
        });
        if (Math.abs(deviations.mean()) > 0.005) {
            source.note(String.format(
                    Locale.ROOT,
                    "the deviations have a mean of %+.2f%%, not zero; they are used as given",
                    100 * deviations.mean()));
        }
        return deviations;
    }
}
