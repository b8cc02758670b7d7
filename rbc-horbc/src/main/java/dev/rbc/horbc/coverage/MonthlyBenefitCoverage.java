package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Disability income or long-term care (I.D.3): 25% of premium on the first 25,000 lives and 10% on the rest, and three
 * quarters of that for benefit periods of two years or less. Each of the two is at least three times its largest
 * monthly benefit for its longest benefit period, counting up to 100 months. RV plays no part.
 *
 * <p>Immutable and thread-safe.
 */
public abstract sealed class MonthlyBenefitCoverage extends Coverage permits DisabilityIncome, LongTermCare {
    private static final long serialVersionUID = 1;

    static class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
        private @Nullable Long lives;
        private @Nullable Integer maxBenefitPeriodMonths;
        private @Nullable Double maxMonthlyBenefit;
        private int eliminationPeriodMonths;
    }

    private final Fields fields;

    MonthlyBenefitCoverage(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    /** The number of lives covered. */
    public long lives() {
        return requireNonNull(fields.lives);
    }

    /** The longest benefit period in force; use 1,200 months for lifetime benefits. */
    public int maxBenefitPeriodMonths() {
        return requireNonNull(fields.maxBenefitPeriodMonths);
    }

    /** The largest monthly benefit retained on one life after reinsurance, in dollars. */
    public double maxMonthlyBenefit() {
        return requireNonNull(fields.maxMonthlyBenefit);
    }

    /** The elimination period. From two years on the formula refuses the block: it is {@link OtherStopLoss}. */
    public int eliminationPeriodMonths() {
        return fields.eliminationPeriodMonths;
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("earnedPremium", fields.earnedPremium, Measure.AMOUNT)
                .required("lives", fields.lives, Measure.LIVES)
                .required("maxBenefitPeriodMonths", fields.maxBenefitPeriodMonths, Measure.BENEFIT_MONTHS)
                .required("maxMonthlyBenefit", fields.maxMonthlyBenefit, Measure.MONTHLY_BENEFIT)
                .required("eliminationPeriodMonths", fields.eliminationPeriodMonths, Measure.ELIMINATION_MONTHS)
                .usualRatio("earnedPremium", fields.earnedPremium, "lives", fields.lives, 10, 50_000);
    }

    /**
     * Sets what every {@link MonthlyBenefitCoverage} has. Not thread-safe.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Coverage.Builder<B> {
        private final Fields fields;

        Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Earned premium, in dollars: 0 or more. Required. */
        public B earnedPremium(double value) {
            fields.earnedPremium = value;
            return self();
        }

        /** The number of lives covered: 1 or more. Required. */
        public B lives(long value) {
            fields.lives = value;
            return self();
        }

        /** The longest benefit period in force; use 1,200 months for lifetime benefits: 1 to 1,500 months. Required. */
        public B maxBenefitPeriodMonths(int value) {
            fields.maxBenefitPeriodMonths = value;
            return self();
        }

        /** The largest monthly benefit retained on one life after reinsurance, in dollars: 0 or more. Required. */
        public B maxMonthlyBenefit(double value) {
            fields.maxMonthlyBenefit = value;
            return self();
        }

        /** The elimination period: 0 to 1,500 months. The default is {@code 0}. */
        public B eliminationPeriodMonths(int value) {
            fields.eliminationPeriodMonths = value;
            return self();
        }
    }
}
