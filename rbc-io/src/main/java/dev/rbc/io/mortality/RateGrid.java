package dev.rbc.io.mortality;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Rates by age, and perhaps by a second number: a policy year or a calendar year. It gathers them in any order, and
 * insists that none is missing when it makes a table or a scale.
 */
final class RateGrid {
    static final int OLDEST_AGE = 150;

    private final String name;
    private final NavigableMap<Integer, NavigableMap<Integer, Double>> rates = new TreeMap<>();

    /** Takes the name of the file, for messages. */
    RateGrid(String name) {
        this.name = name;
    }

    /** False if the place is taken. Rates by age alone all have the same column. */
    boolean add(int age, int column, double rate) {
        return rates.computeIfAbsent(age, row -> new TreeMap<>()).putIfAbsent(column, rate) == null;
    }

    boolean isEmpty() {
        return rates.isEmpty();
    }

    NavigableSet<Integer> ages() {
        return rates.navigableKeySet();
    }

    NavigableSet<Integer> columns() {
        NavigableSet<Integer> columns = new TreeSet<>();
        rates.values().forEach(row -> columns.addAll(row.keySet()));
        return columns;
    }

    /** Such as "ages 18 to 120". */
    String range() {
        return "ages " + rates.firstKey() + " to " + rates.lastKey();
    }

    /** Whether most ages are skipped, as in a table by groups of five. */
    boolean isGrouped() {
        return rates.size() > 2 && rates.size() * 2 < rates.lastKey() - rates.firstKey();
    }

    RateGrid column(int column) {
        RateGrid one = new RateGrid(name);
        rates.forEach((age, row) -> {
            Double rate = row.get(column);
            if (rate != null) {
                one.add(age, column, rate);
            }
        });
        return one;
    }

    /** Select rates that are listed by attained age, moved to the rows of their issue ages. */
    RateGrid byIssueAge() {
        RateGrid moved = new RateGrid(name);
        int first = columns().first();
        rates.forEach((age, row) -> row.forEach((year, rate) -> moved.add(age - (year - first), year, rate)));
        return moved;
    }

    /** The same rates, each for an age so many years older. */
    RateGrid older(int years) {
        RateGrid moved = new RateGrid(name);
        rates.forEach((age, row) -> row.forEach((column, rate) -> moved.add(age + years, column, rate)));
        return moved;
    }

    /**
     * Whether these ultimate rates are listed by issue age, as the last column of a printed table is. The last select
     * year is then far below the rate listed for the age that it reaches, and close to the one listed for its own row.
     */
    boolean isByIssueAge(RateGrid select) {
        int years = select.columns().size();
        RateGrid last = select.column(select.columns().last());
        return last.ratioTo(this, years - 1) < 0.5 && Math.abs(last.ratioTo(this, -1) - 1) < 0.25;
    }

    /** The median ratio of an adult's rate to the other's so many years on; NaN if they share no age. */
    private double ratioTo(RateGrid other, int years) {
        double[] ratios = ages().tailSet(30).stream()
                .filter(age -> other.rates.containsKey(age + years))
                .mapToDouble(age -> row(age).firstEntry().getValue()
                        / other.row(age + years).firstEntry().getValue())
                .sorted()
                .toArray();
        return ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
    }

    MortalityTable table() {
        double[] byAge = byAge();
        return named(() -> MortalityTable.of(rates.firstKey(), byAge));
    }

    /** The ultimate table with these select rates. The youngest issue ages are dropped if they lack their first years. */
    MortalityTable selectOn(MortalityTable ultimate) {
        requireEveryAge();
        int firstYear = columns().first();
        int firstAge = ages().stream()
                .filter(age -> row(age).containsKey(firstYear))
                .findFirst()
                .orElseThrow();
        List<double[]> rows = new ArrayList<>();
        for (int age : ages().tailSet(firstAge)) {
            rows.add(run(age, firstYear, row(age).lastKey(), "policy year"));
        }
        return named(() -> ultimate.withSelectRates(firstAge, rows.toArray(double[][]::new)));
    }

    ImprovementScale scale() {
        double[] byAge = byAge();
        return named(() -> ImprovementScale.of(rates.firstKey(), byAge));
    }

    ImprovementScale scaleByYear() {
        requireEveryAge();
        NavigableSet<Integer> years = columns();
        double[][] rows = ages().stream()
                .map(age -> run(age, years.first(), years.last(), "year"))
                .toArray(double[][]::new);
        return named(() -> ImprovementScale.byYear(rates.firstKey(), years.first(), rows));
    }

    private double[] byAge() {
        requireEveryAge();
        return rates.values().stream()
                .mapToDouble(row -> row.firstEntry().getValue())
                .toArray();
    }

    private double[] run(int age, int first, int last, String what) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(column -> {
                    Double rate = row(age).get(column);
                    if (rate == null) {
                        throw new InvalidInputException(
                                name, "has no rate for age " + age + " in " + what + " " + column);
                    }
                    return rate;
                })
                .toArray();
    }

    private NavigableMap<Integer, Double> row(int age) {
        return rates.getOrDefault(age, new TreeMap<>());
    }

    private void requireEveryAge() {
        if (rates.isEmpty()) {
            throw new InvalidInputException(name, "has no rates");
        }
        for (int age = rates.firstKey(); age < rates.lastKey(); age++) {
            if (!rates.containsKey(age)) {
                throw new InvalidInputException(
                        name,
                        "has no rate for age " + age + "; it needs one for every age from " + rates.firstKey() + " to "
                                + rates.lastKey() + (isGrouped() ? ", and not for groups of ages" : ""));
            }
        }
    }

    private <T> T named(Supplier<T> model) {
        try {
            return model.get();
        } catch (InvalidInputException refusal) {
            var placed = new InvalidInputException(
                    name + ":", refusal.faults().get(0).toString());
            placed.initCause(refusal);
            throw placed;
        }
    }
}
