package dev.rbc.horbc.coverage;

/**
 * Disability income with an elimination period under two years (I.D.3); see {@link MonthlyBenefitCoverage}.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class DisabilityIncome extends MonthlyBenefitCoverage {
    private static final long serialVersionUID = 1;

    private DisabilityIncome(Builder builder, Inputs inputs) {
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
        return Category.DISABILITY_INCOME;
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends MonthlyBenefitCoverage.Builder<Builder> {

        private Builder() {}

        private Builder(DisabilityIncome from) {
            super(from);
        }

        @Override
        public DisabilityIncome build() {
            return Inputs.checked(inputs -> new DisabilityIncome(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
