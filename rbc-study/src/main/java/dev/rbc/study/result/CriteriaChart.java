package dev.rbc.study.result;

import java.util.ArrayList;
import java.util.List;

/** Values beside the criteria that they must meet, with failures standing out: wealth ratios, for one. */
public record CriteriaChart(String title, Axis axis, List<Point> points) implements Chart {
    /** One test, named like "5 years, 2.5%". */
    public record Point(String name, double value, double criterion, boolean passed) {}

    /** A chart with no points yet. */
    public CriteriaChart(String title, Axis axis) {
        this(title, axis, new ArrayList<>());
    }

    /** Adds a test. */
    public CriteriaChart point(String name, double value, double criterion, boolean passed) {
        points.add(new Point(name, value, criterion, passed));
        return this;
    }
}
