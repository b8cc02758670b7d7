package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Medical coverage (I.A): {@code C·I + (1 − managed care credit)·RV·claims}, at least {@code 500,000·I}, where C is the
 * smaller of 1.5 million and twice the retention. A block with a deductible over 2,500 is charged as stop loss on its
 * premium if it is group business, or if such blocks are over 15% of individual medical premium.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class Medical extends Coverage {
    private static final long serialVersionUID = 1;

    /** Decides when high deductibles are a substantial part of the business. */
    public enum Market {
        /** Anything but individual coverage. */
        GROUP,
        /** Individual coverage. */
        INDIVIDUAL
    }

    private final double incurredClaims;
    private final double maxRetainedPerLife;
    private final @Nullable ManagedCare managedCare;
    private final double deductible;
    private final Market market;
    private final @Nullable Double earnedPremium;
    private final HospitalBenefits hospitalBenefits;

    private Medical(Builder builder, Inputs inputs) {
        super(builder, inputs);
        incurredClaims = inputs.amount("incurredClaims", builder.incurredClaims);
        maxRetainedPerLife = inputs.amount("maxRetainedPerLife", builder.maxRetainedPerLife);
        managedCare = builder.managedCare;
        deductible = inputs.amount("deductible", builder.deductible);
        market = inputs.required("market", builder.market, Market.GROUP);
        earnedPremium = builder.earnedPremium == null ? null : inputs.amount("earnedPremium", builder.earnedPremium);
        hospitalBenefits = inputs.required("hospitalBenefits", builder.hospitalBenefits, HospitalBenefits.INCLUDED);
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
        return Category.MEDICAL;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return incurredClaims;
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return maxRetainedPerLife;
    }

    /** How providers are paid, for the managed care credit (I.A.2). */
    public Optional<ManagedCare> managedCare() {
        return Optional.ofNullable(managedCare);
    }

    /** The deductible, in dollars. */
    public double deductible() {
        return deductible;
    }

    /** To whom it is sold. */
    public Market market() {
        return market;
    }

    /** Earned premium in dollars, needed only where a high deductible is tested or charged. */
    public OptionalDouble earnedPremium() {
        return earnedPremium == null ? OptionalDouble.empty() : OptionalDouble.of(earnedPremium);
    }

    /** Whether inpatient stays are covered. */
    public HospitalBenefits hospitalBenefits() {
        return hospitalBenefits;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("incurredClaims", incurredClaims);
        fields.put("maxRetainedPerLife", maxRetainedPerLife);
        fields.put("managedCare", managedCare);
        fields.put("deductible", deductible);
        fields.put("market", market);
        fields.put("earnedPremium", earnedPremium);
        fields.put("hospitalBenefits", hospitalBenefits);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double incurredClaims;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable ManagedCare managedCare;
        private double deductible;
        private Market market = Market.GROUP;
        private @Nullable Double earnedPremium;
        private HospitalBenefits hospitalBenefits = HospitalBenefits.INCLUDED;

        private Builder() {}

        private Builder(Medical from) {
            super(from);
            incurredClaims = from.incurredClaims;
            maxRetainedPerLife = from.maxRetainedPerLife;
            managedCare = from.managedCare;
            deductible = from.deductible;
            market = from.market;
            earnedPremium = from.earnedPremium;
            hospitalBenefits = from.hospitalBenefits;
        }

        /** Sets {@link Medical#incurredClaims()}; required. */
        public Builder incurredClaims(double value) {
            incurredClaims = value;
            return this;
        }

        /** Sets {@link Medical#maxRetainedPerLife()}; required. */
        public Builder maxRetainedPerLife(double value) {
            maxRetainedPerLife = value;
            return this;
        }

        /** Sets {@link Medical#managedCare()}; optional. */
        public Builder managedCare(ManagedCare value) {
            managedCare = value;
            return this;
        }

        /** Sets {@link Medical#deductible()}; {@code 0} by default. */
        public Builder deductible(double value) {
            deductible = value;
            return this;
        }

        /** Sets {@link Medical#market()}; {@code GROUP} by default. */
        public Builder market(Market value) {
            market = value;
            return this;
        }

        /** Sets {@link Medical#earnedPremium()}; optional. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        /** Sets {@link Medical#hospitalBenefits()}; {@code INCLUDED} by default. */
        public Builder hospitalBenefits(HospitalBenefits value) {
            hospitalBenefits = value;
            return this;
        }

        @Override
        public Medical build() {
            return Inputs.checked(inputs -> new Medical(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
