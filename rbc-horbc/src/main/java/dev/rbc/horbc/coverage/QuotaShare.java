package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Proportional reinsurance (I.F.1): the credit is the ceded share of the block's percentage charge, after the managed
 * care, rate approval and guarantee adjustments. Give the share, or the two amounts of insurance whose ratio it is.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class QuotaShare extends Reinsurance {
    private static final long serialVersionUID = 1;

    private final @Nullable Double share;
    private final @Nullable Double reinsuredAmount;
    private final @Nullable Double directAmount;

    private QuotaShare(Builder builder, Inputs inputs) {
        super(builder, inputs);
        share = builder.share == null ? null : inputs.fraction("share", builder.share);
        reinsuredAmount =
                builder.reinsuredAmount == null ? null : inputs.amount("reinsuredAmount", builder.reinsuredAmount);
        directAmount = builder.directAmount == null ? null : inputs.positive("directAmount", builder.directAmount);
        inputs.either("share", share, "reinsuredAmount", reinsuredAmount);
        inputs.together("reinsuredAmount", reinsuredAmount, "directAmount", directAmount);
        if (reinsuredAmount != null && directAmount != null) {
            inputs.partOf("reinsuredAmount", reinsuredAmount, "directAmount", directAmount);
        }
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The fraction of risk reinsured. */
    public OptionalDouble share() {
        return share == null ? OptionalDouble.empty() : OptionalDouble.of(share);
    }

    /** The total amount of insurance reinsured, where the share varies by policy. */
    public OptionalDouble reinsuredAmount() {
        return reinsuredAmount == null ? OptionalDouble.empty() : OptionalDouble.of(reinsuredAmount);
    }

    /** The total direct amount of insurance. */
    public OptionalDouble directAmount() {
        return directAmount == null ? OptionalDouble.empty() : OptionalDouble.of(directAmount);
    }

    /** The fraction of risk reinsured, however it was given. */
    public double cededShare() {
        return reinsuredAmount != null && directAmount != null ? reinsuredAmount / directAmount : share().orElseThrow();
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("share", share);
        fields.put("reinsuredAmount", reinsuredAmount);
        fields.put("directAmount", directAmount);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private @Nullable Double share;
        private @Nullable Double reinsuredAmount;
        private @Nullable Double directAmount;

        private Builder() {}

        private Builder(QuotaShare from) {
            super(from);
            share = from.share;
            reinsuredAmount = from.reinsuredAmount;
            directAmount = from.directAmount;
        }

        /** Sets {@link QuotaShare#share()}; optional. */
        public Builder share(double value) {
            share = value;
            return this;
        }

        /** Sets {@link QuotaShare#reinsuredAmount()}; optional. */
        public Builder reinsuredAmount(double value) {
            reinsuredAmount = value;
            return this;
        }

        /** Sets {@link QuotaShare#directAmount()}; optional. */
        public Builder directAmount(double value) {
            directAmount = value;
            return this;
        }

        @Override
        public QuotaShare build() {
            return Inputs.checked(inputs -> new QuotaShare(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
