package dev.rbc.study.kinds.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.CellTrace;
import dev.rbc.horbc.cell.Draw;
import dev.rbc.horbc.cell.ProfitResponse;
import dev.rbc.horbc.cell.TrendMiss;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The figures of the 1994 report's cell model that can be recomputed from what it prints. */
final class PublishedFigures {
    private static final String REPORT = "Health Organizations RBC report (1994), ";
    private static final double HUNDREDTH_POINT = 0.0001;

    private static final String A1_REMARK = """
            Cell A1 is not reproduced. The report prints neither its portfolio distribution nor its leveraging factor, \
            so these runs take DEN-100K, the stated JS-1 and a solved factor, under both forms of the trend miss. \
            The sampling error of the report's 5,000 scenarios does not explain the gap: against the nearer set, \
            chi-square is over 100 on three figures, where 11.3 would be passed once in a hundred. That one of \
            the three is within its own allowance does not make the cell a match.""";

    private PublishedFigures() {}

    static List<Check> checks() {
        return List.of(
                new Check(REPORT + "Appendix E", runner -> appendixE())
                        .remark(
                                "The report does not print this scenario's phase-in; 0.45, 0.75, 1 fits. Its misses are printed rounded, and the allowed gap carries that rounding."),
                new Check(REPORT + "Appendix B, AD-10K", runner -> accidentalDeath()),
                new Check(REPORT + "Appendix A, check on the formulae", runner -> selfCheck()),
                new Check(REPORT + "Appendix A, cell A1", PublishedFigures::cellA1).remark(A1_REMARK));
    }

    private static CellAssumptions.Builder earlierModel() {
        return CellAssumptions.builder()
                .trendMiss(TrendMiss.ACCUMULATED)
                .targetLossRatio(0.7)
                .profitResponse(ProfitResponse.fixed())
                .tax(TaxModel.none())
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(EmpiricalDistribution.ofSample(0));
    }

    private static List<Figure> appendixE() {
        double[] trendMissOfPremium = {0.0805, -0.0097, -0.042, 0.0062, 0.1676, 0.1069, -0.0175};
        double[] statisticalMiss = {-0.03, -0.0161, -0.0426, 0.0315, -0.0146, -0.061, 0.0371};
        double[] gains = {0.0382, 0.0555, 0.1049, 0.0535, -0.0216, -0.0118, 0.0113};
        double premium = 70_109_929;
        CellAssumptions cell = earlierModel()
                .expectedClaims(0.7 * premium)
                .profitTarget(0.07)
                .phaseIn(0.45, 0.75, 1)
                .dividendLevel(0)
                .resetYear(1)
                .build();
        List<Draw> draws = IntStream.range(0, gains.length)
                .mapToObj(year ->
                        Draw.ofHistorical(trendMissOfPremium[year] / 0.7).withPortfolio(statisticalMiss[year]))
                .toList();
        CellTrace trace = CellModel.of(cell).trace(draws, 0.05);
        // The two misses are printed rounded, the statistical one as a share of claims.
        double inputRounding = (1 + 0.7) * HUNDREDTH_POINT / 2;
        List<Figure> figures = new ArrayList<>();
        for (int year = 0; year < gains.length; year++) {
            figures.add(Figure.published("Gain in year " + (year + 1), gains[year], Unit.RATE)
                    .printedTo(HUNDREDTH_POINT)
                    .within(inputRounding)
                    .ours(trace.years().get(year).gainRate()));
        }
        figures.add(Figure.published("Minimum surplus", 1_165_547, Unit.MONEY)
                .printedTo(1)
                .within(inputRounding * premium)
                .ours(trace.minimumSurplus()));
        return figures;
    }

    private static List<Figure> accidentalDeath() {
        var claims =
                ClaimDistribution.of(EmpiricalDistribution.ofSample(100_000)).withIncidence(0.000349);
        PortfolioDistribution ours = PortfolioDistribution.of(claims, 10_000);
        PublishedDistribution printed = PublishedDistribution.portfolio("AD-10K");
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.published("Expected claims", printed.expectedClaims().orElseThrow(), Unit.MONEY)
                .printedTo(0.01)
                .ours(ours.expectedClaims()));
        for (int deaths = 0; deaths < printed.deviations().size(); deaths++) {
            String name = "Chance of " + deaths + (deaths == 1 ? " death" : " deaths");
            Figure figure = Figure.published(name, printed.deviations().probability(deaths), Unit.RATE)
                    .printedTo(HUNDREDTH_POINT)
                    .ours(ours.deviations().probability(deaths));
            figures.add(
                    deaths == 4
                            ? figure.knownMiss(
                                    "The binomial formula gives 18.86%; the printed figure makes the rounded column sum to 100%.")
                            : figure);
        }
        return figures;
    }

    private static List<Figure> selfCheck() {
        CellAssumptions cell = earlierModel()
                .profitTarget(0)
                .phaseIn(0, 1, 1)
                .solveLeveragingFactor()
                .build();
        return List.of(Figure.published("Leveraging factor with phase-in 0, 1, 1", 1, Unit.FACTOR)
                .printedTo(1e-8)
                .ours(cell.leveragingFactor()));
    }

    private static List<Figure> cellA1(Runner runner) {
        List<Double> targets = List.of(0.045, 0.04, 0.035);
        double[] printed = {0.0272, 0.0504, 0.0646};
        int printedScenarios = 5000;
        List<Figure> figures = new ArrayList<>();
        for (TrendMiss form : TrendMiss.values()) {
            CellAssumptions cell = CellAssumptions.builder()
                    .targetLossRatio(0.854)
                    .profitTarget(0.027)
                    .phaseIn(0.3, 0.8, 1)
                    .trendMiss(form)
                    .historical(PublishedDistribution.historical("JS-1").deviations())
                    .portfolio(PublishedDistribution.portfolio("DEN-100K").deviations())
                    .solveLeveragingFactor()
                    .build();
            List<Estimate> ours = CellModel.of(cell)
                    .simulate(Simulation.of(1_000_000).withSeed(1994).withRunner(runner))
                    .ruinProbabilities(targets);
            String formName = form == TrendMiss.FROM_MEAN ? "from the mean" : "accumulated";
            for (int i = 0; i < printed.length; i++) {
                String name = String.format(Locale.ROOT, "Ruin at %.1f%% surplus, %s", 100 * targets.get(i), formName);
                figures.add(
                        Figure.published(name, printed[i], Unit.RATE)
                                .printedTo(HUNDREDTH_POINT)
                                .withPublishedError(Math.sqrt(printed[i] * (1 - printed[i]) / printedScenarios))
                                .ours(ours.get(i))
                                .knownMiss(
                                        "The report prints neither the cell's portfolio distribution nor its leveraging factor, and sampling error does not explain the gap."));
            }
        }
        return figures;
    }
}
