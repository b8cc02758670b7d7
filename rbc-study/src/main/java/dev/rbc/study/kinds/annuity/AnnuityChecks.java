package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.c3.factors.FactorNode;
import dev.rbc.c3.factors.GridPoint;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Unit;
import java.util.List;

/** Published and closed-form figures for variable annuities that need no outside table. */
final class AnnuityChecks {
    private static final int SCENARIOS = 100_000;
    private static final String RECOMPUTED_NODES =
            "Recomputing the nodes themselves needs the 1994 MGDB table, which rbc"
                    + " does not ship. With it rbc misses them, on the low side. Their own sampling error explains part of the gap,"
                    + " and the report's quarterly steps likely explain the rest: docs/factor-method.md has the figures.";

    private AnnuityChecks() {}

    static List<Check> all() {
        return List.of(
                new Check(
                                "American Academy of Actuaries, C-3 Phase II report (2005): a policy's charge by the factor method",
                                runner -> List.of(factorCharge()))
                        .remark(RECOMPUTED_NODES),
                new Check(
                        "Black-Scholes: a ten-year guarantee of 50 million on 45 million, at 2% with 3% volatility",
                        runner -> List.of(
                                Figure.published("No charges", 340_559, Unit.MONEY)
                                        .printedTo(1)
                                        .ours(guarantee(0, runner)),
                                Figure.published("Charges of 1%", 1_656_494, Unit.MONEY)
                                        .printedTo(1)
                                        .ours(guarantee(0.01, runner)))));
    }

    private static Policy.Builder policy(Product.Builder product) {
        return Policy.builder()
                .id("example")
                .product(product.name("example").maturityAge(95).build())
                .sex(Sex.MALE)
                .age(62);
    }

    private static Figure factorCharge() {
        DeathBenefit benefit = DeathBenefit.of(BenefitBase.rollup(0.05));
        Policy policy = policy(Product.builder().charges(0.01).revenue(0.01).deathBenefit(benefit))
                .premium(100)
                .accountValue("fund", 98.43)
                .base(Benefit.DEATH, 123.04)
                .build();
        FactorNode node = new FactorNode(
                GridPoint.builder()
                        .sex(Sex.MALE)
                        .age(62)
                        .duration(0)
                        .accountToGuarantee(98.43 / 123.04)
                        .charges(0.01)
                        .build(),
                Estimate.exact(0.150099),
                Estimate.exact(0.067361));
        return Figure.published("Charge from the printed factors", 12.58, Unit.MONEY)
                .printedTo(0.01)
                .ours(FactorGrid.of(benefit, 0.01, List.of(node))
                        .charge(policy, 0.887663)
                        .amount());
    }

    /** With no revenue or tax, a scenario's deficiency is the present value of its top-up. */
    private static Estimate guarantee(double charges, Runner runner) {
        Policy policy = policy(Product.builder()
                        .charges(charges)
                        .accumulationBenefit(AccumulationBenefit.of(BenefitBase.returnOfPremium(), 10)))
                .premium(50e6)
                .accountValue("fund", 45e6)
                .base(Benefit.ACCUMULATION, 50e6)
                .build();
        C3Assumptions assumptions = C3Assumptions.builder()
                .mortality(Mortality.none())
                .months(120)
                .interestRate(StrictMath.expm1(0.02))
                .taxRate(0)
                .build();
        FundScenarios scenarios = Funds.of(
                        "fund", Lognormal.builder().drift(0.02).volatility(0.03).build())
                .scenarios(Simulation.of(SCENARIOS), 120);
        return C3Model.of(assumptions, scenarios)
                .simulate(Book.of(policy), runner)
                .deficiencies()
                .mean();
    }
}
