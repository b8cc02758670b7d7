package dev.rbc.distribution;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Factors a correlation matrix as {@code L·Lᵀ}. The library's Cholesky decomposition refuses singular matrices. */
final class TriangularFactor {
    private static final double ZERO_PIVOT = 1e-13;
    private static final double TOLERANCE = 1e-10;

    private TriangularFactor() {}

    /** The lower-triangular factor, or a fault under {@code name} if the matrix is not positive semi-definite. */
    static double[][] of(double[][] matrix, String name) {
        double[][] factor = new double[matrix.length][matrix.length];
        return cholesky(matrix, factor) ? factor : fromEigenvalues(matrix, name);
    }

    /** Gives a variable that the earlier ones determine a column of zeros; false if that loses part of the matrix. */
    private static boolean cholesky(double[][] matrix, double[][] factor) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = matrix[row][column];
                for (int k = 0; k < column; k++) {
                    rest -= factor[row][k] * factor[column][k];
                }
                if (column == row && rest > ZERO_PIVOT) {
                    factor[row][row] = Math.sqrt(rest);
                } else if (factor[column][column] > 0) {
                    factor[row][column] = rest / factor[column][column];
                } else if (Math.abs(rest) > TOLERANCE) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Stable however near to singular: if {@code √Λ·Vᵀ = Q·R} then the matrix is {@code Rᵀ·R}. */
    private static double[][] fromEigenvalues(double[][] matrix, String name) {
        RealMatrix given = MatrixUtils.createRealMatrix(matrix);
        var eigen = new EigenDecomposition(given.add(given.transpose()).scalarMultiply(0.5));
        double[] values = eigen.getRealEigenvalues();
        double least = Arrays.stream(values).min().orElseThrow();
        if (least < -TOLERANCE) {
            double rounded = BigDecimal.valueOf(least).round(new MathContext(3)).doubleValue();
            throw new InvalidInputException(
                    name,
                    "must be positive semi-definite, but its smallest eigenvalue is " + Checks.show(rounded)
                            + ": no variables can have all these correlations at once");
        }
        double[] roots = Arrays.stream(values)
                .map(value -> Math.sqrt(Math.max(value, 0)))
                .toArray();
        RealMatrix root = MatrixUtils.createRealDiagonalMatrix(roots).multiply(eigen.getVT());
        return new QRDecomposition(root).getR().transpose().getData();
    }
}
