package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import org.apache.commons.math3.special.Erf;

/** A lognormal market with a yearly volatility and a continuously compounded rate. */
record BlackScholes(double volatility, double rate) {
    static Checks checkMarket(double volatility, double riskFreeRate) {
        return check().between("volatility", volatility, 0.001, 1).between("riskFreeRate", riskFreeRate, -0.05, 0.25);
    }

    static Warnings doubtMarket(double volatility, double riskFreeRate) {
        return Warnings.collect()
                .usualRate("volatility", volatility, 0.05, 0.5)
                .usualRate("riskFreeRate", riskFreeRate, -0.01, 0.1);
    }

    double put(double index, double strike, int monthsLeft) {
        double discounted = strike * StrictMath.exp(-rate * monthsLeft / 12);
        if (monthsLeft == 0 || index == 0) {
            return Math.max(discounted - index, 0);
        }
        double deviation = volatility * Math.sqrt(monthsLeft / 12.0);
        double d1 = StrictMath.log(index / discounted) / deviation + deviation / 2;
        return discounted * upperTail(d1 - deviation) - index * upperTail(d1);
    }

    private static double upperTail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }
}
