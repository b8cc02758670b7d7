package dev.rbc.horbc.deviations;

import com.google.common.math.LongMath;
import dev.rbc.checks.Checks;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;

/**
 * Evenly spaced amounts on which one life's claims are laid, and the window of them that holds a portfolio's total.
 * Amounts are counted from the least claim, so that it lies on the grid exactly.
 *
 * @param step the money between neighbouring points
 * @param first the index of the window's first point
 * @param points the window's length, a power of two
 */
record ClaimGrid(double step, long first, int points) {
    /** The most that splitting claims between grid points may add to their variance, as a share of it. */
    static final double VARIANCE_TOLERANCE = 1e-4;

    private static final int FEWEST_POINTS = 1 << 16;
    private static final int MOST_POINTS = 1 << 22;

    /** The total falls beyond either end of the window with a probability under exp(-28), or 7e-13. */
    private static final double TAIL_EXPONENT = 28;

    /** The coarsest grid that is fine enough, or the claims' own lattice where they have one. */
    static ClaimGrid choose(EmpiricalDistribution claims, long lives) {
        double lattice = commonStep(claims);
        double width = window(claims, lives, 0).width();
        for (int points = FEWEST_POINTS; points <= MOST_POINTS; points *= 2) {
            // The margin leaves room for the window's own widening by the split.
            double step = 1.02 * width / points;
            if (lattice >= step) {
                return covering(window(claims, lives, 0), lattice);
            }
            if (addedVariance(claims, step) <= VARIANCE_TOLERANCE * claims.variance()) {
                return covering(window(claims, lives, step), step);
            }
        }
        throw new InvalidInputException(
                "claims",
                "span too wide a range for " + lives + " lives: a grid of " + MOST_POINTS
                        + " points is too coarse for them. The largest claim is " + Checks.show(largest(claims))
                        + "; set a retention");
    }

    /**
     * The probability at each point, modulo the window's length. A claim between two points is split between them so
     * that its mean is kept.
     */
    double[] spread(EmpiricalDistribution claims) {
        double[] mass = new double[points];
        for (int i = 0; i < claims.size(); i++) {
            double position = position(claims, i, step);
            long below = (long) position;
            double upperShare = position - below;
            mass[slot(below)] += claims.probability(i) * (1 - upperShare);
            mass[slot(below + 1)] += claims.probability(i) * upperShare;
        }
        return mass;
    }

    /** Where the circular transform keeps the point with this index. */
    int slot(long index) {
        return (int) (index % points);
    }

    private record Window(double low, double high) {
        double width() {
            return high - low;
        }
    }

    private static Window window(EmpiricalDistribution claims, long lives, double splitStep) {
        double mean = claims.mean() - claims.value(0);
        double range = largest(claims) - claims.value(0) + splitStep;
        double variance = lives * claims.variance() * (1 + VARIANCE_TOLERANCE);
        return new Window(
                Math.max(0, lives * mean - reach(variance, mean)),
                Math.min(lives * range, lives * mean + reach(variance, range - mean)));
    }

    /** Bernstein's inequality, solved for the distance from the mean, when no life strays further than the bound. */
    private static double reach(double variance, double bound) {
        double linear = bound * TAIL_EXPONENT / 3;
        return linear + Math.sqrt(linear * linear + 2 * variance * TAIL_EXPONENT);
    }

    private static ClaimGrid covering(Window window, double step) {
        long first = (long) (window.low() / step);
        long last = (long) Math.ceil(window.high() / step);
        return new ClaimGrid(step, first, (int) LongMath.ceilingPowerOfTwo(last - first + 1));
    }

    private static double addedVariance(EmpiricalDistribution claims, double step) {
        double sum = 0;
        for (int i = 0; i < claims.size(); i++) {
            double position = position(claims, i, step);
            double upperShare = position - Math.floor(position);
            sum += claims.probability(i) * upperShare * (1 - upperShare);
        }
        return sum * step * step;
    }

    /** A claim's place in steps; one that misses a point only by rounding is put on it. */
    private static double position(EmpiricalDistribution claims, int index, double step) {
        return snapped((claims.value(index) - claims.value(0)) / step);
    }

    /** The largest step that divides every claim, if they are whole cents or only two amounts; otherwise zero. */
    private static double commonStep(EmpiricalDistribution claims) {
        if (claims.size() == 2) {
            return claims.value(1) - claims.value(0);
        }
        long divisor = 0;
        for (int i = 1; i < claims.size(); i++) {
            double cents = position(claims, i, 0.01);
            if (cents != (double) (long) cents) {
                return 0;
            }
            divisor = LongMath.gcd(divisor, (long) cents);
        }
        return divisor / 100.0;
    }

    private static double snapped(double position) {
        double nearest = Math.rint(position);
        return Math.abs(position - nearest) <= 1e-12 * nearest ? nearest : position;
    }

    private static double largest(EmpiricalDistribution claims) {
        return claims.value(claims.size() - 1);
    }
}
