package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sells futures against the book's guarantees, and resets the position at a set interval. Immutable and thread-safe.
 *
 * <p>The underlying is the book's starting holding of the hedged funds. The book is first projected with that holding
 * shocked to each of 128 levels and every fund then growing at the risk-free rate, which gives each month's claims as
 * a function of the index. The position is the Black–Scholes delta of those claims. That is exact for a guarantee that
 * depends only on where the index ends; it does not follow a ratchet up, or the lapses and withdrawals of a particular
 * path. Revenue is not hedged.
 */
public final class DeltaHedge implements HedgeStrategy {
    private static final long serialVersionUID = 1;

    private final List<String> funds;
    private final double volatility;
    private final double riskFreeRate;
    private final int intervalMonths;
    private final double tradingCost;
    private final double share;

    private DeltaHedge(Builder builder) {
        funds = requireNonNull(builder.funds);
        volatility = requireNonNull(builder.volatility);
        riskFreeRate = requireNonNull(builder.riskFreeRate);
        intervalMonths = builder.intervalMonths;
        tradingCost = builder.tradingCost;
        share = builder.share;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.funds = funds;
        builder.volatility = volatility;
        builder.riskFreeRate = riskFreeRate;
        builder.intervalMonths = intervalMonths;
        builder.tradingCost = tradingCost;
        builder.share = share;
        return builder;
    }

    /** The funds that are sold short: at least one. */
    @Override
    public List<String> funds() {
        return funds;
    }

    /** The yearly volatility behind the deltas, from 0.001 to 1. */
    public double volatility() {
        return volatility;
    }

    /** The effective yearly rate behind the deltas, from −0.05 to 0.25. */
    public double riskFreeRate() {
        return riskFreeRate;
    }

    /** Months between trades, from 1 to 120. */
    public int intervalMonths() {
        return intervalMonths;
    }

    /** The cost of a trade as a share of its value, up to 0.05. */
    public double tradingCost() {
        return tradingCost;
    }

    /** The share of the delta that is hedged, from 0 to 1. */
    public double share() {
        return share;
    }

    @Override
    public List<MarketShock> shocks() {
        return DeltaLattice.shocks(riskFreeRate);
    }

    @Override
    public Hedge open(HedgedBook book) {
        return new FuturesPosition(this, book);
    }

    private void validate() {
        BlackScholes.checkMarket(volatility, riskFreeRate)
                .that(!funds.isEmpty(), "funds", "at least one fund", "empty")
                .that(Set.copyOf(funds).size() == funds.size(), "funds", "all different", funds)
                .between("intervalMonths", intervalMonths, 1, 120)
                .between("tradingCost", tradingCost, 0, 0.05)
                .fraction("share", share)
                .orThrow();
    }

    private List<?> values() {
        return Arrays.asList(funds, volatility, riskFreeRate, intervalMonths, tradingCost, share);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeltaHedge that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "DeltaHedge[funds=" + funds + ", volatility=" + volatility + ", riskFreeRate=" + riskFreeRate
                + ", intervalMonths=" + intervalMonths + ", tradingCost=" + tradingCost + ", share=" + share + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private @Nullable List<String> funds;
        private @Nullable Double volatility;
        private @Nullable Double riskFreeRate;
        private int intervalMonths = 1;
        private double tradingCost;
        private double share = 1;

        private Builder() {}

        /** See {@link DeltaHedge#funds()}. Required. */
        public Builder funds(List<String> funds) {
            this.funds = List.copyOf(funds);
            return this;
        }

        /** See {@link DeltaHedge#volatility()}. Required. */
        public Builder volatility(double volatility) {
            this.volatility = volatility;
            return this;
        }

        /** See {@link DeltaHedge#riskFreeRate()}. Required. */
        public Builder riskFreeRate(double riskFreeRate) {
            this.riskFreeRate = riskFreeRate;
            return this;
        }

        /** See {@link DeltaHedge#intervalMonths()}. The default is 1. */
        public Builder intervalMonths(int intervalMonths) {
            this.intervalMonths = intervalMonths;
            return this;
        }

        /** See {@link DeltaHedge#tradingCost()}. The default is 0. */
        public Builder tradingCost(double tradingCost) {
            this.tradingCost = tradingCost;
            return this;
        }

        /** See {@link DeltaHedge#share()}. The default is 1. */
        public Builder share(double share) {
            this.share = share;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public DeltaHedge build() {
            check().present("funds", funds)
                    .present("volatility", volatility)
                    .present("riskFreeRate", riskFreeRate)
                    .orThrow();
            DeltaHedge built = new DeltaHedge(this);
            built.validate();
            return built;
        }
    }
}
