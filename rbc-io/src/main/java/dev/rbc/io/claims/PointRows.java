package dev.rbc.io.claims;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.ColumnProfile;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One reading of a table of values into a distribution. */
final class PointRows {
    /** Value, weight and row as read, and the copies made in sorting them into a distribution. */
    private static final int BYTES_PER_ROW = 150;

    /** A longer table is a weighted sample, whose weights have no shape. */
    private static final int LONGEST_CURVE = 10_000;

    private final TableReader table;
    private final Column valueColumn;
    private final ToDoubleFunction<Row> value;
    private final long mostRows = Runtime.getRuntime().maxMemory() / BYTES_PER_ROW;
    private double[] values = new double[64];
    private double[] figures = new double[64];
    private int[] rows = new int[64];
    private int size;
    private boolean signed;

    PointRows(TableReader table, Column valueColumn, ToDoubleFunction<Row> value) {
        this.table = table;
        this.valueColumn = valueColumn;
        this.value = value;
    }

    /** Each row counts once. */
    EmpiricalDistribution sample() {
        table.remarking("each row counts once")
                .doubting(this::doubtBesideSample)
                .forEachRow(row -> add(row, 1));
        return distribution(Arrays.copyOf(values, size), Arrays.copyOf(figures, size), false);
    }

    /**
     * A row that cannot happen may leave its value blank, as continuance tables do.
     *
     * @param named whether the user chose the column
     */
    EmpiricalDistribution weighted(Column column, Likelihood likelihood, boolean named) {
        boolean inPercent =
                likelihood != Likelihood.WEIGHT && table.saysPercent(column) && (!named || passesOne(column));
        TableReader reader = likelihood == Likelihood.WEIGHT
                ? table.doubting(other -> noteBesideWeights(other, table.header(column)))
                : named || likelihood != Likelihood.PROBABILITY
                        ? table
                        : table.doubting(this::doubtBesideProbabilities);
        reader.forEachRow(row -> {
            double figure = inPercent ? row.percent(column) : row.rate(column);
            signed |= inPercent || row.raw(column).contains("%");
            if (likelihood == Likelihood.PROBABILITY && (figure < 0 || figure > 1)) {
                throw row.refusal(
                        column,
                        "a probability from 0 to 1, or 0% to 100% (name a column of any other total as weight)");
            }
            if (figure < 0) {
                throw row.refusal(column, "at least 0");
            }
            if (figure == 0 && !likelihood.accumulates() && row.isBlank(valueColumn)) {
                row.leaveOut("with no value and a probability of zero");
            } else {
                add(row, figure);
            }
        });
        String header = table.header(column);
        double[] read = Arrays.copyOf(values, size);
        double[] weights = Arrays.copyOf(figures, size);
        if (likelihood.accumulates()) {
            return differenced(new Curve(read, weights), likelihood, header, named);
        }
        if (size <= LONGEST_CURVE) {
            Curve curve = new Curve(read, weights);
            String instead = named ? ", in place of " + likelihood.key : "";
            LikelihoodSigns.refusal(header, curve).ifPresent(problem -> {
                throw new InvalidInputException(subject(header), problem + instead);
            });
            LikelihoodSigns.doubt(header, curve).ifPresent(doubt -> {
                if (likelihood == Likelihood.PROBABILITY) {
                    throw new InvalidInputException(
                            subject(header),
                            "does not sum to 1, and " + doubt + instead + "; or else name it as weight");
                }
                table.source().note("the column '" + header + "' " + doubt + instead);
            });
        }
        return distribution(read, weights, likelihood == Likelihood.PROBABILITY);
    }

    /** Refuses amounts that are the totals of bands, once they have been read beside their counts of lives. */
    void requireAmountsPerLife(Column lives) {
        var totals =
                new BandTotals(Arrays.copyOf(values, size), Arrays.copyOf(figures, size), Arrays.copyOf(rows, size));
        String header = table.header(valueColumn);
        String advice =
                "the total of all the lives in each row; name it as total_amount, and not as amount, to divide it by '"
                        + table.header(lives) + "'";
        totals.provedBy(table).ifPresent(bounds -> {
            throw new InvalidInputException(
                    subject(header), "lies outside the bands of '" + bounds.name() + "', and looks like " + advice);
        });
        if (totals.isLikely()) {
            table.source().note("the column '" + header + "' was read as the claims of one life, but may be " + advice);
        }
    }

