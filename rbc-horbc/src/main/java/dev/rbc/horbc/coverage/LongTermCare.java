package dev.rbc.horbc.coverage;

/**
 * Long-term care with an elimination period under two years (I.D.3); see {@link MonthlyBenefitCoverage}.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class LongTermCare extends MonthlyBenefitCoverage {
    private static final long serialVersionUID = 1;

    private LongTermCare(Builder builder, Inputs inputs) {
        super(builder, inputs);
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
        return Category.LONG_TERM_CARE;
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends MonthlyBenefitCoverage.Builder<Builder> {

        private Builder() {}

        private Builder(LongTermCare from) {
            super(from);
        }

        @Override
        public LongTermCare build() {
            return Inputs.checked(inputs -> new LongTermCare(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
