package dev.rbc.c3.hedging;

import java.util.function.IntToDoubleFunction;

/** A strategy at work on one book. Used by one thread. */
@FunctionalInterface
public interface Hedge {
    /**
     * The gain before tax in each month of a scenario, counted from 1: cash received and the change in market value,
     * less trading costs and interest at the earned rate on what is tied up. It must depend on the path alone, and a
     * position must not depend on later months. The result is read before the next call.
     */
    IntToDoubleFunction gains(MarketPath path);
}
