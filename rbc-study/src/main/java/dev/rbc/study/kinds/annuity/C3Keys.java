package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.PhaseIn;
import dev.rbc.c3.capital.Smoothing;
import dev.rbc.c3.capital.Vm21Terms;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the assumptions of a {@code c3} study. */
final class C3Keys {
    private static final List<String> VM21_KEYS = List.of(
            "capital_level",
            "capital_share",
            "tax_method",
            "deferred_tax_cap",
            "interest_risk_share",
            "phase_in",
            "smoothing",
            "standard_projection");

    private C3Keys() {}

    /** A rule as a study spells it. */
    static String key(CapitalRule rule) {
        return switch (rule) {
            case PROPOSAL_2002 -> "2002";
            case REPORT_2005 -> "2005";
            case VM21_STYLE -> "vm21";
        };
    }

    /** Whether {@code months} waits on the book. Until then the assumptions have the default. */
    static boolean toRunOff(Section study) {
        return study.optional("months").filter(months -> months.is("run_off")).isPresent();
    }

    static Checked<C3Assumptions> read(Section study) {
        Checked<CapitalRule> rule = rule(study);
        Checked<Mortality> mortality = MortalityKeys.read(study);
        Checked<EarnedRate> interestRate = interestRate(study);
        Optional<Checked<HedgeStrategy>> hedge = study.optional("hedge")
                .filter(value -> !value.is("none"))
                .map(value -> HedgeKeys.read(value.section()));
        C3Assumptions.Builder builder = C3Assumptions.builder()
                .months(months(study))
                .taxRate(study.rate("tax_rate"))
                .screening(study.optional("screening").map(Value::flag).orElse(false))
                .mortality(mortality.orElse(Mortality.none()))
                .interestRate(interestRate.orElse(EarnedRate.flat(0)));
        study.optional("reserve_held").ifPresent(value -> builder.reserveHeld(value.number()));
        study.optional("tax_reserve").ifPresent(value -> builder.taxReserve(value.number()));
        study.optional("additional_amount").ifPresent(value -> builder.additionalAmount(value.number()));
        study.optional("hedge_error").ifPresent(value -> builder.hedgeError(value.rate()));
        if (rule.orElse(CapitalRule.VM21_STYLE) == CapitalRule.VM21_STYLE) {
            vm21Terms(study).ifValid(builder::vm21Terms);
        } else {
            VM21_KEYS.stream().filter(study::has).forEach(key -> study.fault(key, "is only for rule: vm21"));
        }
        return study.build(() -> builder.rule(rule.get())
                .hedge(hedge.map(Checked::get).orElse(null))
                .build());
    }

    private static int months(Section study) {
        if (toRunOff(study)) {
            return C3Assumptions.DEFAULT_MONTHS;
        }
        study.optional("months")
                .filter(months -> !months.isNumber())
                .ifPresent(months -> months.fault("must be a number or run_off, but was '" + months.text() + "'"));
        return study.integer("months", C3Assumptions.DEFAULT_MONTHS);
    }

    private static Checked<CapitalRule> rule(Section study) {
        List<CapitalRule> rules = List.of(CapitalRule.values());
        List<String> keys = rules.stream().map(C3Keys::key).toList();
        Optional<String> written = study.has("rule")
                ? study.get("rule").oneOf(keys)
                : Optional.of(study.text("rule", key(CapitalRule.PROPOSAL_2002)));
        return written.map(name -> Checked.of(rules.get(keys.indexOf(name)))).orElseGet(Checked::failed);
    }

    private static Checked<EarnedRate> interestRate(Section study) {
        Value value = study.get("interest_rate");
        if (value.isSection() && !value.section().has("fund")) {
            Section keys = value.section();
            double years = keys.number("treasury_years");
            double spread = keys.rate("spread", 0);
            return keys.build(() -> EarnedRate.treasury(years, spread));
        }
        if (value.isSection()) {
            return Checked.of(EarnedRate.ofFund(value.section().text("fund")));
        }
        if (value.isList()) {
            List<Double> rates = Arrays.stream(value.rates()).boxed().toList();
            return study.build(() -> EarnedRate.byScenario(rates));
        }
        double rate = value.rate();
        return study.build(() -> EarnedRate.flat(rate));
    }

    private static Checked<Vm21Terms> vm21Terms(Section study) {
        Vm21Terms usual = Vm21Terms.builder().build();
        Vm21Terms.Builder terms = Vm21Terms.builder()
                .capitalLevel(study.rate("capital_level", usual.capitalLevel()))
                .capitalShare(study.rate("capital_share", usual.capitalShare()))
                .taxMethod(study.choice("tax_method", usual.taxMethod()))
                .interestRiskShare(study.rate("interest_risk_share", usual.interestRiskShare()));
        study.optional("deferred_tax_cap").ifPresent(value -> terms.deferredTaxCap(value.number()));
        study.optional("phase_in").ifPresent(value -> phaseIn(value.section()).ifValid(terms::phaseIn));
        study.optional("smoothing")
                .ifPresent(value -> smoothing(value.section()).ifValid(terms::smoothing));
        study.optional("standard_projection")
                .ifPresent(value -> StandardKeys.read(study, value.section()).ifValid(terms::standardProjection));
        return study.build(terms::build);
    }

    private static Checked<PhaseIn> phaseIn(Section keys) {
        PhaseIn.Builder phaseIn = PhaseIn.builder()
                .monthsElapsed(keys.integer("months_elapsed"))
                .newReserve(keys.number("new_reserve"))
                .oldReserve(keys.number("old_reserve"));
        keys.optional("period_months").ifPresent(value -> phaseIn.periodMonths(value.integer()));
        keys.optional("capital_change").ifPresent(value -> phaseIn.capitalChange(value.number()));
        return keys.build(phaseIn::build);
    }

    private static Checked<Smoothing> smoothing(Section keys) {
        double reserve = keys.number("last_reserve");
        double capital = keys.number("last_capital");
        return keys.build(() -> new Smoothing(reserve, capital));
    }
}
