package dev.rbc.study.kinds.formula;

import dev.rbc.horbc.coverage.Affiliate;
import dev.rbc.horbc.coverage.Assessment;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Carrier.Opinion;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.ClaimReserves;
import dev.rbc.horbc.coverage.Coverage;
import dev.rbc.horbc.coverage.GuaranteeFund;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Doubts;
import dev.rbc.study.keys.Names;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a carrier: the top level of a study, or one of its affiliates. */
final class CarrierKeys {
    /** Assessments are a few percent of premium at most. */
    private static final double USUAL_ASSESSMENT = 0.05;

    /** Holds the model's defaults. */
    private static final Carrier USUAL =
            Carrier.builder().actuarialOpinion(Opinion.FILED).build();

    private CarrierKeys() {}

    static Checked<Carrier> read(Section keys) {
        Carrier.Builder carrier = Carrier.builder()
                .name(keys.text("name", USUAL.name()))
                .actuarialOpinion(keys.flag("actuarial_opinion") ? Opinion.FILED : Opinion.NOT_FILED)
                .performanceGuarantees(keys.number("performance_guarantees", USUAL.performanceGuarantees()))
                .stabilizationReserve(keys.number("stabilization_reserve", USUAL.stabilizationReserve()))
                .c1(keys.number("c1", USUAL.c1()))
                .otherC2(keys.number("other_c2", USUAL.otherC2()))
                .c3(keys.number("c3", USUAL.c3()))
                .otherC4(keys.number("other_c4", USUAL.otherC4()))
                .combinedBenefitPeriods(choices(keys, "combined_benefit_periods", Category.class));
        // A holding company may write nothing itself.
        List<Section> blocks = keys.has("affiliates") ? keys.sectionsOrNone("coverages") : keys.sections("coverages");
        List<Checked<Coverage>> coverages =
                blocks.stream().map(CoverageKeys::read).toList();
        List<Checked<Assessment>> assessments = each(keys, "assessments", CarrierKeys::assessment);
        List<Checked<GuaranteeFund>> funds = each(keys, "guarantee_funds", CarrierKeys::guaranteeFund);
        List<Checked<Affiliate>> affiliates = each(keys, "affiliates", CarrierKeys::affiliate);
        keys.optional("claim_reserves")
                .ifPresent(value -> claimReserves(value.section()).ifValid(carrier::claimReserves));
        keys.optional("prior_year_c2").map(Value::section).ifPresent(prior -> {
            for (Category category : Category.values()) {
                number(prior, Names.of(category), amount -> carrier.priorYearC2(category, amount));
            }
        });
        // The first build finds the carrier's own faults even when one of its parts has failed.
        Checked<Carrier> own = keys.build(carrier::build);
        return keys.build(() -> own.get().toBuilder()
                .coverages(Checked.all(coverages))
                .assessments(Checked.all(assessments))
                .guaranteeFunds(Checked.all(funds))
                .affiliates(Checked.all(affiliates))
                .build());
    }

    /** An optional number that has no default. */
    static void number(Section keys, String key, DoubleConsumer setter) {
        keys.optional(key).ifPresent(value -> setter.accept(value.number()));
    }

    /** An optional rate that has no default. */
    static void rate(Section keys, String key, DoubleConsumer setter) {
        keys.optional(key).ifPresent(value -> setter.accept(value.rate()));
    }

    static <T> List<Checked<T>> each(Section keys, String key, Function<Section, Checked<T>> reader) {
        return keys.sectionsOrNone(key).stream().map(reader).toList();
    }

    static <E extends Enum<E>> Set<E> choices(Section keys, String key, Class<E> type) {
        return keys.optional(key).stream()
                .flatMap(value -> value.list().stream())
                .map(item -> item.choice(type))
                .collect(Collectors.toSet());
    }

    private static Checked<Assessment> assessment(Section keys) {
        Assessment.Builder assessment = Assessment.builder().premiumEquivalents(keys.number("premium_equivalents"));
        keys.optional("name").map(Value::text).ifPresent(assessment::name);
        keys.optional("rates")
                .ifPresent(rates ->
                        assessment.rates(Arrays.stream(rates.rates()).boxed().toList()));
        rate(keys, "commissioner_factor", assessment::commissionerFactor);
        Doubts.barePercent(keys, "rates", USUAL_ASSESSMENT);
        Doubts.barePercent(keys, "commissioner_factor", USUAL_ASSESSMENT);
        return keys.build(assessment::build);
    }

    private static Checked<ClaimReserves> claimReserves(Section keys) {
        ClaimReserves.Builder reserves =
                ClaimReserves.builder().amount(keys.number("amount")).disabledLives(keys.integer("disabled_lives"));
        number(keys, "ceded", reserves::ceded);
        return keys.build(reserves::build);
    }

    private static Checked<GuaranteeFund> guaranteeFund(Section keys) {
        GuaranteeFund.Builder fund = GuaranteeFund.builder()
                .healthPremium(keys.number("health_premium"))
                .premiumTaxOffset(keys.rate("premium_tax_offset", 0));
        keys.optional("name").map(Value::text).ifPresent(fund::name);
        rate(keys, "commissioner_factor", fund::commissionerFactor);
        Doubts.barePercent(keys, "commissioner_factor", USUAL_ASSESSMENT);
        number(keys, "capital_shortfall", fund::capitalShortfall);
        number(keys, "state_health_premium", fund::stateHealthPremium);
        number(keys, "market_capital", fund::marketCapital);
        number(keys, "market_control_level", fund::marketControlLevel);
        number(keys, "market_premium", fund::marketPremium);
        return keys.build(fund::build);
    }

    private static Checked<Affiliate> affiliate(Section keys) {
        Checked<Carrier> carrier = read(keys);
        if (keys.has("guarantee")) {
            Affiliate.Guarantee guarantee = keys.choice("guarantee", Affiliate.Guarantee.class);
            if (keys.has("ownership")) {
                keys.fault("ownership", "cannot be given as well as guarantee: a guarantor is consolidated in full");
            }
            return keys.build(() -> Affiliate.guarantor(carrier.get(), guarantee));
        }
        double ownership = keys.rate("ownership");
        return keys.build(() -> Affiliate.subsidiary(carrier.get(), ownership));
    }
}
