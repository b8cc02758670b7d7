package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Credit disability income (I.D.6): 1.26 RV of premium, less 0.05 RV of the single premium unearned reserve above half
 * of earned premium, to no less than 0.8 RV of premium.
 *
 * <p>Immutable and thread-safe.
 */
public final class CreditDisability extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
        private double unearnedPremiumReserve;
    }

    private final Fields fields;

    private CreditDisability(Fields fields) {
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
        return Category.CREDIT_DISABILITY;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    /** The unearned premium reserve of single premium business, in dollars. */
    public double unearnedPremiumReserve() {
        return fields.unearnedPremiumReserve;
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("earnedPremium", fields.earnedPremium, Measure.AMOUNT)
                .required("unearnedPremiumReserve", fields.unearnedPremiumReserve, Measure.AMOUNT)
                .usualRatio(
                        "unearnedPremiumReserve",
                        fields.unearnedPremiumReserve,
                        "earnedPremium",
                        fields.earnedPremium,
                        0,
                        20);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Earned premium, in dollars: 0 or more. Required. */
        public Builder earnedPremium(double value) {
            fields.earnedPremium = value;
            return this;
        }

        /** The unearned premium reserve of single premium business, in dollars: 0 or more. The default is {@code 0}. */
        public Builder unearnedPremiumReserve(double value) {
            fields.unearnedPremiumReserve = value;
            return this;
        }

        @Override
        public CreditDisability build() {
            return checked(new CreditDisability(ValueFields.copy(fields)));
        }
    }
}
