package dev.rbc.study.kinds.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;

/** Published and closed-form figures for variable annuities that need no outside table. */
final class AnnuityChecks {
    private static final int SCENARIOS = 100_000;

    private AnnuityChecks() {}

    static List<Check> all() {
        List<Check> checks = new ArrayList<>(FactorChecks.all());
        checks.add(new Check(
                "Black-Scholes: a ten-year guarantee of 50 million on 45 million, at 2% with 3% volatility",
                runner -> List.of(
                        Figure.published("No charges", 340_559, Unit.MONEY)
                                .printedTo(1)
                                .ours(guarantee(0, runner)),
                        Figure.published("Charges of 1%", 1_656_494, Unit.MONEY)
                                .printedTo(1)
                                .ours(guarantee(0.01, runner)))));
        return checks;
    }

    private static Policy.Builder policy(Product.Builder product) {
        return Policy.builder()
                .id("example")
                .product(product.name("example").maturityAge(95).build())
                .sex(Sex.MALE)
                .age(62);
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
