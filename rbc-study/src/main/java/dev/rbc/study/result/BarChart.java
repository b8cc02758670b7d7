package dev.rbc.study.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bars by category, with several series side by side: stand-alone and allocated capital by line, for one. */
public record BarChart(String title, Axis axis, List<String> categories, List<Bars> series) implements Chart {
    /** A value for each category. */
    public record Bars(String name, List<Double> values) {}

    /** A chart with no series yet. */
    public BarChart(String title, Axis axis, List<String> categories) {
        this(title, axis, List.copyOf(categories), new ArrayList<>());
    }

    /** Adds a series with a value for each category. */
    public BarChart bars(String name, double[] values) {
        series.add(new Bars(name, Arrays.stream(values).boxed().toList()));
        return this;
    }
}
