package dev.rbc.study.kinds.diltc;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.diltc.calibration.CompanyFit;
import dev.rbc.diltc.calibration.DiLtcCalibration;
import dev.rbc.diltc.calibration.DiLtcCalibrationResult;
import dev.rbc.diltc.calibration.GroupFit;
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
import dev.rbc.study.result.Unit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The figures of the 2003 long-term care report, beside ours. */
final class PublishedFigures {
    private static final String REPORT = "Interim Report of the Long Term Care RBC Work Group (2003), ";
    private static final String UNKNOWN_CAUSE =
            "The report states neither its number of scenarios nor its sampling error; the cause of the gap is not known.";
    private static final String ROUNDED =
            "The report prints loss ratios to whole percents, and its handling of the first years is inferred.";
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

    private PublishedFigures() {}

    static List<Check> all() {
        return List.of(
                new Check(
                        REPORT + "required surplus (changes from its baseline in each name)",
                        PublishedFigures::requiredSurplus),
                new Check(REPORT + "calibration", runner -> calibration()),
                new Check(REPORT + "each company's deviation", runner -> companies()),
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
                if (variable == Variable.STANDARD_DEVIATION || Math.abs(variable.in(assumptions) - value) > 1e-9) {
                    changes.add(variable.key().replace('_', ' ') + " " + row.get(column));
                    assumptions = variable.vary(assumptions, value);
                }
            }
            figures.add(Figure.published(String.join(", ", changes), number(row.get(COLUMNS.size())), Unit.RATE)
                    .printedTo(0.001)
                    .ours(DiLtcModel.of(assumptions).simulate(simulation).requiredSurplus(0.05))
                    .knownMiss(UNKNOWN_CAUSE));
        }
        return figures;
    }

    private static List<Figure> calibration() {
        DiLtcCalibrationResult fit = calibrate(CALIBRATION_RULE);
        GroupFit large = fit.large().orElseThrow();
        GroupFit small = fit.small().orElseThrow();
        return Stream.of(
                        tenths("Deviation, large", 0.047).ours(large.standardDeviation()),
                        tenths("Deviation, small", 0.118).ours(small.standardDeviation()),
                        tenths("Deviation, all", 0.059).ours(fit.all().standardDeviation()),
                        tenths("Serial correlation, large", -0.289).ours(large.serialCorrelation()),
                        tenths("Serial correlation, small", -0.333).ours(small.serialCorrelation()))
                .map(figure -> figure.knownMiss(ROUNDED))
                .toList();
    }

    private static List<Figure> companies() {
        Map<String, Double> managed = deviations(CALIBRATION_RULE);
        Map<String, Double> passive = deviations(
                CALIBRATION_RULE.toBuilder().highPhaseIn(0).lowPhaseIn(0).build());
        return table("ltc-2003-company-deviations.csv").stream()
                .flatMap(row -> Stream.of(
                        Figure.published(row.get(0) + " without management", number(row.get(1)), Unit.RATE)
                                .ours(passive.getOrDefault(row.get(0), Double.NaN)),
                        Figure.published(row.get(0) + " with management", number(row.get(2)), Unit.RATE)
                                .ours(managed.getOrDefault(row.get(0), Double.NaN))))
                .map(figure -> figure.printedTo(0.01).knownMiss(ROUNDED))
                .toList();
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

    private static Map<String, Double> deviations(Management rule) {
        return calibrate(rule).all().companies().stream()
                .collect(Collectors.toMap(company -> company.experience().company(), CompanyFit::standardDeviation));
    }

    private static DiLtcCalibrationResult calibrate(Management rule) {
        return DiLtcCalibration.of(rule)
                .withTrend(LossRatioTrend.ltc2003())
                .calibrate(table("ltc-2003-experience.csv").stream()
                        .map(row -> CompanyExperience.of(
                                row.get(0),
                                number(row.get(1)),
                                row.stream()
                                        .skip(2)
                                        .takeWhile(cell -> !cell.isEmpty())
                                        .map(PublishedFigures::number)
                                        .toList()))
                        .toList());
    }

    private static double number(String cell) {
        return Numbers.parse(cell).orElseThrow();
    }

    private static List<List<String>> table(String resource) {
        try {
            return Resources.readLines(Resources.getResource(PublishedFigures.class, resource), StandardCharsets.UTF_8)
                    .stream()
                    .skip(1)
                    .map(Splitter.on(',')::splitToList)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
