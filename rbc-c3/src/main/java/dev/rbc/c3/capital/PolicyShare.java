package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;

/**
 * One policy's part of a result, in currency and for all the policies that its row stands for. Only the library
 * implements this, and it may gain methods. Immutable and thread-safe.
 *
 * @since 0.2
 */
public interface PolicyShare {
    /** The policy's id. */
    String id();

    /** The name of its product. */
    String product();

    /** Its cash surrender value at the valuation date. */
    double cashSurrenderValue();

    /**
     * Its mean deficiency over the tail, at the whole book's worst year; negative if its gains offset the losses of
     * others. A product's policies add up to {@link ProductCapital#deficiency()}.
     */
    Estimate deficiency();

    /** The capital in proportion to that deficiency. A product's policies add up to {@link ProductCapital#capital()}. */
    Estimate capital();
}
