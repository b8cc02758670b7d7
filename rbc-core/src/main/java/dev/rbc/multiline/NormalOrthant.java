package dev.rbc.multiline;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The probability that jointly normal variables are all non-negative, by Genz's separation of variables on fixed Sobol
 * points. Each variable is a mean plus loadings on independent normal factors, and bounds the last factor that it loads
 * on; so a singular covariance needs no special case.
 */
final class NormalOrthant {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int POINT_COUNT = 1024;
    private static final double[][] POINTS = points(MultilineAssumptions.MOST_YEARS);

    private final double[] means;
    private final double[][] loadings;
    /** For each variable, the last factor that moves it; -1 if it is constant. */
    private final int[] lastFactor;

    private int factors;

    NormalOrthant(double[] means, double[][] covariance, double negligibleVariance) {
        this.means = means;
        loadings = new double[means.length][means.length];
        lastFactor = new int[means.length];
        int[] pivots = new int[means.length];
        for (int variable = 0; variable < means.length; variable++) {
            double[] row = loadings[variable];
            lastFactor[variable] = -1;
            for (int factor = 0; factor < factors; factor++) {
                double[] pivot = loadings[pivots[factor]];
                row[factor] = (covariance[variable][pivots[factor]] - dot(row, pivot, factor)) / pivot[factor];
                if (row[factor] * row[factor] > negligibleVariance) {
                    lastFactor[variable] = factor;
                }
            }
            double unexplained = covariance[variable][variable] - dot(row, row, factors);
            if (unexplained > negligibleVariance) {
                row[factors] = Math.sqrt(unexplained);
                pivots[factors] = variable;
                lastFactor[variable] = factors++;
            }
        }
    }

    /** Leaves constant variables to the caller. */
    double probability() {
        double[] draws = new double[factors];
        int count = factors > 1 ? POINT_COUNT : 1;
        double sum = 0;
        for (int point = 0; point < count; point++) {
            sum += probabilityAlong(POINTS[point], draws);
        }
        return sum / count;
    }

    /** Draws each factor within its bounds, given those before it, and multiplies the chances of those bounds. */
    private double probabilityAlong(double[] uniforms, double[] draws) {
        double probability = 1;
        for (int factor = 0; factor < factors; factor++) {
            double aboveLower = 1;
            double aboveUpper = 0;
            for (int variable = factor; variable < means.length; variable++) {
                if (lastFactor[variable] == factor) {
                    double[] row = loadings[variable];
                    double above =
                            NORMAL.survivalProbability(-(means[variable] + dot(row, draws, factor)) / row[factor]);
                    if (row[factor] > 0) {
                        aboveLower = Math.min(aboveLower, above);
                    } else {
                        aboveUpper = Math.max(aboveUpper, above);
                    }
                }
            }
            double within = aboveLower - aboveUpper;
            if (within < Double.MIN_NORMAL) {
                return 0;
            }
            probability *= within;
            if (factor + 1 < factors) {
                double above = Math.min(aboveUpper + uniforms[factor] * within, Math.nextDown(1.0));
                draws[factor] = NORMAL.inverseSurvivalProbability(above);
            }
        }
        return probability;
    }

    private static double dot(double[] first, double[] second, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Moved to the middles of their cells, so that none is zero. */
    private static double[][] points(int dimensions) {
        var sobol = new SobolSequenceGenerator(dimensions);
        double[][] points = new double[POINT_COUNT][];
        for (int point = 0; point < POINT_COUNT; point++) {
            points[point] = sobol.nextVector();
            for (int i = 0; i < dimensions; i++) {
                points[point][i] += 0.5 / POINT_COUNT;
            }
        }
        return points;
    }
}
