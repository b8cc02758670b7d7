package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reinsurance of the excess per life on a product that reimburses losses (I.F.2.a): the credit is the reinsurance
 * premium times the specific stop-loss factor. Medical stop loss gives an attachment point, and other coverages an
 * attachment multiple.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class ExcessOfLoss extends Reinsurance {
    private static final long serialVersionUID = 1;

    private final double premium;
    private final @Nullable Double attachmentPoint;
    private final @Nullable Double attachmentMultiple;

    private ExcessOfLoss(Builder builder, Inputs inputs) {
        super(builder, inputs);
        premium = inputs.amount("premium", builder.premium);
        attachmentPoint =
                builder.attachmentPoint == null ? null : inputs.positive("attachmentPoint", builder.attachmentPoint);
        attachmentMultiple = builder.attachmentMultiple == null
                ? null
                : inputs.positive("attachmentMultiple", builder.attachmentMultiple);
        inputs.either("attachmentPoint", attachmentPoint, "attachmentMultiple", attachmentMultiple);
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The reinsurance premium, in dollars. */
    public double premium() {
        return premium;
    }

    /** The treaty's attachment point in dollars, for the factors of I.B.1. */
    public OptionalDouble attachmentPoint() {
        return attachmentPoint == null ? OptionalDouble.empty() : OptionalDouble.of(attachmentPoint);
    }

    /** The treaty's attachment point as a multiple of expected claims per member, for the factors of I.B.2. */
    public OptionalDouble attachmentMultiple() {
        return attachmentMultiple == null ? OptionalDouble.empty() : OptionalDouble.of(attachmentMultiple);
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("premium", premium);
        fields.put("attachmentPoint", attachmentPoint);
        fields.put("attachmentMultiple", attachmentMultiple);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private @Nullable Double premium;
        private @Nullable Double attachmentPoint;
        private @Nullable Double attachmentMultiple;

        private Builder() {}

        private Builder(ExcessOfLoss from) {
            super(from);
            premium = from.premium;
            attachmentPoint = from.attachmentPoint;
            attachmentMultiple = from.attachmentMultiple;
        }

        /** Sets {@link ExcessOfLoss#premium()}; required. */
        public Builder premium(double value) {
            premium = value;
            return this;
        }

        /** Sets {@link ExcessOfLoss#attachmentPoint()}; optional. */
        public Builder attachmentPoint(double value) {
            attachmentPoint = value;
            return this;
        }

        /** Sets {@link ExcessOfLoss#attachmentMultiple()}; optional. */
        public Builder attachmentMultiple(double value) {
            attachmentMultiple = value;
            return this;
        }

        @Override
        public ExcessOfLoss build() {
            return Inputs.checked(inputs -> new ExcessOfLoss(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
