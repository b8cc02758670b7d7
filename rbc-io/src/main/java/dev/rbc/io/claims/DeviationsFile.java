package dev.rbc.io.claims;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.Locale;

/**
 * Reads a portfolio or historical distribution of the user's own: deviations from expected claims, with probabilities
 * or as a sample. A mean over half a point from zero is kept and noted. Immutable and thread-safe.
 */
public final class DeviationsFile {
    /** The report's own tables reach -105%. Anything much lower is a percentage without its sign. */
    private static final double LOWEST = -1.1;

    private final Column deviation;
    private final Points points;

    private DeviationsFile(Column deviation, Points points) {
        this.deviation = deviation.namedBy("deviation");
        this.points = points;
    }

    /**
     * A column {@code deviation} or {@code deviation_percent}, and {@code probability} or {@code probability_percent}
     * if the table has one. Without it the rows are equally likely.
     */
    public static DeviationsFile standard() {
        return new DeviationsFile(Column.required("deviation", "deviation_percent"), Points.usual());
    }

    /** The same with the deviations, under this header: fractions, unless it or the cell says percent. */
    public DeviationsFile withDeviation(String header) {
        return new DeviationsFile(Column.required(header), points);
    }

    /** The same with probabilities under this header, which must sum to within 0.5% of one. */
    public DeviationsFile withProbability(String header) {
        return new DeviationsFile(deviation, Points.by(Likelihood.PROBABILITY, header));
    }

    /** The same with weights of any total under this header, in place of probabilities. */
    public DeviationsFile withWeight(String header) {
        return new DeviationsFile(deviation, Points.by(Likelihood.WEIGHT, header));
    }

    /**
     * The same with a cumulative distribution under this header: the chance of each deviation or less, ending at 1, or a
     * running count of lives. Each step is placed at its row's deviation.
     *
     * @since 0.2
     */
    public DeviationsFile withCumulative(String header) {
        return new DeviationsFile(deviation, Points.by(Likelihood.CUMULATIVE, header));
    }

    /**
     * The same with the chance of more than each deviation under this header, ending at 0.
     *
     * @since 0.2
     */
    public DeviationsFile withExceedance(String header) {
        return new DeviationsFile(deviation, Points.by(Likelihood.EXCEEDANCE, header));
    }

    /**
     * The same with the chance of each deviation or more under this header, starting at 1, or a count of such lives.
     *
     * @since 0.2
     */
    public DeviationsFile withAtLeast(String header) {
        return new DeviationsFile(deviation, Points.by(Likelihood.AT_LEAST, header));
    }

    /**
     * Reads the table, giving fractions of expected claims.
     *
     * @throws dev.rbc.faults.InvalidInputException naming the file, row and column of each fault
     */
    public EmpiricalDistribution read(TableSource source) {
        TableReader table = points.open(source, deviation);
        boolean inPercent = table.saysPercent(deviation);
        EmpiricalDistribution deviations = points.read(table, new PointRows(table, deviation, row -> {
            double value = inPercent ? row.percent(deviation) : row.rate(deviation);
            if (value < LOWEST) {
                throw row.refusal(deviation, "a deviation of -110% or more (write -15% or -0.15, not -15)");
            }
            return value;
        }));
        if (Math.abs(deviations.mean()) > 0.005) {
            source.note(String.format(
                    Locale.ROOT,
                    "the deviations have a mean of %+.2f%%, not zero; they are used as given",
                    100 * deviations.mean()));
        }
        return deviations;
    }
}
