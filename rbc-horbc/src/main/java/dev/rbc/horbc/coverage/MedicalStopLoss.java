package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Direct specific stop loss on medical coverage (I.B.1): premium times 1.67 RV below an attachment point of 100,000 and
 * 2.78 RV from there (1.11 and 1.85 without hospital benefits), less the managed care credit.
 *
 * <p>Immutable and thread-safe.
 */
public final class MedicalStopLoss extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
        private @Nullable Double attachmentPoint;
        private HospitalBenefits hospitalBenefits = HospitalBenefits.INCLUDED;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable ManagedCare managedCare;
    }

    private final Fields fields;

    private MedicalStopLoss(Fields fields) {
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
        return Category.MEDICAL_STOP_LOSS;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    /** The attachment point for one life, in dollars. */
    public double attachmentPoint() {
        return requireNonNull(fields.attachmentPoint);
    }

    /** Whether inpatient stays are covered. */
    public HospitalBenefits hospitalBenefits() {
        return fields.hospitalBenefits;
    }

    /** The most risk retained on any one life after reinsurance, in dollars. */
    public double maxRetainedPerLife() {
        return requireNonNull(fields.maxRetainedPerLife);
    }

    /** How providers are paid, for the managed care credit (I.A.2). */
    public Optional<ManagedCare> managedCare() {
        return Optional.ofNullable(fields.managedCare);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("earnedPremium", fields.earnedPremium, Measure.AMOUNT)
                .required("attachmentPoint", fields.attachmentPoint, Measure.ATTACHMENT_POINT)
                .required("hospitalBenefits", fields.hospitalBenefits)
                .required("maxRetainedPerLife", fields.maxRetainedPerLife, Measure.RETENTION);
        managedCare().ifPresent(care -> care.reviewAgainstPremium(inputs, fields.earnedPremium));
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

        /** The attachment point for one life, in dollars: above 0. Required. */
        public Builder attachmentPoint(double value) {
            fields.attachmentPoint = value;
            return this;
        }

        /** Whether inpatient stays are covered. The default is {@code INCLUDED}. */
        public Builder hospitalBenefits(HospitalBenefits value) {
            fields.hospitalBenefits = value;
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

        @Override
        public MedicalStopLoss build() {
            return checked(new MedicalStopLoss(ValueFields.copy(fields)));
        }
    }
}
