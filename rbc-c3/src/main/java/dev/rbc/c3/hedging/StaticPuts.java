package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts that are bought at the valuation date and held to expiry. They are paid for from the general account, and are
 * bought and carried at their Black–Scholes value. Immutable and thread-safe.
 */
public final class StaticPuts implements HedgeStrategy {
    private static final long serialVersionUID = 1;

    private final List<Put> puts;
    private final double volatility;
    private final double riskFreeRate;

    private StaticPuts(Builder builder) {
        puts = requireNonNull(builder.puts);
        volatility = requireNonNull(builder.volatility);
        riskFreeRate = requireNonNull(builder.riskFreeRate);
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.puts = puts;
        builder.volatility = volatility;
        builder.riskFreeRate = riskFreeRate;
        return builder;
    }

    /** The puts held: at least one. */
    public List<Put> puts() {
        return puts;
    }

    /** The yearly volatility at which they are valued, from 0.001 to 1. */
    public double volatility() {
        return volatility;
    }

    /** The effective yearly rate at which they are valued, from −0.05 to 0.25. */
    public double riskFreeRate() {
        return riskFreeRate;
    }

    @Override
    public List<String> funds() {
        return puts.stream().map(Put::fund).distinct().toList();
    }

    @Override
    public Hedge open(HedgedBook book) {
        BlackScholes market = new BlackScholes(volatility, StrictMath.log1p(riskFreeRate));
        return path -> {
            double[] gains = new double[path.months() + 1];
            for (Put put : puts) {
                double index = 1;
                double value = market.put(index, put.strike(), put.termMonths());
                for (int month = 1; month <= Math.min(put.termMonths(), path.months()); month++) {
                    double financed = value * (1 + path.earnedRate(month));
                    index *= path.factor(put.fund(), month);
                    value = market.put(index, put.strike(), put.termMonths() - month);
                    gains[month] += put.notional() * (value - financed);
                }
            }
            return month -> gains[month];
        };
    }

    private void validate() {
        BlackScholes.checkMarket(volatility, riskFreeRate)
                .that(!puts.isEmpty(), "puts", "at least one put", "empty")
                .orThrow();
    }

    private List<?> values() {
        return Arrays.asList(puts, volatility, riskFreeRate);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StaticPuts that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "StaticPuts[puts=" + puts + ", volatility=" + volatility + ", riskFreeRate=" + riskFreeRate + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private @Nullable List<Put> puts;
        private @Nullable Double volatility;
        private @Nullable Double riskFreeRate;

        private Builder() {}

        /** See {@link StaticPuts#puts()}. Required. */
        public Builder puts(List<Put> puts) {
            this.puts = List.copyOf(puts);
            return this;
        }

        /** See {@link StaticPuts#volatility()}. Required. */
        public Builder volatility(double volatility) {
            this.volatility = volatility;
            return this;
        }

        /** See {@link StaticPuts#riskFreeRate()}. Required. */
        public Builder riskFreeRate(double riskFreeRate) {
            this.riskFreeRate = riskFreeRate;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public StaticPuts build() {
            check().present("puts", puts)
                    .present("volatility", volatility)
                    .present("riskFreeRate", riskFreeRate)
                    .orThrow();
            StaticPuts built = new StaticPuts(this);
            built.validate();
            return built;
        }
    }
}
