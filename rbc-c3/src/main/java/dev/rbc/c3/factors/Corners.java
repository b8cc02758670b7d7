package dev.rbc.c3.factors;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The nodes around a policy and their weights, narrowed down one axis at a time. Not thread-safe. */
final class Corners {
    /** A ratio that is on the grid's edge may be a rounding beyond it. */
    private static final double ROUNDING = 1e-12;

    private record Corner(int index, double weight) {}

    private final String subject;
    private List<Corner> corners;

    Corners(String subject, int index) {
        this.subject = subject;
        corners = List.of(new Corner(index, 1));
    }

    Corners along(String name, List<? extends Number> axis, double value) {
        double first = axis.get(0).doubleValue();
        double last = axis.get(axis.size() - 1).doubleValue();
        if (!(value >= first * (1 - ROUNDING) && value <= last * (1 + ROUNDING))) {
            throw new InvalidInputException(
                    subject,
                    "must have " + name + " within the grid, from " + Checks.show(first) + " to " + Checks.show(last)
                            + (Double.isFinite(value) ? ", but has " + Checks.show(value) : ", but has no guarantee"));
        }
        int below = 0;
        while (below + 1 < axis.size() && axis.get(below + 1).doubleValue() <= value) {
            below++;
        }
        int above = Math.min(below + 1, axis.size() - 1);
        double start = axis.get(below).doubleValue();
        double share = above == below ? 0 : (value - start) / (axis.get(above).doubleValue() - start);
        List<Corner> next = new ArrayList<>();
        for (Corner corner : corners) {
            next.add(new Corner(corner.index * axis.size() + below, corner.weight * (1 - share)));
            next.add(new Corner(corner.index * axis.size() + above, corner.weight * share));
        }
        corners = next;
        return this;
    }

    /** Adds each node's weight, times an amount, to a total for each node. */
    void spread(double amount, double[] byNode) {
        corners.forEach(corner -> byNode[corner.index] += corner.weight * amount);
    }

    double blend(IntToDoubleFunction valueAtNode) {
        return corners.stream()
                .mapToDouble(corner -> corner.weight * valueAtNode.applyAsDouble(corner.index))
                .sum();
    }
}
