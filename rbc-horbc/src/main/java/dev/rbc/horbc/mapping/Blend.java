package dev.rbc.horbc.mapping;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A weighted sum of required surpluses. Least squares is linear in them, so every figure of a fit is one, and its
 * sampling error follows from theirs.
 *
 * @param weights by the number that {@link Surpluses} gives each
 */
record Blend(Map<Integer, Double> weights) {
    static final Blend NOTHING = new Blend(Map.of());

    static Blend of(int surplus) {
        return new Blend(Map.of(surplus, 1.0));
    }

    Blend times(double factor) {
        return NOTHING.plus(factor, this);
    }

    Blend plus(double factor, Blend other) {
        Map<Integer, Double> sum = new LinkedHashMap<>(weights);
        other.weights.forEach((surplus, weight) -> sum.merge(surplus, factor * weight, Double::sum));
        return new Blend(sum);
    }
}
