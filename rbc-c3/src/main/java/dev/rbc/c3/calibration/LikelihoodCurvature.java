package dev.rbc.c3.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/** Standard errors of maximum likelihood estimates, from the observed information by central differences. */
final class LikelihoodCurvature {
    /** A fall in log-likelihood over one step that is smaller than this is rounding, not curvature. */
    private static final double LEAST_CURVATURE = 1e-9;

    private LikelihoodCurvature() {}

    /** One for each parameter, or none where the likelihood does not fall away in every direction. */
    static List<Double> standardErrors(ToDoubleFunction<double[]> logLikelihood, double[] summit, double[] steps) {
        int size = summit.length;
        RealMatrix information = MatrixUtils.createRealMatrix(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double curvature = 0;
                for (int up = -1; up <= 1; up += 2) {
                    for (int across = -1; across <= 1; across += 2) {
                        double[] point = summit.clone();
                        point[row] += up * steps[row];
                        point[column] += across * steps[column];
                        curvature -= up * across * logLikelihood.applyAsDouble(point) / 4;
                    }
                }
                information.setEntry(row, column, curvature);
                information.setEntry(column, row, curvature);
            }
        }
        try {
            RealMatrix covariance = new CholeskyDecomposition(information, 0, LEAST_CURVATURE)
                    .getSolver()
                    .getInverse();
            return IntStream.range(0, size)
                    .mapToObj(i -> steps[i] * Math.sqrt(covariance.getEntry(i, i)))
                    .toList();
        } catch (NonPositiveDefiniteMatrixException flat) {
            return List.of();
        }
    }
}
