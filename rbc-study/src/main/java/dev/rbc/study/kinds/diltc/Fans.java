package dev.rbc.study.kinds.diltc;

import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.diltc.model.DiLtcTrace;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.FanChart;
import dev.rbc.study.result.Unit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Percentile fans of a case, from plain scenarios: those of importance sampling are not equally likely. */
record Fans(Case block, Simulation simulation, double startingSurplus) {
    private static final int SCENARIOS = 10_000;

    FanChart lossRatio() {
        var chart = new FanChart(
                "Loss ratio, seasoning included: " + block.name(),
                Axis.of("Year", Unit.INDEX),
                Axis.of("Loss ratio", Unit.RATE));
        return fill(
                chart,
                block.assumptions().management().targetLossRatio(),
                trace -> trace.lossRatioYears().stream().mapToDouble(DiLtcTrace.LossRatioYear::lossRatio));
    }

    FanChart surplus() {
        var chart = new FanChart(
                "Surplus: " + block.name(),
                Axis.of("Year of the horizon", Unit.INDEX),
                Axis.of("Surplus, share of premium", Unit.RATE));
        return fill(
                chart,
                startingSurplus,
                trace -> trace.surplusYears().stream().mapToDouble(DiLtcTrace.SurplusYear::surplus));
    }

    private FanChart fill(FanChart chart, double start, Function<DiLtcTrace, DoubleStream> path) {
        DiLtcModel model = DiLtcModel.of(block.assumptions());
        Simulation plain = simulation.withSampling(Sampling.PLAIN).withScenarios(SCENARIOS);
        List<double[]> paths = IntStream.range(0, SCENARIOS)
                .mapToObj(scenario -> path.apply(model.trace(plain, scenario, startingSurplus))
                        .toArray())
                .toList();
        chart.sample(0, new double[] {start});
        IntStream.range(0, paths.get(0).length)
                .forEach(year -> chart.sample(
                        year + 1,
                        paths.stream().mapToDouble(values -> values[year]).toArray()));
        return chart;
    }
}
