package dev.rbc.study.kinds.capital;

import dev.rbc.multiline.CompanySurplus;
import dev.rbc.multiline.LineSurplus;
import dev.rbc.multiline.MultilineModel;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Unit;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plots of a multi-line study. */
final class MultilineCharts {
    private static final int STEPS = 40;

    private MultilineCharts() {}

    /** "1% ruin". */
    static String ruin(CompanySurplus answer) {
        return BigDecimal.valueOf(answer.ruinProbability())
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString() + "% ruin";
    }

    static BarChart byLine(CompanySurplus answer) {
        List<LineSurplus> lines = answer.lines();
        List<String> names = lines.stream().map(line -> line.line().name()).toList();
        return new BarChart("Required surplus by line at " + ruin(answer), Axis.of("Surplus", Unit.MONEY), names)
                .bars(
                        "Stand-alone",
                        lines.stream().mapToDouble(LineSurplus::standAlone).toArray())
                .bars(
                        "Allocated",
                        lines.stream().mapToDouble(LineSurplus::allocated).toArray());
    }

    /** Starting surpluses from zero to a little past the largest amount. */
    static double[] levels(double largest) {
        double end = largest > 0 ? 1.25 * largest : 1;
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> end * step / STEPS)
                .toArray();
    }

    static LineChart ruinCurve(MultilineModel model, List<CompanySurplus> answers, Optional<RuinCurve> simulated) {
        double[] required = answers.stream()
                .mapToDouble(answer -> answer.parts().ordinary())
                .toArray();
        double[] levels = levels(Arrays.stream(required).max().orElseThrow());
        var chart = new LineChart(
                        "Ruin probability from ordinary fluctuations",
                        Axis.of("Starting surplus", Unit.MONEY),
                        Axis.log("Ruin probability", Unit.RATE))
                .line(
                        "Analytic",
                        levels,
                        Arrays.stream(levels)
                                .map(model::ordinaryRuinProbability)
                                .toArray());
        simulated.ifPresent(curve -> chart.band(
                "Simulated",
                levels,
                Arrays.stream(levels).mapToObj(curve::ruinProbability).toList()));
        return chart.points(
                "Required",
                required,
                Arrays.stream(required).map(model::ordinaryRuinProbability).toArray());
    }
}
