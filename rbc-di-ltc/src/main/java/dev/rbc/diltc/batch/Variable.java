package dev.rbc.diltc.batch;

import static dev.rbc.checks.Checks.check;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.Management;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * An assumption that a sensitivity may vary. Values are fractions, except for those in years.
 *
 * @since 0.2
 */
public enum Variable {
    /** The target loss ratio. As in the 2003 report, both reprice ratios move in proportion. */
    TARGET_LOSS_RATIO(base -> base.management().targetLossRatio(), DiLtcAssumptions.Builder::targetLossRatio),
    /** The loss ratio above which rates are raised. */
    HIGH_REPRICE_RATIO(base -> base.management().highRepriceRatio(), DiLtcAssumptions.Builder::highRepriceRatio),
    /** The loss ratio below which rates are cut. */
    LOW_REPRICE_RATIO(base -> base.management().lowRepriceRatio(), DiLtcAssumptions.Builder::lowRepriceRatio),
    /** The share repriced in a year of increases. */
    HIGH_PHASE_IN(base -> base.management().highPhaseIn(), DiLtcAssumptions.Builder::highPhaseIn),
    /** The share repriced in a year of cuts. */
    LOW_PHASE_IN(base -> base.management().lowPhaseIn(), DiLtcAssumptions.Builder::lowPhaseIn),
    /** Years from experience to new rates. */
    PHASE_IN_DELAY(base -> base.management().phaseInDelay(), DiLtcAssumptions.Builder::phaseInDelay),
    /** The standard deviation of the yearly deviate. */
    STANDARD_DEVIATION(DiLtcAssumptions::standardDeviation, DiLtcAssumptions.Builder::standardDeviation),
    /** The correlation of consecutive deviates. */
    SERIAL_CORRELATION(DiLtcAssumptions::serialCorrelation, DiLtcAssumptions.Builder::serialCorrelation),
    /** The profit margin, which replaces any target return. */
    PRE_TAX_PROFIT(base -> base.preTaxProfit().orElse(Double.NaN), DiLtcAssumptions.Builder::preTaxProfit),
    /** The target return on equity, which replaces any fixed margin. */
    TARGET_ROE(base -> base.targetRoe().orElse(Double.NaN), DiLtcAssumptions.Builder::targetRoe),
    /** Statutory strain over premium. */
    GAAP_LESS_STATUTORY_EQUITY(
            DiLtcAssumptions::gaapLessStatutoryEquity, DiLtcAssumptions.Builder::gaapLessStatutoryEquity),
    /** The tax rate. */
    TAX_RATE(DiLtcAssumptions::taxRate, DiLtcAssumptions.Builder::taxRate),
    /** The share of the tax rate that applies. */
    TAX_RECOGNITION(DiLtcAssumptions::taxRecognition, DiLtcAssumptions.Builder::taxRecognition),
    /** The least loss ratio. */
    LOSS_RATIO_FLOOR(DiLtcAssumptions::lossRatioFloor, DiLtcAssumptions.Builder::lossRatioFloor),
    /** The greatest loss ratio. */
    LOSS_RATIO_CAP(DiLtcAssumptions::lossRatioCap, DiLtcAssumptions.Builder::lossRatioCap),
    /** The further cap on early loss ratios. */
    STARTING_LOSS_RATIO_CAP(
            base -> base.startingLossRatioCap().orElse(base.lossRatioCap()),
            DiLtcAssumptions.Builder::startingLossRatioCap),
    /** The share of expected future losses held against surplus. */
    RESERVE_STRENGTHENING(DiLtcAssumptions::reserveStrengthening, DiLtcAssumptions.Builder::reserveStrengthening),
    /** The loss ratio above which reserves are strengthened. */
    RESERVE_LOSS_RATIO(base -> base.reserveLossRatio().orElse(Double.NaN), DiLtcAssumptions.Builder::reserveLossRatio),
    /** Whole years of seasoning. */
    SEASONING_YEARS(DiLtcAssumptions::seasoningYears, (builder, years) -> builder.seasoningYears((int) years)),
    /** Whole years in which ruin is tested. */
    HORIZON_YEARS(DiLtcAssumptions::horizonYears, (builder, years) -> builder.horizonYears((int) years));

    @SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
    private final ToDoubleFunction<DiLtcAssumptions> getter;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ObjDoubleConsumer<DiLtcAssumptions.Builder> setter;

    Variable(ToDoubleFunction<DiLtcAssumptions> getter, ObjDoubleConsumer<DiLtcAssumptions.Builder> setter) {
        this.getter = getter;
        this.setter = setter;
    }

    /** Its value in these assumptions; empty if they do not set it. */
    public OptionalDouble in(DiLtcAssumptions assumptions) {
        double value = getter.applyAsDouble(assumptions);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * The assumptions with this one changed.
     *
     * @throws dev.rbc.faults.InvalidInputException if the value is out of range, or puts another assumption out of range
     */
    public DiLtcAssumptions vary(DiLtcAssumptions base, double value) {
        if (this == SEASONING_YEARS || this == HORIZON_YEARS) {
            check().that(value == Math.rint(value), "value", "a whole number of years", value)
                    .orThrow();
        }
        DiLtcAssumptions.Builder builder = base.toBuilder();
        setter.accept(builder, value);
        if (this == TARGET_LOSS_RATIO) {
            Management rule = base.management();
            builder.highRepriceRatio(value * (rule.highRepriceRatio() / rule.targetLossRatio()))
                    .lowRepriceRatio(value * (rule.lowRepriceRatio() / rule.targetLossRatio()));
        }
        return builder.build();
    }
}
