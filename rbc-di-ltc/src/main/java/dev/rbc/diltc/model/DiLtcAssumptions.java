package dev.rbc.diltc.model;

import dev.rbc.deviates.SerialCorrelation;
import java.io.Serializable;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of the {@link DiLtcModel}. Amounts are per unit of premium and rates are fractions. Immutable and
 * thread-safe.
 */
public final class DiLtcAssumptions implements Serializable {
    private static final long serialVersionUID = 1;

    /** What becomes of surplus above the starting amount. */
    public enum ExcessSurplus {
        /** It accumulates. */
        RETAINED,
        /** It is paid out at each year-end. */
        PAID_OUT
    }

    /** Whether surplus is restated when repricing changes the premium that it is a share of. */
    public enum SurplusBasis {
        /** Last year's surplus is divided by the premium factor, as in the 2000 documentation. */
        RESCALED,
        /** It is carried as it stands, as the 2003 report's appendix writes it. */
        NOT_RESCALED
    }

    /** When negative surplus counts as ruin. */
    public enum RuinTiming {
        /** At any year-end of the horizon. */
        ANY_YEAR_END,
        /** At the last year-end alone. */
        HORIZON_ONLY
    }

    // A private record gives equality without freezing a public constructor.
    private record Values(
            Management management,
            double standardDeviation,
            double serialCorrelation,
            SerialCorrelation.Start firstDeviate,
            double taxRate,
            double taxRecognition,
            double lossRatioFloor,
            double lossRatioCap,
            int seasoningYears,
            int horizonYears,
            double gaapLessStatutoryEquity,
            double reserveStrengthening,
            double reserves,
            double interestRate,
            ExcessSurplus excessSurplus,
            SurplusBasis surplusBasis,
            RuinTiming ruinTiming,
            @Nullable Double preTaxProfit,
            @Nullable Double targetRoe,
            @Nullable Double startingLossRatioCap,
            @Nullable Double reserveLossRatio)
            implements Serializable {}

    private final Values values;

    private DiLtcAssumptions(Values values) {
        this.values = values;
    }

    /** A builder with the defaults named on each accessor. */
    public static Builder builder() {
        return new Builder();
    }

    /** The baseline for small blocks in the Interim Report of the Long Term Care RBC Work Group (June 2003). */
    public static DiLtcAssumptions ltc2003() {
        return builder()
                .targetLossRatio(0.75)
                .highRepriceRatio(0.8625)
                .lowRepriceRatio(0.60)
                .highPhaseIn(0.40)
                .lowPhaseIn(0.20)
                .phaseInDelay(2)
                .standardDeviation(0.118)
                .preTaxProfit(0.11)
                .taxRate(0.35)
                .build();
    }

    /** A builder that starts from these assumptions. */
    public Builder toBuilder() {
        Builder builder = new Builder().management(values.management);
        builder.standardDeviation = values.standardDeviation;
        builder.serialCorrelation = values.serialCorrelation;
        builder.firstDeviate = values.firstDeviate;
        builder.taxRate = values.taxRate;
        builder.taxRecognition = values.taxRecognition;
        builder.lossRatioFloor = values.lossRatioFloor;
        builder.lossRatioCap = values.lossRatioCap;
        builder.seasoningYears = values.seasoningYears;
        builder.horizonYears = values.horizonYears;
        builder.gaapLessStatutoryEquity = values.gaapLessStatutoryEquity;
        builder.reserveStrengthening = values.reserveStrengthening;
        builder.reserves = values.reserves;
        builder.interestRate = values.interestRate;
        builder.excessSurplus = values.excessSurplus;
        builder.surplusBasis = values.surplusBasis;
        builder.ruinTiming = values.ruinTiming;
        builder.preTaxProfit = values.preTaxProfit;
        builder.targetRoe = values.targetRoe;
        builder.startingLossRatioCap = values.startingLossRatioCap;
        builder.reserveLossRatio = values.reserveLossRatio;
        return builder;
    }

    /** The target loss ratio and the repricing rule. Required. */
    public Management management() {
        return values.management;
    }

    /** The long-run standard deviation of the yearly deviate in the loss ratio. Required. */
    public double standardDeviation() {
        return values.standardDeviation;
    }

    /** The correlation of consecutive deviates. Default 0. */
    public double serialCorrelation() {
        return values.serialCorrelation;
    }

    /** How the first deviate is drawn. Default: from zero, as in the source. */
    public SerialCorrelation.Start firstDeviate() {
        return values.firstDeviate;
    }

    /** The tax rate on statutory gain. Required. */
    public double taxRate() {
        return values.taxRate;
    }

    /** The share of the tax rate that applies, to gains and losses alike. Default 1. */
    public double taxRecognition() {
        return values.taxRecognition;
    }

    /** The least loss ratio. Default 0. */
    public double lossRatioFloor() {
        return values.lossRatioFloor;
    }

