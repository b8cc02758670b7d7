package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Direct specific stop loss on medical coverage (I.B.1): premium times 1.67 RV below an attachment point of 100,000 and
 * 2.78 RV from there (1.11 and 1.85 without hospital benefits), less the managed care credit.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class MedicalStopLoss extends Coverage {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;
    private final double attachmentPoint;
    private final HospitalBenefits hospitalBenefits;
    private final double maxRetainedPerLife;
    private final @Nullable ManagedCare managedCare;

    private MedicalStopLoss(Builder builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
        attachmentPoint = inputs.positive("attachmentPoint", builder.attachmentPoint);
        hospitalBenefits = inputs.required("hospitalBenefits", builder.hospitalBenefits, HospitalBenefits.INCLUDED);
        maxRetainedPerLife = inputs.amount("maxRetainedPerLife", builder.maxRetainedPerLife);
        managedCare = builder.managedCare;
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
        return Category.MEDICAL_STOP_LOSS;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /** The attachment point for one life, in dollars. */
    public double attachmentPoint() {
        return attachmentPoint;
    }

    /** Whether inpatient stays are covered. */
    public HospitalBenefits hospitalBenefits() {
        return hospitalBenefits;
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return maxRetainedPerLife;
    }

    /** How providers are paid, for the managed care credit (I.A.2). */
    public Optional<ManagedCare> managedCare() {
        return Optional.ofNullable(managedCare);
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("earnedPremium", earnedPremium);
        fields.put("attachmentPoint", attachmentPoint);
        fields.put("hospitalBenefits", hospitalBenefits);
        fields.put("maxRetainedPerLife", maxRetainedPerLife);
        fields.put("managedCare", managedCare);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double earnedPremium;
        private @Nullable Double attachmentPoint;
        private HospitalBenefits hospitalBenefits = HospitalBenefits.INCLUDED;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable ManagedCare managedCare;

        private Builder() {}

        private Builder(MedicalStopLoss from) {
            super(from);
            earnedPremium = from.earnedPremium;
            attachmentPoint = from.attachmentPoint;
            hospitalBenefits = from.hospitalBenefits;
            maxRetainedPerLife = from.maxRetainedPerLife;
            managedCare = from.managedCare;
        }

        /** Sets {@link MedicalStopLoss#earnedPremium()}; required. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        /** Sets {@link MedicalStopLoss#attachmentPoint()}; required. */
        public Builder attachmentPoint(double value) {
            attachmentPoint = value;
            return this;
        }

        /** Sets {@link MedicalStopLoss#hospitalBenefits()}; {@code INCLUDED} by default. */
        public Builder hospitalBenefits(HospitalBenefits value) {
            hospitalBenefits = value;
            return this;
        }

        /** Sets {@link MedicalStopLoss#maxRetainedPerLife()}; required. */
        public Builder maxRetainedPerLife(double value) {
            maxRetainedPerLife = value;
            return this;
        }

        /** Sets {@link MedicalStopLoss#managedCare()}; optional. */
        public Builder managedCare(ManagedCare value) {
            managedCare = value;
            return this;
        }

        @Override
        public MedicalStopLoss build() {
            return Inputs.checked(inputs -> new MedicalStopLoss(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
