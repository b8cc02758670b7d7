package dev.rbc.c3.hedging;

/**
 * What a {@link HedgeStrategy} knows of the whole book at the valuation date. Only the library implements this, and it
 * may gain methods. Immutable and thread-safe.
 */
public interface HedgedBook {
    /** The length of the projection. */
    int months();

    /** The book's account value in a fund. */
    double accountValue(String fund);

    /**
     * The cost of all the guarantees in a month, counted from 1, before tax.
     *
     * @param shock an index into {@link HedgeStrategy#shocks()}
     */
    double claims(int shock, int month);
}
