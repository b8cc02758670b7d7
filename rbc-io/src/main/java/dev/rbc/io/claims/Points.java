package dev.rbc.io.claims;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How a table says how likely each row is: by a probability, by a weight, or not at all, which makes it a sample. */
final class Points {
    /** Value and weight as read, and the copies made in sorting them into a distribution. */
    private static final int BYTES_PER_ROW = 150;

    private final RateColumn probability;
    private final @Nullable Column weight;

    private Points(RateColumn probability, @Nullable Column weight) {
        this.probability = probability;
        this.weight = weight;
    }

    /** A column called probability or probability_percent if there is one. */
    static Points usual() {
        return new Points(RateColumn.optional("probability"), null);
    }

    static Points byProbability(String header) {
        return new Points(RateColumn.named(header), null);
    }

    static Points byWeight(String header) {
        return new Points(RateColumn.optional("probability"), Column.required(header));
    }

    /** These columns and the caller's. */
    List<Column> columnsWith(List<Column> others) {
        List<Column> all = new ArrayList<>(others);
        all.addAll(weight == null ? probability.columns() : List.of(weight));
        return all;
    }

    /** Reads the distribution. A row that cannot happen may leave its value blank, as continuance tables do. */
    EmpiricalDistribution read(TableReader table, Column valueColumn, ToDoubleFunction<Row> value) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        List<Integer> empty = new ArrayList<>();
        boolean sample = weight == null && !probability.isIn(table);
        UnnamedProbabilities unnamed = new UnnamedProbabilities(table, valueColumn);
        long mostRows = Runtime.getRuntime().maxMemory() / BYTES_PER_ROW;
        long[] rows = {0};
        table.forEachRow(row -> {
            if (++rows[0] > mostRows) {
                throw row.outOfRoom(mostRows, "rows");
            }
            if (sample) {
                unnamed.add(row);
            }
            double likelihood = likelihood(table, row);
            if (likelihood == 0 && row.isBlank(valueColumn)) {
                empty.add(row.rowNumber());
            } else {
                values.add(value.applyAsDouble(row));
                weights.add(likelihood);
            }
        });
        if (sample) {
            unnamed.check();
        }
        if (!empty.isEmpty()) {
            table.source()
                    .note("left out " + empty.size()
                            + " rows with no value and a probability of zero, the first at row " + empty.get(0));
        }
        return distribution(table, values.build().toArray(), weights.build().toArray());
    }

    private double likelihood(TableReader table, Row row) {
        if (weight != null) {
            double amount = row.rate(weight);
            if (amount < 0) {
                throw row.refusal(weight, "at least 0");
            }
            return amount;
        }
        double chance = probability.isIn(table) ? probability.read(table, row) : 1;
        if (chance < 0 || chance > 1) {
            throw row.refusal(
                    probability.in(table),
                    "a probability from 0 to 1, or 0% to 100% (name a column of any other total as weight)");
        }
        return chance;
    }

    private EmpiricalDistribution distribution(TableReader table, double[] values, double[] weights) {
        boolean probabilities = weight == null && probability.isIn(table);
        try {
            return probabilities
                    ? EmpiricalDistribution.of(values, weights)
                    : EmpiricalDistribution.ofWeights(values, weights);
        } catch (InvalidInputException refused) {
            String advice = probabilities ? "; to scale them to 1, name the column as weight" : "";
            throw new InvalidInputException(table.source() + ":", refused.getMessage() + advice);
        }
    }
}
