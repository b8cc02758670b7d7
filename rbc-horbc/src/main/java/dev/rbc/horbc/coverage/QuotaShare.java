package dev.rbc.horbc.coverage;

import dev.rbc.values.ValueFields;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Proportional reinsurance (I.F.1): the credit is the ceded share of the block's percentage charge, after the managed
 * care, rate approval and guarantee adjustments. Give the share, or the two amounts of insurance whose ratio it is.
 *
 * <p>Immutable and thread-safe.
 */
public final class QuotaShare extends Reinsurance {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Reinsurance.Fields {
        private @Nullable Double share;
        private @Nullable Double reinsuredAmount;
        private @Nullable Double directAmount;
    }

    private final Fields fields;

    private QuotaShare(Fields fields) {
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

    /** The fraction of risk reinsured. */
    public OptionalDouble share() {
        return optional(fields.share);
    }

    /** The total amount of insurance reinsured, where the share varies by policy. */
    public OptionalDouble reinsuredAmount() {
        return optional(fields.reinsuredAmount);
    }

    /** The total direct amount of insurance. */
    public OptionalDouble directAmount() {
        return optional(fields.directAmount);
    }

    /** The fraction of risk reinsured, however it was given. */
    public double cededShare() {
        return fields.reinsuredAmount != null && fields.directAmount != null
                ? fields.reinsuredAmount / fields.directAmount
                : share().orElseThrow();
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.optional("share", fields.share, Measure.SHARE)
                .optional("reinsuredAmount", fields.reinsuredAmount, Measure.AMOUNT)
                .optional("directAmount", fields.directAmount, Measure.POSITIVE_AMOUNT)
                .either("share", fields.share, "reinsuredAmount", fields.reinsuredAmount)
                .together("reinsuredAmount", fields.reinsuredAmount, "directAmount", fields.directAmount)
                .partOf("reinsuredAmount", fields.reinsuredAmount, "directAmount", fields.directAmount);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** The fraction of risk reinsured: 0 to 1. Optional. */
        public Builder share(double value) {
            fields.share = value;
            return this;
        }

        /** The total amount of insurance reinsured, where the share varies by policy: 0 or more. Optional. */
        public Builder reinsuredAmount(double value) {
            fields.reinsuredAmount = value;
            return this;
        }

        /** The total direct amount of insurance: above 0. Optional. */
        public Builder directAmount(double value) {
            fields.directAmount = value;
            return this;
        }

        @Override
        public QuotaShare build() {
            return checked(new QuotaShare(ValueFields.copy(fields)));
        }
    }
}
