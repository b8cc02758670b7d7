package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Aggregate stop loss and minimum premium plans (I.B.3): 0.85 RV for small groups and low attachment points, and
 * otherwise 1.00 to 1.15 times the specific stop-loss factor, less the managed care credit. Enter each band of size and
 * attachment point as its own block.
 *
 * <p>Immutable and thread-safe.
 */
public final class AggregateStopLoss extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
        private @Nullable Double premiumEquivalents;
        private @Nullable Double attachmentMultiple;
        private @Nullable Long employees;
        private int accumulationMonths = 12;
        private @Nullable Double specificAttachmentPoint;
        private HospitalBenefits hospitalBenefits = HospitalBenefits.INCLUDED;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable ManagedCare managedCare;
    }

    private final Fields fields;

    private AggregateStopLoss(Fields fields) {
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
        return Category.AGGREGATE_STOP_LOSS;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    /** Premium with self-insured claims, in dollars. When given it is the base of the 0.85 RV cells. */
    public OptionalDouble premiumEquivalents() {
        return optional(fields.premiumEquivalents);
    }

    /** The attachment point as a multiple of a case's expected claims: 1.25 for 125%. */
    public double attachmentMultiple() {
        return requireNonNull(fields.attachmentMultiple);
    }

    /** The number of employees in each group. */
    public long employees() {
        return requireNonNull(fields.employees);
    }

    /** The period over which claims accumulate towards the attachment point. */
    public int accumulationMonths() {
        return fields.accumulationMonths;
    }

    /** The attachment point, in dollars, of specific stop loss sold with it, if any is. */
    public OptionalDouble specificAttachmentPoint() {
        return optional(fields.specificAttachmentPoint);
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
                .optional("premiumEquivalents", fields.premiumEquivalents, Measure.AMOUNT)
                .required("attachmentMultiple", fields.attachmentMultiple, Measure.CASE_MULTIPLE)
                .required("employees", fields.employees, Measure.LIVES)
                .required("accumulationMonths", fields.accumulationMonths, Measure.ACCUMULATION_MONTHS)
                .optional("specificAttachmentPoint", fields.specificAttachmentPoint, Measure.ATTACHMENT_POINT)
                .required("hospitalBenefits", fields.hospitalBenefits)
                .required("maxRetainedPerLife", fields.maxRetainedPerLife, Measure.RETENTION)
                .partOf("earnedPremium", fields.earnedPremium, "premiumEquivalents", fields.premiumEquivalents);
        if (fields.attachmentMultiple != null && fields.attachmentMultiple > 10) {
            inputs.checks().that(false, "attachmentMultiple", "at most 10 (write 125% as 1.25)", attachmentMultiple());
        }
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

        /** Premium with self-insured claims, in dollars: 0 or more. Optional. */
        public Builder premiumEquivalents(double value) {
            fields.premiumEquivalents = value;
            return this;
        }

        /**
         * The attachment point as a multiple of a case's expected claims: 1.25 for 125%; above 0 and up to 10.
         * Required.
         */
        public Builder attachmentMultiple(double value) {
            fields.attachmentMultiple = value;
            return this;
        }

        /** The number of employees in each group: 1 or more. Required. */
        public Builder employees(long value) {
            fields.employees = value;
            return this;
        }

        /**
         * The period over which claims accumulate towards the attachment point: 1 to 1,500 months. The default is
         * {@code 12}.
         */
        public Builder accumulationMonths(int value) {
            fields.accumulationMonths = value;
            return this;
        }

        /** The attachment point, in dollars, of specific stop loss sold with it, if any is: above 0. Optional. */
        public Builder specificAttachmentPoint(double value) {
            fields.specificAttachmentPoint = value;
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
        public AggregateStopLoss build() {
            return checked(new AggregateStopLoss(ValueFields.copy(fields)));
        }
    }
}
