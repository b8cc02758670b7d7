package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts that are bought at the valuation date and held to expiry. They are paid for from the general account, and are
 * bought and carried at their Black–Scholes value. Immutable and thread-safe.
 */
public final class StaticPuts extends Value implements HedgeStrategy {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        List<Put> puts;

        @Nullable
        Double volatility;

        @Nullable
        Double riskFreeRate;
    }

    private final Fields fields;

    private StaticPuts(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("puts", fields.puts)
                .present("volatility", fields.volatility)
                .present("riskFreeRate", fields.riskFreeRate)
                .orThrow();
        BlackScholes.checkMarket(volatility(), riskFreeRate())
                .that(!puts().isEmpty(), "puts", "at least one put", "empty")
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

    /** The puts held. */
    public List<Put> puts() {
        return requireNonNull(fields.puts);
    }

    /** The yearly volatility at which they are valued. */
    public double volatility() {
        return requireNonNull(fields.volatility);
    }

    /** The effective yearly rate at which they are valued. */
    public double riskFreeRate() {
        return requireNonNull(fields.riskFreeRate);
    }

    @Override
    public List<String> funds() {
        return puts().stream().map(Put::fund).distinct().toList();
    }

    @Override
    public Hedge open(HedgedBook book) {
        BlackScholes market = new BlackScholes(volatility(), StrictMath.log1p(riskFreeRate()));
        return path -> {
            double[] gains = new double[path.months() + 1];
            for (Put put : puts()) {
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

    @Override
    public int lastMonth() {
        return puts().stream().mapToInt(Put::termMonths).max().orElseThrow();
    }

    @Override
    public List<String> warnings() {
        Warnings warnings = BlackScholes.doubtMarket(volatility(), riskFreeRate());
        puts().forEach(put -> warnings.addAll(put.warnings()));
        return warnings.list();
    }

    @Override
    public List<String> warnings(HedgedBook book) {
        double notional = puts().stream().mapToDouble(Put::notional).sum();
        double held = funds().stream().mapToDouble(book::accountValue).sum();
        // A book that holds none of these funds is hedged by proxy, which leaves nothing to compare with.
        return Warnings.collect()
                .when(
                        held > 0 && (notional < 0.005 * held || notional > 5 * held),
                        () -> "The puts' `notional` adds up to " + Warnings.amount(notional) + ", against "
                                + Warnings.amount(held) + " that the book holds in their funds. Check its unit.")
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The puts held: at least one. Required. */
        public Builder puts(List<Put> puts) {
            fields.puts = List.copyOf(puts);
            return this;
        }

        /** The yearly volatility at which they are valued, from 0.001 to 1. Required. */
        public Builder volatility(double volatility) {
            fields.volatility = volatility;
            return this;
        }

        /** The effective yearly rate at which they are valued, from −0.05 to 0.25. Required. */
        public Builder riskFreeRate(double riskFreeRate) {
            fields.riskFreeRate = riskFreeRate;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public StaticPuts build() {
            return new StaticPuts(ValueFields.copy(fields));
        }
    }
}
