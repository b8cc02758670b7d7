package dev.rbc.study.result;

import dev.rbc.measures.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lines, with or without confidence bands, and scattered points: ruin probability against surplus, for one. */
public record LineChart(String title, Axis x, Axis y, List<Line> lines) implements Chart {
    /** How a set of points is drawn. */
    public enum Style {
        LINE,
        BAND,
        POINTS
    }

    /** A point with its interval, which is the point itself where there is none. */
    public record Point(double x, double y, double low, double high) {}

    /** A named set of points. */
    public record Line(String name, Style style, List<Point> points) {}

    /** A chart with no lines yet. */
    public LineChart(String title, Axis x, Axis y) {
        this(title, x, y, new ArrayList<>());
    }

    /** Adds a line. */
    public LineChart line(String name, double[] xs, double[] ys) {
        return exact(name, Style.LINE, xs, ys);
    }

    /** Adds points that are not joined. */
    public LineChart points(String name, double[] xs, double[] ys) {
        return exact(name, Style.POINTS, xs, ys);
    }

    /** Adds a line of estimates with their intervals shaded. */
    public LineChart band(String name, double[] xs, List<Estimate> ys) {
        List<Point> points = IntStream.range(0, xs.length)
                .mapToObj(i -> new Point(
                        xs[i], ys.get(i).value(), ys.get(i).low(), ys.get(i).high()))
                .toList();
        lines.add(new Line(name, Style.BAND, points));
        return this;
    }

    private LineChart exact(String name, Style style, double[] xs, double[] ys) {
        List<Point> points = IntStream.range(0, xs.length)
                .mapToObj(i -> new Point(xs[i], ys[i], ys[i], ys[i]))
                .toList();
        lines.add(new Line(name, style, points));
        return this;
    }
}
