package dev.rbc.c3.screening;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The gap between the whole book's figure and the sample's, as a function of the sample's. It joins the means of
 * neighbouring scenarios by straight lines, so it needs no assumption about its shape.
 */
final class GapCurve {
    /** Enough that no scenario can hide its own gap by pulling the curve towards itself. */
    private static final int SCENARIOS_PER_KNOT = 25;

    private final double[] values;
    private final double[] gaps;
    private int knots;

    /** Fits two rows by scenario, over the scenarios in which both are known. */
    GapCurve(double[] sample, double[] whole, int[] known) {
        int[] order = Arrays.stream(known)
                .boxed()
                .sorted(Comparator.comparingDouble(scenario -> sample[scenario]))
                .mapToInt(Integer::intValue)
                .toArray();
        int groups = Math.max(1, order.length / SCENARIOS_PER_KNOT);
        values = new double[groups];
        gaps = new double[groups];
        for (int group = 0; group < groups; group++) {
            int from = (int) ((long) order.length * group / groups);
            int to = (int) ((long) order.length * (group + 1) / groups);
            double value = 0;
            double gap = 0;
            for (int i = from; i < to; i++) {
                value += sample[order[i]];
                gap += whole[order[i]] - sample[order[i]];
            }
            addKnot(value / (to - from), gap / (to - from));
        }
    }

    private void addKnot(double value, double gap) {
        if (knots == 0 || value > values[knots - 1] + 1e-9 * Math.abs(value)) {
            values[knots] = value;
            gaps[knots++] = gap;
        }
    }

    /** The whole book's figure that goes with one of the sample's. */
    double corrected(double value) {
        if (knots == 1) {
            return value + gaps[0];
        }
        int found = Arrays.binarySearch(values, 0, knots, value);
        int above = Math.max(1, Math.min(found < 0 ? -found - 1 : found, knots - 1));
        double slope = (gaps[above] - gaps[above - 1]) / (values[above] - values[above - 1]);
        double within = Math.max(values[0], Math.min(value, values[knots - 1]));
        // Two close knots can have any slope, which must not be carried far beyond them.
        double beyond = Math.max(-0.5, Math.min(slope, 0.5)) * (value - within);
        return value + gaps[above - 1] + slope * (within - values[above - 1]) + beyond;
    }
}
