package dev.rbc.diltc.model;

import static dev.rbc.checks.Checks.check;

import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How management reprices a block when its loss ratio strays from the target, as in the Academy's DI RBC model
 * documentation (September 2000). Ratios and shares are fractions. Immutable and thread-safe.
 */
public final class Management extends Value {
    private static final long serialVersionUID = 2;

    private static final class Fields extends ValueFields {
        double targetLossRatio = Double.NaN;
        double highRepriceRatio = Double.NaN;
        double lowRepriceRatio = Double.NaN;
        double highPhaseIn = Double.NaN;
        double lowPhaseIn = Double.NaN;
        double phaseInDelay = Double.NaN;
    }

    private final Fields fields;

    private Management(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder in which everything must be set. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The loss ratio that pricing aims at: the source's M. */
    public double targetLossRatio() {
        return fields.targetLossRatio;
    }

    /** Rates are raised when the pricing loss ratio is above this: the source's HRR. */
    public double highRepriceRatio() {
        return fields.highRepriceRatio;
    }

    /** Rates are cut when the pricing loss ratio is below this: the source's LRR. */
    public double lowRepriceRatio() {
        return fields.lowRepriceRatio;
    }

    /** The share of the block repriced in a year of rate increases: the source's HPIF. */
    public double highPhaseIn() {
        return fields.highPhaseIn;
    }

    /** The share of the block repriced in a year of rate cuts: the source's LPIF. */
    public double lowPhaseIn() {
        return fields.lowPhaseIn;
    }

    /** Years from experience to its effect on rates. A fraction interpolates between two years. */
    public double phaseInDelay() {
        return fields.phaseInDelay;
    }

    /** The pricing loss ratio (PLR) that this year's rates answer to, from the loss ratio a given number of years ago. */
    public double pricingLossRatio(IntToDoubleFunction lossRatioYearsAgo) {
        int wholeYears = (int) fields.phaseInDelay;
        double part = fields.phaseInDelay - wholeYears;
        double recent = lossRatioYearsAgo.applyAsDouble(wholeYears);
        return part == 0 ? recent : recent + part * (lossRatioYearsAgo.applyAsDouble(wholeYears + 1) - recent);
    }

    /** The share of the block that is repriced: none from the low to the high reprice ratio, both included. */
    public double repricedShare(double pricingLossRatio) {
        if (!(pricingLossRatio >= 0 && Double.isFinite(pricingLossRatio))) {
            check().notNegative("pricingLossRatio", pricingLossRatio).orThrow();
        }
        if (pricingLossRatio > fields.highRepriceRatio) {
            return fields.highPhaseIn;
        }
        return pricingLossRatio < fields.lowRepriceRatio ? fields.lowPhaseIn : 0;
    }

    /**
     * This year's premium for each dollar of last year's, the reports' PD: {@code 1 − share + share·pricing loss
     * ratio/target}.
     */
    public double premiumFactor(double pricingLossRatio) {
        double share = repricedShare(pricingLossRatio);
        return 1 - share + share * pricingLossRatio / fields.targetLossRatio;
    }

    /**
     * Values that are legal but outside their usual range, each as a sentence.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return UsualRanges.of(this);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The loss ratio that pricing aims at: above 0 and at most 3. Required. */
        public Builder targetLossRatio(double targetLossRatio) {
            fields.targetLossRatio = targetLossRatio;
            return this;
        }

        /** The loss ratio above which rates are raised: from the target to 10. Required. */
        public Builder highRepriceRatio(double highRepriceRatio) {
            fields.highRepriceRatio = highRepriceRatio;
            return this;
        }

        /** The loss ratio below which rates are cut: from 0 to the target. Required. */
        public Builder lowRepriceRatio(double lowRepriceRatio) {
            fields.lowRepriceRatio = lowRepriceRatio;
            return this;
        }

        /** The share of the block repriced in a year of increases: from 0 to 1. Required. */
        public Builder highPhaseIn(double highPhaseIn) {
            fields.highPhaseIn = highPhaseIn;
            return this;
        }

        /** The share of the block repriced in a year of cuts: at least 0 and below 1. Required. */
        public Builder lowPhaseIn(double lowPhaseIn) {
            fields.lowPhaseIn = lowPhaseIn;
            return this;
        }

        /** Years from experience to its effect on rates: from 1 to 50. Required. */
        public Builder phaseInDelay(double phaseInDelay) {
            fields.phaseInDelay = phaseInDelay;
            return this;
        }

        /** For assumptions that report these faults together with their own. */
        Management unchecked() {
            return new Management(ValueFields.copy(fields));
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public Management build() {
            Management management = unchecked();
            AssumptionChecks.check(management);
            return management;
        }
    }
}
