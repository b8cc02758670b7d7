package dev.rbc.io.embedding;

import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.EquityFit;
import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.c3.factors.FactorAssumptions;
import dev.rbc.c3.factors.FactorModel;
import dev.rbc.c3.factors.GridAxes;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.covariance.RiskBasedCapital;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.multiline.MultilineModel;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One model object, built once, and a question to ask of it. Answers are equal only if their figures are. */
record Model(String name, Function<Runner, Object> question) {
    private static final Funds FUNDS = Funds.of("equity", RegimeSwitchingLognormal.academy2005());
    private static final Mortality MORTALITY = Mortality.makeham(0.00022, 2.7e-6, 1.124);
    private static final Product PRODUCT = Product.builder()
            .name("rollup")
            .charges(0.02)
            .maturityAge(95)
            .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
            .build();

    /** The models that take a runner. */
    static Stream<Model> simulated() {
        var diLtc = DiLtcModel.of(DiLtcAssumptions.ltc2003());
        var cell = CellModel.of(cell());
        var multiline = multiline();
        var equity = StochasticLogVolatility.us();
        Stream<Model> bySampling = Stream.of(Sampling.values())
                .map(sampling -> new Model(
                        "DI/LTC, " + sampling,
                        runner -> diLtc.simulate(on(runner).withSampling(sampling))
                                .requiredSurplus(0.05)));
        return Stream.concat(
                bySampling,
                Stream.of(
                        new Model(
                                "HORBC cell",
                                runner -> cell.simulate(on(runner)).requiredSurplus(0.05)),
                        new Model(
                                "multi-line",
                                runner -> multiline.simulate(on(runner)).requiredSurplus(0.05)),
                        new Model(
                                "equity calibration",
                                runner -> EquityCalibration.academy2005()
                                        .test(equity, on(runner).withScenarios(1000))
                                        .points()),
                        annuities(),
                        factors()));
    }

    /** The models that iterate on the calling thread. */
    static Stream<Model> iterated() {
        var claims = ClaimDistribution.of(EmpiricalDistribution.ofSample(0, 0, 400, 2_500, 18_000));
        var random = new Random(1);
        double[] calmThenWild = IntStream.range(0, 120)
                .mapToDouble(month -> (month < 80 ? 0.03 : 0.09) * random.nextGaussian())
                .toArray();
        var history = ReturnHistory.ofLogReturns(YearMonth.of(2000, 1), calmThenWild);
        return Stream.of(
                new Model(
                        "HORBC portfolio",
                        runner -> PortfolioDistribution.of(claims, 100).deviations()),
                new Model(
                        "equity fit",
                        runner -> EquityFit.regimeSwitching(history, 3).parameters()));
    }

    /** The models that are over too soon to need stopping. */
    static Stream<Model> closedForm() {
        var formula = HealthFormula.of(FormulaFactors.proposed1994());
        var plan = Carrier.builder()
                .actuarialOpinion(Carrier.Opinion.FILED)
                .addCoverage(Dental.builder().incurredClaims(10_000_000).build())
                .build();
        var capital = RiskBasedCapital.of(formula.worksheet(plan).riskCharges());
        var multiline = multiline();
        return Stream.of(
                new Model("HORBC formula", runner -> formula.worksheet(plan).c2()),
                new Model("covariance", runner -> capital.afterCovariance()),
                new Model(
                        "multi-line, normal",
                        runner -> multiline.requiredSurplus(0.01).aggregate()));
    }

    Object answer(Runner runner) {
        return question.apply(runner);
    }

    private static Simulation on(Runner runner) {
        return Simulation.of(4096).withSeed(7).withRunner(runner);
    }

    private static CellAssumptions cell() {
        return CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1.0)
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(PublishedDistribution.portfolio("M&R1-25K").deviations())
                .solveLeveragingFactor()
                .build();
    }

    private static MultilineModel multiline() {
        Line medical = Line.builder("Medical")
                .premium(Forecast.of(200).withStandardDeviation(8))
                .expenseRatio(Forecast.of(0.13))
                .lossRatio(Forecast.of(0.86).withStandardDeviation(0.05))
                .build();
        return MultilineModel.of(MultilineAssumptions.builder().addLine(medical).build());
    }

    private static Model annuities() {
        List<Policy> policies = new ArrayList<>();
        SyntheticBook.of(List.of(PRODUCT), FUNDS, 42).policies(5).forEach(policies::add);
        Book book = Book.of(policies);
        C3Assumptions assumptions = C3Assumptions.builder()
                .mortality(MORTALITY)
                .months(120)
                .interestRate(0.04)
                .taxRate(0.21)
                .build();
        var model = C3Model.of(assumptions, FUNDS.scenarios(Simulation.of(500), 120));
        return new Model("C-3", runner -> model.simulate(book, runner).tailMeasure());
    }

    private static Model factors() {
        FactorAssumptions assumptions = FactorAssumptions.builder()
                .product(PRODUCT)
                .mortality(MORTALITY)
                .discountRate(0.04)
                .taxRate(0.21)
                .build();
        GridAxes axes = GridAxes.builder()
                .ages(List.of(70))
                .durations(List.of(3.5))
                .accountToGuarantee(List.of(0.75, 1.0))
                .charges(List.of(0.025))
                .build();
        var model = FactorModel.of(assumptions, FUNDS.scenarios(Simulation.of(200), 360));
        return new Model(
                "C-3 factors",
                runner -> model.simulate(axes, runner).nodes().get(0).cost());
    }

    @Override
    public String toString() {
        return name;
    }
}
