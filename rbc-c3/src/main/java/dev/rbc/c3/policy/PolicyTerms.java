package dev.rbc.c3.policy;

import dev.rbc.checks.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where each of a policy's {@link OwnTerms} goes among its product's. */
final class PolicyTerms {

    private PolicyTerms() {}

    /** Notes each own term that has no place, or two. */
    static void require(Policy policy, Checks checks) {
        OwnTerms own = policy.ownTerms();
        Product product = policy.product();
        List<Benefit> withdrawal = product.withdrawalBenefit().isPresent() ? List.of(Benefit.WITHDRAWAL) : List.of();
        own.withdrawalStartAge()
                .ifPresent(age -> requireOne(checks, product, "withdrawalStartAge", withdrawal, "withdrawal benefit"));
        own.withdrawalRate()
                .ifPresent(rate -> requireOne(checks, product, "withdrawalRate", withdrawal, "withdrawal benefit"));
        own.termYears()
                .ifPresent(years ->
                        requireOne(checks, product, "termYears", withTerm(product), "benefit that can have a term"));
        own.fee().ifPresent(fee -> requireOne(checks, product, "fee", withFee(product), "benefit"));
        own.rollupRate()
                .ifPresent(rate ->
                        requireOne(checks, product, "rollupRate", withRollUp(product), "benefit that rolls up"));
        own.charges()
                .ifPresent(charges -> checks.that(
                        charges >= product.revenue(), "charges", "at least the product's revenue", charges));
        if (product.accumulationBenefit().isPresent() && accumulationTermMonths(policy) == 0) {
            checks.fault(
                    "termYears",
                    "or a maturity date is required, as the accumulation benefit of product " + product.name()
                            + " has no term");
        }
        if (own.withdrawalRate().isEmpty()) {
            ageAtFirstWithdrawal(policy).ifPresent(age -> requireRate(checks, policy, age));
        }
    }

    private static void requireOne(Checks checks, Product product, String term, List<Benefit> places, String kind) {
        if (places.size() != 1) {
            checks.fault(
                    term,
                    "must be left out, as product " + product.name()
                            + (places.isEmpty() ? " has no " + kind : " has more than one living " + kind));
        }
    }

    private static void requireRate(Checks checks, Policy policy, int startAge) {
        int earliest = policy.product().withdrawalBenefit().orElseThrow().earliestAge();
        int age = startAge - policy.age() + policy.youngerAge();
        if (earliest > 0 && age < earliest) {
            checks.fault(
                    "withdrawalRate",
                    "is required, as withdrawals started at age " + age + " and the rates of product "
                            + policy.product().name() + " start at " + earliest);
        }
    }

    private static List<Benefit> withFee(Product product) {
        return livingOrDeath(product, base -> true);
    }

    private static List<Benefit> withRollUp(Product product) {
        return livingOrDeath(product, base -> base.growth().rollsUp());
    }

    /** The living benefits whose base passes a test, or else the death benefit if its base does. */
    private static List<Benefit> livingOrDeath(Product product, Predicate<BenefitBase> test) {
        List<Benefit> all = Arrays.stream(Benefit.values())
                .filter(benefit -> product.base(benefit).filter(test).isPresent())
                .toList();
        return all.size() > 1 && all.get(0) == Benefit.DEATH ? all.subList(1, all.size()) : all;
    }

    /** Withdrawals for life take a term only if no accumulation benefit does. */
    private static List<Benefit> withTerm(Product product) {
        WithdrawalBenefit withdrawal = product.withdrawalBenefit().orElse(null);
        if (product.accumulationBenefit().isEmpty()) {
            return withdrawal == null ? List.of() : List.of(Benefit.WITHDRAWAL);
        }
        return withdrawal == null || withdrawal.termYears().isEmpty()
                ? List.of(Benefit.ACCUMULATION)
                : List.of(Benefit.ACCUMULATION, Benefit.WITHDRAWAL);
    }

