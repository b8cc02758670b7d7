package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Exposure to one state's guarantee fund (II.B): the company's health premium there times a factor, less what premium
 * taxes offset. Give the factor in one of three ways: as the Commissioner publishes it; as the capital shortfall and
 * the state's health premium; or as the capital, control level and premium of all competitors, for {@code max(0, 2·AC −
 * TC)/TP}.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class GuaranteeFund extends Value {
    private static final long serialVersionUID = 1;

    private final String name;
    private final double healthPremium;
    private final @Nullable Double commissionerFactor;
    private final @Nullable Double capitalShortfall;
    private final @Nullable Double stateHealthPremium;
    private final @Nullable Double marketCapital;
    private final @Nullable Double marketControlLevel;
    private final @Nullable Double marketPremium;
    private final double premiumTaxOffset;

    private GuaranteeFund(Builder builder, Inputs inputs) {
        name = builder.name;
        healthPremium = inputs.amount("healthPremium", builder.healthPremium);
        commissionerFactor = builder.commissionerFactor == null
                ? null
                : inputs.fraction("commissionerFactor", builder.commissionerFactor);
        capitalShortfall =
                builder.capitalShortfall == null ? null : inputs.amount("capitalShortfall", builder.capitalShortfall);
        stateHealthPremium = builder.stateHealthPremium == null
                ? null
                : inputs.positive("stateHealthPremium", builder.stateHealthPremium);
        marketCapital = builder.marketCapital == null ? null : inputs.finite("marketCapital", builder.marketCapital);
        marketControlLevel = builder.marketControlLevel == null
                ? null
                : inputs.amount("marketControlLevel", builder.marketControlLevel);
        marketPremium = builder.marketPremium == null ? null : inputs.positive("marketPremium", builder.marketPremium);
        premiumTaxOffset = inputs.fraction("premiumTaxOffset", builder.premiumTaxOffset);
        if (marketCapital == null) {
            inputs.either("commissionerFactor", commissionerFactor, "capitalShortfall", capitalShortfall);
        } else if (commissionerFactor != null || capitalShortfall != null) {
            inputs.checks().fault("marketCapital", "cannot be given as well as commissionerFactor or capitalShortfall");
        }
        inputs.together("capitalShortfall", capitalShortfall, "stateHealthPremium", stateHealthPremium);
        inputs.together("marketCapital", marketCapital, "marketControlLevel", marketControlLevel);
        inputs.together("marketCapital", marketCapital, "marketPremium", marketPremium);
        if (stateHealthPremium != null) {
            inputs.partOf("healthPremium", healthPremium, "stateHealthPremium", stateHealthPremium);
        }
        if (marketPremium != null) {
            inputs.partOf("healthPremium", healthPremium, "marketPremium", marketPremium);
        }
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The name on the worksheet. */
    public String name() {
        return name;
    }

    /** The company's health premium in the state, in dollars. */
    public double healthPremium() {
        return healthPremium;
    }

    /** The published factor, as a fraction of premium. */
    public OptionalDouble commissionerFactor() {
        return commissionerFactor == null ? OptionalDouble.empty() : OptionalDouble.of(commissionerFactor);
    }

    /**
     * The dollars by which insurers fall short of 200% of their control level, counting only the part assessable to
     * health insurers.
     */
    public OptionalDouble capitalShortfall() {
        return capitalShortfall == null ? OptionalDouble.empty() : OptionalDouble.of(capitalShortfall);
    }

    /** All health premium in the state, in dollars. */
    public OptionalDouble stateHealthPremium() {
        return stateHealthPremium == null ? OptionalDouble.empty() : OptionalDouble.of(stateHealthPremium);
    }

    /** The capital of all competitors, in dollars (TC). */
    public OptionalDouble marketCapital() {
        return marketCapital == null ? OptionalDouble.empty() : OptionalDouble.of(marketCapital);
    }

    /** The authorized control levels of all competitors, in dollars (AC). */
    public OptionalDouble marketControlLevel() {
        return marketControlLevel == null ? OptionalDouble.empty() : OptionalDouble.of(marketControlLevel);
    }

    /** The premium of all competitors in all lines, in dollars (TP). */
    public OptionalDouble marketPremium() {
        return marketPremium == null ? OptionalDouble.empty() : OptionalDouble.of(marketPremium);
    }

    /** The fraction of assessments that is offset against premium taxes. */
    public double premiumTaxOffset() {
        return premiumTaxOffset;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("name", name);
        fields.put("healthPremium", healthPremium);
        fields.put("commissionerFactor", commissionerFactor);
        fields.put("capitalShortfall", capitalShortfall);
        fields.put("stateHealthPremium", stateHealthPremium);
        fields.put("marketCapital", marketCapital);
        fields.put("marketControlLevel", marketControlLevel);
        fields.put("marketPremium", marketPremium);
        fields.put("premiumTaxOffset", premiumTaxOffset);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
        private String name = "Guarantee fund";
        private @Nullable Double healthPremium;
        private @Nullable Double commissionerFactor;
        private @Nullable Double capitalShortfall;
        private @Nullable Double stateHealthPremium;
        private @Nullable Double marketCapital;
        private @Nullable Double marketControlLevel;
        private @Nullable Double marketPremium;
        private double premiumTaxOffset;

        private Builder() {}

        private Builder(GuaranteeFund from) {
            name = from.name;
            healthPremium = from.healthPremium;
            commissionerFactor = from.commissionerFactor;
            capitalShortfall = from.capitalShortfall;
            stateHealthPremium = from.stateHealthPremium;
            marketCapital = from.marketCapital;
            marketControlLevel = from.marketControlLevel;
            marketPremium = from.marketPremium;
            premiumTaxOffset = from.premiumTaxOffset;
        }

        /** Sets {@link GuaranteeFund#name()}; {@code "Guarantee fund"} by default. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#healthPremium()}; required. */
        public Builder healthPremium(double value) {
            healthPremium = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#commissionerFactor()}; optional. */
        public Builder commissionerFactor(double value) {
            commissionerFactor = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#capitalShortfall()}; optional. */
        public Builder capitalShortfall(double value) {
            capitalShortfall = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#stateHealthPremium()}; optional. */
        public Builder stateHealthPremium(double value) {
            stateHealthPremium = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#marketCapital()}; optional. */
        public Builder marketCapital(double value) {
            marketCapital = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#marketControlLevel()}; optional. */
        public Builder marketControlLevel(double value) {
            marketControlLevel = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#marketPremium()}; optional. */
        public Builder marketPremium(double value) {
            marketPremium = value;
            return this;
        }

        /** Sets {@link GuaranteeFund#premiumTaxOffset()}; {@code 0} by default. */
        public Builder premiumTaxOffset(double value) {
            premiumTaxOffset = value;
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public GuaranteeFund build() {
            return Inputs.checked(inputs -> new GuaranteeFund(this, inputs));
        }
    }
}
