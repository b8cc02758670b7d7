package dev.rbc.c3.hedging;

/**
 * One scenario as a {@link Hedge} sees it. Months count from 1. Valid during that call and on that thread only. Only
 * the library implements this, and it may gain methods.
 */
public interface MarketPath {
    /** The length of the projection. */
    int months();

    /** A fund's gross accumulation factor in a month. */
    double factor(String fund, int month);

    /** What the general account earns in a month, as a fraction and before tax. */
    double earnedRate(int month);
}
