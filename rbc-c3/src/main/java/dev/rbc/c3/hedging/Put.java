package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A European put on a fund's gross index, which is 1 at the valuation date. At expiry it pays
 * {@code notional × max(strike − index, 0)}. Immutable and thread-safe.
 */
public final class Put implements Serializable {
    private static final long serialVersionUID = 1;

    private final String fund;
    private final double notional;
    private final double strike;
    private final int termMonths;

    private Put(Builder builder) {
        fund = requireNonNull(builder.fund);
        notional = requireNonNull(builder.notional);
        strike = builder.strike;
        termMonths = requireNonNull(builder.termMonths);
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.fund = fund;
        builder.notional = notional;
        builder.strike = strike;
        builder.termMonths = termMonths;
        return builder;
    }

    /** The fund whose index is the underlying. */
    public String fund() {
        return fund;
    }

    /** The value of the underlying at the valuation date, in currency. */
    public double notional() {
        return notional;
    }

    /** The strike as a share of the starting index: above 0 and below 10. */
    public double strike() {
        return strike;
    }

    /** Months from the valuation date to expiry, from 1 to 1200. */
    public int termMonths() {
        return termMonths;
    }

    private void validate() {
        check().positive("notional", notional)
                .inside("strike", strike, 0, 10)
                .between("termMonths", termMonths, 1, 1200)
                .orThrow();
    }

    private List<?> values() {
        return Arrays.asList(fund, notional, strike, termMonths);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Put that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Put[fund=" + fund + ", notional=" + notional + ", strike=" + strike + ", termMonths=" + termMonths
                + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private @Nullable String fund;
        private @Nullable Double notional;
        private double strike = 1;
        private @Nullable Integer termMonths;

        private Builder() {}

        /** See {@link Put#fund()}. Required. */
        public Builder fund(String fund) {
            this.fund = fund;
            return this;
        }

        /** See {@link Put#notional()}. Required. */
        public Builder notional(double notional) {
            this.notional = notional;
            return this;
        }

        /** See {@link Put#strike()}. The default is 1: at the money. */
        public Builder strike(double strike) {
            this.strike = strike;
            return this;
        }

        /** See {@link Put#termMonths()}. Required. */
        public Builder termMonths(int termMonths) {
            this.termMonths = termMonths;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public Put build() {
            check().present("fund", fund)
                    .present("notional", notional)
                    .present("termMonths", termMonths)
                    .orThrow();
            Put built = new Put(this);
            built.validate();
            return built;
        }
    }
}
