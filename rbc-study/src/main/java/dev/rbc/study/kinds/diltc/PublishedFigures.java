package dev.rbc.study.kinds.diltc;

import com.google.common.base.Splitter;
import dev.rbc.diltc.batch.Variable;
import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.LossRatioTrend;
import dev.rbc.diltc.formula.FactorScale;
import dev.rbc.diltc.formula.FormulaAlternatives;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.Management;
import dev.rbc.io.formats.Numbers;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Bundled;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The figures of the 2003 long-term care report, beside ours. */
final class PublishedFigures {
    private static final String REPORT = "Interim Report of the Long Term Care RBC Work Group (2003), ";
    private static final String ONE_SAMPLE =
            "The report states no sampling error, so none is allowed for. Its 40 gaps together are what one shared sample of about 1,000 scenarios would give: their Mahalanobis distance is 51 where 40 is expected (p about 0.2), and the figure for small blocks then has a standard error of 2.6 points. At 2,000 scenarios the distance is 101 (p = 0.001), and the report says only \"thousands\", so a small difference of structure is not excluded. None of 15,741 other readings both fits and agrees with the printed formulas.";
    private static final String BEYOND_ROUNDING =
            "Rounding of the loss ratios does not reach this figure. The report does not say how it treats the years before a history starts, so that rule is inferred.";
    private static final String ROUNDING =
            "The report prints loss ratios to whole percents. The allowed gap includes how far toward the published figure ours moves over "
                    + Unrounded.HISTORIES + " sets of histories that round to the printed ones.";
    private static final List<Variable> COLUMNS = List.of(
            Variable.TARGET_LOSS_RATIO,
            Variable.STANDARD_DEVIATION,
            Variable.SERIAL_CORRELATION,
            Variable.HIGH_REPRICE_RATIO,
            Variable.LOW_REPRICE_RATIO,
            Variable.HIGH_PHASE_IN,
            Variable.LOW_PHASE_IN,
            Variable.PHASE_IN_DELAY,
            Variable.PRE_TAX_PROFIT);
    private static final Management CALIBRATION_RULE = Management.builder()
            .targetLossRatio(0.40)
            .highRepriceRatio(0.46)
            .lowRepriceRatio(0.32)
            .highPhaseIn(0.40)
            .lowPhaseIn(0.20)
            .phaseInDelay(2)
            .build();

    private static final DiLtcCalibration MANAGED =
            DiLtcCalibration.of(CALIBRATION_RULE).withTrend(LossRatioTrend.ltc2003());

    private PublishedFigures() {}

    static List<Check> all() {
        return List.of(
                new Check(
                        REPORT + "required surplus (changes from its baseline in each name)",
                        PublishedFigures::requiredSurplus),
                new Check(REPORT + "calibration", runner -> calibration()).remark(ROUNDING),
                new Check(REPORT + "each company's deviation", runner -> companies())
                        .remark(
                                "Without management, the report's figure is the deviation of plain yearly changes, with no trend taken out."),
                new Check(REPORT + "formula factors", runner -> factors()));
    }

    private static List<Figure> requiredSurplus(Runner runner) {
        Simulation simulation = Simulation.of(500_000).withSeed(2003).withRunner(runner);
        List<Figure> figures = new ArrayList<>();
        for (List<String> row : table("ltc-2003-results.csv")) {
            DiLtcAssumptions assumptions = DiLtcAssumptions.ltc2003();
            List<String> changes = new ArrayList<>();
            for (int column = 0; column < COLUMNS.size(); column++) {
                Variable variable = COLUMNS.get(column);
                double value = number(row.get(column));
                if (variable == Variable.STANDARD_DEVIATION
                        || Math.abs(variable.in(assumptions).orElseThrow() - value) > 1e-9) {
                    changes.add(BatchKeys.key(variable).replace('_', ' ') + " " + row.get(column));
                    assumptions = variable.vary(assumptions, value);
                }
            }
            figures.add(Figure.published(String.join(", ", changes), number(row.get(COLUMNS.size())), Unit.RATE)
                    .printedTo(0.001)
                    .ours(DiLtcModel.of(assumptions).simulate(simulation).requiredSurplus(0.05))
                    .knownMiss(ONE_SAMPLE));
        }
        return figures;
    }

