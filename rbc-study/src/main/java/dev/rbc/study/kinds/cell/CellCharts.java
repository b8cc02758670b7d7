package dev.rbc.study.kinds.cell;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.cell.CellYear;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.FanChart;
import dev.rbc.study.result.Histogram;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Result;
import dev.rbc.study.result.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of a cell study and of its distributions. */
final class CellCharts {
    private static final int CURVE_POINTS = 20;
    private static final int MOST_CURVES = 6;

    private static final double NEGLIGIBLE_TAIL = 1e-5;

    private CellCharts() {}

    static void add(Result result, List<CellRun> runs, CellRun base) {
        String of = runs.size() > 1 ? ": " + base.name() : "";
        result.chartLater(() -> ruinCurves(runs, base));
        if (runs.size() > 1) {
            result.chart(new BarChart(
                            "Required surplus by cell",
                            Axis.of("Share of premium", Unit.RATE),
                            runs.stream().map(CellRun::name).toList())
                    .bars(
                            "Required surplus",
                            runs.stream()
                                    .mapToDouble(run -> run.requiredSurplus().value())
                                    .toArray()));
        }
        result.chartLater(() -> fan("Loss ratio" + of, "Loss ratio", base, CellYear::lossRatio));
        result.chartLater(() -> fan(
                String.format(Locale.ROOT, "Surplus at a target of %.2f%%%s", 100 * base.tracedTarget(), of),
                "Share of premium",
                base,
                year -> year.surplus() / year.premium()));
        result.chartLater(() -> histogram(
                "Historical distribution, before leveraging" + of, base.cell().historical()));
        result.chartLater(
                () -> histogram("Portfolio distribution" + of, base.cell().portfolio()));
    }

    static Histogram histogram(String title, EmpiricalDistribution deviations) {
        double low = deviations.quantile(NEGLIGIBLE_TAIL);
        double high = deviations.quantile(1 - NEGLIGIBLE_TAIL);
        int[] shown = IntStream.range(0, deviations.size())
                .filter(i -> deviations.value(i) >= low && deviations.value(i) <= high)
                .toArray();
        return Histogram.ofWeighted(
                title,
                Axis.of("Deviation from expected claims", Unit.RATE),
                shown.length,
                i -> deviations.value(shown[i]),
                i -> deviations.probability(shown[i]));
    }

    private static LineChart ruinCurves(List<CellRun> runs, CellRun base) {
        var chart = new LineChart(
                "Ruin probability against surplus",
                Axis.of("Surplus target, share of premium", Unit.RATE),
                Axis.log("Ruin probability", Unit.RATE));
        Stream.concat(Stream.of(base), runs.stream())
                .distinct()
                .limit(MOST_CURVES)
                .forEach(run -> {
                    double widest = Math.min(
                            100, Math.max(0.01, 2 * run.requiredSurplus().value()));
                    double[] targets = IntStream.rangeClosed(1, CURVE_POINTS)
                            .mapToDouble(point -> widest * point / CURVE_POINTS)
                            .toArray();
                    String name = runs.size() > 1 ? run.name() : "Ruin probability";
                    chart.band(
                            name,
                            targets,
                            run.result()
                                    .ruinProbabilities(
                                            Arrays.stream(targets).boxed().toList()));
                });
        return chart.points(
                "Required surplus" + (runs.size() > 1 ? ": " + base.name() : ""),
                new double[] {base.requiredSurplus().value()},
                new double[] {base.answers().batch().ruinProbability()});
    }

    private static FanChart fan(String title, String axis, CellRun run, ToDoubleFunction<CellYear> figure) {
        var chart = new FanChart(title, Axis.of("Year", Unit.INDEX), Axis.of(axis, Unit.RATE));
        List<EmpiricalDistribution> years = run.result().byYear(run.tracedTarget(), figure);
        for (int year = 0; year < years.size(); year++) {
            chart.percentiles(
                    year + 1,
                    chart.levels().stream()
                            .mapToDouble(years.get(year)::quantile)
                            .toArray());
        }
        return chart;
    }
}
