package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.MarketAnnuity;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Reads a variable annuity's terms. */
final class ProductKeys {
    private static final Product DEFAULTS =
            Product.builder().name("defaults").maturityAge(1).build();
    private static final List<String> MARKET_KEYS = List.of("treasury_years", "spread", "certain_years");

    private ProductKeys() {}

    /** The study's {@code products}. */
    static List<Checked<Product>> readAll(Section study) {
        List<Checked<Product>> products = new ArrayList<>();
        study.namedSections("products").forEach((name, keys) -> products.add(read(name, keys)));
        return products;
    }

    static Checked<Product> read(String name, Section keys) {
        Product.Builder product = behaviour(name, keys)
                .charges(keys.rate("charges", DEFAULTS.charges()))
                .revenue(keys.rate("revenue", DEFAULTS.revenue()))
                .surrenderCharges(boxed(keys.rates("surrender_charges", new double[0])))
                .expensePerPolicy(keys.number("expense_per_policy", DEFAULTS.expensePerPolicy()))
                .expenseInflation(keys.rate("expense_inflation", DEFAULTS.expenseInflation()))
                .expenseRate(keys.rate("expense_rate", DEFAULTS.expenseRate()))
                .cededShare(keys.rate("ceded_share", DEFAULTS.cededShare()));
        part(keys, "accumulation_benefit", ProductKeys::accumulation, product::accumulationBenefit);
        part(keys, "income_benefit", ProductKeys::income, product::incomeBenefit);
        part(keys, "withdrawal_benefit", ProductKeys::withdrawal, product::withdrawalBenefit);
        return keys.build(product::build);
    }

    /** The terms that move a death benefit's claims, which are all that a grid of factors needs. */
    static Product.Builder behaviour(String name, Section keys) {
        Product.Builder product = Product.builder()
                .name(name)
                .lapseRates(keys.optional("lapse_rate")
                        .map(rates -> boxed(rates.rates()))
                        .orElseGet(() -> List.of(keys.rate("lapse_rate", DEFAULTS.lapseRate()))))
                .partialWithdrawalRate(keys.rate("partial_withdrawal_rate", DEFAULTS.partialWithdrawalRate()))
                .maturityAge(keys.integer("maturity_age"));
        Doubts.barePercent(keys, "lapse_rate", 0.5);
        Doubts.barePercent(keys, "partial_withdrawal_rate", 0.25);
        part(keys, "dynamic_lapse", ProductKeys::dynamicLapse, product::dynamicLapse);
        part(keys, "death_benefit", ProductKeys::death, product::deathBenefit);
        return product;
    }

    static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    private static <T> void part(Section keys, String key, Function<Section, Checked<T>> read, Consumer<T> set) {
        keys.optional(key).ifPresent(value -> read.apply(value.section()).ifValid(set));
    }

    private static Checked<DynamicLapse> dynamicLapse(Section keys) {
        DynamicLapse usual = DynamicLapse.academy2005();
        DynamicLapse.Builder lapse = DynamicLapse.builder()
                .upper(keys.rate("upper", usual.upper()))
                .lower(keys.rate("lower", usual.lower()))
                .slope(keys.number("slope", usual.slope()))
                .trigger(keys.rate("trigger", usual.trigger()));
        return keys.build(lapse::build);
    }

    private static Checked<BenefitBase> base(Section keys) {
        Optional<Growth> growth = keys.variant("type", Growth.class);
        if (growth.isEmpty()) {
            return Checked.failed();
        }
        BenefitBase usual = BenefitBase.returnOfPremium();
        BenefitBase.Builder base = BenefitBase.builder()
                .growth(growth.get())
                .reduction(keys.choice("reduction", usual.reduction()))
                .fee(keys.rate("fee", usual.fee()));
        if (growth.get().rollsUp()) {
            base.rate(keys.rate("rate")).compounding(keys.choice("compounding", usual.compounding()));
            keys.optional("rollup_years").ifPresent(years -> base.rollupYears(years.integer()));
            keys.optional("cap").ifPresent(cap -> base.cap(cap.rate()));
        } else {
            Doubts.refuse(
                    keys, "unless the type is rollup or greater_of", "rate", "cap", "compounding", "rollup_years");
        }
        if (growth.get() != Growth.RETURN_OF_PREMIUM) {
            keys.optional("freeze_age").ifPresent(age -> base.freezeAge(age.integer()));
        } else {
            Doubts.refuse(keys, "with return_of_premium, whose base does not grow", "freeze_age");
        }
        return keys.build(base::build);
    }

    private static Checked<DeathBenefit> death(Section keys) {
        DeathBenefit usual = DeathBenefit.builder().build();
        DeathBenefit.Builder benefit = DeathBenefit.builder()
                .earningsShare(keys.rate("earnings_share", usual.earningsShare()))
                .endsWhenEmpty(keys.flag("ends_when_empty", usual.endsWhenEmpty()));
        keys.optional("earnings_cap").ifPresent(cap -> benefit.earningsCap(cap.rate()));
        Doubts.barePercent(keys, "earnings_cap", 10);
        base(keys).ifValid(benefit::base);
        return keys.build(benefit::build);
    }

