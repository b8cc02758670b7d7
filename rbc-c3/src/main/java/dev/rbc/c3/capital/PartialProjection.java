package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Memory;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Some policies projected over some scenarios: the present value of each product's negative surplus at each year-end,
 * before the worst year is taken. It takes 8 bytes for each product, year and scenario, however many policies there
 * are. {@link C3Model#project} makes them. Immutable and thread-safe.
 */
public final class PartialProjection implements Serializable {
    private static final long serialVersionUID = 1;

    /** The tables that are kept for the book as a whole. */
    enum Total {
        /** Policies in force, under the rules that need them. */
        IN_FORCE,
        /** Deficiencies on VM-21's prescribed assumptions. */
        PRESCRIBED,
        /** Deficiencies under specific tax recognition. */
        AFTER_TAX
    }

    private final ScenarioRange range;
    private final long policies;
    // Tables are [year − 1][scenario − first], and are written only while this is being made.
    private final SortedMap<String, double[][]> deficiencies = new TreeMap<>();
    private final EnumMap<Total, double[][]> totals = new EnumMap<>(Total.class);

    PartialProjection(ScenarioRange range, long policies, List<String> products, Set<Total> kept, int years) {
        Memory.require("scenarios", range.count(), (long) Double.BYTES * years * (products.size() + kept.size()));
        this.range = range;
        this.policies = policies;
        products.forEach(product -> deficiencies.put(product, new double[years][(int) range.count()]));
        kept.forEach(total -> totals.put(total, new double[years][(int) range.count()]));
    }

    /** The scenarios covered. */
    public ScenarioRange range() {
        return range;
    }

    /** The number of policies covered, a model point counting as one. */
    public long policies() {
        return policies;
    }

    /** These policies together with others that the same model projected over the same scenarios. */
    public PartialProjection plus(PartialProjection other) {
        check().that(other.range.equals(range), "range", range.toString(), other.range)
                .that(other.years() == years(), "years", Integer.toString(years()), other.years())
                .that(other.totals.keySet().equals(totals.keySet()), "other", "projected by the same model", other)
                .orThrow();
        SortedMap<String, double[][]> both = new TreeMap<>(deficiencies);
        both.putAll(other.deficiencies);
        PartialProjection sum = new PartialProjection(
                range, policies + other.policies, List.copyOf(both.keySet()), totals.keySet(), years());
        for (PartialProjection part : List.of(this, other)) {
            part.deficiencies.forEach((product, table) -> add(sum.deficiencies(product), table));
            part.totals.forEach((total, table) -> add(sum.total(total), table));
        }
        return sum;
    }

    private static void add(double[][] total, double[][] table) {
        for (int year = 0; year < total.length; year++) {
            for (int i = 0; i < total[year].length; i++) {
                total[year][i] += table[year][i];
            }
        }
    }

    /** Each year's row of each table, the products' first. */
    List<double[]> rows() {
        return Stream.concat(deficiencies.values().stream(), totals.values().stream())
                .flatMap(Arrays::stream)
                .toList();
    }

    int years() {
        return total(Total.IN_FORCE).length;
    }

    List<String> products() {
        return List.copyOf(deficiencies.keySet());
    }

    double[][] deficiencies(String product) {
        return requireNonNull(deficiencies.get(product));
    }

    double[][] total(Total total) {
        return requireNonNull(totals.get(total));
    }

    Set<Total> totals() {
        return totals.keySet();
    }

    @Override
    public String toString() {
        return "PartialProjection[" + policies + " policies, " + range + "]";
    }
}
