package dev.rbc.io.claims;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.TableSource;
import java.util.Optional;

/**
 * Reads individual claims, in money a year: a row for each life, or amounts with probabilities. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * ClaimDistribution claims = ClaimsFile.standard().withAmount("Paid").read(TableSource.of(path));
 * }</pre>
 */
public final class ClaimsFile {
    private final Column amount;
    private final boolean totals;
    private final Points points;

    private ClaimsFile(Column amount, boolean totals, Points points) {
        this.amount = amount.namedBy(totals ? "total_amount" : "amount");
        this.totals = totals;
        this.points = points;
    }

    /**
     * A column {@code amount} (or {@code claim}, {@code claims}, {@code loss}), and {@code probability}, {@code
     * cumulative_probability} or {@code exceedance_probability} if the table has one. Without it each row is one life,
     * and a table with another column that looks like counts or probabilities is refused.
     */
    public static ClaimsFile standard() {
        return new ClaimsFile(Column.required("amount", "claim", "claims", "loss"), false, Points.usual());
    }

    /** The same with the amounts under this header. */
    public ClaimsFile withAmount(String header) {
        return new ClaimsFile(Column.required(header), false, points);
    }

    /**
     * The same for a table of bands, with the claims of all of a row's lives under this header, in place of an amount.
     * Each life is taken to claim the row's average, so {@link #withWeight} must name the count of lives.
     *
     * @since 0.2
     */
    public ClaimsFile withTotalAmount(String header) {
        return new ClaimsFile(Column.required(header), true, points);
    }

    /** The same with probabilities under this header, which must sum to within 0.5% of one. */
    public ClaimsFile withProbability(String header) {
        return new ClaimsFile(amount, totals, Points.by(Likelihood.PROBABILITY, header));
    }

    /** The same with weights of any total under this header, such as counts of lives, in place of probabilities. */
    public ClaimsFile withWeight(String header) {
        return new ClaimsFile(amount, totals, Points.by(Likelihood.WEIGHT, header));
    }

    /**
     * The same with a cumulative distribution under this header: the chance of each amount or less, ending at 1, or a
     * running count of lives. Each step is placed at its row's amount.
     *
     * @since 0.2
     */
    public ClaimsFile withCumulative(String header) {
        return new ClaimsFile(amount, totals, Points.by(Likelihood.CUMULATIVE, header));
    }

    /**
     * The same with the chance of more than each amount under this header, ending at 0.
     *
     * @since 0.2
     */
    public ClaimsFile withExceedance(String header) {
        return new ClaimsFile(amount, totals, Points.by(Likelihood.EXCEEDANCE, header));
    }

    /**
     * The same with the chance of each amount or more under this header, starting at 1, or a count of such lives.
     *
     * @since 0.2
     */
    public ClaimsFile withAtLeast(String header) {
        return new ClaimsFile(amount, totals, Points.by(Likelihood.AT_LEAST, header));
    }

    /**
     * Reads the table.
     *
     * @throws InvalidInputException naming the file, row and column of each fault
     */
    public ClaimDistribution read(TableSource source) {
        TableReader table = points.open(source, amount);
        Optional<Column> lives = points.weight();
        if (totals && lives.isEmpty()) {
            throw new InvalidInputException(
                    table.source().toString(), "has totals for its rows, so weight must name its column of lives");
        }
        PointRows rows = new PointRows(table, amount, row -> totals ? perLife(row, lives.orElseThrow()) : claim(row));
        EmpiricalDistribution claims = points.read(table, rows);
        if (!totals) {
            lives.ifPresent(rows::requireAmountsPerLife);
        }
        table.scaleWords(amount)
                .ifPresent(words -> table.source()
                        .note("says " + words + ", but its amounts were read as they stand; write them out in full, or"
                                + " give every other amount in the study in the same unit"));
        try {
            return ClaimDistribution.of(claims);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(
                    table.source() + ":", refused.faults().get(0).toString());
        }
    }

    private double claim(Row row) {
        double claim = row.number(amount);
        if (claim < 0) {
            throw row.refusal(amount, "at least 0");
        }
        return claim;
    }

    private double perLife(Row row, Column lives) {
        double total = claim(row);
        if (total > 0 && row.number(lives) == 0) {
            throw row.refusal(lives, "above 0 in a row that has claims");
        }
        return total == 0 ? 0 : total / row.number(lives);
    }
}
