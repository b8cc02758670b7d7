package dev.rbc.c3.capital;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.Statistic;
import java.util.Optional;

/**
 * One result less another on the same scenarios, in currency. {@link C3Result#changeFrom} makes it. Immutable and
 * thread-safe.
 *
 * @since 0.2
 */
public final class C3Change {
    private final Estimate capital;
    private final Estimate totalAssets;
    private final Optional<Estimate> reserve;

    private C3Change(Estimate capital, Estimate totalAssets, Optional<Estimate> reserve) {
        this.capital = capital;
        this.totalAssets = totalAssets;
        this.reserve = reserve;
    }

    static C3Change of(Requirement from, Requirement to) {
        return new C3Change(
                flooredChange(from.capital(), to.capital()),
                to.totalAssets().minus(from.totalAssets()).estimate(),
                to.reserve()
                        .flatMap(after ->
                                from.reserve().map(before -> after.minus(before).estimate())));
    }

    /** Capital that is floored in this run may not be in the next, so the interval takes in both cases. */
    private static Estimate flooredChange(Statistic from, Statistic to) {
        Estimate change = to.atLeast(0).minus(from.atLeast(0)).estimate();
        Estimate before = from.estimate();
        Estimate after = to.estimate();
        if (before.low() >= 0 && after.low() >= 0) {
            return change;
        }
        // Flooring moves a change towards zero, and keeps it within what the two intervals allow.
        Estimate free = to.minus(from).estimate();
        double low = Math.max(Math.min(free.low(), 0), Math.max(after.low(), 0) - Math.max(before.high(), 0));
        double high = Math.min(Math.max(free.high(), 0), Math.max(after.high(), 0) - Math.max(before.low(), 0));
        return Estimate.ofInterval(change.value(), Math.min(low, change.value()), Math.max(high, change.value()));
    }

    /** The change in {@link C3Result#capital()}. */
    public Estimate capital() {
        return capital;
    }

    /** The change in {@link C3Result#totalAssetRequirement()}. */
    public Estimate totalAssetRequirement() {
        return totalAssets;
    }

    /** The change in {@link C3Result#reserve()}; empty if either rule gives none. */
    public Optional<Estimate> reserve() {
        return reserve;
    }

    @Override
    public String toString() {
        return "C3Change[capital=" + capital + "]";
    }
}
