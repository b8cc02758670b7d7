package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reinsurance assumed (I.J): the charge is the ceding carrier's credit. The block joins its category when flat amounts
 * and minimums are set, so it states the exposure that they need.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class AssumedReinsurance extends Coverage {
    private static final long serialVersionUID = 1;

    private final Category category;
    private final double cedingCredit;
    private final @Nullable Double maxRetainedPerLife;
    private final @Nullable Double maxMonthlyBenefit;
    private final @Nullable Integer maxBenefitPeriodMonths;

    private AssumedReinsurance(Builder builder, Inputs inputs) {
        super(builder, inputs);
        category = inputs.required("category", builder.category, Category.SERVICE_CONTRACT);
        cedingCredit = inputs.amount("cedingCredit", builder.cedingCredit);
        maxRetainedPerLife = builder.maxRetainedPerLife == null
                ? null
                : inputs.amount("maxRetainedPerLife", builder.maxRetainedPerLife);
        maxMonthlyBenefit = builder.maxMonthlyBenefit == null
                ? null
                : inputs.amount("maxMonthlyBenefit", builder.maxMonthlyBenefit);
        maxBenefitPeriodMonths = builder.maxBenefitPeriodMonths == null
                ? null
                : inputs.months("maxBenefitPeriodMonths", builder.maxBenefitPeriodMonths, 1);
        switch (category) {
            case MEDICAL, MEDICAL_STOP_LOSS, OTHER_STOP_LOSS, AGGREGATE_STOP_LOSS, ACCIDENTAL_DEATH ->
                inputs.checks().present("maxRetainedPerLife", maxRetainedPerLife);
            case DISABILITY_INCOME, LONG_TERM_CARE ->
                inputs.checks()
                        .present("maxMonthlyBenefit", maxMonthlyBenefit)
                        .present("maxBenefitPeriodMonths", maxBenefitPeriodMonths);
            default -> {}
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

    @Override
    public Category category() {
        return category;
    }

    /** The C-2 credit that the ceding carrier takes, in dollars. */
    public double cedingCredit() {
        return cedingCredit;
    }

    /** The most retained on one life, in dollars; needed for medical, stop loss and accidental death. */
    public OptionalDouble maxRetainedPerLife() {
        return maxRetainedPerLife == null ? OptionalDouble.empty() : OptionalDouble.of(maxRetainedPerLife);
    }

    /** The largest monthly benefit retained, in dollars; needed for disability income and long-term care. */
    public OptionalDouble maxMonthlyBenefit() {
        return maxMonthlyBenefit == null ? OptionalDouble.empty() : OptionalDouble.of(maxMonthlyBenefit);
    }

    /** The longest benefit period; needed for disability income and long-term care. */
    public OptionalInt maxBenefitPeriodMonths() {
        return maxBenefitPeriodMonths == null ? OptionalInt.empty() : OptionalInt.of(maxBenefitPeriodMonths);
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("category", category);
        fields.put("cedingCredit", cedingCredit);
        fields.put("maxRetainedPerLife", maxRetainedPerLife);
        fields.put("maxMonthlyBenefit", maxMonthlyBenefit);
        fields.put("maxBenefitPeriodMonths", maxBenefitPeriodMonths);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Category category;
        private @Nullable Double cedingCredit;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable Double maxMonthlyBenefit;
        private @Nullable Integer maxBenefitPeriodMonths;

        private Builder() {}

        private Builder(AssumedReinsurance from) {
            super(from);
            category = from.category;
            cedingCredit = from.cedingCredit;
            maxRetainedPerLife = from.maxRetainedPerLife;
            maxMonthlyBenefit = from.maxMonthlyBenefit;
            maxBenefitPeriodMonths = from.maxBenefitPeriodMonths;
        }

        /** Sets {@link AssumedReinsurance#category()}; required. */
        public Builder category(Category value) {
            category = value;
            return this;
        }

        /** Sets {@link AssumedReinsurance#cedingCredit()}; required. */
        public Builder cedingCredit(double value) {
            cedingCredit = value;
            return this;
        }

        /** Sets {@link AssumedReinsurance#maxRetainedPerLife()}; optional. */
        public Builder maxRetainedPerLife(double value) {
            maxRetainedPerLife = value;
            return this;
        }

        /** Sets {@link AssumedReinsurance#maxMonthlyBenefit()}; optional. */
        public Builder maxMonthlyBenefit(double value) {
            maxMonthlyBenefit = value;
            return this;
        }

        /** Sets {@link AssumedReinsurance#maxBenefitPeriodMonths()}; optional. */
        public Builder maxBenefitPeriodMonths(int value) {
            maxBenefitPeriodMonths = value;
            return this;
        }

        @Override
        public AssumedReinsurance build() {
            return Inputs.checked(inputs -> new AssumedReinsurance(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
