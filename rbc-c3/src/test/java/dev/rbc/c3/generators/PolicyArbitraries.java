package dev.rbc.c3.generators;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** jqwik generators of variable annuities, invested in the funds {@link #FUNDS}. */
public final class PolicyArbitraries {
    /** The funds that generated policies hold. */
    public static final List<String> FUNDS = List.of("stocks", "bonds", "cash", "gold");

    private PolicyArbitraries() {}

    /** Bases of every kind of growth and reduction. */
    public static Arbitrary<BenefitBase> bases() {
        return Combinators.combine(
                        Arbitraries.of(Growth.class),
                        Arbitraries.of(0.03, 0.07),
                        Arbitraries.of(1.1, 2.5).optional(),
                        Arbitraries.of(62, 70, 150),
                        Arbitraries.of(Reduction.class))
                .as((growth, rate, cap, freezeAge, reduction) -> {
                    var base = BenefitBase.builder()
                            .growth(growth)
                            .freezeAge(freezeAge)
                            .reduction(reduction);
                    if (growth.rollsUp()) {
                        cap.ifPresent(base.rate(rate)::cap);
                    }
                    return base.build();
                });
    }

    /** Death benefits, some with an earnings enhancement. */
    public static Arbitrary<DeathBenefit> deathBenefits() {
        return Combinators.combine(
                        bases(),
                        Arbitraries.of(0.0, 0.0, 0.4),
                        Arbitraries.of(0.2).optional(0.5))
                .as((base, share, cap) -> {
                    var benefit = DeathBenefit.builder().base(base).earningsShare(share);
                    cap.filter(unused -> share > 0).ifPresent(benefit::earningsCap);
                    return benefit.build();
                });
    }

    /** Income benefits. */
    public static Arbitrary<IncomeBenefit> incomeBenefits() {
        return Combinators.combine(bases(), Arbitraries.integers().between(0, 10), Arbitraries.of(64, 85))
                .as((base, waitingYears, lastAge) -> IncomeBenefit.builder()
                        .base(base)
                        .annuityRate(AgeSchedule.of(Map.of(60, 0.05, 80, 0.08)))
                        .annuityValue(AgeSchedule.of(15))
                        .electionRate(0.2)
                        .waitingYears(waitingYears)
                        .firstElectionAge(60)
                        .lastElectionAge(lastAge)
                        .build());
    }

    /** Withdrawal benefits, for a term or for life. */
    public static Arbitrary<WithdrawalBenefit> withdrawalBenefits() {
        return Combinators.combine(
                        bases(),
                        Arbitraries.of(0.05, 0.3),
                        Arbitraries.of(0, 63),
                        Arbitraries.integers().between(1, 8).optional(0.5))
                .as((base, rate, startAge, term) -> {
                    var benefit =
                            WithdrawalBenefit.builder().base(base).rate(rate).startAge(startAge);
                    term.ifPresent(benefit::termYears);
                    return benefit.build();
                });
    }

    /** Products with any combination of benefits. */
    public static Arbitrary<Product> products(String name) {
        var steep = DynamicLapse.builder().upper(3).lower(0.1).slope(4).trigger(0.9);
        var accumulation = Combinators.combine(bases(), Arbitraries.integers().between(1, 12))
                .as(AccumulationBenefit::of);
        return Combinators.combine(
                        deathBenefits().optional(0.8),
                        accumulation.optional(0.25),
                        incomeBenefits().optional(0.25),
                        withdrawalBenefits().optional(0.25),
                        Arbitraries.of(DynamicLapse.academy2005(), steep.build())
                                .optional(0.7),
                        Arbitraries.of(0.0, 0.08),
                        Arbitraries.of(0.0, 0.025),
                        Arbitraries.of(75, 95))
                .as((death, topUp, income, withdrawal, lapse, partial, charges, maturityAge) -> Product.builder()
                        .name(name)
                        .charges(charges)
                        .revenue(0.4 * charges)
                        .surrenderCharges(List.of(0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01))
                        .lapseRate(0.1)
                        .dynamicLapse(lapse.orElse(null))
                        .partialWithdrawalRate(partial)
                        .expensePerPolicy(85)
                        .expenseInflation(0.03)
                        .expenseRate(0.001)
                        .maturityAge(maturityAge)
                        .deathBenefit(death.orElse(null))
                        .accumulationBenefit(topUp.orElse(null))
                        .incomeBenefit(income.orElse(null))
                        .withdrawalBenefit(withdrawal.orElse(null))
                        .build());
    }

    /** Policies of a product, some with an empty account, all with the id "policy". */
    public static Arbitrary<Policy> policies(Product product) {
        return Combinators.combine(
                        Arbitraries.of(Sex.class),
                        Arbitraries.integers().between(55, 74),
                        Arbitraries.integers().between(0, 110),
                        Arbitraries.of(0.0, 2e4, 5e4, 9e4).list().ofMinSize(1).ofMaxSize(FUNDS.size()),
                        Arbitraries.of(6e4, 1e5, 1.4e5).list().ofSize(2 * Benefit.values().length),
                        Arbitraries.of(1.0, 2.5))
                .as((sex, age, months, accounts, bases, count) -> {
                    var policy = Policy.builder()
                            .id("policy")
                            .product(product)
                            .sex(sex)
                            .age(age);
                    policy.durationMonths(months)
                            .monthsWithdrawn(months / 4)
                            .premium(1e5)
                            .count(count);
                    for (int fund = 0; fund < accounts.size(); fund++) {
                        policy.accountValue(FUNDS.get(fund), accounts.get(fund));
                    }
                    int next = 0;
                    for (Benefit benefit : Benefit.values()) {
                        policy.base(benefit, bases.get(next++)).ratchetBase(benefit, bases.get(next++));
                    }
                    return policy.build();
                });
    }

    /** Products with any mix of fees, simple roll-ups, start ages, renewals, reinsurance and the like as well. */
    public static Arbitrary<Product> modernProducts(String name) {
        return Combinators.combine(products(name), Arbitraries.longs().withoutEdgeCases())
                .as((product, seed) -> modernised(product, new Random(seed)));
    }

    private static Product modernised(Product product, Random random) {
        Product.Builder modern = product.toBuilder().cededShare(pick(random, 0.0, 0.0, 0.3, 1.0));
        if (random.nextBoolean()) {
            modern.lapseRates(List.of(0.0, 0.02, 0.04, 0.04, 0.5, 0.1));
        }
        product.deathBenefit()
                .ifPresent(benefit -> modern.deathBenefit(benefit.toBuilder()
                        .base(modernised(benefit.base(), random))
                        .endsWhenEmpty(random.nextBoolean())
                        .build()));
        product.accumulationBenefit()
                .ifPresent(benefit -> modern.accumulationBenefit(benefit.toBuilder()
                        .base(modernised(benefit.base(), random))
                        .renews(random.nextBoolean())
                        .build()));
        product.incomeBenefit()
                .ifPresent(benefit -> modern.incomeBenefit(benefit.toBuilder()
                        .base(modernised(benefit.base(), random))
                        .build()));
        // Withdrawals have the most terms, so more products get them.
        if (product.withdrawalBenefit().isPresent() || random.nextInt(3) == 0) {
            WithdrawalBenefit benefit = product.withdrawalBenefit()
                    .orElse(WithdrawalBenefit.builder().rate(0.2).build());
            WithdrawalBenefit.Builder terms = benefit.toBuilder()
                    .base(modernised(benefit.base(), random))
                    .utilisation(pick(random, 1.0, 0.8))
                    .outlivesMaturity(benefit.termYears().isEmpty() && random.nextBoolean());
            if (random.nextBoolean()) {
                terms.ratesFromAge(Map.of(45, 0.1, 60, 0.2, 66, 0.3));
            }
            if (random.nextBoolean()) {
                terms.startAges(Map.of(58, 0.2, 64, 0.3, 73, 0.4, WithdrawalBenefit.NEVER, 0.1));
            }
            modern.withdrawalBenefit(terms.build());
        }
        return modern.build();
    }

    private static BenefitBase modernised(BenefitBase base, Random random) {
        BenefitBase.Builder modern = base.toBuilder().fee(pick(random, 0.0, 0.0, 0.01, 0.08));
        if (base.growth().rollsUp()) {
            modern.compounding(pick(random, Compounding.values())).rollupYears(pick(random, 6, 100));
        }
        return modern.build();
    }

    /** Policies of a product, some joint and some with terms of their own. */
    public static Arbitrary<Policy> modernPolicies(Product product) {
        return Combinators.combine(policies(product), Arbitraries.longs().withoutEdgeCases())
                .as((policy, seed) -> modernised(policy, new Random(seed)));
    }

    private static Policy modernised(Policy plain, Random random) {
        Policy.Builder lives = plain.toBuilder().monthsWithdrawn(pick(random, 0, 0, plain.monthsWithdrawn()));
        if (random.nextBoolean()) {
            lives.secondLife(pick(random, Sex.values()), plain.age() + pick(random, -6, 0, 20));
        }
        Policy policy = lives.build();
        List<UnaryOperator<OwnTerms.Builder>> terms = List.of(
                own -> own.withdrawalStartAge(61),
                own -> own.withdrawalRate(0.15),
                own -> own.termYears(4),
                own -> own.charges(0.04),
                own -> own.fee(0.02),
                own -> own.rollupRate(0.1),
                own -> own.maturityMonths(plain.durationMonths() + 1 + random.nextInt(90)));
        for (UnaryOperator<OwnTerms.Builder> term : terms) {
            if (random.nextInt(5) == 0) {
                policy = withTermIfItHasAPlace(policy, term);
            }
        }
        return policy;
    }

    private static Policy withTermIfItHasAPlace(Policy policy, UnaryOperator<OwnTerms.Builder> term) {
        try {
            return policy.toBuilder()
                    .ownTerms(term.apply(policy.ownTerms().toBuilder()).build())
                    .build();
        } catch (InvalidInputException e) {
            return policy;
        }
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Books of two products and up to eight policies, whose ids and product names start with {@code prefix}. */
    public static Arbitrary<Book> books(String prefix) {
        return Combinators.combine(someOf(prefix + "1"), someOf(prefix + "2")).as((first, second) -> {
            List<Policy> policies = new ArrayList<>(first);
            policies.addAll(second);
            for (int i = 0; i < policies.size(); i++) {
                policies.set(i, policies.get(i).toBuilder().id(prefix + i).build());
            }
            return Book.of(policies);
        });
    }

    private static Arbitrary<List<Policy>> someOf(String name) {
        return products(name)
                .flatMap(product -> policies(product).list().ofMinSize(1).ofMaxSize(4));
    }
}
