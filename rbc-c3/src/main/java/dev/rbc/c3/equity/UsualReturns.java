package dev.rbc.c3.equity;

import static dev.rbc.checks.Warnings.percent;

import dev.rbc.checks.Warnings;
import java.util.List;

/** The plausible yearly return and volatility of a fund of any model. */
final class UsualReturns {
    private static final double LEAST_DRIFT = -0.05;
    private static final double MOST_DRIFT = 0.25;
    private static final double MOST_VOLATILITY = 0.45;

    private UsualReturns() {}

    /** Doubts a yearly drift, continuously compounded, and volatility. The advice is a sentence on the likely slip. */
    static List<String> warnings(double drift, double volatility, String advice) {
        return Warnings.collect()
                .when(
                        drift < LEAST_DRIFT || drift > MOST_DRIFT,
                        () -> "The expected return is " + rounded(drift) + " a year, outside the usual "
                                + percent(LEAST_DRIFT) + " to " + percent(MOST_DRIFT) + ". " + advice)
                .when(
                        volatility > MOST_VOLATILITY,
                        () -> "The volatility is " + rounded(volatility) + " a year, outside the usual 0% to "
                                + percent(MOST_VOLATILITY) + ". " + advice)
                .list();
    }

    private static String rounded(double fraction) {
        return percent(Math.rint(1000 * fraction) / 1000);
    }
}
