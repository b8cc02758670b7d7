package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Accidental death (I.D.4): the smaller of 300,000 and three times the retention, plus 0.56 RV of the first 6 million
 * of premium and 0.11 RV of the rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class AccidentalDeath extends Coverage {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;
    private final double federalPremium;
    private final double maxRetainedPerLife;

    private AccidentalDeath(Builder builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
        federalPremium = inputs.amount("federalPremium", builder.federalPremium);
        maxRetainedPerLife = inputs.amount("maxRetainedPerLife", builder.maxRetainedPerLife);
        inputs.partOf("federalPremium", federalPremium, "earnedPremium", earnedPremium);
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
        return Category.ACCIDENTAL_DEATH;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /**
     * The part of earned premium from the federal employees' and servicemen's programs (FEGLI and SEGLI), which is not
     * charged.
     */
    public double federalPremium() {
        return federalPremium;
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return maxRetainedPerLife;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("earnedPremium", earnedPremium);
        fields.put("federalPremium", federalPremium);
        fields.put("maxRetainedPerLife", maxRetainedPerLife);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double earnedPremium;
        private double federalPremium;
        private @Nullable Double maxRetainedPerLife;

        private Builder() {}

        private Builder(AccidentalDeath from) {
            super(from);
            earnedPremium = from.earnedPremium;
            federalPremium = from.federalPremium;
            maxRetainedPerLife = from.maxRetainedPerLife;
        }

        /** Sets {@link AccidentalDeath#earnedPremium()}; required. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        /** Sets {@link AccidentalDeath#federalPremium()}; {@code 0} by default. */
        public Builder federalPremium(double value) {
            federalPremium = value;
            return this;
        }

        /** Sets {@link AccidentalDeath#maxRetainedPerLife()}; required. */
        public Builder maxRetainedPerLife(double value) {
            maxRetainedPerLife = value;
            return this;
        }

        @Override
        public AccidentalDeath build() {
            return Inputs.checked(inputs -> new AccidentalDeath(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
