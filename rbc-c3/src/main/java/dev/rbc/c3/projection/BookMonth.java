package dev.rbc.c3.projection;

/**
 * One month of a whole book in one scenario. Amounts are in currency, and balances are at the month's end. Only the
 * library implements this, and it may gain methods. Immutable and thread-safe.
 */
public interface BookMonth {
    /** Months since the valuation date, from 1. */
    int month();

    /** Policies left. */
    double inForce();

    /** Their accounts. */
    double accountValue();

    /** Their outstanding surrender charges, {@code A}. */
    double surrenderAllowance();

    /** What the guarantees cost, before tax. */
    double claims();

    /** Revenue and surrender charges less claims and expenses, before tax. */
    double cashFlow();

    /** The hedge's gain before tax. */
    double hedgeGain();

    /** The month's earned rate {@code i}, as a fraction and before tax. */
    double earnedRate();

    /** {@code (1 − tax)·(cash flow + hedge gain + A(m) − (1 + i)·A(m − 1))}. */
    double gain();

    /** Assets less cash surrender values: the gains so far, with interest after tax. */
    double surplus();

    /**
     * The present value of the shortfall of assets against the liability that the rule holds. The scenario's result is
     * the greatest of these at a year-end.
     */
    double deficiency();
}
