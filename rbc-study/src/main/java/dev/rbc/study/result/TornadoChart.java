package dev.rbc.study.result;

import java.util.ArrayList;
import java.util.List;

/** How far the answer moves from {@code base} as each assumption is changed alone; drawn with the widest on top. */
public record TornadoChart(String title, Axis axis, double base, List<Bar> bars) implements Chart {
    /** The answers with one assumption lowered and raised. Give the base for a side that was not tried. */
    public record Bar(String name, double whenLowered, double whenRaised) {}

    /** A chart with no bars yet. */
    public TornadoChart(String title, Axis axis, double base) {
        this(title, axis, base, new ArrayList<>());
    }

    /** Adds an assumption; see {@link Bar}. */
    public TornadoChart bar(String name, double whenLowered, double whenRaised) {
        bars.add(new Bar(name, whenLowered, whenRaised));
        return this;
    }
}
