package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Medical coverage (I.A): {@code C·I + (1 − managed care credit)·RV·claims}, at least {@code 500,000·I}, where C is the
 * smaller of 1.5 million and twice the retention. A block with a deductible over 2,500 is charged as stop loss on its
 * premium if it is group business, or if such blocks are over 15% of individual medical premium.
 *
 * <p>Immutable and thread-safe.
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

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double incurredClaims;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable ManagedCare managedCare;
        private double deductible;
        private Market market = Market.GROUP;
        private @Nullable Double earnedPremium;
        private HospitalBenefits hospitalBenefits = HospitalBenefits.INCLUDED;
    }

    private final Fields fields;

    private Medical(Fields fields) {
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
        return Category.MEDICAL;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return requireNonNull(fields.incurredClaims);
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return requireNonNull(fields.maxRetainedPerLife);
    }

    /** How providers are paid, for the managed care credit (I.A.2). */
    public Optional<ManagedCare> managedCare() {
        return Optional.ofNullable(fields.managedCare);
    }

    /** The deductible, in dollars. */
    public double deductible() {
        return fields.deductible;
    }

    /** To whom it is sold. */
    public Market market() {
        return fields.market;
    }

    /** Earned premium in dollars, needed only where a high deductible is tested or charged. */
    public OptionalDouble earnedPremium() {
        return optional(fields.earnedPremium);
    }

    /** Whether inpatient stays are covered. */
    public HospitalBenefits hospitalBenefits() {
        return fields.hospitalBenefits;
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("incurredClaims", fields.incurredClaims, Measure.AMOUNT)
                .required("maxRetainedPerLife", fields.maxRetainedPerLife, Measure.RETENTION)
                .required("deductible", fields.deductible, Measure.DEDUCTIBLE)
                .required("market", fields.market)
                .optional("earnedPremium", fields.earnedPremium, Measure.AMOUNT)
                .required("hospitalBenefits", fields.hospitalBenefits)
                .usualRatio("incurredClaims", fields.incurredClaims, "earnedPremium", fields.earnedPremium, 0.2, 2);
        managedCare().ifPresent(care -> care.reviewAgainstClaims(inputs, fields.incurredClaims));
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Incurred claims, or the cost of care provided, in dollars: 0 or more. Required. */
        public Builder incurredClaims(double value) {
            fields.incurredClaims = value;
            return this;
        }

        /** The most risk retained on any one life after reinsurance, in dollars: 0 or more. Required. */
        public Builder maxRetainedPerLife(double value) {
            fields.maxRetainedPerLife = value;
            return this;
        }

        /** How providers are paid, for the managed care credit (I.A.2). Optional. */
        public Builder managedCare(ManagedCare value) {
            fields.managedCare = value;
            return this;
        }

        /** The deductible, in dollars: 0 or more. The default is {@code 0}. */
        public Builder deductible(double value) {
            fields.deductible = value;
            return this;
        }

        /** To whom it is sold. The default is {@code GROUP}. */
        public Builder market(Market value) {
            fields.market = value;
            return this;
        }

        /** Earned premium in dollars, needed only where a high deductible is tested or charged: 0 or more. Optional. */
        public Builder earnedPremium(double value) {
            fields.earnedPremium = value;
            return this;
        }

        /** Whether inpatient stays are covered. The default is {@code INCLUDED}. */
        public Builder hospitalBenefits(HospitalBenefits value) {
            fields.hospitalBenefits = value;
            return this;
        }

        @Override
        public Medical build() {
            return checked(new Medical(ValueFields.copy(fields)));
        }
    }
}
