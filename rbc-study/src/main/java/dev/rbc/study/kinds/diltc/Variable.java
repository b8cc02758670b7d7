package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.study.keys.Value;
import dev.rbc.study.result.Unit;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/** An assumption that {@code sensitivities} may vary. */
enum Variable {
    TARGET_LOSS_RATIO(
            Unit.RATE, base -> base.management().targetLossRatio(), DiLtcAssumptions.Builder::targetLossRatio),
    HIGH_REPRICE_RATIO(
            Unit.RATE, base -> base.management().highRepriceRatio(), DiLtcAssumptions.Builder::highRepriceRatio),
    LOW_REPRICE_RATIO(
            Unit.RATE, base -> base.management().lowRepriceRatio(), DiLtcAssumptions.Builder::lowRepriceRatio),
    HIGH_PHASE_IN(Unit.RATE, base -> base.management().highPhaseIn(), DiLtcAssumptions.Builder::highPhaseIn),
    LOW_PHASE_IN(Unit.RATE, base -> base.management().lowPhaseIn(), DiLtcAssumptions.Builder::lowPhaseIn),
    PHASE_IN_DELAY(Unit.NUMBER, base -> base.management().phaseInDelay(), DiLtcAssumptions.Builder::phaseInDelay),
    STANDARD_DEVIATION(Unit.RATE, DiLtcAssumptions::standardDeviation, DiLtcAssumptions.Builder::standardDeviation),
    SERIAL_CORRELATION(Unit.RATE, DiLtcAssumptions::serialCorrelation, DiLtcAssumptions.Builder::serialCorrelation),
    PRE_TAX_PROFIT(Unit.RATE, base -> base.preTaxProfit().orElse(Double.NaN), DiLtcAssumptions.Builder::preTaxProfit),
    TARGET_ROE(Unit.RATE, base -> base.targetRoe().orElse(Double.NaN), DiLtcAssumptions.Builder::targetRoe),
    GAAP_LESS_STATUTORY_EQUITY(
            Unit.RATE, DiLtcAssumptions::gaapLessStatutoryEquity, DiLtcAssumptions.Builder::gaapLessStatutoryEquity),
    TAX_RATE(Unit.RATE, DiLtcAssumptions::taxRate, DiLtcAssumptions.Builder::taxRate),
    TAX_RECOGNITION(Unit.RATE, DiLtcAssumptions::taxRecognition, DiLtcAssumptions.Builder::taxRecognition),
    LOSS_RATIO_FLOOR(Unit.RATE, DiLtcAssumptions::lossRatioFloor, DiLtcAssumptions.Builder::lossRatioFloor),
    LOSS_RATIO_CAP(Unit.RATE, DiLtcAssumptions::lossRatioCap, DiLtcAssumptions.Builder::lossRatioCap),
    STARTING_LOSS_RATIO_CAP(
            Unit.RATE,
            base -> base.startingLossRatioCap().orElse(base.lossRatioCap()),
            DiLtcAssumptions.Builder::startingLossRatioCap),
    RESERVE_STRENGTHENING(
            Unit.RATE, DiLtcAssumptions::reserveStrengthening, DiLtcAssumptions.Builder::reserveStrengthening),
    RESERVE_LOSS_RATIO(
            Unit.RATE, base -> base.reserveLossRatio().orElse(Double.NaN), DiLtcAssumptions.Builder::reserveLossRatio),
    SEASONING_YEARS(
            Unit.COUNT, DiLtcAssumptions::seasoningYears, (builder, years) -> builder.seasoningYears((int) years)),
    HORIZON_YEARS(Unit.COUNT, DiLtcAssumptions::horizonYears, (builder, years) -> builder.horizonYears((int) years));

    private final Unit unit;

    @SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
    private final ToDoubleFunction<DiLtcAssumptions> getter;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ObjDoubleConsumer<DiLtcAssumptions.Builder> setter;

    Variable(Unit unit, ToDoubleFunction<DiLtcAssumptions> getter, ObjDoubleConsumer<DiLtcAssumptions.Builder> setter) {
        this.unit = unit;
        this.getter = getter;
        this.setter = setter;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Unit unit() {
        return unit;
    }

    double read(Value value) {
        return switch (unit) {
            case RATE -> value.rate();
            case COUNT -> value.integer();
            default -> value.number();
        };
    }

    /** Its value in these assumptions; NaN if they do not set it. */
    double in(DiLtcAssumptions assumptions) {
        return getter.applyAsDouble(assumptions);
    }

    /** The assumptions with this one changed. As in the 2003 report, both reprice ratios move with the target. */
    DiLtcAssumptions vary(DiLtcAssumptions base, double value) {
        DiLtcAssumptions.Builder builder = base.toBuilder();
        setter.accept(builder, value);
        if (this == TARGET_LOSS_RATIO) {
            builder.highRepriceRatio(value * (HIGH_REPRICE_RATIO.in(base) / in(base)))
                    .lowRepriceRatio(value * (LOW_REPRICE_RATIO.in(base) / in(base)));
        }
        return builder.build();
    }
}
