package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reinsurance of the excess per life on a product that reimburses losses (I.F.2.a): the credit is the reinsurance
 * premium times the specific stop-loss factor. Medical stop loss gives an attachment point, and other coverages an
 * attachment multiple.
 *
 * <p>Immutable and thread-safe.
 */
public final class ExcessOfLoss extends Reinsurance {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Reinsurance.Fields {
        private @Nullable Double premium;
        private @Nullable Double attachmentPoint;
        private @Nullable Double attachmentMultiple;
    }

    private final Fields fields;

    private ExcessOfLoss(Fields fields) {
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

    /** The reinsurance premium, in dollars. */
    public double premium() {
        return requireNonNull(fields.premium);
    }

    /** The treaty's attachment point in dollars, for the factors of I.B.1. */
    public OptionalDouble attachmentPoint() {
        return optional(fields.attachmentPoint);
    }

    /** The treaty's attachment point as a multiple of expected claims per member, for the factors of I.B.2. */
    public OptionalDouble attachmentMultiple() {
        return optional(fields.attachmentMultiple);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("premium", fields.premium, Measure.AMOUNT)
                .optional("attachmentPoint", fields.attachmentPoint, Measure.ATTACHMENT_POINT)
                .optional("attachmentMultiple", fields.attachmentMultiple, Measure.MEMBER_MULTIPLE)
                .either("attachmentPoint", fields.attachmentPoint, "attachmentMultiple", fields.attachmentMultiple);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** The reinsurance premium, in dollars: 0 or more. Required. */
        public Builder premium(double value) {
            fields.premium = value;
            return this;
        }

        /** The treaty's attachment point in dollars, for the factors of I.B.1: above 0. Optional. */
        public Builder attachmentPoint(double value) {
            fields.attachmentPoint = value;
            return this;
        }

        /**
         * The treaty's attachment point as a multiple of expected claims per member, for the factors of I.B.2:
         * above 0. Optional.
         */
        public Builder attachmentMultiple(double value) {
            fields.attachmentMultiple = value;
            return this;
        }

        @Override
        public ExcessOfLoss build() {
            return checked(new ExcessOfLoss(ValueFields.copy(fields)));
        }
    }
}
