package dev.rbc.c3.hedging;

import java.io.Serializable;
import java.util.List;

/**
 * A stated way of hedging, without which a projection takes no credit for hedges. {@link StaticPuts} and
 * {@link DeltaHedge} are built in. An implementation is immutable and thread-safe.
 */
public interface HedgeStrategy extends Serializable {
    /** The funds that it trades, each of which the scenarios must have. */
    List<String> funds();

    /** The markets in which it needs to know the book's claims. Each costs as much to project as a scenario. */
    default List<MarketShock> shocks() {
        return List.of();
    }

    /** Sets the strategy up for a book. It is called once on each thread of a run. */
    Hedge open(HedgedBook book);
}
