package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;

/** A multiple of a CTE, as one term of a sum over the same scenarios. */
record WeightedCte(double weight, LossSample losses, double level) {
    /**
     * The sum of two terms. A CTE is VaR plus the mean excess over it divided by the tail's share, so the error of the
     * sum is that of the mean of the weighted excesses, which allows for the terms moving together.
     */
    Estimate plus(WeightedCte other) {
        Estimate first = losses.cte(level);
        Estimate second = other.losses.cte(other.level);
        double value = weight * first.value() + other.weight * second.value();
        if (Double.isInfinite(first.standardError() + second.standardError())) {
            return Estimate.normal(value, Double.POSITIVE_INFINITY);
        }
        double[] excesses = new double[losses.size()];
        addExcesses(excesses);
        other.addExcesses(excesses);
        return Estimate.normal(value, LossSample.of(excesses).mean().standardError());
    }

    private void addExcesses(double[] excesses) {
        double threshold = losses.valueAtRisk(level).value();
        for (int scenario = 0; scenario < excesses.length; scenario++) {
            excesses[scenario] += weight * Math.max(losses.loss(scenario) - threshold, 0) / (1 - level);
        }
    }
}
