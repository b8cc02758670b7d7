package dev.rbc.c3.capital;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.c3.hedging.DeltaHedge;
import dev.rbc.c3.hedging.Put;
import dev.rbc.c3.hedging.StaticPuts;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded book with its assumptions and market. Consecutive seeds go through every kind of book, and every rule. */
final class RandomBook {
    /** All but the first are meant to mislead a sample. */
    enum Kind {
        MIXED,
        /** Half the book loses in a fall and half in a rise. */
        OFFSETTING,
        /** One policy is as large as all the others, and in another fund. */
        HUGE_POLICY,
        /** Puts cancel nearly all of the claims, and leave what the sample gets wrong. */
        NEAR_PERFECT_HEDGE,
        DELTA_HEDGE,
        /** A few policies, which look like the others, have all of the risk. */
        HIDDEN_TERMS,
        /** The risk is in a minor fund of a few policies. */
        MINOR_FUND,
        /** Few scenarios have any deficiency. */
        RARE_LOSS,
        /** Each guarantee falls due in its own month. */
        CLIFFS,
        STANDARD_PROJECTION
    }

    private static final List<String> FUNDS = List.of("stocks", "small", "cash");

    final Kind kind;
    final Book book;
    final C3Assumptions assumptions;
    private final Funds funds;
    private final long seed;
    private final SplittableRandom random;

