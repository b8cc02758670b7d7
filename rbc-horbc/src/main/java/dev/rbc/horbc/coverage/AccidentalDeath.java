package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Accidental death (I.D.4): the smaller of 300,000 and three times the retention, plus 0.56 RV of the first 6 million
 * of premium and 0.11 RV of the rest.
 *
 * <p>Immutable and thread-safe.
 */
public final class AccidentalDeath extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
        private double federalPremium;
        private @Nullable Double maxRetainedPerLife;
    }

    private final Fields fields;

    private AccidentalDeath(Fields fields) {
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
        return Category.ACCIDENTAL_DEATH;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    /**
     * The part of earned premium from the federal employees' and servicemen's programs (FEGLI and SEGLI), which
     * is not charged.
     */
    public double federalPremium() {
        return fields.federalPremium;
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return requireNonNull(fields.maxRetainedPerLife);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("earnedPremium", fields.earnedPremium, Measure.AMOUNT)
                .required("federalPremium", fields.federalPremium, Measure.AMOUNT)
                .required("maxRetainedPerLife", fields.maxRetainedPerLife, Measure.RETENTION)
                .partOf("federalPremium", fields.federalPremium, "earnedPremium", fields.earnedPremium);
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

        /**
         * The part of earned premium from the federal employees' and servicemen's programs (FEGLI and SEGLI), which
         * is not charged: 0 or more. The default is {@code 0}.
         */
        public Builder federalPremium(double value) {
            fields.federalPremium = value;
            return this;
        }

        /** The most risk retained on any one life after reinsurance, in dollars: 0 or more. Required. */
        public Builder maxRetainedPerLife(double value) {
            fields.maxRetainedPerLife = value;
            return this;
        }

        @Override
        public AccidentalDeath build() {
            return checked(new AccidentalDeath(ValueFields.copy(fields)));
        }
    }
}
