package dev.rbc.distribution;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Checks.show;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The correlations of a set of variables: square, symmetric, with a unit diagonal, and positive semi-definite. Singular
 * matrices, such as perfect correlation, are allowed. Indices start at 0; error messages count rows and columns from 1
 * and name the argument {@code correlation}. Immutable and thread-safe.
 */
public final class CorrelationMatrix implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String NAME = "correlation";
    private static final int MOST_VARIABLES = 1000;
    /** A matrix that was computed, not typed, is symmetric only to rounding. */
    private static final double ROUNDING = 1e-12;

    private final double[][] entries;
    private final double[][] factor;

    private CorrelationMatrix(double[][] entries) {
        this.entries = entries;
        this.factor = TriangularFactor.of(entries, NAME);
    }

    /** The matrix with these rows, which are copied. */
    public static CorrelationMatrix of(double[][] rows) {
        double[][] entries = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        checkShape(entries);
        checkEntries(entries);
        return new CorrelationMatrix(entries);
    }

    /** The matrix with these rows. */
    public static CorrelationMatrix of(List<? extends List<Double>> rows) {
        return of(rows.stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new));
    }

    /** Uncorrelated variables. */
    public static CorrelationMatrix identity(int size) {
        return constant(size, 0);
    }

    /** The same correlation for every pair, from {@code -1/(size - 1)} to 1. */
    public static CorrelationMatrix constant(int size, double correlation) {
        double least = size > 2 ? -1.0 / (size - 1) : -1;
        checkSize(size).between(NAME, correlation, least, 1).orThrow();
        return byDistance(size, distance -> correlation);
    }

    /** {@code correlation} to the power of the distance between the indices, as for years in an AR(1) series. */
    public static CorrelationMatrix powerOfDistance(int size, double correlation) {
        checkSize(size).between(NAME, correlation, -1, 1).orThrow();
        return byDistance(size, distance -> StrictMath.pow(correlation, distance));
    }

    /** The number of variables. */
    public int size() {
        return entries.length;
    }

    /** The correlation of two variables. */
    public double get(int row, int column) {
        return entries[row][column];
    }

    /**
     * An entry of a lower-triangular {@code L} with {@code L·Lᵀ} equal to this matrix within 1e-9: {@code L} times
     * independent standard normals has these correlations. It is the Cholesky factor where that exists, and zero above
     * the diagonal.
     */
    public double factor(int row, int column) {
        return factor[row][column];
    }

    /** The correlations, row by row. */
    public List<List<Double>> rows() {
        return Arrays.stream(entries)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CorrelationMatrix that && Arrays.deepEquals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(entries);
    }

    private static CorrelationMatrix byDistance(int size, IntToDoubleFunction correlation) {
        double[][] entries = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                entries[row][column] = row == column ? 1 : correlation.applyAsDouble(Math.abs(row - column));
            }
        }
        return new CorrelationMatrix(entries);
    }

    private static Checks checkSize(int size) {
        return check().that(size >= 1 && size <= MOST_VARIABLES, NAME, "of size 1 to " + MOST_VARIABLES, size);
    }

    private static void checkShape(double[][] rows) {
        Checks checks = checkSize(rows.length);
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != rows.length) {
                checks.fault(
                        NAME,
                        "must be square, but has " + rows.length + " rows and row " + (row + 1) + " has length "
                                + rows[row].length);
            }
        }
        checks.orThrow();
    }

    private static void checkEntries(double[][] rows) {
        Checks checks = check();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                double value = rows[row][column];
                if (row == column && !(Math.abs(value - 1) <= ROUNDING)) {
                    checks.fault(NAME, "must have 1 on its diagonal, but " + cell(rows, row, column));
                } else if (!(Math.abs(value) <= 1 + ROUNDING)) {
                    checks.fault(NAME, "must have entries from -1 to 1, but " + cell(rows, row, column));
                } else if (column < row && Math.abs(value - rows[column][row]) > ROUNDING) {
                    checks.fault(
                            NAME,
                            "must be symmetric, but " + cell(rows, row, column) + " and " + mirror(rows, row, column));
                }
            }
        }
        checks.orThrow();
    }

    private static String mirror(double[][] rows, int first, int second) {
        return cell(rows, second, first);
    }

    private static String cell(double[][] rows, int row, int column) {
        return "row " + (row + 1) + ", column " + (column + 1) + " is " + show(rows[row][column]);
    }
}
