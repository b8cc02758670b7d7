package dev.rbc.diltc.model;

import dev.rbc.deviates.SerialCorrelation;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of the {@link DiLtcModel}. Amounts are per unit of premium and rates are fractions. Immutable and
 * thread-safe.
 */
public final class DiLtcAssumptions extends Value {
    private static final long serialVersionUID = 2;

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

    private static final class Fields extends ValueFields {
        Management management = Management.builder().unchecked();
        double standardDeviation = Double.NaN;
        double serialCorrelation;
        SerialCorrelation.Start firstDeviate = SerialCorrelation.Start.FROM_ZERO;
        double taxRate = Double.NaN;
        double taxRecognition = 1;
        double lossRatioFloor;
        double lossRatioCap = 3;
        int seasoningYears = 10;
        int horizonYears = 5;
        double gaapLessStatutoryEquity;
        double reserveStrengthening;
        double reserves;
        double interestRate;
        ExcessSurplus excessSurplus = ExcessSurplus.RETAINED;
        SurplusBasis surplusBasis = SurplusBasis.RESCALED;
        RuinTiming ruinTiming = RuinTiming.ANY_YEAR_END;

        @Nullable
        Double preTaxProfit;

        @Nullable
        Double targetRoe;

        @Nullable
        Double startingLossRatioCap;

        @Nullable
        Double reserveLossRatio;
    }

    private final Fields fields;

