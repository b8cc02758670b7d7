package dev.rbc.diltc.model;

/**
 * The model's steps over a row of scenarios. Each is a short loop without branches, because that is what JDK 17 turns
 * into vector instructions; a longer body or a conditional expression runs several times slower.
 */
final class Rows {
    // Takes any difference between loss ratios far past 1, and none to infinity.
    private static final double STEEP = 1e200;

    private Rows() {}

    static void combine(double correlation, double[] deviates, double shock, double[] normals, int count) {
        for (int i = 0; i < count; i++) {
            deviates[i] = correlation * deviates[i] + shock * normals[i];
        }
    }

    static void interpolate(double[] recent, double[] older, double part, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = recent[i] + part * (older[i] - recent[i]);
        }
    }

    static void premiumFactors(Management management, double[] pricing, double[] into, int count) {
        sharesRaised(pricing, management.highRepriceRatio(), management.highPhaseIn(), into, count);
        addSharesCut(pricing, management.lowRepriceRatio(), management.lowPhaseIn(), into, count);
        sharesToFactors(pricing, 1 / management.targetLossRatio(), into, count);
    }

    private static void sharesRaised(double[] pricing, double high, double phaseIn, double[] shares, int count) {
        for (int i = 0; i < count; i++) {
            shares[i] = phaseIn * isPositive(pricing[i] - high);
        }
    }

    private static void addSharesCut(double[] pricing, double low, double phaseIn, double[] shares, int count) {
        for (int i = 0; i < count; i++) {
            shares[i] += phaseIn * isPositive(low - pricing[i]);
        }
    }

    private static void sharesToFactors(double[] pricing, double perTarget, double[] shares, int count) {
        for (int i = 0; i < count; i++) {
            shares[i] = 1 + shares[i] * (pricing[i] * perTarget - 1);
        }
    }

    static void lossRatios(
            double[] previous,
            double[] premiumFactors,
            double[] deviates,
            double floor,
            double cap,
            double[] into,
            int count) {
        for (int i = 0; i < count; i++) {
            into[i] = Math.min(cap, Math.max(floor, previous[i] / premiumFactors[i] + deviates[i]));
        }
    }

    static void gains(double breakEven, double[] lossRatios, double afterTax, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = (breakEven - lossRatios[i]) * afterTax;
        }
    }

    static void reciprocals(double[] values, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = 1 / values[i];
        }
    }

    static void reserves(double[] pricing, double threshold, double multiple, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = multiple * positivePart(pricing[i] - threshold);
        }
    }

    static void rollForward(
            double[] slopes, double[] levels, double[] carried, double gainPerSurplus, double[] gains, int count) {
        for (int i = 0; i < count; i++) {
            slopes[i] = slopes[i] * carried[i] + gainPerSurplus;
        }
        for (int i = 0; i < count; i++) {
            levels[i] = levels[i] * carried[i] + gains[i];
        }
    }

    static void raiseToCover(double[] slopes, double[] levels, double[] reserves, double[] leastSurplus, int count) {
        for (int i = 0; i < count; i++) {
            leastSurplus[i] = Math.max(leastSurplus[i], (reserves[i] - levels[i]) / slopes[i]);
        }
    }

    /** Exactly 1 if the value is above zero, and otherwise exactly 0. */
    private static double isPositive(double value) {
        return 1 - positivePart(1 - (value + Math.abs(value)) * STEEP);
    }

    /** Exactly {@code max(0, value)}, in half the instructions. */
    private static double positivePart(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