    /** The greatest loss ratio. Default 3. */
    public double lossRatioCap() {
        return values.lossRatioCap;
    }

    /** Years run before surplus is set to its starting amount. Default 10. */
    public int seasoningYears() {
        return values.seasoningYears;
    }

    /** Years in which ruin is tested. Default 5. */
    public int horizonYears() {
        return values.horizonYears;
    }

    /** Capital tied up as statutory strain, on which the target return is also earned. Default 0. */
    public double gaapLessStatutoryEquity() {
        return values.gaapLessStatutoryEquity;
    }

    /** RS, the share of expected future losses that is held against surplus. Default 0. */
    public double reserveStrengthening() {
        return values.reserveStrengthening;
    }

    /** Reserves, which count only toward the reported interest income. Default 0. */
    public double reserves() {
        return values.reserves;
    }

    /** The pre-tax rate earned on funds, which counts only toward the reported interest income. Default 0. */
    public double interestRate() {
        return values.interestRate;
    }

    /** What becomes of surplus above the starting amount. Default: retained. */
    public ExcessSurplus excessSurplus() {
        return values.excessSurplus;
    }

    /** Whether surplus is restated as premium changes. Default: rescaled. */
    public SurplusBasis surplusBasis() {
        return values.surplusBasis;
    }

    /** When negative surplus counts as ruin. Default: at any year-end. */
    public RuinTiming ruinTiming() {
        return values.ruinTiming;
    }

    /** The pricing profit margin, unless it follows from {@link #targetRoe}. Exactly one of the two is set. */
    public OptionalDouble preTaxProfit() {
        return optional(values.preTaxProfit);
    }

    /** The after-tax return on equity that sets the profit margin; see {@link DiLtcModel#preTaxProfit}. */
    public OptionalDouble targetRoe() {
        return optional(values.targetRoe);
    }

    /** A further cap on the first {@code floor(seasoning − delay)} loss ratios. Default none. */
    public OptionalDouble startingLossRatioCap() {
        return optional(values.startingLossRatioCap);
    }

    /** RALR, the pricing loss ratio above which reserves are strengthened. Required with strengthening. */
    public OptionalDouble reserveLossRatio() {
        return optional(values.reserveLossRatio);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiLtcAssumptions that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString().replaceFirst("Values", "DiLtcAssumptions");
    }

    /** Collects the assumptions and checks them together. Not thread-safe. */
    public static final class Builder {
        private Management.Builder management = Management.builder();
        private double standardDeviation = Double.NaN;
        private double serialCorrelation;
        private SerialCorrelation.Start firstDeviate = SerialCorrelation.Start.FROM_ZERO;
        private double taxRate = Double.NaN;
        private double taxRecognition = 1;
        private double lossRatioFloor;
        private double lossRatioCap = 3;
        private int seasoningYears = 10;
        private int horizonYears = 5;
        private double gaapLessStatutoryEquity;
        private double reserveStrengthening;
        private double reserves;
        private double interestRate;
        private ExcessSurplus excessSurplus = ExcessSurplus.RETAINED;
        private SurplusBasis surplusBasis = SurplusBasis.RESCALED;
        private RuinTiming ruinTiming = RuinTiming.ANY_YEAR_END;
        private @Nullable Double preTaxProfit;
        private @Nullable Double targetRoe;
        private @Nullable Double startingLossRatioCap;
        private @Nullable Double reserveLossRatio;

        private Builder() {}

        /** Sets the target loss ratio and the whole repricing rule at once. */
        public Builder management(Management management) {
            this.management = management.toBuilder();
            return this;
        }

        /** See {@link Management#targetLossRatio}. */
        public Builder targetLossRatio(double targetLossRatio) {
            management.targetLossRatio(targetLossRatio);
            return this;
        }

        /** See {@link Management#highRepriceRatio}. */
        public Builder highRepriceRatio(double highRepriceRatio) {
            management.highRepriceRatio(highRepriceRatio);
            return this;
        }

        /** See {@link Management#lowRepriceRatio}. */
        public Builder lowRepriceRatio(double lowRepriceRatio) {
            management.lowRepriceRatio(lowRepriceRatio);
            return this;
        }

        /** See {@link Management#highPhaseIn}. */
        public Builder highPhaseIn(double highPhaseIn) {
            management.highPhaseIn(highPhaseIn);
            return this;
        }

        /** See {@link Management#lowPhaseIn}. */
        public Builder lowPhaseIn(double lowPhaseIn) {
            management.lowPhaseIn(lowPhaseIn);
            return this;
        }

        /** See {@link Management#phaseInDelay}. */
        public Builder phaseInDelay(double phaseInDelay) {
            management.phaseInDelay(phaseInDelay);
            return this;
        }

        /** See {@link DiLtcAssumptions#standardDeviation}. */
        public Builder standardDeviation(double standardDeviation) {
            this.standardDeviation = standardDeviation;
            return this;
        }

