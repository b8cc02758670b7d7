package dev.rbc.c3.calibration;

import java.util.concurrent.CancellationException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.HaltonSequenceGenerator;

/**
 * Climbs the RSLN-2 likelihood by Nelder and Mead's method from a fixed sequence of starting points. It searches in
 * coordinates without bounds: standardised means, log standard deviations and log odds.
 */
final class RegimeSearch {
    /**
     * The likelihood grows without limit as one regime shrinks onto a single month. So a regime's standard deviation
     * is kept above this share of the history's, and a climb that ends at the floor is not a fit.
     */
    private static final double SIGMA_FLOOR = 0.05;

    private static final double LARGEST_LOG_ODDS = 20;
    private static final int MOST_STEPS = 3000;

    private final ReturnHistory history;
    private final double mean;
    private final double deviation;
    private final HaltonSequenceGenerator starts = new HaltonSequenceGenerator(6);

    RegimeSearch(ReturnHistory history) {
        this.history = history;
        mean = history.mean();
        deviation = history.standardDeviation();
        starts.skipTo(0);
    }

    /** The summit nearest the next start, as mu1, sigma1, p12, mu2, sigma2, p21, with the calmer regime first. */
    double[] nextSummit() {
        double[] u = starts.nextVector();
        double[] start = {u[0] - 0.3, -0.8 * u[1], 3.5 * u[2] - 4.5, 0.5 - 2 * u[3], u[4], 4 * u[5] - 3.5};
        // A simplex can flatten short of the summit; a fresh one there finishes the climb.
        double[] p = parameters(climb(climb(start, 0.5), 0.05));
        return p[1] <= p[4] ? p : new double[] {p[3], p[4], p[5], p[0], p[1], p[2]};
    }

    boolean collapsed(double[] summit) {
        return summit[1] < 1.01 * SIGMA_FLOOR * deviation;
    }

    private double[] climb(double[] start, double step) {
        return new SimplexOptimizer(new SimpleValueChecker(-1, 1e-10, MOST_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::height),
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, step))
                .getPoint();
    }

    private double height(double[] point) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The fit was interrupted");
        }
        return new RegimeFilter(history, parameters(point)).logLikelihood();
    }

    private double[] parameters(double[] point) {
        return new double[] {
            mean + deviation * point[0], sigma(point[1]), probability(point[2]),
            mean + deviation * point[3], sigma(point[4]), probability(point[5])
        };
    }

    private double sigma(double coordinate) {
        return deviation * (SIGMA_FLOOR + StrictMath.exp(coordinate));
    }

    private static double probability(double logOdds) {
        return 1 / (1 + StrictMath.exp(-Math.max(-LARGEST_LOG_ODDS, Math.min(LARGEST_LOG_ODDS, logOdds))));
    }
}