    RandomBook(int seed, int policies, int months) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        kind = Kind.values()[seed % Kind.values().length];
        funds = Funds.builder()
                .fund("stocks", RegimeSwitchingLognormal.academy2005())
                .fund("small", StochasticLogVolatility.small())
                .fund("cash", FixedAccount.of(0.03))
                .correlation(CorrelationMatrix.constant(2, random.nextDouble(-0.3, 0.8)))
                .build();
        List<Product> products = products();
        List<Policy> all = new ArrayList<>();
        for (int i = 0; i < policies; i++) {
            all.add(policy(i, products.get(i % products.size()), policies));
        }
        book = Book.of(all);
        assumptions = assumptions(CapitalRule.values()[seed % 3], months);
    }

    C3Model model(int scenarios, boolean screening) {
        return C3Model.of(
                assumptions.toBuilder().screening(screening).build(),
                funds.scenarios(Simulation.of(scenarios).withSeed(seed), assumptions.months()));
    }

    C3Result simulate(int scenarios, boolean screening, Runner runner) {
        return model(scenarios, screening).simulate(book, runner);
    }

    Funds funds() {
        return funds;
    }

    private List<Product> products() {
        Product death = product("death").build();
        Product topUp = product("top-up")
                .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 10))
                .build();
        return switch (kind) {
            case OFFSETTING -> List.of(death, earnings());
            case NEAR_PERFECT_HEDGE ->
                List.of(Cases.product()
                        .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 5))
                        .build());
            case HIDDEN_TERMS ->
                List.of(product("own")
                        .deathBenefit(null)
                        .accumulationBenefit(AccumulationBenefit.of(BenefitBase.rollup(0.001), 10))
                        .build());
            case RARE_LOSS, CLIFFS, MINOR_FUND -> List.of(topUp);
            default -> List.of(death, topUp, income(), withdrawal());
        };
    }

    private Product.Builder product(String name) {
        return Cases.baseline(kind == Kind.RARE_LOSS ? BenefitBase.returnOfPremium() : Cases.rollup()).toBuilder()
                .name(name)
                .revenue(kind == Kind.RARE_LOSS ? 0.018 : random.nextDouble(0.002, 0.012))
                .lapseRate(random.nextDouble(0.02, 0.1));
    }

    private Product earnings() {
        return product("earnings")
                .revenue(0.001)
                .deathBenefit(DeathBenefit.builder()
                        .base(BenefitBase.returnOfPremium())
                        .earningsShare(1)
                        .build())
                .build();
    }

    private Product income() {
        return product("income")
                .incomeBenefit(IncomeBenefit.builder()
                        .base(Cases.rollup())
                        .annuityRate(AgeSchedule.of(0.06))
                        .annuityValue(AgeSchedule.of(14))
                        .electionRate(0.15)
                        .waitingYears(7)
                        .lastElectionAge(85)
                        .build())
                .build();
    }

    private Product withdrawal() {
        return product("withdrawal")
                .withdrawalBenefit(WithdrawalBenefit.builder()
                        .base(BenefitBase.ratchet())
                        .rate(random.nextDouble(0.05, 0.09))
                        .startAge(65)
                        .build())
                .build();
    }

    private Policy policy(int index, Product product, int policies) {
        boolean huge = kind == Kind.HUGE_POLICY && index == 1;
        double premium = huge ? 1.6e5 * policies : 1e5 * Math.exp(random.nextGaussian());
        double account = premium * (kind == Kind.RARE_LOSS ? random.nextDouble(1.3, 2) : random.nextDouble(0.7, 1.4));
        Policy.Builder policy = Policy.builder()
                .id("P" + index)
                .product(product)
                .sex(random.nextBoolean() ? Sex.MALE : Sex.FEMALE)
                .age(random.nextInt(kind == Kind.OFFSETTING ? 72 : 50, 85))
                .durationMonths(kind == Kind.NEAR_PERFECT_HEDGE ? 0 : random.nextInt(110))
                .taxQualified(false)
                .premium(premium);
        for (Benefit benefit : Benefit.values()) {
            policy.base(benefit, premium);
        }
        boolean odd = random.nextInt(60) == 0;
        double[] shares = huge ? new double[] {0, 1, 0} : shares(odd);
        for (int fund = 0; fund < shares.length; fund++) {
            policy.accountValue(FUNDS.get(fund), account * shares[fund]);
        }
        if (kind == Kind.HIDDEN_TERMS && odd) {
            policy.ownTerms(OwnTerms.builder().rollupRate(0.2).build());
        } else if (kind == Kind.CLIFFS) {
            policy.durationMonths(0)
                    .ownTerms(OwnTerms.builder()
                            .maturityMonths(random.nextInt(3, 120))
                            .build());
        }
        return policy.build();
    }

    private double[] shares(boolean odd) {
        double first = random.nextDouble();
        double second = (1 - first) * random.nextDouble();
        return switch (kind) {
            case NEAR_PERFECT_HEDGE, HUGE_POLICY -> new double[] {1, 0, 0};
            case MINOR_FUND -> odd ? new double[] {0, 0.49, 0.51} : new double[] {0.03, 0, 0.97};
            default -> new double[] {first, second, 1 - first - second};
        };
    }

    private C3Assumptions assumptions(CapitalRule drawn, int months) {
        CapitalRule rule = kind == Kind.STANDARD_PROJECTION ? CapitalRule.VM21_STYLE : drawn;
        C3Assumptions.Builder basis = C3Assumptions.builder()
                .rule(rule)
                .mortality(Cases.MAKEHAM)
                .months(months)
                .interestRate(0.04)
                .taxRate(0.21);
        if (kind == Kind.NEAR_PERFECT_HEDGE || kind == Kind.DELTA_HEDGE) {
            basis.hedge(kind == Kind.DELTA_HEDGE ? delta() : puts());
            if (rule != CapitalRule.PROPOSAL_2002) {
                basis.hedgeError(0.1);
            }
        }
        if (rule == CapitalRule.VM21_STYLE) {
            Vm21Terms.Builder terms = Vm21Terms.builder().taxMethod(TaxMethod.values()[random.nextInt(2)]);
            if (kind == Kind.STANDARD_PROJECTION) {
                terms.standardProjection(standardProjection());
            }
            basis.vm21Terms(terms.build());
        }
        return basis.build();
    }

    private static StandardProjection standardProjection() {
        return StandardProjection.builder()
                .valuationDate(LocalDate.of(2026, 12, 31))
                .tenYearTreasury(0.04)
                .mortality(Cases.MAKEHAM)
                .standIn(true)
                .cohortStep(10)
                .build();
    }

    private static DeltaHedge delta() {
        return DeltaHedge.builder()
                .funds(List.of("stocks", "small"))
                .volatility(0.16)
                .riskFreeRate(0.04)
                .build();
    }

    /** A ladder of puts with the strikes of the guarantees, on the accounts of those who live to claim. */
    private StaticPuts puts() {
        double[] notionals = new double[30];
        for (Policy policy : book.policies()) {
            double alive = Math.exp(-5 * (0.00022 + 2.7e-6 * Math.pow(1.124, policy.age() + 2.5)));
            notionals[(int) Math.round(20 * policy.premium() / policy.accountValue())] += alive * policy.accountValue();
        }
        List<Put> puts = new ArrayList<>();
        for (int rung = 0; rung < notionals.length; rung++) {
            if (notionals[rung] > 0) {
                puts.add(Put.builder()
                        .fund("stocks")
                        .notional(notionals[rung])
                        .strike(rung / 20.0)
                        .termMonths(60)
                        .build());
            }
        }
        return StaticPuts.builder()
                .puts(puts)
                .volatility(0.15)
                .riskFreeRate(0.04)
                .build();
    }
}
