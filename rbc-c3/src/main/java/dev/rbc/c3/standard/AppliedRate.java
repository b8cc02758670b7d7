package dev.rbc.c3.standard;

import java.util.OptionalDouble;

/**
 * A prescribed rate as one cohort of a policy met it in one scenario, and where it came from. It holds until the next of
 * its kind. Immutable and thread-safe.
 *
 * @param month the first month, from 1, in which it applies
 * @param assumption what it is a rate of
 * @param rate yearly: see each {@link Assumption}
 * @param guaranteeValue the guarantee actuarial present value (GAPV) behind it, for one policy, if there is one
 * @param ratio the in-the-moneyness or other ratio that chose the row, if one did
 * @param source the table, row and column or the figure that gave it, and any factor, by their names in a study
 * @since 0.2
 */
public record AppliedRate(
        int month,
        Assumption assumption,
        double rate,
        OptionalDouble guaranteeValue,
        OptionalDouble ratio,
        String source) {
    /** What a rate applies to. */
    public enum Assumption {
        /** The chance that one life dies. */
        MORTALITY,
        /** The share of the policies that surrender. */
        SURRENDER,
        /** The share of the account that is withdrawn. */
        PARTIAL_WITHDRAWAL,
        /** The share of the guaranteed maximum that is withdrawn. */
        UTILISATION,
        /** Deposits as a share of the year before's. */
        DEPOSIT,
        /** The share of the policies that annuitise, at once. */
        ANNUITIZATION,
        /** An amount for each policy. */
        EXPENSE
    }
}
