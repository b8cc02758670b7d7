package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Non-proportional reinsurance on another basis, such as an excess loss ratio, with a credit that the Commissioner has
 * approved (I.F.2.d).
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class ApprovedReinsurance extends Reinsurance {
    private static final long serialVersionUID = 1;

    private final double credit;

    private ApprovedReinsurance(Builder builder, Inputs inputs) {
        super(builder, inputs);
        credit = inputs.amount("credit", builder.credit);
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The approved credit in dollars, before the managed care, rate approval and guarantee adjustments. */
    public double credit() {
        return credit;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("credit", credit);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private @Nullable Double credit;

        private Builder() {}

        private Builder(ApprovedReinsurance from) {
            super(from);
            credit = from.credit;
        }

        /** Sets {@link ApprovedReinsurance#credit()}; required. */
        public Builder credit(double value) {
            credit = value;
            return this;
        }

        @Override
        public ApprovedReinsurance build() {
            return Inputs.checked(inputs -> new ApprovedReinsurance(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
