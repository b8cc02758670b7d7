package dev.rbc.study.result;

/** A chart's scale of numbers. A logarithmic one leaves out values that are not above zero. */
public record Axis(String label, Unit unit, boolean logarithmic) {
    /** A linear scale. */
    public static Axis of(String label, Unit unit) {
        return new Axis(label, unit, false);
    }

    /** A logarithmic scale. */
    public static Axis log(String label, Unit unit) {
        return new Axis(label, unit, true);
    }
}
