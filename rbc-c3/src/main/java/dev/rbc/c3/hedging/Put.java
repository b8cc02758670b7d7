package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A European put on a fund's gross index, which is 1 at the valuation date. At expiry it pays
 * {@code notional × max(strike − index, 0)}. Immutable and thread-safe.
 */
public final class Put extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        String fund;

        @Nullable
        Double notional;

        double strike = 1;

        @Nullable
        Integer termMonths;
    }

    private final Fields fields;

    private Put(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("fund", fields.fund)
                .present("notional", fields.notional)
                .present("termMonths", fields.termMonths)
                .orThrow();
        check().positive("notional", notional())
                .inside("strike", strike(), 0, 10)
                .between("termMonths", termMonths(), 1, 1200)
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

    /** The fund whose index is the underlying. */
    public String fund() {
        return requireNonNull(fields.fund);
    }

    /** The value of the underlying at the valuation date, in currency. */
    public double notional() {
        return requireNonNull(fields.notional);
    }

    /** The strike as a share of the starting index. */
    public double strike() {
        return fields.strike;
    }

    /** Months from the valuation date to expiry. */
    public int termMonths() {
        return requireNonNull(fields.termMonths);
    }

    List<String> warnings() {
        return Warnings.collect()
                .usualRate("strike", strike(), 0.4, 1.6)
                .usual("termMonths", termMonths(), 1, 360)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The name of the fund whose index is the underlying. Required. */
        public Builder fund(String fund) {
            fields.fund = fund;
            return this;
        }

        /** The value of the underlying at the valuation date, in currency and above 0. Required. */
        public Builder notional(double notional) {
            fields.notional = notional;
            return this;
        }

        /** The strike as a share of the starting index, above 0 and below 10. The default is 1: at the money. */
        public Builder strike(double strike) {
            fields.strike = strike;
            return this;
        }

        /** Months from the valuation date to expiry, from 1 to 1200. Required. */
        public Builder termMonths(int termMonths) {
            fields.termMonths = termMonths;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public Put build() {
            return new Put(ValueFields.copy(fields));
        }
    }
}
