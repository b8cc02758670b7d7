package dev.rbc.horbc.mapping;

import dev.rbc.horbc.cell.CellResult;
import dev.rbc.measures.Estimate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The required surplus of every cell at every size, numbered from 0, with the covariance of their errors. */
final class Surpluses {
    private record Pair(int one, int other) {}

    private final List<CellResult> results;
    private final double ruinProbability;
    private final Map<Pair, Double> correlations = new ConcurrentHashMap<>();

    Surpluses(List<CellResult> results, double ruinProbability) {
        this.results = List.copyOf(results);
        this.ruinProbability = ruinProbability;
    }

    CellResult result(int surplus) {
        return results.get(surplus);
    }

    Estimate required(int surplus) {
        return result(surplus).requiredSurplus(ruinProbability);
    }

    List<String> warnings(int surplus) {
        return result(surplus).warnings(ruinProbability);
    }

    double value(Blend blend) {
        double sum = 0;
        for (var term : blend.weights().entrySet()) {
            sum += term.getValue() * required(term.getKey()).value();
        }
        return sum;
    }

    Estimate estimate(Blend blend) {
        double variance = 0;
        for (var one : blend.weights().entrySet()) {
            for (var other : blend.weights().entrySet()) {
                variance += one.getValue() * other.getValue() * covariance(one.getKey(), other.getKey());
            }
        }
        return Estimate.normal(value(blend), Math.sqrt(Math.max(0, variance)));
    }

    private double covariance(int one, int other) {
        double correlation = one == other
                ? 1
                : correlations.computeIfAbsent(
                        new Pair(Math.min(one, other), Math.max(one, other)),
                        pair -> result(pair.one()).surplusCorrelation(result(pair.other()), ruinProbability));
        return correlation * required(one).standardError() * required(other).standardError();
    }
}
