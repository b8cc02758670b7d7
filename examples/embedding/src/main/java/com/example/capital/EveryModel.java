package com.example.capital;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.covariance.CovarianceFormula;
import dev.rbc.covariance.RiskBasedCapital;
import dev.rbc.covariance.RiskCharges;
import dev.rbc.covariance.RiskComponent;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Dental;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.formula.HealthFormula;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.io.table.TableSource;
import dev.rbc.measures.Estimate;
import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.multiline.MultilineModel;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs each of rbc's models once. */
public final class EveryModel {
    private static final Simulation SIMULATION = Simulation.of(20_000).withSeed(42);

    private EveryModel() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("DI/LTC required surplus: " + longTermCare());
        System.out.println("HORBC cell required surplus: " + cell());
        System.out.println("HORBC formula C-2: " + formula());
        System.out.println("Capital after covariance: " + covariance());
        System.out.println("Multi-line required surplus: " + multiline());
        System.out.println("C-3 capital of a book read from CSV: " + annuities());
    }

    private static Estimate longTermCare() {
        return DiLtcModel.of(DiLtcAssumptions.ltc2003())
                .simulate(SIMULATION.withSampling(Sampling.SOBOL))
                .requiredSurplus(0.05);
    }

    private static Estimate cell() {
        CellAssumptions cell = CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1.0)
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(PublishedDistribution.portfolio("M&R1-25K").deviations())
                .solveLeveragingFactor()
                .build();
        return CellModel.of(cell).simulate(SIMULATION).requiredSurplus(0.05);
    }

    private static double formula() {
        Carrier plan = Carrier.builder()
                .actuarialOpinion(Carrier.Opinion.FILED)
                .addCoverage(Dental.builder().incurredClaims(10_000_000).build())
                .build();
        return HealthFormula.of(FormulaFactors.proposed1994()).worksheet(plan).c2();
    }

    private static double covariance() {
        RiskCharges charges = RiskCharges.builder(CovarianceFormula.LIFE)
                .amount(RiskComponent.C1CS, 30)
                .amount(RiskComponent.C2, 40)
                .build();
        return RiskBasedCapital.of(charges).afterCovariance();
    }

    private static double multiline() {
        Line medical = Line.builder("Medical")
                .premium(Forecast.of(200).withStandardDeviation(8))
                .expenseRatio(Forecast.of(0.13))
                .lossRatio(Forecast.of(0.86).withStandardDeviation(0.05))
                .build();
        return MultilineModel.of(MultilineAssumptions.builder().addLine(medical).build())
                .requiredSurplus(0.01)
                .aggregate();
    }

    private static Estimate annuities() throws IOException {
        Funds funds = Funds.of("equity", RegimeSwitchingLognormal.academy2005());
        C3Assumptions assumptions = C3Assumptions.builder()
                .mortality(Mortality.makeham(0.00022, 2.7e-6, 1.124))
                .interestRate(0.04)
                .taxRate(0.21)
                .build();
        return C3Model.of(assumptions, funds.scenarios(SIMULATION.withScenarios(1000), 360))
                .simulate(bookFromFile(funds))
                .capital();
    }

    /** Writes a made-up in-force file, where a real program would have its own, and reads it. */
    private static Book bookFromFile(Funds funds) throws IOException {
        List<Product> products = List.of(Product.builder()
                .name("rollup")
                .charges(0.02)
                .maturityAge(95)
                .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
                .build());
        PolicyFile format = PolicyFile.of(products, funds.names());
        Path path = Files.createTempFile("policies", ".csv");
        try {
            format.write(path, SyntheticBook.of(products, funds, 42).policies(20));
            return Book.of(format.read(TableSource.of(path)));
        } finally {
            Files.delete(path);
        }
    }
}
