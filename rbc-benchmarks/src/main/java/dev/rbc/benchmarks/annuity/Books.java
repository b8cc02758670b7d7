package dev.rbc.benchmarks.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.c3.projection.Book;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The books that are timed. As in {@code baselines/c3.py}, ages are 45 to 65, so every policy runs all 360 months. */
public final class Books {
    static final int MONTHS = 360;
    static final String EQUITY = "equity";
    static final C3Assumptions ASSUMPTIONS = C3Assumptions.builder()
            .mortality(Mortality.makeham(0.00022, 2.7e-6, 1.124))
            .months(MONTHS)
            .interestRate(0.0575)
            .taxRate(0.35)
            .build();

    private static final BenefitBase ROLLUP =
            BenefitBase.rollup(0.05).toBuilder().cap(2.5).freezeAge(80).build();
    private static final BenefitBase RATCHET =
            BenefitBase.ratchet().toBuilder().freezeAge(80).build();

    private Books() {}

    /** Makes a book and 1,000 scenarios, and finds its capital. */
    public static double capital(String book, int policies, int threads) {
        return C3Model.of(ASSUMPTIONS, funds(book).scenarios(Simulation.of(1000), MONTHS))
                .simulate(book(book, policies), LocalRunner.of(threads))
                .capital()
                .value();
    }

    /**
     * A made-up in-force of four products in three funds, whose policies differ in age, size, duration and fund mix.
     * Some mature before the last month.
     */
    public static Book mixed(int policies) {
        List<Policy> all = new ArrayList<>();
        SyntheticBook.of(products("mixed"), funds("mixed"), 1)
                .policies(policies)
                .forEach(all::add);
        return Book.of(all);
    }

    /** The model for a {@link #mixed} book. */
    public static C3Model mixedModel(CapitalRule rule, boolean screening, int scenarios) {
        return C3Model.of(
                ASSUMPTIONS.toBuilder().rule(rule).screening(screening).build(),
                funds("mixed").scenarios(Simulation.of(scenarios), MONTHS));
    }

    /** One fund; four for the book named "funds", and three for "withdrawal" and "mixed". */
    static Funds funds(String book) {
        Funds.Builder funds = Funds.builder().fund(EQUITY, RegimeSwitchingLognormal.academy2005());
        if (book.equals("funds")) {
            funds.fund("international", StochasticLogVolatility.international())
                    .fund("small", StochasticLogVolatility.small())
                    .fund("fixed", FixedAccount.of(0.03))
                    .correlation(CorrelationMatrix.constant(3, 0.6));
        } else if (book.equals("withdrawal") || book.equals("mixed")) {
            funds.fund("international", StochasticLogVolatility.international())
                    .fund("fixed", FixedAccount.of(0.03))
                    .correlation(CorrelationMatrix.constant(2, 0.6));
        }
        return funds.build();
    }

    static Book book(String name, int size) {
        List<Product> products = products(name);
        List<String> funds = funds(name).names();
        SplittableRandom random = new SplittableRandom(1);
        List<Policy> policies = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int months = random.nextInt(120);
            Policy.Builder policy = Policy.builder()
                    .id("P" + i)
                    .product(products.get(i % products.size()))
                    .sex(Sex.MALE)
                    .age(random.nextInt(45, 66))
                    .durationMonths(months)
                    .premium(100_000);
            funds.forEach(fund -> policy.accountValue(fund, random.nextDouble(70_000, 150_000) / funds.size()));
            for (Benefit benefit : Benefit.values()) {
                policy.base(benefit, 100_000 * Math.pow(1.05, months / 12.0));
            }
            policies.add(policy.build());
        }
        return Book.of(policies);
    }

    private static List<Product> products(String book) {
        return switch (book) {
            case "rollup", "funds" -> List.of(product("rollup", ROLLUP).build());
            case "ratchet" -> List.of(product("ratchet", RATCHET).build());
            case "living" ->
                List.of(
                        product("accumulation", BenefitBase.returnOfPremium())
                                .accumulationBenefit(AccumulationBenefit.of(RATCHET, 10))
                                .build(),
                        product("income", RATCHET)
                                .incomeBenefit(IncomeBenefit.builder()
                                        .base(ROLLUP)
                                        .annuityRate(AgeSchedule.of(0.06))
                                        .annuityValue(AgeSchedule.of(14))
                                        .electionRate(0.15)
                                        .waitingYears(10)
                                        .lastElectionAge(85)
                                        .build())
                                .build(),
                        product("withdrawal", BenefitBase.returnOfPremium())
                                .withdrawalBenefit(WithdrawalBenefit.builder()
                                        .base(RATCHET)
                                        .rate(0.05)
                                        .startAge(65)
                                        .build())
                                .build());
            case "withdrawal" -> List.of(lifetimeWithdrawal());
            case "mixed" ->
                Stream.of("rollup", "living")
                        .flatMap(part -> products(part).stream())
                        .toList();
            default -> throw new IllegalArgumentException("There is no book named " + book);
        };
    }

    /** The contract of {@code baselines/withdrawal.c}. */
    private static Product lifetimeWithdrawal() {
        BenefitBase refund = BenefitBase.returnOfPremium().toBuilder()
                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                .build();
        return product("lifetime", refund)
                .charges(0.028)
                .revenue(0.014)
                .lapseRate(0.06)
                .dynamicLapse(DynamicLapse.academy2005().toBuilder().lower(0.1).build())
                .expensePerPolicy(85)
                .withdrawalBenefit(WithdrawalBenefit.builder()
                        .base(BenefitBase.ratchet())
                        .rate(0.05)
                        .startAge(65)
                        .build())
                .build();
    }

    private static Product.Builder product(String name, BenefitBase deathBenefit) {
        return Product.builder()
                .name(name)
                .charges(0.025)
                .revenue(0.01)
                .surrenderCharges(List.of(0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01))
                .lapseRate(0.1)
                .dynamicLapse(DynamicLapse.academy2005())
                .maturityAge(95)
                .deathBenefit(DeathBenefit.of(deathBenefit));
    }
}
