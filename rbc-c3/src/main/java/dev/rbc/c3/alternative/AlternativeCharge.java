package dev.rbc.c3.alternative;

import dev.rbc.c3.policy.Policy;

/**
 * One policy under the whole factor method. Amounts are in currency, for all the policies of a model point, and any may
 * be below zero. Only the library implements this, and it may gain methods. Immutable and thread-safe.
 *
 * @since 0.2
 */
public interface AlternativeCharge {
    /** The policy or model point. */
    Policy policy();

    /** Its design, fund class and coordinates. */
    GridPlace place();

    /** The death benefit's base for one policy: the greater part, if it has two. */
    double guarantee();

    /** The cost factor for each unit of guarantee, with any earnings enhancement's and the product's multiplier. */
    double cost();

    /** The margin factor for each unit of account, at the product's own margin and with its multiplier. */
    double margin();

    /** The scaling factor, the report's R. */
    double scaling();

    /** The net single premium on the company's mortality over that on the grid's: 1 if there is no adjustment. */
    double mortalityRatio();

    /** Component GC: {@code guarantee × cost − account × margin × scaling}, adjusted for mortality. */
    double guaranteedCost();

    /** Component CA, before scaling: what writes off the surrender charges of the policies that stay. */
    double chargeAmortisation();

    /** Component FE, before scaling: fixed expenses less fixed fees. */
    double fixedExpenses();

    /** What is held over the cash surrender value: {@code R × (CA + FE) + GC}. */
    default double amount() {
        return scaling() * (chargeAmortisation() + fixedExpenses()) + guaranteedCost();
    }
}
