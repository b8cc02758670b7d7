package dev.rbc.io.claims;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.formats.Row;
import dev.rbc.io.formats.TableReader;
import dev.rbc.io.table.DecimalMark;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Watches the other columns of a table that is being read as a sample, in case one holds the rows' probabilities. */
final class UnnamedProbabilities {
    private static final Pattern LIKELIHOOD = Pattern.compile("(?i)prob|percent of|frequen|weight");
    private static final double TOLERANCE = 0.005;

    private final TableReader table;
    private final List<Candidate> candidates = new ArrayList<>();

    UnnamedProbabilities(TableReader table, Column valueColumn) {
        this.table = table;
        table.columns().stream()
                .filter(column -> !valueColumn.matches(column.name()))
                .forEach(column -> candidates.add(new Candidate(column)));
    }

    void add(Row row) {
        candidates.removeIf(candidate -> !candidate.take(row));
    }

    /** Refuses a column of fractions that sum to one, and notes one that only its name or a sum of 100 suggests. */
    void check() {
        for (Candidate candidate : candidates) {
            if (candidate.hasFraction && candidate.sumsTo(1)) {
                throw new InvalidInputException(
                        table.source().toString(),
                        "has a column '" + candidate.column + "' that sums to 1; set probability to its name, or"
                                + " remove it if the rows are equally likely");
            }
        }
        for (Column column : table.columns()) {
            if (LIKELIHOOD.matcher(column.name()).find()
                    || candidates.stream().anyMatch(other -> other.column.equals(column) && other.sumsTo(100))) {
                table.source()
                        .note("each row counts once; to weight them by the column \"" + column
                                + "\", name it as probability or weight");
            }
        }
    }

    private static final class Candidate {
        final Column column;
        double sum;
        boolean hasFraction;

        Candidate(Column column) {
            this.column = column;
        }

        /** Parses the text itself, so that a column which is not used has no say in the table's decimal mark. */
        boolean take(Row row) {
            if (row.isBlank(column)) {
                return true;
            }
            String text = row.text(column);
            double value = Numbers.parse(text, text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)
                    .orElse(-1);
            sum += value;
            hasFraction |= value > 0 && value < 1;
            return value >= 0 && sum <= 100 * (1 + TOLERANCE);
        }

        boolean sumsTo(double total) {
            return Math.abs(sum - total) <= TOLERANCE * total;
        }
    }
}
