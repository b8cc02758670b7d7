package dev.rbc.study.kinds.formula;

import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.formula.Factor;
import dev.rbc.horbc.formula.FittedCharge;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.horbc.formula.Worksheet;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Optional;

/**
 * The keys of a worksheet, which are a study of their own or part of one that fits factors.
 *
 * @param factors as the keys give them
 * @param carrier with its adjusted capital
 * @param worksheet the carrier on those factors
 */
public record FormulaKeys(FormulaFactors factors, Carrier carrier, Worksheet worksheet) {
    /** Reads the factors and the carrier. */
    public static Checked<FormulaKeys> read(Section study) {
        Checked<FormulaFactors> factors = factors(study);
        Checked<Carrier> carrier = CarrierKeys.read(study);
        Optional<Double> capital = study.optional("adjusted_capital").map(Value::number);
        // The formula is quick, and working it here puts its own faults at their keys with the rest.
        return study.build(() -> {
            Carrier.Builder builder = carrier.get().toBuilder();
            capital.ifPresent(builder::adjustedCapital);
            Carrier whole = builder.build();
            return new FormulaKeys(
                    factors.get(), whole, HealthFormula.of(factors.get()).worksheet(whole));
        });
    }

    /** Lays out a worksheet of this carrier in {@code fields}, which is the result or a part of it. */
    public Result report(Result result, Fields fields, Worksheet sheet) {
        return FormulaResult.add(
                result,
                fields,
                sheet,
                carrier.adjustedCapital().stream().boxed().findAny());
    }

    /** Writes charges under the keys that read them, so that they can be copied into a study. */
    public static void reportFittedCharges(Fields fields, FormulaFactors factors) {
        Fields charges = fields.record("fitted_charges");
        factors.fittedCharges().forEach((category, charge) -> {
            Fields keys = charges.record(Names.of(category))
                    .money("flat_amount", charge.flatAmount())
                    .number(Names.of(charge.base()) + "_factor", charge.factor(), Unit.RATE);
            charge.smallestBase().ifPresent(amount -> keys.money("smallest_base", amount));
            charge.largestBase().ifPresent(amount -> keys.money("largest_base", amount));
            charge.maxRetainedPerLife().ifPresent(amount -> keys.money("max_retained_per_life", amount));
            charge.attachmentPoint().ifPresent(amount -> keys.money("attachment_point", amount));
        });
    }

    private static Checked<FormulaFactors> factors(Section study) {
        FormulaFactors proposed = FormulaFactors.proposed1994();
        FormulaFactors.Builder builder = FormulaFactors.builder()
                .relativeValue(study.rate("relative_value", proposed.relativeValue()))
                .index(study.number("index", proposed.index()));
        study.optional("factors").map(Value::section).ifPresent(keys -> {
            for (Factor factor : Factor.values()) {
                keys.optional(Names.of(factor))
                        .ifPresent(value ->
                                builder.factor(factor, isCountOrDollars(factor) ? value.number() : value.rate()));
            }
        });
        study.optional("fitted_charges").map(Value::section).ifPresent(keys -> {
            for (Category category : Category.values()) {
                keys.optional(Names.of(category))
                        .ifPresent(value -> fittedCharge(value.section())
                                .ifValid(charge -> builder.fittedCharge(category, charge)));
            }
        });
        return study.build(builder::build);
    }

    private static Checked<FittedCharge> fittedCharge(Section keys) {
        FittedCharge.Builder charge = FittedCharge.builder().flatAmount(keys.number("flat_amount"));
        CarrierKeys.rate(keys, "claims_factor", charge::claimsFactor);
        CarrierKeys.rate(keys, "premium_factor", charge::premiumFactor);
        CarrierKeys.number(keys, "smallest_base", charge::smallestBase);
        CarrierKeys.number(keys, "largest_base", charge::largestBase);
        CarrierKeys.number(keys, "max_retained_per_life", charge::maxRetainedPerLife);
        CarrierKeys.number(keys, "attachment_point", charge::attachmentPoint);
        return keys.build(charge::build);
    }

    /** The report's multipliers and fractions are all below 10, and its thresholds all 10 or more. */
    private static boolean isCountOrDollars(Factor factor) {
        return factor.proposed() >= 10;
    }
}
