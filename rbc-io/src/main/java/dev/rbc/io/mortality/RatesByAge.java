package dev.rbc.io.mortality;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Gathers rates in any order of age, and insists on one for every age from the first to the last. */
final class RatesByAge {
    private final TableSource source;
    private final RateKind kind;
    private final NavigableMap<Integer, Double> rates = new TreeMap<>();

    RatesByAge(TableSource source, RateKind kind) {
        this.source = source;
        this.kind = kind;
    }

    /** Faults have the subject {@code age} or {@code rate}. */
    void add(int age, double rate) {
        try {
            kind.check(age, rate);
        } catch (InvalidInputException refusal) {
            var fault = refusal.faults().get(0);
            throw new InvalidInputException(fault.subject().startsWith("rates") ? "rate" : "age", fault.problem());
        }
        if (rates.put(age, rate) != null) {
            throw new InvalidInputException("age", "repeats " + age + "; there must be one rate for each age");
        }
    }

    boolean covers(int firstAge, int lastAge) {
        return rates.containsKey(firstAge) && rates.containsKey(lastAge);
    }

    <T> T build(BiFunction<Integer, double[], T> factory) {
        if (rates.isEmpty()) {
            throw new InvalidInputException(source.toString(), "has no rates");
        }
        for (int age = rates.firstKey(); age < rates.lastKey(); age++) {
            if (!rates.containsKey(age)) {
                throw new InvalidInputException(
                        source.toString(),
                        "has no rate for age " + age + "; it needs one for every age from " + rates.firstKey() + " to "
                                + rates.lastKey());
            }
        }
        return factory.apply(
                rates.firstKey(),
                rates.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
}