    private Optional<String> doubtBesideSample(ColumnProfile column) {
        double[] read = Arrays.copyOf(values, Math.min(size, LONGEST_CURVE));
        Optional<String> doubt = LikelihoodSigns.besideSample(column, read);
        if (doubt.isEmpty() && !column.name().isEmpty() && LikelihoodSigns.mayBeCounts(column, read)) {
            table.source()
                    .note("each row was counted once; if the column " + Cells.quote(column.name())
                            + " counts its lives, set weight to that name, or else add it to ignore_columns");
        }
        // "Claims" heads counts as often as amounts.
        String header = table.header(valueColumn);
        boolean swapped = header.equalsIgnoreCase("claims")
                && column.rising()
                && !LikelihoodSigns.isNamedAsLikelihood(column.name())
                && Arrays.stream(read).allMatch(count -> count == Math.rint(count))
                && read[0] > read[read.length - 1];
        return doubt.map(words -> swapped
                ? "may hold the amounts, which '" + header + "' counts; set amount to its name and weight to '" + header
                        + "' (or weight to its name, if it counts lives)"
                : words);
    }

    private Optional<String> doubtBesideProbabilities(ColumnProfile column) {
        double[] read = Arrays.copyOf(figures, Math.min(size, LONGEST_CURVE));
        Optional<String> doubt = LikelihoodSigns.besideProbabilities(column, read);
        if (doubt.isEmpty() && LikelihoodSigns.contradicts(column, read)) {
            table.source()
                    .note("the column " + Cells.quote(column.name()) + " is not in proportion to the probabilities,"
                            + " which were used; set weight to its name, or add it to ignore_columns");
        }
        return doubt;
    }

    /** The user chose the weights, so this refuses nothing. */
    private Optional<String> noteBesideWeights(ColumnProfile column, String weights) {
        if (size <= LONGEST_CURVE
                && !column.name().isEmpty()
                && LikelihoodSigns.countsOthers(column, Arrays.copyOf(values, size), Arrays.copyOf(figures, size))) {
            table.source()
                    .note("only " + Cells.quote(weights) + " was used as weight, but " + Cells.quote(column.name())
                            + " may count lives too; set weight to a column of their sum, or add it to ignore_columns");
        }
        return Optional.empty();
    }

    /** A column that the user named may hold fractions whatever its header says, as "Percent of Enrollees" does. */
    private boolean passesOne(Column column) {
        boolean[] passes = {false};
        table.peek(row -> passes[0] |= row.rate(column) > 1);
        return passes[0];
    }

    private EmpiricalDistribution differenced(Curve curve, Likelihood likelihood, String header, boolean named) {
        double[] sorted = curve.values();
        double[] running = curve.figures();
        boolean rises = likelihood == Likelihood.CUMULATIVE;
        for (int at = 1; at < running.length; at++) {
            if (rises ? running[at] < running[at - 1] : running[at] > running[at - 1]) {
                throw new InvalidInputException(
                        table.source() + ", row " + rows[curve.row(at)] + ", column '" + header + "'",
                        "must not be " + (rises ? "less" : "more") + " than in row " + rows[curve.row(at - 1)]
                                + ", since it is " + likelihood.meaning());
            }
        }
        if (!named && likelihood == Likelihood.EXCEEDANCE && curve.first() == 1 && curve.last() == 0) {
            throw new InvalidInputException(
                    subject(header),
                    "runs from 1 to 0, and so does not show whether a row's own value counts; name it as exceedance if"
                            + " it is the chance of more, or as at_least if it is the chance of as much or more");
        }
        return distribution(
                sorted, likelihood.differences(running, certainty(curve, likelihood, header), subject(header)), false);
    }

    /** Counts of lives, or percentages without their sign, show their own total at one end. */
    private double certainty(Curve curve, Likelihood likelihood, String header) {
        double greatest = Math.max(curve.first(), curve.last());
        if (signed || greatest <= 1.01) {
            return 1;
        }
        if (likelihood == Likelihood.EXCEEDANCE) {
            throw new InvalidInputException(
                    subject(header),
                    "must be chances from 0 to 1; put % in its header if it is in percent, or divide counts by the"
                            + " number of all lives");
        }
        return curve.isWhole() || greatest > 100 ? greatest : 100;
    }

    private void add(Row row, double figure) {
        if (size >= mostRows) {
            throw row.outOfRoom(mostRows, "rows");
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
            figures = Arrays.copyOf(figures, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
        }
        values[size] = value.applyAsDouble(row);
        figures[size] = figure;
        rows[size++] = row.rowNumber();
    }

    private String subject(String header) {
        return table.source() + ", column '" + header + "'";
    }

    private EmpiricalDistribution distribution(double[] points, double[] weights, boolean probabilities) {
        try {
            return probabilities
                    ? EmpiricalDistribution.of(points, weights)
                    : EmpiricalDistribution.ofWeights(points, weights);
        } catch (InvalidInputException refused) {
            String advice = probabilities ? "; to scale them to 1, name the column as weight" : "";
            throw new InvalidInputException(table.source() + ":", refused.getMessage() + advice);
        }
    }
}
