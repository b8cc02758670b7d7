package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Credit disability income (I.D.6): 1.26 RV of premium, less 0.05 RV of the single premium unearned reserve above half
 * of earned premium, to no less than 0.8 RV of premium.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class CreditDisability extends Coverage {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;
    private final double unearnedPremiumReserve;

    private CreditDisability(Builder builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
        unearnedPremiumReserve = inputs.amount("unearnedPremiumReserve", builder.unearnedPremiumReserve);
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
        return Category.CREDIT_DISABILITY;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /** The unearned premium reserve of single premium business, in dollars. */
    public double unearnedPremiumReserve() {
        return unearnedPremiumReserve;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("earnedPremium", earnedPremium);
        fields.put("unearnedPremiumReserve", unearnedPremiumReserve);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double earnedPremium;
        private double unearnedPremiumReserve;

        private Builder() {}

        private Builder(CreditDisability from) {
            super(from);
            earnedPremium = from.earnedPremium;
            unearnedPremiumReserve = from.unearnedPremiumReserve;
        }

        /** Sets {@link CreditDisability#earnedPremium()}; required. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        /** Sets {@link CreditDisability#unearnedPremiumReserve()}; {@code 0} by default. */
        public Builder unearnedPremiumReserve(double value) {
            unearnedPremiumReserve = value;
            return this;
        }

        @Override
        public CreditDisability build() {
            return Inputs.checked(inputs -> new CreditDisability(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