    private static List<Figure> calibration() {
        var fits = new Unrounded(MANAGED, experience());
        return Stream.of(
                        fits.beside(
                                tenths("Deviation, large", 0.047),
                                fit -> fit.large().orElseThrow().standardDeviation()),
                        fits.beside(
                                tenths("Deviation, small", 0.118),
                                fit -> fit.small().orElseThrow().standardDeviation()),
                        fits.beside(
                                tenths("Deviation, all", 0.059),
                                fit -> fit.all().standardDeviation()),
                        fits.beside(
                                tenths("Serial correlation, large", -0.289),
                                fit -> fit.large().orElseThrow().serialCorrelation()),
                        fits.beside(
                                tenths("Serial correlation, small", -0.333),
                                fit -> fit.small().orElseThrow().serialCorrelation()))
                .map(figure -> figure.knownMiss(BEYOND_ROUNDING))
                .toList();
    }

    private static List<Figure> companies() {
        List<CompanyExperience> experience = experience();
        List<String> codes = experience.stream().map(CompanyExperience::company).toList();
        var plain = new Unrounded(
                DiLtcCalibration.of(CALIBRATION_RULE.toBuilder()
                        .highPhaseIn(0)
                        .lowPhaseIn(0)
                        .build()),
                experience);
        var managed = new Unrounded(MANAGED, experience);
        List<Figure> figures = new ArrayList<>();
        for (List<String> row : table("ltc-2003-company-deviations.csv")) {
            int company = codes.indexOf(row.get(0));
            ToDoubleFunction<DiLtcCalibrationResult> deviation =
                    fit -> fit.all().companies().get(company).standardDeviation();
            figures.add(plain.beside(whole(row.get(0) + " without management", row.get(1)), deviation));
            figures.add(managed.beside(whole(row.get(0) + " with management", row.get(2)), deviation)
                    .knownMiss(BEYOND_ROUNDING));
        }
        return figures;
    }

    private static Figure whole(String name, String published) {
        return Figure.published(name, number(published), Unit.RATE).printedTo(0.01);
    }

    private static List<Figure> factors() {
        FormulaAlternatives.Builder report =
                FormulaAlternatives.builder().smallBlockSurplus(0.356).largeBlockSurplus(0.049);
        FormulaAlternatives net = report.build();
        FactorScale gross = report.claimReserveFactor(0).build().claimFactors();
        return List.of(
                tenths("On claims, small", 0.828).ours(gross.smallFactor()),
                tenths("On claims, large", 0.114).ours(gross.largeFactor()),
                tenths("On premium beside claim reserves, small", 0.318)
                        .ours(net.premiumFactors().smallFactor()),
                tenths("On premium beside claim reserves, large", 0.011)
                        .ours(net.premiumFactors().largeFactor()),
                tenths("On claims beside claim reserves, small", 0.740)
                        .ours(net.claimFactors().smallFactor()),
                tenths("On claims beside claim reserves, large", 0.026)
                        .ours(net.claimFactors().largeFactor()));
    }

    private static Figure tenths(String name, double published) {
        return Figure.published(name, published, Unit.RATE).printedTo(0.001);
    }

    private static List<CompanyExperience> experience() {
        return table("ltc-2003-experience.csv").stream()
                .map(row -> CompanyExperience.of(
                        row.get(0),
                        number(row.get(1)),
                        row.stream()
                                .skip(2)
                                .takeWhile(cell -> !cell.isEmpty())
                                .map(PublishedFigures::number)
                                .toList()))
                .toList();
    }

    private static double number(String cell) {
        return Numbers.parse(cell).orElseThrow();
    }

    private static List<List<String>> table(String resource) {
        return Bundled.text(PublishedFigures.class, resource)
                .lines()
                .skip(1)
                .map(Splitter.on(',')::splitToList)
                .toList();
    }
}
