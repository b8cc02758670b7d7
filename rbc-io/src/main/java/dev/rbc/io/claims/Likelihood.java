package dev.rbc.io.claims;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import java.util.Arrays;
import java.util.List;

/** The ways in which a column can say how likely each row's value is. */
enum Likelihood {
    PROBABILITY("probability", "probability"),
    WEIGHT("weight"),
    CUMULATIVE("cumulative", "cumulative_probability", "cdf"),
    EXCEEDANCE("exceedance", "exceedance_probability", "probability_of_exceeding", "probability_of_exceedance"),
    AT_LEAST("at_least");

    /** What is left over is the tail, which matters most, so it must be no more than a float's rounding. */
    private static final double TOLERANCE = 1e-6;

    /** The study key that names such a column. */
    final String key;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> headers;

    Likelihood(String key, String... headers) {
        this.key = key;
        this.headers = List.of(headers);
    }

    /** The columns that need no setting to be read so: each header as a fraction, then in percent. */
    List<Column> usualColumns() {
        return headers.stream()
                .flatMap(header -> List.of(header, header + "_percent").stream())
                .map(header -> Column.optional(header).as(meaning()))
                .toList();
    }

    String meaning() {
        return switch (this) {
            case PROBABILITY, WEIGHT -> key;
            case CUMULATIVE -> "the chance of this value or less";
            case EXCEEDANCE -> "the chance of more than this value";
            case AT_LEAST -> "the chance of this value or more";
        };
    }

    /** Whether each row counts those on one side of it too. */
    boolean accumulates() {
        return this != PROBABILITY && this != WEIGHT;
    }

    /**
     * The weight of each row alone, from a column that accumulates.
     *
     * @param figures in the order of the rows' values, and already known to run one way
     * @param whole what stands for certainty: 1, or the count of all lives
     * @param subject names the column in a fault
     */
    double[] differences(double[] figures, double whole, String subject) {
        int last = figures.length - 1;
        double[] atMost = new double[figures.length];
        Arrays.setAll(atMost, row -> switch (this) {
            case EXCEEDANCE -> whole - figures[row];
            case AT_LEAST -> whole - (row == last ? 0 : figures[row + 1]);
            default -> figures[row];
        });
        if (this == AT_LEAST && Math.abs(figures[0] - whole) > TOLERANCE * whole) {
            throw new InvalidInputException(
                    subject,
                    "must start at 1, or 100%, since every value is at least the lowest; "
                            + (figures[last] == 0
                                    ? "if it is the chance of more than the value, name it as exceedance"
                                    : "add a first row, such as one for 0"));
        }
        if (Math.abs(atMost[last] - whole) > TOLERANCE * whole) {
            String tail = "add a last row for the value that the rest reach";
            throw new InvalidInputException(
                    subject,
                    this == CUMULATIVE
                            ? "must end at 1, or 100%; " + tail
                            : "must end at 0; "
                                    + (figures[0] == whole
                                            ? "if it is the chance of the value or more, name it as at_least, or else "
                                            : "")
                                    + tail);
        }
        double[] weights = new double[figures.length];
        Arrays.setAll(weights, row -> Math.max(0, atMost[row] - (row == 0 ? 0 : atMost[row - 1])));
        return weights;
    }
}
