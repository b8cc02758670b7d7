package dev.rbc.horbc.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.ProfitResponse;
import dev.rbc.horbc.cell.StoppingRule;
import dev.rbc.horbc.coverage.Carrier;
import dev.rbc.horbc.coverage.Category;
import dev.rbc.horbc.coverage.Medical;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.formula.FittedCharge;
import dev.rbc.horbc.formula.FormulaFactors;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class FactorFitTest {
    private static final List<Long> LIVES = List.of(5_000L, 25_000L, 100_000L);
    private static final Simulation SMALL = Simulation.of(2000).withSeed(7).withThreads(1);
    private static final Carrier PLAN = Carrier.builder()
            .actuarialOpinion(Carrier.Opinion.FILED)
            .addCoverage(Medical.builder()
                    .incurredClaims(30e6)
                    .maxRetainedPerLife(1e5)
                    .build())
            .build();

    @Test
    void recoversALineThatTheCellsFollowExactly() {
        FactorFitResult result = FactorFit.builder()
                .addCell("Twice", needing(claims -> 100_000 + 0.16 * claims))
                .addCell("Base", needing(claims -> 400_000 + 0.08 * claims).withCategory(Category.MEDICAL))
                .baseCell("Base")
                .build()
                .simulate(SMALL);
        CellFit base = result.fit("Base");

        assertThat(base.flatAmount().value()).isCloseTo(400_000, withinPercentage(0.1));
        assertThat(base.claimsFactor().value()).isCloseTo(0.08, within(1e-5));
        assertThat(base.premiumFactor().value()).isCloseTo(0.064, within(1e-5));
        assertThat(result.relativeValue("Twice").orElseThrow().value()).isCloseTo(2, within(1e-3));
        assertThat(result.relativeValue("Base")).contains(Estimate.exact(1));
        assertThat(result.c2(FormulaFactors.proposed1994(), PLAN).value()).isCloseTo(2.8e6, withinPercentage(0.01));
        assertThat(ofTheLine(result)).isEmpty();
    }

    @Test
    void isOrdinaryLeastSquaresOnWhatEachSizeNeedsAlone() {
        var claims = ClaimDistribution.of(EmpiricalDistribution.ofSample(0, 0, 500, 2000, 40_000));
        CellFit fit = fit(SizedCell.of(medical(), claims, List.of(9000L, 100L, 1000L, 3000L)))
                .fit("Cell");
        var regression = new SimpleRegression();

        assertThat(fit.sizes()).extracting(SizeFit::lives).containsExactly(100L, 1000L, 3000L, 9000L);
        for (SizeFit size : fit.sizes()) {
            CellAssumptions alone = medical()
                    .portfolioFrom(PortfolioDistribution.of(claims, size.lives()))
                    .build();
            Estimate surplus = CellModel.of(alone).simulate(SMALL).requiredSurplus(0.05);
            assertThat(size.requiredSurplus()).isEqualTo(surplus);
            regression.addData(8500.0 * size.lives(), surplus.value() * 8500 * size.lives() / 0.85);
        }
        assertThat(fit.flatAmount().value()).isCloseTo(regression.getIntercept(), within(1e-3));
        assertThat(fit.claimsFactor().value()).isCloseTo(regression.getSlope(), within(1e-12));
        assertThat(fit.sizes())
                .allSatisfy(size -> assertThat(size.miss().value())
                        .isCloseTo(
                                regression.predict(size.expectedClaims())
                                        - size.requiredAmount().value(),
                                within(1e-3)));
    }

    // Dividing amount = flat + factor x claims by the claims makes the flat amount the slope on 1/claims.
    @Test
    void fittingSharesIsTheRegressionOfSharesOnTheReciprocal() {
        CellFit fit = FactorFit.builder()
                .addCell("Cell", printed("M&R1", 0.3))
                .misses(FactorFit.Misses.SHARES)
                .build()
                .simulate(SMALL)
                .fit("Cell");
        var regression = new SimpleRegression();
        fit.sizes()
                .forEach(size -> regression.addData(
                        1 / size.expectedClaims(), size.requiredAmount().value() / size.expectedClaims()));

        assertThat(fit.flatAmount().value()).isCloseTo(regression.getSlope(), within(1e-3));
        assertThat(fit.claimsFactor().value()).isCloseTo(regression.getIntercept(), within(1e-12));
    }

    // The report's capitated tables have no statistical miss, so size cannot matter.
    @Test
    void withNoStatisticalMissThereIsNoFlatAmountAndNoWarningOfOne() {
        for (int seed = 0; seed < 4; seed++) {
            FactorFitResult result = FactorFit.builder()
                    .addCell("Cell", printed("M&RCAP", 0.3))
                    .build()
                    .simulate(SMALL.withSeed(seed));

            assertThat(result.fit("Cell").flatAmount().value()).isCloseTo(0, within(1e-3));
            assertThat(result.warnings()).isEmpty();
        }
    }

    // The standard deviation of n estimates has a relative error of 1/sqrt(2n).
    @Test
    void standardErrorsAreTheSpreadOverSeeds() {
        int seeds = 50;
        FactorFit fit = FactorFit.builder()
                .addCell("Base", printed("M&R1", 0.3).withCategory(Category.MEDICAL))
                .addCell("Slow", printed("M&R1", 0))
                .build();
        List<List<Estimate>> runs = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            FactorFitResult result = fit.simulate(SMALL.withSeed(seed));
            runs.add(List.of(
                    result.fit("Base").flatAmount(),
                    result.fit("Base").claimsFactor(),
                    result.relativeValue("Slow").orElseThrow(),
                    result.c2(FormulaFactors.proposed1994(), PLAN)));
        }
        for (int figure = 0; figure < runs.get(0).size(); figure++) {
            var values = new SummaryStatistics();
            var errors = new SummaryStatistics();
            for (List<Estimate> run : runs) {
                values.addValue(run.get(figure).value());
                errors.addValue(run.get(figure).standardError());
            }
            assertThat(errors.getMean() / values.getStandardDeviation())
                    .as("figure %d", figure)
                    .isCloseTo(1, within(3.5 / Math.sqrt(2.0 * seeds)));
        }
    }

    // Through the origin, on claims of 5, 25 and 100 million: 0.1 - 200,000 x 130/10,650 / 1,000,000.
    @Test
    void warnsOfANegativeFlatAmountAndChargesWithoutOne() {
        FactorFitResult result = fit(needing(claims -> 0.1 * claims - 200_000));
        FittedCharge charge = result.fit("Cell").charge(Category.DENTAL);

        assertThat(ofTheLine(result)).singleElement().asString().contains("flat amount is negative", "9.76% of claims");
        assertThat(charge.flatAmount()).isZero();
        assertThat(charge.factor()).isCloseTo(0.1 - 0.2 * 130 / 10_650, within(1e-5));
    }

    @Test
    void warnsOfANegativeFactorAndChargesTheMean() {
        FactorFitResult result = FactorFit.builder()
                .addCell("Falling", needing(claims -> 2e6 - 0.01 * claims))
                .addCell("Rising", needing(claims -> 1e5 + 0.1 * claims))
                .build()
                .simulate(SMALL);

        assertThat(result.warnings())
                .anyMatch(warning -> warning.startsWith("Falling: The fitted claims factor is negative"))
                .anyMatch(warning -> warning.startsWith("The base cell's claims factor is not above 0"));
        assertThat(result.relativeValue("Rising")).isEmpty();
        assertThat(result.fit("Falling").charge(Category.DENTAL).flatAmount())
                .isCloseTo(2e6 - 1.3e6 / 3, withinPercentage(0.01));
    }

    @Test
    void warnsOfAWideMiss() {
        assertThat(ofTheLine(fit(needing(claims -> 1000 * Math.sqrt(claims)))))
                .singleElement()
                .asString()
                .startsWith("At 5,000 lives the line charges")
                .contains("`misses`");
    }

    @Test
    void chargesPremiumWhereTheFormulaDoesAndKeepsTheLayer() {
        var layer = ClaimDistribution.of(EmpiricalDistribution.ofSample(0, 0, 500, 2000, 40_000))
                .withAttachmentPoint(10_000)
                .withRetention(30_000);
        CellFit fit =
                fit(SizedCell.of(medical(), layer, List.of(100L, 1000L, 3000L))).fit("Cell");
        FittedCharge charge = fit.charge(Category.MEDICAL_STOP_LOSS);

        assertThat(charge.base()).isEqualTo(FittedCharge.Base.PREMIUM);
        assertThat(charge.factor()).isCloseTo(0.85 * fit.claimsFactor().value(), within(1e-12));
        assertThat(charge.smallestBase().orElseThrow()).isCloseTo(400_000 / 0.85, within(1e-6));
        assertThat(charge.maxRetainedPerLife()).hasValue(20_000);
        assertThat(charge.attachmentPoint()).hasValue(10_000);
    }

    @Test
    void runsOnToThirtyRuinsOrSaysThatItIsShort() {
        FactorFit.Builder rare =
                FactorFit.builder().addCell("Cell", printed("M&R1", 0.3)).ruinProbability(0.005);

        assertThat(rare.build().simulate(SMALL).scenarios()).isEqualTo(6000);
        assertThat(rare.stoppingRule(StoppingRule.standard().withMaxScenarios(3000))
                        .build()
                        .simulate(SMALL)
                        .warnings())
                .anyMatch(warning -> warning.contains("15 ruins in 3000 scenarios"));
    }

    @Test
    void givesTheSameBitsOnAnyThreads() {
        FactorFit fit =
                FactorFit.builder().addCell("Cell", printed("M&R1", 0.3)).build();
        Simulation simulation = Simulation.of(20_000);

        assertThat(fit.simulate(simulation.withThreads(3)).fit("Cell").sizes())
                .isEqualTo(fit.simulate(simulation.withThreads(1)).fit("Cell").sizes());
    }

    @Test
    void refusesWhatCannotBeFitted() {
        SizedCell cell = printed("M&R1", 0.3);
        CellAssumptions one = cell.cells().get(0);
        SizedCell mapped = cell.withCategory(Category.MEDICAL);

        refuses(() -> SizedCell.of(List.of(10L, 20L), lives -> one), "three sizes or more");
        refuses(() -> SizedCell.of(List.of(10L, 20L, 10L), lives -> one), "different sizes");
        refuses(() -> SizedCell.of(List.of(10L, 20L, 0L), lives -> one), "lives[2]");
        refuses(() -> SizedCell.of(LIVES, lives -> one), "expected claims at 25000 lives");
        refuses(
                () -> SizedCell.of(
                        LIVES,
                        lives -> one.toBuilder()
                                .expectedClaims((double) lives)
                                .targetLossRatio(0.8 + lives / 1e7)
                                .build()),
                "targetLossRatio");
        refuses(() -> cell.withCategory(Category.AGGREGATE_STOP_LOSS), "one that a cell models");
        refuses(
                () -> FactorFit.builder()
                        .addCell("A", mapped)
                        .addCell("B", mapped)
                        .build(),
                "both A and B");
        refuses(() -> FactorFit.builder().addCell("A", cell).addCell("A", cell).build(), "named differently");
        refuses(() -> FactorFit.builder().addCell("A", cell).baseCell("B").build(), "baseCell");
        refuses(() -> FactorFit.builder().build().simulate(SMALL), "one or more");
        refuses(() -> fit(cell).fit("Other"), "one of [Cell]");
        refuses(() -> fit(cell).fit("Cell").result(7), "lives");
    }

    private static void refuses(Runnable call, String message) {
        assertThatThrownBy(call::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(message);
    }

    private static FactorFitResult fit(SizedCell cell) {
        return FactorFit.builder().addCell("Cell", cell).build().simulate(SMALL);
    }

    /** Leaves out the one warning that every cell of a single year gets. */
    private static List<String> ofTheLine(FactorFitResult result) {
        return result.warnings().stream()
                .filter(warning -> !warning.startsWith("`years`"))
                .toList();
    }

    private static CellAssumptions.Builder medical() {
        return CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1)
                .leveragingFactor(1)
                .historicalFrom(PublishedDistribution.historical("BCA-2"));
    }

    private static SizedCell printed(String family, double firstPhaseIn) {
        return SizedCell.of(
                LIVES,
                lives -> medical()
                        .phaseIn(firstPhaseIn, 0.8, 1)
                        .portfolioFrom(PublishedDistribution.portfolio(family + "-" + lives / 1000 + "K"))
                        .build());
    }

    /**
     * Cells of one year with no profit, tax or repricing, whose claims of 1,000 a life overrun by the given amount one
     * time in five. That amount is then the surplus needed for a 5% chance of ruin.
     */
    private static SizedCell needing(DoubleUnaryOperator amount) {
        return SizedCell.of(LIVES, lives -> {
            double claims = 1000.0 * lives;
            double bad = amount.applyAsDouble(claims) / claims;
            return CellAssumptions.builder()
                    .targetLossRatio(0.8)
                    .profitTarget(0)
                    .profitResponse(ProfitResponse.fixed())
                    .phaseIn(0)
                    .tax(TaxModel.none())
                    .years(1)
                    .resetYear(1)
                    .historical(EmpiricalDistribution.ofSample(0))
                    .portfolio(EmpiricalDistribution.of(new double[] {-bad / 4, bad}, new double[] {0.8, 0.2}))
                    .expectedClaims(claims)
                    .build();
        });
    }
}
