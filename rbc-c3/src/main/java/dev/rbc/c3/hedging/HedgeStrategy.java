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

    /**
     * The last month in which it holds a position whatever becomes of the book, or 0 if it ends with the guarantees. A
     * projection to run-off lasts at least so long.
     *
     * @since 0.2
     */
    default int lastMonth() {
        return 0;
    }

    /**
     * Reasons to doubt its terms, as sentences.
     *
     * @since 0.2
     */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * Further reasons to doubt that it suits a book, as sentences.
     *
     * @since 0.2
     */
    default List<String> warnings(HedgedBook book) {
        return List.of();
    }
}
