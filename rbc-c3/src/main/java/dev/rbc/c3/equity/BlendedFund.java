package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A mix of other {@link Funds}, rebalanced at each month's end. It holds them as a policy would, so it bears their
 * expenses as well as any of its own. Immutable and thread-safe.
 *
 * @param weights each fund's name and its share, from 0 to 1; together they make 1
 * @since 0.2
 */
public record BlendedFund(Map<String, Double> weights) implements FundModel {
    private static final double ROUNDING = 1e-9;

    /** Checks and copies the weights. */
    public BlendedFund {
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        Checks checks = check();
        weights.forEach((fund, weight) ->
                checks.that(weight >= 0 && weight <= 1, "weights", "from 0 to 1 for " + fund, weight));
        checks.orThrow();
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw new InvalidInputException(
                    "weights", "must add up to 1, but add up to " + Checks.show(Math.rint(sum * 1e12) / 1e12));
        }
    }

    /**
     * A blend of these funds.
     *
     * @param weights each fund's name and its share, from 0 to 1
     * @throws InvalidInputException if a share is out of range, or they do not add up to 1
     */
    public static BlendedFund of(Map<String, Double> weights) {
        return new BlendedFund(weights);
    }
}
