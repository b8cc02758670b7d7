package dev.rbc.c3.screening;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How far below the edge of a tail an estimate must stay, in every year, for its scenario to be left out. It is a
 * multiple of the greatest gap that the year has shown between an estimate and the whole book.
 */
final class Margins {
    private static final double TIMES_GREATEST_GAP = 2;

    /** Gaps grow with the amounts, so a gap counts less by half its distance beyond this many scenarios near the edge. */
    private static final int NEAR_SCENARIOS = 100;

    private final double[][] estimated;
    private final double edge;
    private final double[] margins;

    /** From amounts as {@code [year][scenario]}, of which {@code best} is the whole book's in the known scenarios. */
    Margins(double[][] best, double[][] estimated, int[] known, double edge) {
        this.estimated = estimated;
        this.edge = edge;
        margins = new double[best.length];
        Arrays.setAll(margins, year -> margin(best[year], estimated[year], known));
    }

    private double margin(double[] best, double[] estimates, int[] known) {
        double near = Arrays.stream(known)
                .mapToDouble(scenario -> Math.abs(estimates[scenario] - edge))
                .sorted()
                .limit(NEAR_SCENARIOS)
                .max()
                .orElseThrow();
        double margin = 0;
        for (int scenario : known) {
            double beyond = Math.max(0, Math.abs(estimates[scenario] - edge) - near);
            margin = Math.max(margin, TIMES_GREATEST_GAP * Math.abs(best[scenario] - estimates[scenario]) - beyond / 2);
        }
        return margin;
    }

    /** The scenarios that come within a multiple of the margin of the edge, or pass it, in some year. */
    BitSet reaching(double multiple) {
        BitSet found = new BitSet();
        for (int year = 0; year < margins.length; year++) {
            for (int scenario = 0; scenario < estimated[year].length; scenario++) {
                if (estimated[year][scenario] + multiple * margins[year] >= edge) {
                    found.set(scenario);
                }
            }
        }
        return found;
    }
}
