package dev.rbc.multiline;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An assumption that is one number for all years, or a list with a number for each. Immutable and thread-safe. */
public final class ByYear implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] values;
    private final boolean level;

    private ByYear(double[] values, boolean level) {
        this.values = values;
        this.level = level;
    }

    /** The same value in every year. */
    public static ByYear level(double value) {
        return new ByYear(new double[] {value}, true);
    }

    /** A value for each year, the first year first. */
    public static ByYear of(double... values) {
        return new ByYear(values.clone(), false);
    }

    /** A value for each year, the first year first. */
    public static ByYear of(List<Double> values) {
        return new ByYear(values.stream().mapToDouble(Double::doubleValue).toArray(), false);
    }

    /** The value in a year, counted from 1. */
    public double inYear(int year) {
        return values[level ? 0 : year - 1];
    }

    DoubleStream values() {
        return Arrays.stream(values);
    }

    double largest() {
        return values().max().orElse(0);
    }

    /** Applies a check to each value, under its own name. */
    void checkEach(String name, ObjDoubleConsumer<String> check) {
        for (int i = 0; i < values.length; i++) {
            check.accept(level ? name : name + "[" + i + "]", values[i]);
        }
    }

    void checkLength(Checks checks, String name, int years) {
        if (!level && values.length != years) {
            checks.fault(name, "must be one number or a list of " + years + ", one a year, but has " + values.length);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ByYear that && level == that.level && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(level, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return level ? Double.toString(values[0]) : Arrays.toString(values);
    }
}
