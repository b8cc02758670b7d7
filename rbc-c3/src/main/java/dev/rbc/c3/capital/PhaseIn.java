package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The phase-in of a change of basis, such as the new scenarios of 2026 (VM-21, sections 2.B and 2.C). The change is
 * measured once, on the day it takes effect, and {@code (periodMonths − monthsElapsed) / periodMonths} of it is taken off
 * the figure reported. Amounts are in currency. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class PhaseIn extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        Integer monthsElapsed;

        int periodMonths = 36;

        @Nullable
        Double newReserve;

        @Nullable
        Double oldReserve;

        double capitalChange;
    }

    private final Fields fields;

    private PhaseIn(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("monthsElapsed", fields.monthsElapsed)
                .present("newReserve", fields.newReserve)
                .present("oldReserve", fields.oldReserve)
                .orThrow();
        check().between("periodMonths", periodMonths(), 1, 84)
                .between("monthsElapsed", monthsElapsed(), 0, periodMonths())
                .notNegative("newReserve", newReserve())
                .notNegative("oldReserve", oldReserve())
                .finite("capitalChange", capitalChange())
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

    /** Months from the start of the phase-in to the valuation date. */
    public int monthsElapsed() {
        return requireNonNull(fields.monthsElapsed);
    }

    /** The length of the phase-in. */
    public int periodMonths() {
        return fields.periodMonths;
    }

    /** The reserve at the start on the new basis, {@code R1}. */
    public double newReserve() {
        return requireNonNull(fields.newReserve);
    }

    /** The reserve at the start on the old basis, {@code R2}. */
    public double oldReserve() {
        return requireNonNull(fields.oldReserve);
    }

    /** The capital at the start on the new basis less that on the old. */
    public double capitalChange() {
        return fields.capitalChange;
    }

    /** What is taken off the reserve at the valuation date. It is negative if the new basis is the lower. */
    public double reserveRelief() {
        return shareLeft() * (newReserve() - oldReserve());
    }

    /** What is taken off the capital at the valuation date. */
    public double capitalRelief() {
        return shareLeft() * capitalChange();
    }

    private double shareLeft() {
        return (periodMonths() - monthsElapsed()) / (double) periodMonths();
    }

    List<String> warnings() {
        return Warnings.collect()
                .usual("periodMonths", periodMonths(), 12, 84)
                .usual("newReserve", newReserve(), oldReserve() / 2, 2 * oldReserve())
                .usual("capitalChange", capitalChange(), -newReserve() / 4, newReserve() / 4)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /**
         * Months from the start of the phase-in to the valuation date, from 0 to the period: 12 at the end of its first
         * year. Required.
         */
        public Builder monthsElapsed(int monthsElapsed) {
            fields.monthsElapsed = monthsElapsed;
            return this;
        }

        /** The length of the phase-in, from 1 to 84 months. The default is 36. */
        public Builder periodMonths(int periodMonths) {
            fields.periodMonths = periodMonths;
            return this;
        }

        /** The reserve at the start on the new basis, 0 or more. Required. */
        public Builder newReserve(double newReserve) {
            fields.newReserve = newReserve;
            return this;
        }

        /** The reserve at the start on the old basis, 0 or more. Required. */
        public Builder oldReserve(double oldReserve) {
            fields.oldReserve = oldReserve;
            return this;
        }

        /**
         * The capital after tax at the start, on the new basis less that on the old. The default is 0, which leaves
         * capital as it is.
         */
        public Builder capitalChange(double capitalChange) {
            fields.capitalChange = capitalChange;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public PhaseIn build() {
            return new PhaseIn(ValueFields.copy(fields));
        }
    }
}