    /** The product with terms that have passed {@link #require}. */
    @SuppressWarnings("ReferenceEquality") // Only a shortcut, for the many policies that have no terms of their own.
    static Product apply(OwnTerms own, Product product) {
        if (own == OwnTerms.none()) {
            return product;
        }
        Product.Builder terms = product.toBuilder();
        own.charges().ifPresent(terms::charges);
        product.deathBenefit()
                .ifPresent(benefit -> changeBase(
                        own,
                        product,
                        Benefit.DEATH,
                        base -> terms.deathBenefit(
                                benefit.toBuilder().base(base).build())));
        product.incomeBenefit()
                .ifPresent(benefit -> changeBase(
                        own,
                        product,
                        Benefit.INCOME,
                        base -> terms.incomeBenefit(
                                benefit.toBuilder().base(base).build())));
        product.accumulationBenefit().map(AccumulationBenefit::toBuilder).ifPresent(benefit -> {
            changeBase(own, product, Benefit.ACCUMULATION, benefit::base);
            own.termYears().ifPresent(benefit::termYears);
            terms.accumulationBenefit(benefit.build());
        });
        product.withdrawalBenefit().map(WithdrawalBenefit::toBuilder).ifPresent(benefit -> {
            changeBase(own, product, Benefit.WITHDRAWAL, benefit::base);
            own.withdrawalStartAge().ifPresent(benefit::startAge);
            own.withdrawalRate().ifPresent(benefit::rate);
            if (product.accumulationBenefit().isEmpty()) {
                own.termYears().ifPresent(years -> benefit.termYears(years).outlivesMaturity(false));
            }
            terms.withdrawalBenefit(benefit.build());
        });
        return terms.build();
    }

    private static void changeBase(OwnTerms own, Product product, Benefit benefit, Consumer<BenefitBase> change) {
        boolean fee = own.fee().isPresent() && withFee(product).contains(benefit);
        boolean rate = own.rollupRate().isPresent() && withRollUp(product).contains(benefit);
        if (fee || rate) {
            BenefitBase base = product.base(benefit).orElseThrow();
            change.accept(base.toBuilder()
                    .fee(fee ? own.fee().getAsDouble() : base.fee())
                    .rate(rate ? own.rollupRate().getAsDouble() : base.rate())
                    .build());
        }
    }

    /** A maturity date that ends a term which then renews cannot also end the policy. */
    static boolean maturesOnDate(Policy policy) {
        OwnTerms own = policy.ownTerms();
        return own.maturityMonths().isPresent()
                && policy.product()
                        .accumulationBenefit()
                        .filter(benefit -> benefit.renews()
                                && benefit.termByPolicy()
                                && own.termYears().isEmpty())
                        .isEmpty();
    }

    static int monthsToMaturity(Policy policy) {
        return Math.max(
                0,
                maturesOnDate(policy)
                        ? policy.ownTerms().maturityMonths().orElseThrow() - policy.durationMonths()
                        : 12 * (policy.product().maturityAge() - policy.age()));
    }

    static int accumulationTermMonths(Policy policy) {
        AccumulationBenefit benefit = policy.product().accumulationBenefit().orElse(null);
        if (benefit == null) {
            return 0;
        }
        int years = policy.ownTerms().termYears().orElse(benefit.termYears());
        return years > 0 ? 12 * years : policy.ownTerms().maturityMonths().orElse(0);
    }

    static OptionalInt ageAtFirstWithdrawal(Policy policy) {
        if (policy.monthsWithdrawn() <= 0
                || policy.product().withdrawalBenefit().isEmpty()) {
            return OptionalInt.empty();
        }
        int own = policy.ownTerms().withdrawalStartAge().orElse(0);
        return OptionalInt.of(own > 0 && own <= policy.age() ? own : policy.age() - policy.monthsWithdrawn() / 12);
    }
}
