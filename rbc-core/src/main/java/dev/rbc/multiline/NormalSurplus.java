package dev.rbc.multiline;

import dev.rbc.checks.Interruption;

/**
 * Jointly normal year-end surpluses. Ruin is split by the year in which it first happens, and each part is integrated
 * outwards from that year's own ruin, so the relative error stays small however rare ruin is.
 */
final class NormalSurplus {
    private final double[] means;
    private final double[][] covariance;
    private final double negligibleVariance;

    NormalSurplus(double[] means, double[][] covariance, double negligibleVariance) {
        this.means = means;
        this.covariance = covariance;
        this.negligibleVariance = negligibleVariance;
    }

    /** The probability of a negative surplus at any year-end. */
    double ruinProbability() {
        double total = 0;
        for (int year = 0; year < means.length; year++) {
            Interruption.stopIfInterrupted();
            if (covariance[year][year] > negligibleVariance) {
                total += firstRuin(year);
            } else if (means[year] < 0) {
                return 1;
            }
        }
        return Math.min(1, total);
    }

    /** An amount of the order of the surplus that is needed: the worst shortfall at three standard deviations. */
    double scale() {
        double scale = 0;
        for (int year = 0; year < means.length; year++) {
            scale = Math.max(scale, 3 * Math.sqrt(Math.max(0, covariance[year][year])) + Math.max(0, -means[year]));
        }
        return scale;
    }

    /** The probability that {@code −S(year), S(year − 1), ..., S(0)} are all positive. */
    private double firstRuin(int year) {
        double[] signedMeans = new double[year + 1];
        double[][] signedCovariance = new double[year + 1][year + 1];
        for (int i = 0; i <= year; i++) {
            signedMeans[i] = sign(i) * means[year - i];
            for (int j = 0; j <= year; j++) {
                signedCovariance[i][j] = sign(i) * sign(j) * covariance[year - i][year - j];
            }
        }
        return new NormalOrthant(signedMeans, signedCovariance, negligibleVariance).probability();
    }

    private static int sign(int yearsBack) {
        return yearsBack == 0 ? -1 : 1;
    }
}
