package dev.rbc.multiline;

import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Completes the correlations of every line's gain in every year. Those given, within a line and within a year, are kept
 * exactly. Gains of different lines and years get the line correlation times a year correlation: the one that the lines
 * share, or else the product of the square roots of their two matrices, scaled to a unit diagonal.
 */
final class GainCorrelation {
    private GainCorrelation() {}

    static CorrelationMatrix of(List<Line> lines, int years, CorrelationMatrix lineCorrelation) {
        List<RealMatrix> own =
                lines.stream().map(line -> matrix(line.yearCorrelation(years))).toList();
        List<RealMatrix> roots = own.stream().map(GainCorrelation::squareRoot).toList();
        RealMatrix all = MatrixUtils.createRealMatrix(lines.size() * years, lines.size() * years);
        for (int first = 0; first < lines.size(); first++) {
            for (int second = 0; second <= first; second++) {
                double correlation = lineCorrelation.get(first, second);
                if (correlation != 0) {
                    RealMatrix amongYears = own.get(first).equals(own.get(second))
                            ? own.get(first)
                            : withUnitDiagonal(roots.get(first).multiply(roots.get(second)));
                    RealMatrix block = amongYears.scalarMultiply(correlation);
                    all.setSubMatrix(block.getData(), first * years, second * years);
                    all.setSubMatrix(block.transpose().getData(), second * years, first * years);
                }
            }
        }
        try {
            return CorrelationMatrix.of(all.getData());
        } catch (InvalidInputException impossible) {
            var refusal = new InvalidInputException(
                    "lineCorrelation",
                    "is too strong for lines whose year correlations differ so much: together they are not positive"
                            + " semi-definite. Weaken it, or bring the year correlations closer");
            refusal.addSuppressed(impossible);
            throw refusal;
        }
    }

    private static RealMatrix matrix(CorrelationMatrix correlation) {
        return MatrixUtils.createRealMatrix(correlation.rows().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new));
    }

    /** The library's own square root refuses singular matrices. */
    private static RealMatrix squareRoot(RealMatrix matrix) {
        var eigen = new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
        double[] roots = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> Math.sqrt(Math.max(0, value)))
                .toArray();
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
                .multiply(eigen.getVT());
    }

    private static RealMatrix withUnitDiagonal(RealMatrix matrix) {
        double[] scales = new double[matrix.getRowDimension()];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(matrix.getEntry(i, i)));
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
        return scale.multiply(matrix).multiply(scale);
    }
}
