package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.Statistic;
import java.io.Serializable;

/**
 * Shares capital among the parts of a book.
 *
 * @param capital not yet floored
 */
record CapitalSplit(Statistic tailMeasure, Statistic capital, double cashValue) implements Serializable {
    /** The capital in proportion to a part of the tail measure; failing that to cash values; failing that evenly. */
    Estimate of(Statistic part, double partsCashValue, double evenShare) {
        if (tailMeasure.value() <= 0) {
            return capital.estimate().atLeast(0).times(cashValue > 0 ? partsCashValue / cashValue : evenShare);
        }
        Statistic share = part.over(tailMeasure);
        if (capital.value() <= 0) {
            return capital.estimate().atLeast(0).times(share.value());
        }
        Estimate estimate = share.times(capital).estimate();
        // The whole of the capital cannot be negative, though a lesser part can.
        return Math.abs(share.value() - 1) < 1e-12 ? estimate.atLeast(0) : estimate;
    }
}