    private DiLtcAssumptions(Fields fields) {
        super(fields);
        this.fields = fields;
        AssumptionChecks.check(this);
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The target loss ratio and the repricing rule. */
    public Management management() {
        return fields.management;
    }

    /** The long-run standard deviation of the yearly deviate in the loss ratio. */
    public double standardDeviation() {
        return fields.standardDeviation;
    }

    /** The correlation of consecutive deviates. */
    public double serialCorrelation() {
        return fields.serialCorrelation;
    }

    /** How the first deviate is drawn. */
    public SerialCorrelation.Start firstDeviate() {
        return fields.firstDeviate;
    }

    /** The tax rate on statutory gain. */
    public double taxRate() {
        return fields.taxRate;
    }

    /** The share of the tax rate that applies, to gains and losses alike. */
    public double taxRecognition() {
        return fields.taxRecognition;
    }

    /** The least loss ratio. */
    public double lossRatioFloor() {
        return fields.lossRatioFloor;
    }

    /** The greatest loss ratio. */
    public double lossRatioCap() {
        return fields.lossRatioCap;
    }

    /** Years run before surplus is set to its starting amount. */
    public int seasoningYears() {
        return fields.seasoningYears;
    }

    /** Years in which ruin is tested. */
    public int horizonYears() {
        return fields.horizonYears;
    }

    /** Capital tied up as statutory strain, on which the target return is also earned. */
    public double gaapLessStatutoryEquity() {
        return fields.gaapLessStatutoryEquity;
    }

    /** The share of expected future losses that is held against surplus: the source's RS. */
    public double reserveStrengthening() {
        return fields.reserveStrengthening;
    }

    /** Reserves, which count only toward the reported interest income. */
    public double reserves() {
        return fields.reserves;
    }

    /** The pre-tax rate earned on funds, which counts only toward the reported interest income. */
    public double interestRate() {
        return fields.interestRate;
    }

    /** What becomes of surplus above the starting amount. */
    public ExcessSurplus excessSurplus() {
        return fields.excessSurplus;
    }

    /** Whether surplus is restated as premium changes. */
    public SurplusBasis surplusBasis() {
        return fields.surplusBasis;
    }

    /** When negative surplus counts as ruin. */
    public RuinTiming ruinTiming() {
        return fields.ruinTiming;
    }

    /** The pricing profit margin, unless it follows from {@link #targetRoe}. Exactly one of the two is set. */
    public OptionalDouble preTaxProfit() {
        return fields.preTaxProfit == null ? OptionalDouble.empty() : OptionalDouble.of(fields.preTaxProfit);
    }

    /** The after-tax return on equity that sets the profit margin, if the margin is not fixed. */
    public OptionalDouble targetRoe() {
        return fields.targetRoe == null ? OptionalDouble.empty() : OptionalDouble.of(fields.targetRoe);
    }

    /** A further cap on the first {@code floor(seasoning − delay)} loss ratios. */
    public OptionalDouble startingLossRatioCap() {
        return fields.startingLossRatioCap == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(fields.startingLossRatioCap);
    }

    /** The pricing loss ratio above which reserves are strengthened: the source's RALR. */
    public OptionalDouble reserveLossRatio() {
        return fields.reserveLossRatio == null ? OptionalDouble.empty() : OptionalDouble.of(fields.reserveLossRatio);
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

        /** The target loss ratio and the whole repricing rule at once. */
        public Builder management(Management management) {
            fields.management = management;
            return this;
        }

        /** The standard deviation of the yearly deviate, a fraction of premium from 0 to 1. Required. */
        public Builder standardDeviation(double standardDeviation) {
            fields.standardDeviation = standardDeviation;
            return this;
        }

        /** The correlation of consecutive deviates: above −1 and below 1. The default is 0. */
        public Builder serialCorrelation(double serialCorrelation) {
            fields.serialCorrelation = serialCorrelation;
            return this;
        }

        /** How the first deviate is drawn. The default is from zero, as in the source. */
        public Builder firstDeviate(SerialCorrelation.Start firstDeviate) {
            fields.firstDeviate = firstDeviate;
            return this;
        }

        /** The tax rate on statutory gain: at least 0 and below 1. Required. */
        public Builder taxRate(double taxRate) {
            fields.taxRate = taxRate;
            return this;
        }

        /** The share of the tax rate that applies: from 0 to 1 (the default). */
        public Builder taxRecognition(double taxRecognition) {
            fields.taxRecognition = taxRecognition;
            return this;
        }

        /** The least loss ratio: from 0 (the default) to the target. */
        public Builder lossRatioFloor(double lossRatioFloor) {
            fields.lossRatioFloor = lossRatioFloor;
            return this;
        }

        /** The greatest loss ratio: from the target to 10. The default is 3. */
        public Builder lossRatioCap(double lossRatioCap) {
            fields.lossRatioCap = lossRatioCap;
            return this;
        }

        /** Years run before surplus is set to its starting amount: from 0 to 200. The default is 10. */
        public Builder seasoningYears(int seasoningYears) {
            fields.seasoningYears = seasoningYears;
            return this;
        }

        /** Years in which ruin is tested: from 1 to 200. The default is 5. */
        public Builder horizonYears(int horizonYears) {
            fields.horizonYears = horizonYears;
            return this;
        }

        /** Statutory strain, as a multiple of premium from 0 (the default) to 10. */
        public Builder gaapLessStatutoryEquity(double gaapLessStatutoryEquity) {
            fields.gaapLessStatutoryEquity = gaapLessStatutoryEquity;
            return this;
        }

        /** The share of expected future losses held against surplus: from 0 (the default) to 2. */
        public Builder reserveStrengthening(double reserveStrengthening) {
            fields.reserveStrengthening = reserveStrengthening;
            return this;
        }

        /** Reserves, as a multiple of premium from 0 (the default) to 30. */
        public Builder reserves(double reserves) {
            fields.reserves = reserves;
            return this;
        }

        /** The yearly pre-tax rate earned on funds: above −1 and below 1. The default is 0. */
        public Builder interestRate(double interestRate) {
            fields.interestRate = interestRate;
            return this;
        }

        /** What becomes of surplus above the starting amount. By default it is retained. */
        public Builder excessSurplus(ExcessSurplus excessSurplus) {
            fields.excessSurplus = excessSurplus;
            return this;
        }

        /** Whether surplus is restated as premium changes. By default it is. */
        public Builder surplusBasis(SurplusBasis surplusBasis) {
            fields.surplusBasis = surplusBasis;
            return this;
        }

        /** When negative surplus counts as ruin. The default is at any year-end. */
        public Builder ruinTiming(RuinTiming ruinTiming) {
            fields.ruinTiming = ruinTiming;
            return this;
        }

        /** A fixed profit margin, above −1 and below 1, in place of any target return on equity. */
        public Builder preTaxProfit(double preTaxProfit) {
            fields.preTaxProfit = preTaxProfit;
            fields.targetRoe = null;
            return this;
        }

        /** An after-tax return on equity, from 0 to 1, that sets the margin in place of any fixed one. */
        public Builder targetRoe(double targetRoe) {
            fields.targetRoe = targetRoe;
            fields.preTaxProfit = null;
            return this;
        }

        /** A further cap on the early loss ratios: from the floor to 10. There is none by default. */
        public Builder startingLossRatioCap(double startingLossRatioCap) {
            fields.startingLossRatioCap = startingLossRatioCap;
            return this;
        }

        /** The loss ratio above which reserves are strengthened: from 0 to 10. Required with strengthening. */
        public Builder reserveLossRatio(double reserveLossRatio) {
            fields.reserveLossRatio = reserveLossRatio;
            return this;
        }

        /** The loss ratio that pricing aims at: above 0 and at most 3. Required. */
        public Builder targetLossRatio(double targetLossRatio) {
            return management(fields.management.toBuilder()
                    .targetLossRatio(targetLossRatio)
                    .unchecked());
        }

        /** The loss ratio above which rates are raised: from the target to 10. Required. */
        public Builder highRepriceRatio(double highRepriceRatio) {
            return management(fields.management.toBuilder()
                    .highRepriceRatio(highRepriceRatio)
                    .unchecked());
        }

        /** The loss ratio below which rates are cut: from 0 to the target. Required. */
        public Builder lowRepriceRatio(double lowRepriceRatio) {
            return management(fields.management.toBuilder()
                    .lowRepriceRatio(lowRepriceRatio)
                    .unchecked());
        }

        /** The share of the block repriced in a year of increases: from 0 to 1. Required. */
        public Builder highPhaseIn(double highPhaseIn) {
            return management(
                    fields.management.toBuilder().highPhaseIn(highPhaseIn).unchecked());
        }

        /** The share of the block repriced in a year of cuts: at least 0 and below 1. Required. */
        public Builder lowPhaseIn(double lowPhaseIn) {
            return management(
                    fields.management.toBuilder().lowPhaseIn(lowPhaseIn).unchecked());
        }

        /** Years from experience to its effect on rates: from 1 to 50. Required. */
        public Builder phaseInDelay(double phaseInDelay) {
            return management(
                    fields.management.toBuilder().phaseInDelay(phaseInDelay).unchecked());
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public DiLtcAssumptions build() {
            return new DiLtcAssumptions(ValueFields.copy(fields));
        }
    }
}
