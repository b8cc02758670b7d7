package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Disability income or long-term care (I.D.3): 25% of premium on the first 25,000 lives and 10% on the rest, and three
 * quarters of that for benefit periods of two years or less. Each of the two is at least three times its largest
 * monthly benefit for its longest benefit period, counting up to 100 months. RV plays no part.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public abstract sealed class MonthlyBenefitCoverage extends Coverage permits DisabilityIncome, LongTermCare {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;
    private final long lives;
    private final int maxBenefitPeriodMonths;
    private final double maxMonthlyBenefit;
    private final int eliminationPeriodMonths;

    MonthlyBenefitCoverage(Builder<?> builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
        lives = inputs.lives("lives", builder.lives);
        maxBenefitPeriodMonths = inputs.months("maxBenefitPeriodMonths", builder.maxBenefitPeriodMonths, 1);
        maxMonthlyBenefit = inputs.amount("maxMonthlyBenefit", builder.maxMonthlyBenefit);
        eliminationPeriodMonths = inputs.months("eliminationPeriodMonths", builder.eliminationPeriodMonths, 0);
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /** The number of lives covered. */
    public long lives() {
        return lives;
    }

    /** The longest benefit period in force, up to 1,500 months; use 1,200 for lifetime benefits. */
    public int maxBenefitPeriodMonths() {
        return maxBenefitPeriodMonths;
    }

    /** The largest monthly benefit retained on one life after reinsurance, in dollars. */
    public double maxMonthlyBenefit() {
        return maxMonthlyBenefit;
    }

    /** The elimination period. From two years on the formula refuses the block: it is {@link OtherStopLoss}. */
    public int eliminationPeriodMonths() {
        return eliminationPeriodMonths;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("earnedPremium", earnedPremium);
        fields.put("lives", lives);
        fields.put("maxBenefitPeriodMonths", maxBenefitPeriodMonths);
        fields.put("maxMonthlyBenefit", maxMonthlyBenefit);
        fields.put("eliminationPeriodMonths", eliminationPeriodMonths);
    }

    /**
     * Sets what every {@link MonthlyBenefitCoverage} has.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Coverage.Builder<B> {
        private @Nullable Double earnedPremium;
        private @Nullable Long lives;
        private @Nullable Integer maxBenefitPeriodMonths;
        private @Nullable Double maxMonthlyBenefit;
        private int eliminationPeriodMonths;

        Builder() {}

        Builder(MonthlyBenefitCoverage from) {
            super(from);
            earnedPremium = from.earnedPremium;
            lives = from.lives;
            maxBenefitPeriodMonths = from.maxBenefitPeriodMonths;
            maxMonthlyBenefit = from.maxMonthlyBenefit;
            eliminationPeriodMonths = from.eliminationPeriodMonths;
        }

        /** Sets {@link MonthlyBenefitCoverage#earnedPremium()}; required. */
        public B earnedPremium(double value) {
            earnedPremium = value;
            return self();
        }

        /** Sets {@link MonthlyBenefitCoverage#lives()}; required. */
        public B lives(long value) {
            lives = value;
            return self();
        }

        /** Sets {@link MonthlyBenefitCoverage#maxBenefitPeriodMonths()}; required. */
        public B maxBenefitPeriodMonths(int value) {
            maxBenefitPeriodMonths = value;
            return self();
        }

        /** Sets {@link MonthlyBenefitCoverage#maxMonthlyBenefit()}; required. */
        public B maxMonthlyBenefit(double value) {
            maxMonthlyBenefit = value;
            return self();
        }

        /** Sets {@link MonthlyBenefitCoverage#eliminationPeriodMonths()}; {@code 0} by default. */
        public B eliminationPeriodMonths(int value) {
            eliminationPeriodMonths = value;
            return self();
        }
    }
}
