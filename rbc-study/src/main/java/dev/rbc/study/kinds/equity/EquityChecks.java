package dev.rbc.study.kinds.equity;

import dev.rbc.c3.calibration.CalibrationPoint;
import dev.rbc.c3.calibration.EquityCalibration;
import dev.rbc.c3.calibration.WealthSummary;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.reproduce.Check;
import dev.rbc.study.reproduce.Figure;
import dev.rbc.study.result.Unit;
import java.util.ArrayList;
import java.util.List;

/** The American Academy of Actuaries' published figures for its equity models. */
final class EquityChecks {
    /** By horizon and then percentile, as the criteria are ordered. */
    private static final double[] RSLN_PERCENTILES = {
        0.759, 0.819, 0.887, 1.302, 1.364, 1.421,
        0.686, 0.791, 0.927, 2.313, 2.588, 2.849,
        0.754, 0.913, 1.129, 4.176, 4.927, 5.672,
        1.412, 1.888, 12.126, 15.443
    };

    private static final double[] US_MEAN_WEALTH = {1.0874, 1.5207, 2.3124, 5.3553};
    private static final int PUBLISHED_SCENARIOS = 10_000;
    private static final int OUR_SCENARIOS = 100_000;

    private EquityChecks() {}

    static List<Check> all() {
        return List.of(
                new Check(
                        "American Academy of Actuaries, C-3 Phase II reports (2005): RSLN-2 wealth percentiles",
                        EquityChecks::percentiles),
                new Check(
                        "American Academy of Actuaries, C-3 Phase II reports (2005): US stochastic log volatility",
                        EquityChecks::meanWealth));
    }

    private static List<Figure> percentiles(Runner runner) {
        List<Figure> figures = new ArrayList<>();
        Simulation unused = Simulation.of(1).withRunner(runner);
        for (CalibrationPoint point : EquityCalibration.academy2005()
                .test(RegimeSwitchingLognormal.academy2005(), unused)
                .points()) {
            double published = RSLN_PERCENTILES[figures.size()];
            // The parameters are printed to six places, and half a unit there builds up month by month.
            double rounding = published * 12 * point.criterion().years() * 0.5e-6;
            figures.add(Figure.published(CalibrationReport.name(point.criterion()), published, Unit.FACTOR)
                    .printedTo(0.001)
                    .within(rounding)
                    .ours(point.value().value()));
        }
        return figures;
    }

    private static List<Figure> meanWealth(Runner runner) {
        List<Figure> figures = new ArrayList<>();
        Simulation simulation = Simulation.of(OUR_SCENARIOS).withRunner(runner);
        for (WealthSummary horizon : EquityCalibration.academy2005()
                .test(StochasticLogVolatility.us(), simulation)
                .horizons()) {
            // The published means are those of the pre-packaged scenarios, and have their own sampling error.
            double theirError =
                    horizon.mean().standardError() * Math.sqrt((double) OUR_SCENARIOS / PUBLISHED_SCENARIOS);
            figures.add(Figure.published(
                            "Mean wealth, " + CalibrationReport.years(horizon.years()),
                            US_MEAN_WEALTH[figures.size()],
                            Unit.FACTOR)
                    .printedTo(0.0001)
                    .withPublishedError(theirError)
                    .ours(horizon.mean()));
        }
        return figures;
    }
}