    private static Checked<AccumulationBenefit> accumulation(Section keys) {
        AccumulationBenefit.Builder benefit = AccumulationBenefit.builder().termByPolicy();
        benefit.renews(keys.flag("renews", benefit.build().renews()));
        keys.optional("term_years").ifPresent(term -> benefit.termYears(term.integer()));
        base(keys).ifValid(benefit::base);
        return keys.build(benefit::build);
    }

    private static Checked<IncomeBenefit> income(Section keys) {
        IncomeBenefit.Builder benefit = IncomeBenefit.builder()
                .electionRate(keys.rate("election_rate"))
                .waitingYears(keys.integer("waiting_years", 0));
        keys.optional("first_election_age").ifPresent(age -> benefit.firstElectionAge(age.integer()));
        keys.optional("last_election_age").ifPresent(age -> benefit.lastElectionAge(age.integer()));
        benefit.annuityRate(schedule(keys, "annuity_rate", Value::rate));
        Value annuityValue = keys.get("annuity_value");
        if (annuityValue.isSection() && annuityValue.section().keys().stream().anyMatch(MARKET_KEYS::contains)) {
            benefit.marketAnnuity(marketAnnuity(annuityValue.section()).orElse(new MarketAnnuity(10, 0, 0)));
        } else {
            benefit.annuityValue(schedule(keys, "annuity_value", Value::number));
        }
        base(keys).ifValid(benefit::base);
        return keys.build(benefit::build);
    }

    private static Checked<MarketAnnuity> marketAnnuity(Section keys) {
        double term = keys.number("treasury_years");
        double spread = keys.rate("spread", 0);
        int certainYears = keys.integer("certain_years", 0);
        return keys.build(() -> new MarketAnnuity(term, spread, certainYears));
    }

    /** One figure, or a mapping from ages to figures. After a fault it is a stand-in. */
    private static AgeSchedule schedule(Section keys, String key, ToDoubleFunction<Value> convert) {
        Value written = keys.get(key);
        Map<Integer, Double> figures =
                byAge(written.isSection() ? written.section().entries() : Map.of("0", written), convert, false);
        return keys.build(Map.of("values", key, "age", key), () -> AgeSchedule.of(figures))
                .orElse(AgeSchedule.of(0));
    }

    /** Figures keyed by age. An entry with a fault is left out. */
    private static Map<Integer, Double> byAge(
            Map<String, Value> entries, ToDoubleFunction<Value> convert, boolean orNever) {
        Map<Integer, Double> figures = new TreeMap<>();
        entries.forEach((age, value) -> {
            double figure = convert.applyAsDouble(value);
            boolean never = orNever && age.equalsIgnoreCase("never");
            if (!never && !age.matches("0|[1-9]\\d{0,2}")) {
                value.fault("must be keyed by an age in whole years" + (orNever ? ", or by never" : ""));
            } else if (figure >= 0) {
                figures.merge(never ? WithdrawalBenefit.NEVER : Integer.parseInt(age), figure, Double::sum);
            } else {
                value.fault("must be at least 0, but was " + figure);
            }
        });
        return figures;
    }

    /** A mapping of at least one age to a rate: empty after a fault. */
    private static Optional<Map<Integer, Double>> ratesByAge(Value written, boolean orNever) {
        Map<String, Value> entries = written.section().entries();
        if (entries.isEmpty()) {
            written.fault("must give at least one age, as in {65: 5%}");
        }
        Map<Integer, Double> rates = byAge(entries, Value::rate, orNever);
        return rates.isEmpty() || rates.size() < entries.size() ? Optional.empty() : Optional.of(rates);
    }

    private static Checked<WithdrawalBenefit> withdrawal(Section keys) {
        WithdrawalBenefit.Builder benefit = WithdrawalBenefit.builder().rate(1);
        WithdrawalBenefit usual = benefit.build();
        // The key rate is the roll-up's, as it is for every benefit.
        if (keys.has("withdrawal_rates_from_age")) {
            ratesByAge(keys.get("withdrawal_rates_from_age"), false).ifPresent(benefit::ratesFromAge);
            Doubts.refuse(keys, "beside withdrawal_rates_from_age", "withdrawal_rate");
        } else {
            benefit.rate(keys.rate("withdrawal_rate"));
        }
        if (keys.has("start_ages")) {
            ratesByAge(keys.get("start_ages"), true).ifPresent(benefit::startAges);
            Doubts.refuse(keys, "beside start_ages", "start_age");
        } else if (keys.optional("start_age").filter(age -> age.is("never")).isPresent()) {
            benefit.startAge(WithdrawalBenefit.NEVER);
        } else {
            benefit.startAge(keys.integer("start_age", usual.startAge()));
        }
        keys.optional("term_years").ifPresent(term -> benefit.termYears(term.integer()));
        benefit.utilisation(keys.rate("utilisation", usual.utilisation()))
                .outlivesMaturity(keys.flag("outlives_maturity", usual.outlivesMaturity()));
        base(keys).ifValid(benefit::base);
        return keys.build(
                Map.of("rate", "withdrawal_rate", "ratesFromAge", "withdrawal_rates_from_age"), benefit::build);
    }
}
