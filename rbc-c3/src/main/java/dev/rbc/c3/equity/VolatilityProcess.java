package dev.rbc.c3.equity;

import java.util.Arrays;

/**
 * Stochastic log volatility in a block of scenarios. The state is {@code ln(s/τ)}, which reverts to zero and so stays
 * where {@link RowExponential} is fast.
 */
final class VolatilityProcess implements ReturnProcess {
    private final double[] returnShocks;
    private final double[] stateShocks;
    private final StochasticLogVolatility model;
    private final double floor;
    private final double softCap;
    private final double cap;
    private final double[] logRatios;
    private final double[] ratios;

    VolatilityProcess(StochasticLogVolatility model, double[] returnShocks, double[] stateShocks) {
        this.returnShocks = returnShocks;
        this.stateShocks = stateShocks;
        this.model = model;
        floor = StrictMath.log(model.minimumVolatility() / model.tau());
        softCap = StrictMath.log(model.softMaximumVolatility() / model.tau());
        cap = StrictMath.log(model.maximumVolatility() / model.tau());
        logRatios = new double[returnShocks.length];
        ratios = new double[returnShocks.length];
        Arrays.fill(logRatios, StrictMath.log(model.startingVolatility() / model.tau()));
    }

    @Override
    public void nextMonth(double[] logReturns) {
        double rho = model.rho();
        double tau = model.tau();
        revert(logRatios, 1 - model.phi(), softCap);
        shock(logRatios, returnShocks, model.sigmaV() * rho, stateShocks, model.sigmaV() * Math.sqrt(1 - rho * rho));
        clamp(logRatios, floor, cap);
        RowExponential.apply(logRatios, ratios, ratios.length);
        drift(ratios, model.a() / 12, model.b() * tau / 12, model.c() * tau * tau / 12, logReturns);
        diffuse(ratios, tau / Math.sqrt(12), returnShocks, logReturns);
    }

    private static void revert(double[] state, double kept, double softCap) {
        for (int i = 0; i < state.length; i++) {
            state[i] = Math.min(softCap, kept * state[i]);
        }
    }

    private static void shock(double[] state, double[] shared, double sharedWeight, double[] own, double ownWeight) {
        for (int i = 0; i < state.length; i++) {
            state[i] += sharedWeight * shared[i] + ownWeight * own[i];
        }
    }

    private static void clamp(double[] state, double floor, double cap) {
        for (int i = 0; i < state.length; i++) {
            state[i] = Math.min(cap, Math.max(floor, state[i]));
        }
    }

    private static void drift(double[] ratios, double constant, double linear, double quadratic, double[] logReturns) {
        for (int i = 0; i < ratios.length; i++) {
            logReturns[i] = constant + ratios[i] * (linear + quadratic * ratios[i]);
        }
    }

    private static void diffuse(double[] ratios, double monthlyTau, double[] shocks, double[] logReturns) {
        for (int i = 0; i < ratios.length; i++) {
            logReturns[i] += monthlyTau * ratios[i] * shocks[i];
        }
    }
}
