package dev.rbc.multiline;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * A line's {@linkplain Shock#losses shock losses} at any probability, in a form quick enough for every scenario. A
 * scenario's <i>mildness</i> is 0 at the 99th percentile and 1 at the median, and runs on past both.
 */
final class ShockCurve {
    private static final double LOG_SPAN = StrictMath.log(Shock.MEDIAN / Shock.SEVERE);

    private final double[] severe;
    private final double[] logRatios;
    private final double[] unpricedShares;
    private final int lag;

    ShockCurve(Shock shock) {
        severe = shock.severeClaims().stream().mapToDouble(Double::doubleValue).toArray();
        logRatios = new double[severe.length];
        unpricedShares = new double[severe.length];
        Arrays.setAll(
                logRatios,
                year -> severe[year] > 0 ? StrictMath.log(shock.medianClaims().get(year) / severe[year]) : 0);
        Arrays.setAll(unpricedShares, year -> 1 - shock.repricedShare().inYear(year + 1));
        lag = shock.pricingLag().orElse(severe.length);
    }

    /** The probability of a worse shock than that of this standard normal. Pure Java, so alike on every platform. */
    static double probability(double normal) {
        return Math.max(1e-30, Erf.erfc(normal / Math.sqrt(2)) / 2);
    }

    static double mildness(double probability) {
        return StrictMath.log(probability / Shock.SEVERE) / LOG_SPAN;
    }

    /** The number of years up to the last with any claims. */
    int years() {
        int years = severe.length;
        while (years > 0 && severe[years - 1] == 0) {
            years--;
        }
        return years;
    }

    /** The claims that prices do not cover in a year, counted from 0. */
    double loss(int year, double mildness) {
        if (year >= severe.length) {
            return 0;
        }
        double priced = year >= lag ? claims(year - lag, mildness) : 0;
        return Math.max(0, claims(year, mildness) - priced) * unpricedShares[year];
    }

    private double claims(int year, double mildness) {
        return severe[year] * StrictMath.exp(mildness * logRatios[year]);
    }
}
