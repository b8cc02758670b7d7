package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Direct specific stop loss on other coverages, and disability income or long-term care with an elimination period of
 * two years or more (I.B.2): premium times 1.11 RV up to an attachment multiple of 10, and 1.85 RV above it.
 *
 * <p>Immutable and thread-safe.
 */
public final class OtherStopLoss extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
        private @Nullable Double attachmentMultiple;
        private @Nullable Double maxRetainedPerLife;
    }

    private final Fields fields;

    private OtherStopLoss(Fields fields) {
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

    @Override
    public Category category() {
        return Category.OTHER_STOP_LOSS;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    /** The attachment point as a multiple of the average expected claims per member. */
    public double attachmentMultiple() {
        return requireNonNull(fields.attachmentMultiple);
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return requireNonNull(fields.maxRetainedPerLife);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("earnedPremium", fields.earnedPremium, Measure.AMOUNT)
                .required("attachmentMultiple", fields.attachmentMultiple, Measure.MEMBER_MULTIPLE)
                .required("maxRetainedPerLife", fields.maxRetainedPerLife, Measure.RETENTION);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Earned premium, in dollars: 0 or more. Required. */
        public Builder earnedPremium(double value) {
            fields.earnedPremium = value;
            return this;
        }

        /** The attachment point as a multiple of the average expected claims per member: above 0. Required. */
        public Builder attachmentMultiple(double value) {
            fields.attachmentMultiple = value;
            return this;
        }

        /** The most risk retained on any one life after reinsurance, in dollars: 0 or more. Required. */
        public Builder maxRetainedPerLife(double value) {
            fields.maxRetainedPerLife = value;
            return this;
        }

        @Override
        public OtherStopLoss build() {
            return checked(new OtherStopLoss(ValueFields.copy(fields)));
        }
    }
}
