package dev.rbc.diltc.model;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How management reprices a block when its loss ratio strays from the target, as in the Academy's DI RBC model
 * documentation (September 2000). Ratios and shares are fractions. Immutable and thread-safe.
 */
public final class Management implements Serializable {
    private static final long serialVersionUID = 1;

    private final double targetLossRatio;
    private final double highRepriceRatio;
    private final double lowRepriceRatio;
    private final double highPhaseIn;
    private final double lowPhaseIn;
    private final double phaseInDelay;

    private Management(Builder builder) {
        targetLossRatio = builder.targetLossRatio;
        highRepriceRatio = builder.highRepriceRatio;
        lowRepriceRatio = builder.lowRepriceRatio;
        highPhaseIn = builder.highPhaseIn;
        lowPhaseIn = builder.lowPhaseIn;
        phaseInDelay = builder.phaseInDelay;
    }

    /** A builder in which everything must be set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.targetLossRatio = targetLossRatio;
        builder.highRepriceRatio = highRepriceRatio;
        builder.lowRepriceRatio = lowRepriceRatio;
        builder.highPhaseIn = highPhaseIn;
        builder.lowPhaseIn = lowPhaseIn;
        builder.phaseInDelay = phaseInDelay;
        return builder;
    }

    /** M, the loss ratio that pricing aims at. */
    public double targetLossRatio() {
        return targetLossRatio;
    }

    /** HRR: rates are raised when the pricing loss ratio is above this. At least the target. */
    public double highRepriceRatio() {
        return highRepriceRatio;
    }

    /** LRR: rates are cut when the pricing loss ratio is below this. At most the target. */
    public double lowRepriceRatio() {
        return lowRepriceRatio;
    }

    /** HPIF, the share of the block repriced in a year of rate increases. */
    public double highPhaseIn() {
        return highPhaseIn;
    }

    /** LPIF, the share of the block repriced in a year of rate cuts. Below 1. */
    public double lowPhaseIn() {
        return lowPhaseIn;
    }

    /** Years from experience to its effect on rates, at least 1. A fraction interpolates between two years. */
    public double phaseInDelay() {
        return phaseInDelay;
    }

    /** PLR, the loss ratio that this year's rates answer to, from the loss ratio a given number of years ago. */
    public double pricingLossRatio(IntToDoubleFunction lossRatioYearsAgo) {
        int wholeYears = (int) phaseInDelay;
        double part = phaseInDelay - wholeYears;
        double recent = lossRatioYearsAgo.applyAsDouble(wholeYears);
        return part == 0 ? recent : recent + part * (lossRatioYearsAgo.applyAsDouble(wholeYears + 1) - recent);
    }

    /** The share of the block that is repriced: none from the low to the high reprice ratio, both included. */
    public double repricedShare(double pricingLossRatio) {
        if (!(pricingLossRatio >= 0 && Double.isFinite(pricingLossRatio))) {
            check().notNegative("pricingLossRatio", pricingLossRatio).orThrow();
        }
        if (pricingLossRatio > highRepriceRatio) {
            return highPhaseIn;
        }
        return pricingLossRatio < lowRepriceRatio ? lowPhaseIn : 0;
    }

    /** PD, this year's premium for each dollar of last year's: {@code 1 − share + share·PLR/M}. */
    public double premiumFactor(double pricingLossRatio) {
        double share = repricedShare(pricingLossRatio);
        return 1 - share + share * pricingLossRatio / targetLossRatio;
    }

    private List<Double> values() {
        return List.of(targetLossRatio, highRepriceRatio, lowRepriceRatio, highPhaseIn, lowPhaseIn, phaseInDelay);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Management that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Management[targetLossRatio=" + targetLossRatio + ", highRepriceRatio=" + highRepriceRatio
                + ", lowRepriceRatio=" + lowRepriceRatio + ", highPhaseIn=" + highPhaseIn + ", lowPhaseIn=" + lowPhaseIn
                + ", phaseInDelay=" + phaseInDelay + "]";
    }

    /** Collects the values and checks them together. Not thread-safe. */
    public static final class Builder {
        private double targetLossRatio = Double.NaN;
        private double highRepriceRatio = Double.NaN;
        private double lowRepriceRatio = Double.NaN;
        private double highPhaseIn = Double.NaN;
        private double lowPhaseIn = Double.NaN;
        private double phaseInDelay = Double.NaN;

        private Builder() {}

        /** See {@link Management#targetLossRatio}. */
        public Builder targetLossRatio(double targetLossRatio) {
            this.targetLossRatio = targetLossRatio;
            return this;
        }

        /** See {@link Management#highRepriceRatio}. */
        public Builder highRepriceRatio(double highRepriceRatio) {
            this.highRepriceRatio = highRepriceRatio;
            return this;
        }

        /** See {@link Management#lowRepriceRatio}. */
        public Builder lowRepriceRatio(double lowRepriceRatio) {
            this.lowRepriceRatio = lowRepriceRatio;
            return this;
        }

        /** See {@link Management#highPhaseIn}. */
        public Builder highPhaseIn(double highPhaseIn) {
            this.highPhaseIn = highPhaseIn;
            return this;
        }

        /** See {@link Management#lowPhaseIn}. */
        public Builder lowPhaseIn(double lowPhaseIn) {
            this.lowPhaseIn = lowPhaseIn;
            return this;
        }

        /** See {@link Management#phaseInDelay}. */
        public Builder phaseInDelay(double phaseInDelay) {
            this.phaseInDelay = phaseInDelay;
            return this;
        }

        /** Checks the values, and throws {@link dev.rbc.faults.InvalidInputException} with every fault. */
        public Management build() {
            Management management = unchecked();
            AssumptionChecks.check(management);
            return management;
        }

        Management unchecked() {
            return new Management(this);
        }
    }
}