        /** See {@link DiLtcAssumptions#serialCorrelation}. */
        public Builder serialCorrelation(double serialCorrelation) {
            this.serialCorrelation = serialCorrelation;
            return this;
        }

        /** See {@link DiLtcAssumptions#firstDeviate}. */
        public Builder firstDeviate(SerialCorrelation.Start firstDeviate) {
            this.firstDeviate = firstDeviate;
            return this;
        }

        /** See {@link DiLtcAssumptions#taxRate}. */
        public Builder taxRate(double taxRate) {
            this.taxRate = taxRate;
            return this;
        }

        /** See {@link DiLtcAssumptions#taxRecognition}. */
        public Builder taxRecognition(double taxRecognition) {
            this.taxRecognition = taxRecognition;
            return this;
        }

        /** See {@link DiLtcAssumptions#lossRatioFloor}. */
        public Builder lossRatioFloor(double lossRatioFloor) {
            this.lossRatioFloor = lossRatioFloor;
            return this;
        }

        /** See {@link DiLtcAssumptions#lossRatioCap}. */
        public Builder lossRatioCap(double lossRatioCap) {
            this.lossRatioCap = lossRatioCap;
            return this;
        }

        /** See {@link DiLtcAssumptions#seasoningYears}. */
        public Builder seasoningYears(int seasoningYears) {
            this.seasoningYears = seasoningYears;
            return this;
        }

        /** See {@link DiLtcAssumptions#horizonYears}. */
        public Builder horizonYears(int horizonYears) {
            this.horizonYears = horizonYears;
            return this;
        }

        /** See {@link DiLtcAssumptions#gaapLessStatutoryEquity}. */
        public Builder gaapLessStatutoryEquity(double gaapLessStatutoryEquity) {
            this.gaapLessStatutoryEquity = gaapLessStatutoryEquity;
            return this;
        }

        /** See {@link DiLtcAssumptions#reserveStrengthening}. */
        public Builder reserveStrengthening(double reserveStrengthening) {
            this.reserveStrengthening = reserveStrengthening;
            return this;
        }

        /** See {@link DiLtcAssumptions#reserves}. */
        public Builder reserves(double reserves) {
            this.reserves = reserves;
            return this;
        }

        /** See {@link DiLtcAssumptions#interestRate}. */
        public Builder interestRate(double interestRate) {
            this.interestRate = interestRate;
            return this;
        }

        /** See {@link DiLtcAssumptions#excessSurplus}. */
        public Builder excessSurplus(ExcessSurplus excessSurplus) {
            this.excessSurplus = excessSurplus;
            return this;
        }

        /** See {@link DiLtcAssumptions#surplusBasis}. */
        public Builder surplusBasis(SurplusBasis surplusBasis) {
            this.surplusBasis = surplusBasis;
            return this;
        }

        /** See {@link DiLtcAssumptions#ruinTiming}. */
        public Builder ruinTiming(RuinTiming ruinTiming) {
            this.ruinTiming = ruinTiming;
            return this;
        }

        /** See {@link DiLtcAssumptions#startingLossRatioCap}. */
        public Builder startingLossRatioCap(double startingLossRatioCap) {
            this.startingLossRatioCap = startingLossRatioCap;
            return this;
        }

        /** See {@link DiLtcAssumptions#reserveLossRatio}. */
        public Builder reserveLossRatio(double reserveLossRatio) {
            this.reserveLossRatio = reserveLossRatio;
            return this;
        }

        /** Fixes the profit margin, in place of any target return on equity. */
        public Builder preTaxProfit(double preTaxProfit) {
            this.preTaxProfit = preTaxProfit;
            targetRoe = null;
            return this;
        }

        /** Lets the profit margin follow from a target return on equity, in place of any fixed margin. */
        public Builder targetRoe(double targetRoe) {
            this.targetRoe = targetRoe;
            preTaxProfit = null;
            return this;
        }

        /** Checks the assumptions, and throws {@link dev.rbc.faults.InvalidInputException} with every fault. */
        public DiLtcAssumptions build() {
            DiLtcAssumptions assumptions = new DiLtcAssumptions(new Values(
                    management.unchecked(),
                    standardDeviation,
                    serialCorrelation,
                    firstDeviate,
                    taxRate,
                    taxRecognition,
                    lossRatioFloor,
                    lossRatioCap,
                    seasoningYears,
                    horizonYears,
                    gaapLessStatutoryEquity,
                    reserveStrengthening,
                    reserves,
                    interestRate,
                    excessSurplus,
                    surplusBasis,
                    ruinTiming,
                    preTaxProfit,
                    targetRoe,
                    startingLossRatioCap,
                    reserveLossRatio));
            AssumptionChecks.check(assumptions);
            return assumptions;
        }
    }
}
