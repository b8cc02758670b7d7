package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Exposure to one state's guarantee fund (II.B): the company's health premium there times a factor, less what premium
 * taxes offset. Give the factor in one of three ways: as the Commissioner publishes it; as the capital shortfall and
 * the state's health premium; or as the capital, control level and premium of all competitors, for {@code max(0, 2·AC −
 * TC)/TP}.
 *
 * <p>Immutable and thread-safe.
 */
public final class GuaranteeFund extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private String name = "Guarantee fund";
        private @Nullable Double healthPremium;
        private @Nullable Double commissionerFactor;
        private @Nullable Double capitalShortfall;
        private @Nullable Double stateHealthPremium;
        private @Nullable Double marketCapital;
        private @Nullable Double marketControlLevel;
        private @Nullable Double marketPremium;
        private double premiumTaxOffset;
    }

    private final Fields fields;

    private GuaranteeFund(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The name on the worksheet. */
    public String name() {
        return fields.name;
    }

    /** The company's health premium in the state, in dollars. */
    public double healthPremium() {
        return requireNonNull(fields.healthPremium);
    }

    /** The published factor, as a fraction of premium. */
    public OptionalDouble commissionerFactor() {
        return optional(fields.commissionerFactor);
    }

    /**
     * The dollars by which insurers fall short of 200% of their control level, counting only the part
     * assessable to health insurers.
     */
    public OptionalDouble capitalShortfall() {
        return optional(fields.capitalShortfall);
    }

    /** All health premium in the state, in dollars. */
    public OptionalDouble stateHealthPremium() {
        return optional(fields.stateHealthPremium);
    }

    /** The capital of all competitors, in dollars (TC). */
    public OptionalDouble marketCapital() {
        return optional(fields.marketCapital);
    }

    /** The authorized control levels of all competitors, in dollars (AC). */
    public OptionalDouble marketControlLevel() {
        return optional(fields.marketControlLevel);
    }

    /** The premium of all competitors in all lines, in dollars (TP). */
    public OptionalDouble marketPremium() {
        return optional(fields.marketPremium);
    }

    /** The fraction of assessments that is offset against premium taxes. */
    public double premiumTaxOffset() {
        return fields.premiumTaxOffset;
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("healthPremium", fields.healthPremium, Measure.AMOUNT)
                .optional("commissionerFactor", fields.commissionerFactor, Measure.ASSESSMENT_RATE)
                .optional("capitalShortfall", fields.capitalShortfall, Measure.AMOUNT)
                .optional("stateHealthPremium", fields.stateHealthPremium, Measure.POSITIVE_AMOUNT)
                .optional("marketCapital", fields.marketCapital, Measure.SIGNED_AMOUNT)
                .optional("marketControlLevel", fields.marketControlLevel, Measure.AMOUNT)
                .optional("marketPremium", fields.marketPremium, Measure.POSITIVE_AMOUNT)
                .required("premiumTaxOffset", fields.premiumTaxOffset, Measure.SHARE);
        if (fields.marketCapital == null) {
            inputs.either("commissionerFactor", fields.commissionerFactor, "capitalShortfall", fields.capitalShortfall);
        } else if (fields.commissionerFactor != null || fields.capitalShortfall != null) {
            inputs.checks().fault("marketCapital", "cannot be given as well as commissionerFactor or capitalShortfall");
        }
        inputs.together("capitalShortfall", fields.capitalShortfall, "stateHealthPremium", fields.stateHealthPremium)
                .together("marketCapital", fields.marketCapital, "marketControlLevel", fields.marketControlLevel)
                .together("marketCapital", fields.marketCapital, "marketPremium", fields.marketPremium)
                .partOf("healthPremium", fields.healthPremium, "stateHealthPremium", fields.stateHealthPremium)
                .partOf("healthPremium", fields.healthPremium, "marketPremium", fields.marketPremium)
                .usualRatio(
                        "capitalShortfall",
                        fields.capitalShortfall,
                        "stateHealthPremium",
                        fields.stateHealthPremium,
                        0,
                        0.1)
                .usualRatio(
                        "marketControlLevel", fields.marketControlLevel, "marketPremium", fields.marketPremium, 0, 0.5);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The name on the worksheet. The default is {@code "Guarantee fund"}. */
        public Builder name(String value) {
            fields.name = value;
            return this;
        }

        /** The company's health premium in the state, in dollars: 0 or more. Required. */
        public Builder healthPremium(double value) {
            fields.healthPremium = value;
            return this;
        }

        /** The published factor, as a fraction of premium: 0 to 1. Optional. */
        public Builder commissionerFactor(double value) {
            fields.commissionerFactor = value;
            return this;
        }

        /**
         * The dollars by which insurers fall short of 200% of their control level, counting only the part
         * assessable to health insurers: 0 or more. Optional.
         */
        public Builder capitalShortfall(double value) {
            fields.capitalShortfall = value;
            return this;
        }

        /** All health premium in the state, in dollars: above 0. Optional. */
        public Builder stateHealthPremium(double value) {
            fields.stateHealthPremium = value;
            return this;
        }

        /** The capital of all competitors, in dollars (TC): any finite amount. Optional. */
        public Builder marketCapital(double value) {
            fields.marketCapital = value;
            return this;
        }

        /** The authorized control levels of all competitors, in dollars (AC): 0 or more. Optional. */
        public Builder marketControlLevel(double value) {
            fields.marketControlLevel = value;
            return this;
        }

        /** The premium of all competitors in all lines, in dollars (TP): above 0. Optional. */
        public Builder marketPremium(double value) {
            fields.marketPremium = value;
            return this;
        }

        /** The fraction of assessments that is offset against premium taxes: 0 to 1. The default is {@code 0}. */
        public Builder premiumTaxOffset(double value) {
            fields.premiumTaxOffset = value;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public GuaranteeFund build() {
            return checked(new GuaranteeFund(ValueFields.copy(fields)));
        }
    }
}
