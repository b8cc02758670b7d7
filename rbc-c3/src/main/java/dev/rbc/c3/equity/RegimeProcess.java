package dev.rbc.c3.equity;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * RSLN-2 in a block of scenarios. A month is in regime 2 when its state shock exceeds a threshold set by the month
 * before. A normal shock, where a uniform would do, lets several funds change regime together.
 */
final class RegimeProcess implements ReturnProcess {
    private final double[] returnShocks;
    private final double[] stateShocks;
    private final double[] mu;
    private final double[] sigma;
    private final double[] thresholdAfter;
    private final double[] thresholds;

    RegimeProcess(RegimeSwitchingLognormal model, double[] returnShocks, double[] stateShocks) {
        this.returnShocks = returnShocks;
        this.stateShocks = stateShocks;
        mu = new double[] {model.mu1(), model.mu2()};
        sigma = new double[] {model.sigma1(), model.sigma2()};
        thresholdAfter = new double[] {normalQuantile(1 - model.p12()), normalQuantile(model.p21())};
        thresholds = new double[returnShocks.length];
        Arrays.fill(thresholds, normalQuantile(model.shareInRegime1()));
    }

    @Override
    public void nextMonth(double[] logReturns) {
        for (int i = 0; i < thresholds.length; i++) {
            // The sign bit picks the regime without a branch that the processor would mispredict.
            int regime = (int) (Double.doubleToRawLongBits(thresholds[i] - stateShocks[i]) >>> 63);
            logReturns[i] = mu[regime] + sigma[regime] * returnShocks[i];
            thresholds[i] = thresholdAfter[regime];
        }
    }

    private static double normalQuantile(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }
}
