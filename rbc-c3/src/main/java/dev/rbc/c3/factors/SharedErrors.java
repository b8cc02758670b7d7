package dev.rbc.c3.factors;

import dev.rbc.measures.Estimate;
import dev.rbc.measures.Tail;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * How the nodes' sampling errors move together, as they share their scenarios. The scenarios are dealt into groups, and
 * each factor keeps what each group added to it. The spread over the groups then gives the error of any weighted sum
 * of factors, in memory that does not grow with the scenarios. Written only while its grid is being made.
 */
final class SharedErrors implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_GROUPS = 64;

    private final int scenarios;
    private final int groups;
    private final List<float[]> costs = new ArrayList<>();
    private final List<float[]> margins = new ArrayList<>();

    SharedErrors(int scenarios) {
        this.scenarios = scenarios;
        groups = Math.min(scenarios, MOST_GROUPS);
    }

    /** Adds the next node, given what each scenario of its tail adds to its two factors. */
    void addNode(Tail tail, IntToDoubleFunction cost, IntToDoubleFunction margin) {
        costs.add(byGroup(tail, cost));
        margins.add(byGroup(tail, margin));
    }

    private float[] byGroup(Tail tail, IntToDoubleFunction influence) {
        double[] sums = new double[groups];
        double total = 0;
        for (int rank = 0; rank < tail.size(); rank++) {
            double part = tail.weight(rank) * influence.applyAsDouble(tail.scenario(rank));
            sums[tail.scenario(rank) % groups] += part;
            total += part;
        }
        float[] deviations = new float[groups];
        for (int group = 0; group < groups; group++) {
            int size = (scenarios - 1 - group) / groups + 1;
            deviations[group] = (float) (sums[group] - total * size / scenarios);
        }
        return deviations;
    }

    /** The estimate of a sum that has these weights on each node's cost and margin factors. */
    Estimate estimate(double value, double[] onCost, double[] onMargin) {
        double squares = 0;
        for (int group = 0; group < groups; group++) {
            double deviation = 0;
            for (int node = 0; node < costs.size(); node++) {
                deviation += onCost[node] * costs.get(node)[group] + onMargin[node] * margins.get(node)[group];
            }
            squares += deviation * deviation;
        }
        double error = Math.sqrt(squares * groups / (groups - 1));
        double halfWidth = error * new TDistribution(groups - 1).inverseCumulativeProbability(0.975);
        return new Estimate(value, error, value - halfWidth, value + halfWidth);
    }
}
