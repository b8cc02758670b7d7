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
    /** Either set gives a relative error of a few parts in ten thousand at worst. */
    private static final int FEW_FACTORS = 5;

    private static final double[][] POINTS_FOR_FEW = points(256, FEW_FACTORS);
    private static final double[][] POINTS_FOR_MANY = points(1024, MultilineAssumptions.MOST_YEARS);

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
        double[][] points = factors <= FEW_FACTORS ? POINTS_FOR_FEW : POINTS_FOR_MANY;
        int count = factors > 1 ? points.length : 1;
        double sum = 0;
        for (int point = 0; point < count; point++) {
            sum += probabilityAlong(points[point], draws);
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
    private static double[][] points(int count, int dimensions) {
        var sobol = new SobolSequenceGenerator(dimensions);
        double[][] points = new double[count][];
        for (int point = 0; point < count; point++) {
            points[point] = sobol.nextVector();
            for (int i = 0; i < dimensions; i++) {
                points[point][i] += 0.5 / count;
            }
        }
        return points;
    }
}
