package dev.rbc.c3.equity;

/** One random fund in a block of scenarios. It watches rows of normal shocks that are drawn afresh each month. */
interface ReturnProcess {
    /** Moves every scenario of the block on by a month, and gives that month's log returns. */
    void nextMonth(double[] logReturns);

    static boolean isRandom(FundModel model) {
        return model instanceof Lognormal || hasState(model);
    }

    /** Whether the model's volatility moves, so that it needs state shocks. */
    static boolean hasState(FundModel model) {
        return model instanceof RegimeSwitchingLognormal || model instanceof StochasticLogVolatility;
    }

    /** A model that has a state, at the valuation date. The two rows of shocks are independent. */
    static ReturnProcess start(FundModel model, double[] returnShocks, double[] stateShocks) {
        return model instanceof RegimeSwitchingLognormal regimes
                ? new RegimeProcess(regimes, returnShocks, stateShocks)
                : new VolatilityProcess((StochasticLogVolatility) model, returnShocks, stateShocks);
    }

    static ReturnProcess start(Lognormal model, double[] returnShocks) {
        return logReturns -> scale(returnShocks, model.mu(), model.sigma(), logReturns);
    }

    private static void scale(double[] shocks, double mu, double sigma, double[] logReturns) {
        for (int i = 0; i < shocks.length; i++) {
            logReturns[i] = mu + sigma * shocks[i];
        }
    }
}
