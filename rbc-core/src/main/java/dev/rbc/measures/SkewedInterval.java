package dev.rbc.measures;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The 95% interval of a sum of skewed terms, by the cubic transformation of P. Hall, "On the removal of skewness by
 * transformation" (1992). A tail's terms are mostly zero and a few are large, so a sample that is too low also looks too
 * precise, and 1.96 standard errors either side would cover too seldom.
 */
final class SkewedInterval {
    private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

    private SkewedInterval() {}

    /** From the sums of the squares and cubes of the terms about their mean. */
    static Estimate of(double value, int terms, double squares, double cubes) {
        return of(value, terms, squares, cubes, Estimate.Z);
    }

    /** The same from the sums of two or more replicates, which are too few to give their spread exactly. */
    static Estimate ofReplicates(double value, int replicates, double squares, double cubes) {
        double point = STUDENT.computeIfAbsent(
                replicates, count -> new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975));
        return of(value, replicates, squares, cubes, point);
    }

    private static Estimate of(double value, int terms, double squares, double cubes, double point) {
        if (terms < 2 || squares == 0) {
            return Estimate.exact(value);
        }
        double error = Math.sqrt(squares * terms / (terms - 1));
        double ratio = cubes / squares / Math.sqrt(squares);
        // No sample's ratio is beyond 1, but one made of rounding errors can be.
        double skewness = Double.isFinite(ratio) ? Math.max(-1, Math.min(1, ratio)) : 0;
        return new Estimate(
                value,
                error,
                value - error * studentised(point, skewness),
                value - error * studentised(-point, skewness));
    }

    /** Takes away the bounds that the sample cannot give. */
    static Estimate open(Estimate estimate, boolean below, boolean above) {
        return new Estimate(
                estimate.value(),
                below || above ? Double.POSITIVE_INFINITY : estimate.standardError(),
                below ? Double.NEGATIVE_INFINITY : estimate.low(),
                above ? Double.POSITIVE_INFINITY : estimate.high());
    }

    /** Solves {@code t + s·t²/3 + s²·t³/27 + s/6 = normal} for {@code t}, in a form that is exact at no skewness. */
    private static double studentised(double normal, double skewness) {
        double shifted = normal - skewness / 6;
        double root = StrictMath.cbrt(1 + skewness * shifted);
        return 3 * shifted / (root * root + root + 1);
    }
}
