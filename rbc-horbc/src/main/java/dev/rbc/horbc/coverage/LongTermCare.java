package dev.rbc.horbc.coverage;

import dev.rbc.values.ValueFields;

/**
 * Long-term care with an elimination period under two years (I.D.3): 25% of premium on the first 25,000 lives and
 * 10% on the rest.
 *
 * <p>Immutable and thread-safe.
 */
public final class LongTermCare extends MonthlyBenefitCoverage {
    private static final long serialVersionUID = 1;

    private final MonthlyBenefitCoverage.Fields fields;

    private LongTermCare(MonthlyBenefitCoverage.Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new MonthlyBenefitCoverage.Fields());
    }

    @Override
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    @Override
    public Category category() {
        return Category.LONG_TERM_CARE;
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends MonthlyBenefitCoverage.Builder<Builder> {
        private final MonthlyBenefitCoverage.Fields fields;

        private Builder(MonthlyBenefitCoverage.Fields fields) {
            super(fields);
            this.fields = fields;
        }

        @Override
        public LongTermCare build() {
            return checked(new LongTermCare(ValueFields.copy(fields)));
        }
    }
}
