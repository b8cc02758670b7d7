package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A figure that depends on age: on a straight line between the ages given, and level before the first and after the
 * last. Immutable and thread-safe.
 */
public final class AgeSchedule implements Serializable {
    private static final long serialVersionUID = 1;

    private final NavigableMap<Integer, Double> values;

    private AgeSchedule(NavigableMap<Integer, Double> values) {
        this.values = values;
    }

    /** The same figure, zero or more, at every age. */
    public static AgeSchedule of(double value) {
        check().notNegative("value", value).orThrow();
        return of(Map.of(0, value));
    }

    /** A figure, zero or more, for each of some ages. */
    public static AgeSchedule of(Map<Integer, Double> values) {
        TreeMap<Integer, Double> sorted = new TreeMap<>(values);
        Checks checks = check().that(!sorted.isEmpty(), "values", "given for at least one age", "empty");
        sorted.forEach((age, value) ->
                checks.between("age", age, 0, Product.OLDEST_AGE).notNegative("values[" + age + "]", value));
        checks.orThrow();
        return new AgeSchedule(sorted);
    }

    /** The figure at an age. */
    public double at(int age) {
        Map.Entry<Integer, Double> below = values.floorEntry(age);
        Map.Entry<Integer, Double> above = values.higherEntry(age);
        if (below == null) {
            return values.firstEntry().getValue();
        }
        if (above == null) {
            return below.getValue();
        }
        double share = (double) (age - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }

    /** The figures as given, by age. */
    public SortedMap<Integer, Double> values() {
        return Collections.unmodifiableSortedMap(values);
    }

    double greatest() {
        return Collections.max(values.values());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgeSchedule that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "AgeSchedule" + values;
    }
}
