package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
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
public final class DeltaHedge extends Value implements HedgeStrategy {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        List<String> funds;

        @Nullable
        Double volatility;

        @Nullable
        Double riskFreeRate;

        int intervalMonths = 1;
        double tradingCost;
        double share = 1;
    }

    private final Fields fields;

    private DeltaHedge(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("funds", fields.funds)
                .present("volatility", fields.volatility)
                .present("riskFreeRate", fields.riskFreeRate)
                .orThrow();
        BlackScholes.checkMarket(volatility(), riskFreeRate())
                .that(!funds().isEmpty(), "funds", "at least one fund", "empty")
                .that(Set.copyOf(funds()).size() == funds().size(), "funds", "all different", funds())
                .between("intervalMonths", intervalMonths(), 1, 120)
                .between("tradingCost", tradingCost(), 0, 0.05)
                .fraction("share", share())
                .orThrow();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The funds that are sold short. */
    @Override
    public List<String> funds() {
        return requireNonNull(fields.funds);
    }

    /** The yearly volatility behind the deltas. */
    public double volatility() {
        return requireNonNull(fields.volatility);
    }

    /** The effective yearly rate behind the deltas. */
    public double riskFreeRate() {
        return requireNonNull(fields.riskFreeRate);
    }

    /** Months between trades. */
    public int intervalMonths() {
        return fields.intervalMonths;
    }

    /** The cost of a trade as a share of its value. */
    public double tradingCost() {
        return fields.tradingCost;
    }

    /** The share of the delta that is hedged. */
    public double share() {
        return fields.share;
    }

    @Override
    public List<MarketShock> shocks() {
        return DeltaLattice.shocks(riskFreeRate());
    }

    @Override
    public Hedge open(HedgedBook book) {
        return new FuturesPosition(this, book);
    }

    @Override
    public List<String> warnings() {
        return BlackScholes.doubtMarket(volatility(), riskFreeRate())
                .usual("intervalMonths", intervalMonths(), 1, 12)
                .usualRate("tradingCost", tradingCost(), 0, 0.01)
                .usualRate("share", share(), 0.05, 1)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The funds that are sold short: at least one, all different. Required. */
        public Builder funds(List<String> funds) {
            fields.funds = List.copyOf(funds);
            return this;
        }

        /** The yearly volatility behind the deltas, from 0.001 to 1. Required. */
        public Builder volatility(double volatility) {
            fields.volatility = volatility;
            return this;
        }

        /** The effective yearly rate behind the deltas, from −0.05 to 0.25. Required. */
        public Builder riskFreeRate(double riskFreeRate) {
            fields.riskFreeRate = riskFreeRate;
            return this;
        }

        /** Months between trades, from 1 (the default) to 120. */
        public Builder intervalMonths(int intervalMonths) {
            fields.intervalMonths = intervalMonths;
            return this;
        }

        /** The cost of a trade as a share of its value, from 0 (the default) to 0.05. */
        public Builder tradingCost(double tradingCost) {
            fields.tradingCost = tradingCost;
            return this;
        }

        /** The share of the delta that is hedged, from 0 to 1 (the default). */
        public Builder share(double share) {
            fields.share = share;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public DeltaHedge build() {
            return new DeltaHedge(ValueFields.copy(fields));
        }
    }
}
