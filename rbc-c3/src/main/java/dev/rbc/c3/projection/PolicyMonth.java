package dev.rbc.c3.projection;

import dev.rbc.c3.policy.Benefit;

/**
 * One month of one policy in one scenario. The account and bases are for a single policy at the end of the month.
 * Numbers of policies and cash flows are for all that the model point stands for, and before tax. A policy
 * that is split among start ages shows the sum of its cohorts, and their mean account and bases. Only the library
 * implements this, and it may gain methods. Immutable and thread-safe.
 */
public interface PolicyMonth {
    /** Months since the valuation date, from 1. */
    int month();

    /** The age during the month. */
    int age();

    /** The account over all funds. At maturity it is what is paid out. */
    double accountValue();

    /** The base of a benefit: zero if the policy does not have it, or it has ended. */
    double base(Benefit benefit);

    /** Policies that died. */
    double deaths();

    /** Policies that lapsed. */
    double lapses();

    /** Policies that took the income benefit. */
    double elections();

    /** Policies left at the end of the month: none after maturity. */
    double inForce();

    /** Partial and guaranteed withdrawals, whether the account or the insurer paid them. */
    double withdrawals();

    /** The insurer's part of the charges, and the {@link #benefitFees()}. */
    double revenue();

    /**
     * The part of the revenue that is fees on the benefits' bases.
     *
     * @since 0.2
     */
    default double benefitFees() {
        return 0;
    }

    /**
     * The claims that a reinsurer pays, less the benefit fees that it takes.
     *
     * @since 0.2
     */
    default double reinsurance() {
        return 0;
    }

    /** Surrender charges collected. */
    double surrenderCharges();

    /** What a benefit cost the insurer beyond the account, before reinsurance. */
    double claims(Benefit benefit);

    /** Expenses paid. */
    double expenses();

    /** Revenue, surrender charges and reinsurance, less claims and expenses. */
    default double cashFlow() {
        double flow = revenue() + surrenderCharges() + reinsurance() - expenses();
        for (Benefit benefit : Benefit.values()) {
            flow -= claims(benefit);
        }
        return flow;
    }

    /** The surrender charges outstanding on the policies left: their accounts less their cash surrender values. */
    double surrenderAllowance();
}
