package dev.rbc.study.report;

import dev.rbc.study.keys.Names;
import dev.rbc.study.result.Axis;
import dev.rbc.study.result.BarChart;
import dev.rbc.study.result.Chart;
import dev.rbc.study.result.CriteriaChart;
import dev.rbc.study.result.FanChart;
import dev.rbc.study.result.Fields;
import dev.rbc.study.result.Histogram;
import dev.rbc.study.result.LineChart;
import dev.rbc.study.result.Records;
import dev.rbc.study.result.TornadoChart;
import dev.rbc.study.result.Unit;
import java.util.List;

/** A chart's numbers in the form that charts.js draws. */
final class ChartData {
    private ChartData() {}

    static Fields of(Chart chart) {
        if (chart instanceof LineChart lines) {
            return lines(lines);
        } else if (chart instanceof FanChart fan) {
            return fan(fan);
        } else if (chart instanceof TornadoChart tornado) {
            return tornado(tornado);
        } else if (chart instanceof BarChart bars) {
            return bars(bars);
        } else if (chart instanceof Histogram histogram) {
            return histogram(histogram);
        }
        return criteria((CriteriaChart) chart);
    }

    private static Fields lines(LineChart chart) {
        Fields data = start("lines", chart.x());
        axis(data.record("y"), chart.y());
        Records lines = data.list("lines");
        for (LineChart.Line line : chart.lines()) {
            double[][] points = line.points().stream()
                    .map(point -> new double[] {point.x(), point.y(), point.low(), point.high()})
                    .toArray(double[][]::new);
            lines.add()
                    .text("name", line.name())
                    .text("style", Names.of(line.style()))
                    .matrix("points", points, Unit.NUMBER);
        }
        return data;
    }

    private static Fields fan(FanChart chart) {
        Fields data = start("fan", chart.x()).numbers("levels", array(chart.levels()), Unit.RATE);
        axis(data.record("y"), chart.y());
        Records slices = data.list("slices");
        chart.slices()
                .forEach(slice -> slices.add()
                        .number("x", slice.x(), Unit.NUMBER)
                        .numbers("values", array(slice.values()), Unit.NUMBER));
        return data;
    }

    private static Fields tornado(TornadoChart chart) {
        Fields data = start("tornado", chart.axis()).number("base", chart.base(), Unit.NUMBER);
        Records bars = data.list("bars");
        chart.bars()
                .forEach(bar -> bars.add()
                        .text("name", bar.name())
                        .numbers("values", new double[] {bar.whenLowered(), bar.whenRaised()}, Unit.NUMBER));
        return data;
    }

    private static Fields bars(BarChart chart) {
        Fields data = start("bars", chart.axis()).texts("categories", chart.categories());
        Records series = data.list("series");
        chart.series()
                .forEach(bars ->
                        series.add().text("name", bars.name()).numbers("values", array(bars.values()), Unit.NUMBER));
        return data;
    }

    private static Fields histogram(Histogram chart) {
        Fields data = start("histogram", chart.axis())
                .number("start", chart.start(), Unit.NUMBER)
                .number("width", chart.width(), Unit.NUMBER)
                .number("tail", chart.tailStart(), Unit.NUMBER)
                .numbers("shares", array(chart.shares()), Unit.RATE);
        Records marks = data.list("marks");
        chart.marks().forEach(mark -> marks.add().text("label", mark.label()).number("at", mark.at(), Unit.NUMBER));
        return data;
    }

    private static Fields criteria(CriteriaChart chart) {
        Fields data = start("criteria", chart.axis());
        Records points = data.list("points");
        chart.points()
                .forEach(point -> points.add()
                        .text("name", point.name())
                        .number("value", point.value(), Unit.NUMBER)
                        .number("criterion", point.criterion(), Unit.NUMBER)
                        .flag("passed", point.passed()));
        return data;
    }

    private static Fields start(String type, Axis x) {
        var data = new Fields().text("type", type);
        axis(data.record("x"), x);
        return data;
    }

    private static void axis(Fields data, Axis axis) {
        data.text("label", axis.label()).text("unit", Names.of(axis.unit())).flag("log", axis.logarithmic());
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
