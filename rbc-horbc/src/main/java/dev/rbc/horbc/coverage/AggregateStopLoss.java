package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Aggregate stop loss and minimum premium plans (I.B.3): 0.85 RV for small groups and low attachment points, and
 * otherwise 1.00 to 1.15 times the specific stop-loss factor, less the managed care credit. Enter each band of size and
 * attachment point as its own block.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class AggregateStopLoss extends Coverage {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;
    private final @Nullable Double premiumEquivalents;
    private final double attachmentMultiple;
    private final long employees;
    private final int accumulationMonths;
    private final @Nullable Double specificAttachmentPoint;
    private final HospitalBenefits hospitalBenefits;
    private final double maxRetainedPerLife;
    private final @Nullable ManagedCare managedCare;

    private AggregateStopLoss(Builder builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
        premiumEquivalents = builder.premiumEquivalents == null
                ? null
                : inputs.amount("premiumEquivalents", builder.premiumEquivalents);
        attachmentMultiple = inputs.positive("attachmentMultiple", builder.attachmentMultiple);
        employees = inputs.lives("employees", builder.employees);
        accumulationMonths = inputs.months("accumulationMonths", builder.accumulationMonths, 1);
        specificAttachmentPoint = builder.specificAttachmentPoint == null
                ? null
                : inputs.positive("specificAttachmentPoint", builder.specificAttachmentPoint);
        hospitalBenefits = inputs.required("hospitalBenefits", builder.hospitalBenefits, HospitalBenefits.INCLUDED);
        maxRetainedPerLife = inputs.amount("maxRetainedPerLife", builder.maxRetainedPerLife);
        managedCare = builder.managedCare;
        if (attachmentMultiple > 10) {
            inputs.checks().that(false, "attachmentMultiple", "at most 10 (write 125% as 1.25)", attachmentMultiple);
        }
        if (premiumEquivalents != null) {
            inputs.partOf("earnedPremium", earnedPremium, "premiumEquivalents", premiumEquivalents);
        }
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
        return Category.AGGREGATE_STOP_LOSS;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    /** Premium with self-insured claims, in dollars. When given it is the base of the 0.85 RV cells. */
    public OptionalDouble premiumEquivalents() {
        return premiumEquivalents == null ? OptionalDouble.empty() : OptionalDouble.of(premiumEquivalents);
    }

    /** The attachment point as a multiple of a case's expected claims, above 0 and up to 10: 1.25 for 125%. */
    public double attachmentMultiple() {
        return attachmentMultiple;
    }

    /** The number of employees in each group. */
    public long employees() {
        return employees;
    }

    /** The period over which claims accumulate towards the attachment point. */
    public int accumulationMonths() {
        return accumulationMonths;
    }

    /** The attachment point, in dollars, of specific stop loss sold with it, if any is. */
    public OptionalDouble specificAttachmentPoint() {
        return specificAttachmentPoint == null ? OptionalDouble.empty() : OptionalDouble.of(specificAttachmentPoint);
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
        fields.put("premiumEquivalents", premiumEquivalents);
        fields.put("attachmentMultiple", attachmentMultiple);
        fields.put("employees", employees);
        fields.put("accumulationMonths", accumulationMonths);
        fields.put("specificAttachmentPoint", specificAttachmentPoint);
        fields.put("hospitalBenefits", hospitalBenefits);
        fields.put("maxRetainedPerLife", maxRetainedPerLife);
        fields.put("managedCare", managedCare);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double earnedPremium;
        private @Nullable Double premiumEquivalents;
        private @Nullable Double attachmentMultiple;
        private @Nullable Long employees;
        private int accumulationMonths = 12;
        private @Nullable Double specificAttachmentPoint;
        private HospitalBenefits hospitalBenefits = HospitalBenefits.INCLUDED;
        private @Nullable Double maxRetainedPerLife;
        private @Nullable ManagedCare managedCare;

        private Builder() {}

        private Builder(AggregateStopLoss from) {
            super(from);
            earnedPremium = from.earnedPremium;
            premiumEquivalents = from.premiumEquivalents;
            attachmentMultiple = from.attachmentMultiple;
            employees = from.employees;
            accumulationMonths = from.accumulationMonths;
            specificAttachmentPoint = from.specificAttachmentPoint;
            hospitalBenefits = from.hospitalBenefits;
            maxRetainedPerLife = from.maxRetainedPerLife;
            managedCare = from.managedCare;
        }

        /** Sets {@link AggregateStopLoss#earnedPremium()}; required. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#premiumEquivalents()}; optional. */
        public Builder premiumEquivalents(double value) {
            premiumEquivalents = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#attachmentMultiple()}; required. */
        public Builder attachmentMultiple(double value) {
            attachmentMultiple = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#employees()}; required. */
        public Builder employees(long value) {
            employees = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#accumulationMonths()}; {@code 12} by default. */
        public Builder accumulationMonths(int value) {
            accumulationMonths = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#specificAttachmentPoint()}; optional. */
        public Builder specificAttachmentPoint(double value) {
            specificAttachmentPoint = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#hospitalBenefits()}; {@code INCLUDED} by default. */
        public Builder hospitalBenefits(HospitalBenefits value) {
            hospitalBenefits = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#maxRetainedPerLife()}; required. */
        public Builder maxRetainedPerLife(double value) {
            maxRetainedPerLife = value;
            return this;
        }

        /** Sets {@link AggregateStopLoss#managedCare()}; optional. */
        public Builder managedCare(ManagedCare value) {
            managedCare = value;
            return this;
        }

        @Override
        public AggregateStopLoss build() {
            return Inputs.checked(inputs -> new AggregateStopLoss(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
