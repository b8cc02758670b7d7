package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.Job;
import dev.rbc.study.kinds.Starter;
import dev.rbc.study.kinds.StudyKind;
import dev.rbc.study.kinds.equity.FundKeys;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code c3}: from an in-force file and fund scenarios to capital. */
final class C3Kind implements StudyKind {
    static final int DEFAULT_SCENARIOS = 1000;
    static final int DEFAULT_MONTHS = 360;

    private final Function<Value, InForce> inForce;

    C3Kind(Function<Value, InForce> inForce) {
        this.inForce = inForce;
    }

    @Override
    public String name() {
        return "c3";
    }

    @Override
    public String summary() {
        return "C-3 Phase II capital for a book of variable annuities";
    }

    @Override
    public Starter starter() {
        return Starter.of(getClass(), "c3.yaml", "c3-policies.csv");
    }

    @Override
    public Job read(Section study) {
        InForce policies = inForce.apply(study.get("policies"));
        FundKeys funds = FundKeys.read(study, DEFAULT_SCENARIOS);
        List<Checked<Product>> products = ProductKeys.readAll(study);
        return new C3Job(assumptions(study), funds, products, policies);
    }

    /** A rule as a study spells it. */
    static String key(CapitalRule rule) {
        return switch (rule) {
            case PROPOSAL_2002 -> "2002";
            case REPORT_2005 -> "2005";
            case VM21_STYLE -> "vm21";
        };
    }

    private static Checked<C3Assumptions> assumptions(Section study) {
        Checked<CapitalRule> rule = rule(study);
        Checked<Mortality> mortality = MortalityKeys.read(study);
        Checked<EarnedRate> interestRate = interestRate(study);
        Optional<Checked<HedgeStrategy>> hedge = study.optional("hedge").map(value -> HedgeKeys.read(value.section()));
        C3Assumptions.Builder builder = C3Assumptions.builder()
                .months(study.integer("months", DEFAULT_MONTHS))
                .taxRate(study.rate("tax_rate"))
                .mortality(mortality.orElse(Mortality.none()))
                .interestRate(interestRate.orElse(EarnedRate.flat(0)));
        study.optional("reserve_held").ifPresent(value -> builder.reserveHeld(value.number()));
        study.optional("tax_reserve").ifPresent(value -> builder.taxReserve(value.number()));
        study.optional("additional_amount").ifPresent(value -> builder.additionalAmount(value.number()));
        study.optional("hedge_error").ifPresent(value -> builder.hedgeError(value.rate()));
        return study.build(() -> builder.rule(rule.get())
                .hedge(hedge.map(Checked::get).orElse(null))
                .build());
    }

    private static Checked<CapitalRule> rule(Section study) {
        List<CapitalRule> rules = List.of(CapitalRule.values());
        List<String> keys = rules.stream().map(C3Kind::key).toList();
        Optional<String> written = study.has("rule")
                ? study.get("rule").oneOf(keys)
                : Optional.of(study.text("rule", key(CapitalRule.PROPOSAL_2002)));
        return written.map(name -> Checked.of(rules.get(keys.indexOf(name)))).orElseGet(Checked::failed);
    }

    private static Checked<EarnedRate> interestRate(Section study) {
        Value value = study.get("interest_rate");
        if (value.isSection()) {
            return Checked.of(EarnedRate.ofFund(value.section().text("fund")));
        }
        if (value.isList()) {
            List<Double> rates = ProductKeys.boxed(value.rates());
            return study.build(() -> EarnedRate.byScenario(rates));
        }
        double rate = value.rate();
        return study.build(() -> EarnedRate.flat(rate));
    }
}
