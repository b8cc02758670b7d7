package dev.rbc.c3.factors;

import dev.rbc.c3.policy.Policy;

/**
 * One policy under the factor method. Amounts are in currency. Only the library implements this, and it may gain
 * methods. Immutable and thread-safe.
 */
public interface PolicyCharge {
    /** The policy or model point. */
    Policy policy();

    /** The death benefit's base for one policy: the greater part, if it has two. */
    double guarantee();

    /** The cost factor, interpolated. */
    double cost();

    /** The margin factor, interpolated, times the product's revenue over the grid's margin rate. */
    double margin();

    /** {@code count × (guarantee·cost − account·margin·scaling)}, which is negative where margins exceed the cost. */
    double amount();
}
