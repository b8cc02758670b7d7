package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Direct specific stop loss on other coverages, and disability income or long-term care with an elimination period of
 * two years or more (I.B.2): premium times 1.11 RV up to an attachment multiple of 10, and 1.85 RV above it.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class OtherStopLoss extends Coverage {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;
    private final double attachmentMultiple;
    private final double maxRetainedPerLife;

    private OtherStopLoss(Builder builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
        attachmentMultiple = inputs.positive("attachmentMultiple", builder.attachmentMultiple);
        maxRetainedPerLife = inputs.amount("maxRetainedPerLife", builder.maxRetainedPerLife);
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    @Override
    public Category category() {
        return Category.OTHER_STOP_LOSS;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /** The attachment point as a multiple of the average expected claims per member. */
    public double attachmentMultiple() {
        return attachmentMultiple;
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return maxRetainedPerLife;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("earnedPremium", earnedPremium);
        fields.put("attachmentMultiple", attachmentMultiple);
        fields.put("maxRetainedPerLife", maxRetainedPerLife);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double earnedPremium;
        private @Nullable Double attachmentMultiple;
        private @Nullable Double maxRetainedPerLife;

        private Builder() {}

        private Builder(OtherStopLoss from) {
            super(from);
            earnedPremium = from.earnedPremium;
            attachmentMultiple = from.attachmentMultiple;
            maxRetainedPerLife = from.maxRetainedPerLife;
        }

        /** Sets {@link OtherStopLoss#earnedPremium()}; required. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        /** Sets {@link OtherStopLoss#attachmentMultiple()}; required. */
        public Builder attachmentMultiple(double value) {
            attachmentMultiple = value;
            return this;
        }

        /** Sets {@link OtherStopLoss#maxRetainedPerLife()}; required. */
        public Builder maxRetainedPerLife(double value) {
            maxRetainedPerLife = value;
            return this;
        }

        @Override
        public OtherStopLoss build() {
            return Inputs.checked(inputs -> new OtherStopLoss(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
