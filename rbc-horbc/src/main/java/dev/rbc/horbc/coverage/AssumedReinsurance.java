package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Reinsurance assumed (I.J): the charge is the ceding carrier's credit. The block joins its category when flat amounts
 * and minimums are set, so it states the exposure that they need.
 *
 * <p>Immutable and thread-safe.
 */
public final class AssumedReinsurance extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Category category;
        private @Nullable Double cedingCredit;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable Double maxMonthlyBenefit;
        private @Nullable Integer maxBenefitPeriodMonths;
    }

    private final Fields fields;

    private AssumedReinsurance(Fields fields) {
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
        return requireNonNull(fields.category);
    }

    /** The C-2 credit that the ceding carrier takes, in dollars. */
    public double cedingCredit() {
        return requireNonNull(fields.cedingCredit);
    }

    /** The most retained on one life, in dollars; needed for medical, stop loss and accidental death. */
    public OptionalDouble maxRetainedPerLife() {
        return optional(fields.maxRetainedPerLife);
    }

    /** The largest monthly benefit retained, in dollars; needed for disability income and long-term care. */
    public OptionalDouble maxMonthlyBenefit() {
        return optional(fields.maxMonthlyBenefit);
    }

    /** The longest benefit period; needed for disability income and long-term care. */
    public OptionalInt maxBenefitPeriodMonths() {
        return optional(fields.maxBenefitPeriodMonths);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("category", fields.category)
                .required("cedingCredit", fields.cedingCredit, Measure.AMOUNT)
                .optional("maxRetainedPerLife", fields.maxRetainedPerLife, Measure.RETENTION)
                .optional("maxMonthlyBenefit", fields.maxMonthlyBenefit, Measure.MONTHLY_BENEFIT)
                .optional("maxBenefitPeriodMonths", fields.maxBenefitPeriodMonths, Measure.BENEFIT_MONTHS);
        if (fields.category != null) {
            switch (fields.category) {
                case MEDICAL, MEDICAL_STOP_LOSS, OTHER_STOP_LOSS, AGGREGATE_STOP_LOSS, ACCIDENTAL_DEATH ->
                    inputs.required("maxRetainedPerLife", fields.maxRetainedPerLife);
                case DISABILITY_INCOME, LONG_TERM_CARE ->
                    inputs.required("maxMonthlyBenefit", fields.maxMonthlyBenefit)
                            .required("maxBenefitPeriodMonths", fields.maxBenefitPeriodMonths);
                default -> {}
            }
        }
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** The category of the business assumed. Required. */
        public Builder category(Category value) {
            fields.category = value;
            return this;
        }

        /** The C-2 credit that the ceding carrier takes, in dollars: 0 or more. Required. */
        public Builder cedingCredit(double value) {
            fields.cedingCredit = value;
            return this;
        }

        /**
         * The most retained on one life, in dollars; needed for medical, stop loss and accidental death: 0 or more.
         * Optional.
         */
        public Builder maxRetainedPerLife(double value) {
            fields.maxRetainedPerLife = value;
            return this;
        }

        /**
         * The largest monthly benefit retained, in dollars; needed for disability income and long-term care: 0 or
         * more. Optional.
         */
        public Builder maxMonthlyBenefit(double value) {
            fields.maxMonthlyBenefit = value;
            return this;
        }

        /** The longest benefit period; needed for disability income and long-term care: 1 to 1,500 months. Optional. */
        public Builder maxBenefitPeriodMonths(int value) {
            fields.maxBenefitPeriodMonths = value;
            return this;
        }

        @Override
        public AssumedReinsurance build() {
            return checked(new AssumedReinsurance(ValueFields.copy(fields)));
        }
    }
}
