package dev.rbc.measures;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A figure worked out from independent scenarios, together with each scenario's influence on it. Figures from the same
 * scenarios can be added, multiplied and divided, and the error of the outcome allows for their moving together: the
 * change in a CTE between two runs on the same scenarios is known far better than either CTE. It takes 8 bytes for each
 * scenario. Immutable and thread-safe.
 *
 * <pre>{@code
 * Estimate gap = losses.tail(0.98).cte().minus(losses.tail(0.7).cte()).estimate();
 * }</pre>
 *
 * @since 0.2
 */
public final class Statistic implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double[] NO_INFLUENCE = {};

    private final double value;
    // To first order the figure's error is the sum of these, less its expectation.
    private final double[] influence;
    // Scenario i is in replicate i % replicates, and only the replicates are independent.
    private final int replicates;
    // A standard error that has nothing to do with which scenarios were drawn.
    private final double otherError;
    private final boolean openBelow;
    private final boolean openAbove;

    Statistic(
            double value, double[] influence, int replicates, double otherError, boolean openBelow, boolean openAbove) {
        this.replicates = replicates;
        this.otherError = otherError;
        this.value = value;
        this.influence = influence;
        this.openBelow = openBelow;
        this.openAbove = openAbove;
    }

    /**
     * A figure that has no sampling error.
     *
     * @param value any finite number
     */
    public static Statistic exact(double value) {
        check().finite("value", value).orThrow();
        return new Statistic(value, NO_INFLUENCE, Integer.MAX_VALUE, 0, false, false);
    }

    /** The best estimate. */
    public double value() {
        return value;
    }

    /** The figure with its standard error and a 95% interval that allows for skewness. */
    public Estimate estimate() {
        double mean = Arrays.stream(influence).average().orElse(0);
        double squares = 0;
        double cubes = 0;
        int terms = Math.min(replicates, influence.length);
        for (int replicate = 0; replicate < terms; replicate++) {
            double deviation = 0;
            for (long scenario = replicate; scenario < influence.length; scenario += terms) {
                deviation += influence[(int) scenario] - mean;
            }
            squares += deviation * deviation;
            cubes += deviation * deviation * deviation;
        }
        Estimate sampled = terms < influence.length
                ? SkewedInterval.ofReplicates(value, terms, squares, cubes)
                : SkewedInterval.of(value, terms, squares, cubes);
        return SkewedInterval.open(otherError == 0 ? sampled : widened(sampled), openBelow, openAbove);
    }

    private Estimate widened(Estimate sampled) {
        double reach = Estimate.Z * otherError;
        return new Estimate(
                value,
                StrictMath.hypot(sampled.standardError(), otherError),
                value - StrictMath.hypot(value - sampled.low(), reach),
                value + StrictMath.hypot(sampled.high() - value, reach));
    }

    /**
     * This figure with a further error that is independent of the scenarios', such as that of an approximation. Where
     * two such figures are combined, their further errors are taken to add up, which is the worst case.
     *
     * @param standardError in the figure's unit, 0 or more
     * @throws dev.rbc.faults.InvalidInputException if it is negative or not finite
     */
    public Statistic withError(double standardError) {
        check().notNegative("standardError", standardError).orThrow();
        return new Statistic(value, influence, replicates, otherError + standardError, openBelow, openAbove);
    }

    /** This figure plus a known, finite amount. */
    public Statistic plus(double amount) {
        return plus(exact(amount));
    }

    /**
     * The sum of two figures.
     *
     * @throws dev.rbc.faults.InvalidInputException if they come from different numbers of scenarios
     */
    public Statistic plus(Statistic other) {
        return combine(value + other.value, 1, other, 1);
    }

    /**
     * This figure less another.
     *
     * @throws dev.rbc.faults.InvalidInputException if they come from different numbers of scenarios
     */
    public Statistic minus(Statistic other) {
        return combine(value - other.value, 1, other, -1);
    }

    /** This figure times a known, finite factor. */
    public Statistic times(double factor) {
        return times(exact(factor));
    }

    /**
     * The product of two figures.
     *
     * @throws dev.rbc.faults.InvalidInputException if they come from different numbers of scenarios
     */
    public Statistic times(Statistic other) {
        return combine(value * other.value, other.value, other, value);
    }

    /**
     * This figure divided by another.
     *
     * @throws dev.rbc.faults.InvalidInputException if that is zero, or they come from different numbers of scenarios
     */
    public Statistic over(Statistic divisor) {
        check().that(divisor.value != 0, "divisor", "other than 0", divisor.value)
                .orThrow();
        double ratio = value / divisor.value;
        return combine(ratio, 1 / divisor.value, divisor, -ratio / divisor.value);
    }

    /**
     * The greater of this figure and a finite floor, for use in a further sum; a figure below the floor has no error.
     * To report a floored figure use {@code estimate().atLeast(floor)}, which keeps the part of the interval above it.
     */
    public Statistic atLeast(double floor) {
        check().finite("floor", floor).orThrow();
        return value >= floor ? this : new Statistic(floor, NO_INFLUENCE, Integer.MAX_VALUE, 0, false, openAbove);
    }

    /** The lesser of this figure and a finite ceiling; a figure above the ceiling has no error. */
    public Statistic atMost(double ceiling) {
        return times(-1).atLeast(-ceiling).times(-1);
    }

    private Statistic combine(double outcome, double slope, Statistic other, double otherSlope) {
        int size = Math.max(influence.length, other.influence.length);
        int least = Math.min(influence.length, other.influence.length);
        check().that(least == 0 || least == size, "scenarios", "the same in both figures", least + " and " + size)
                .orThrow();
        double[] terms = new double[size];
        addInfluence(terms, slope);
        other.addInfluence(terms, otherSlope);
        // Adding zero turns −0 into 0.
        return new Statistic(
                outcome + 0.0,
                terms,
                Math.min(replicates, other.replicates),
                Math.abs(slope) * otherError + Math.abs(otherSlope) * other.otherError,
                isOpenAbove(-slope) || other.isOpenAbove(-otherSlope),
                isOpenAbove(slope) || other.isOpenAbove(otherSlope));
    }

    private void addInfluence(double[] terms, double slope) {
        for (int scenario = 0; scenario < influence.length; scenario++) {
            terms[scenario] += slope * influence[scenario];
        }
    }

    private boolean isOpenAbove(double slope) {
        return (slope > 0 && openAbove) || (slope < 0 && openBelow);
    }

    @Override
    public String toString() {
        return estimate().toString();
    }
}
