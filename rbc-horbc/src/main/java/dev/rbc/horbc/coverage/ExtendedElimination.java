package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reinsurance of an indemnity benefit after a time (I.F.2.b) or above a dollar limit per life (I.F.2.c): the credit is
 * the charge of I.D.3 on the premium for the reinsured part. Give the months, or the limit and the average monthly
 * indemnity.
 *
 * <p>Immutable and thread-safe.
 */
public final class ExtendedElimination extends Reinsurance {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Reinsurance.Fields {
        private @Nullable Double premium;
        private @Nullable Integer eliminationPeriodMonths;
        private @Nullable Double dollarLimit;
        private @Nullable Double averageMonthlyIndemnity;
    }

    private final Fields fields;

    private ExtendedElimination(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    @Override
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The earned premium for the reinsured part of the benefit, in dollars. */
    public double premium() {
        return requireNonNull(fields.premium);
    }

    /** The months of benefit paid before the reinsurer pays. */
    public OptionalInt eliminationPeriodMonths() {
        return optional(fields.eliminationPeriodMonths);
    }

    /** The benefits paid on one life before the reinsurer pays, in dollars. */
    public OptionalDouble dollarLimit() {
        return optional(fields.dollarLimit);
    }

    /** The block's average monthly benefit, in dollars. */
    public OptionalDouble averageMonthlyIndemnity() {
        return optional(fields.averageMonthlyIndemnity);
    }

    /** The extended elimination period in months, however it was given. */
    public double retainedMonths() {
        return fields.dollarLimit != null && fields.averageMonthlyIndemnity != null
                ? fields.dollarLimit / fields.averageMonthlyIndemnity
                : eliminationPeriodMonths().orElseThrow();
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("premium", fields.premium, Measure.AMOUNT)
                .optional("eliminationPeriodMonths", fields.eliminationPeriodMonths, Measure.RETAINED_MONTHS)
                .optional("dollarLimit", fields.dollarLimit, Measure.POSITIVE_AMOUNT)
                .optional("averageMonthlyIndemnity", fields.averageMonthlyIndemnity, Measure.AVERAGE_BENEFIT)
                .either("eliminationPeriodMonths", fields.eliminationPeriodMonths, "dollarLimit", fields.dollarLimit)
                .together("dollarLimit", fields.dollarLimit, "averageMonthlyIndemnity", fields.averageMonthlyIndemnity);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** The earned premium for the reinsured part of the benefit, in dollars: 0 or more. Required. */
        public Builder premium(double value) {
            fields.premium = value;
            return this;
        }

        /** The months of benefit paid before the reinsurer pays: 1 to 1,500 months. Optional. */
        public Builder eliminationPeriodMonths(int value) {
            fields.eliminationPeriodMonths = value;
            return this;
        }

        /** The benefits paid on one life before the reinsurer pays, in dollars: above 0. Optional. */
        public Builder dollarLimit(double value) {
            fields.dollarLimit = value;
            return this;
        }

        /** The block's average monthly benefit, in dollars: above 0. Optional. */
        public Builder averageMonthlyIndemnity(double value) {
            fields.averageMonthlyIndemnity = value;
            return this;
        }

        @Override
        public ExtendedElimination build() {
            return checked(new ExtendedElimination(ValueFields.copy(fields)));
        }
    }
}
