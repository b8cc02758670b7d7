package dev.rbc.c3.calibration;

/** Hamilton's filter for RSLN-2 from the stationary distribution: the likelihood, and the regime of each month. */
final class RegimeFilter {
    private static final double LOG_ROOT_TWO_PI = StrictMath.log(2 * Math.PI) / 2;

    private final double p12;
    private final double p21;
    private final double logLikelihood;

    /** The probability of regime 2 in each month, given the returns up to and including that month. */
    private final double[] filtered;

    /** Runs the filter with {@code parameters} in the order mu1, sigma1, p12, mu2, sigma2, p21. */
    RegimeFilter(ReturnHistory history, double[] parameters) {
        p12 = parameters[2];
        p21 = parameters[5];
        filtered = new double[history.months()];
        double logSigma1 = StrictMath.log(parameters[1]);
        double logSigma2 = StrictMath.log(parameters[4]);
        double second = p12 / (p12 + p21);
        double sum = 0;
        double product = 1;
        for (int month = 0; month < filtered.length; month++) {
            double z1 = (history.logReturn(month) - parameters[0]) / parameters[1];
            double z2 = (history.logReturn(month) - parameters[3]) / parameters[4];
            double logDensity1 = -z1 * z1 / 2 - logSigma1;
            double logDensity2 = -z2 * z2 / 2 - logSigma2;
            // Densities are taken relative to the larger one, so that a crash does not underflow both.
            double ratio = StrictMath.exp(-Math.abs(logDensity1 - logDensity2));
            double joint1 = (1 - second) * (logDensity1 < logDensity2 ? ratio : 1);
            double joint2 = second * (logDensity1 < logDensity2 ? 1 : ratio);
            sum += Math.max(logDensity1, logDensity2);
            product *= joint1 + joint2;
            if (product < 1e-100) {
                sum += StrictMath.log(product);
                product = 1;
            }
            filtered[month] = joint2 / (joint1 + joint2);
            second = predicted(filtered[month]);
        }
        logLikelihood = sum + StrictMath.log(product) - filtered.length * LOG_ROOT_TWO_PI;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The probability of regime 2 in each month, given the whole history. */
    double[] smoothed() {
        double[] smoothed = filtered.clone();
        for (int month = smoothed.length - 2; month >= 0; month--) {
            double next = smoothed[month + 1];
            double expected = predicted(filtered[month]);
            smoothed[month] = filtered[month] * ((1 - p21) * next / expected + p21 * (1 - next) / (1 - expected));
        }
        return smoothed;
    }

    private double predicted(double second) {
        return (1 - second) * p12 + second * (1 - p21);
    }
}
