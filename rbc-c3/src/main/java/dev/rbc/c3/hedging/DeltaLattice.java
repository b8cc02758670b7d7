package dev.rbc.c3.hedging;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sensitivity of a book's future claims to the index, by month and level, from a trinomial lattice. A level is the
 * logarithm of the index over its risk-free growth, so a shock stays at one node for all time.
 */
final class DeltaLattice {
    private static final int NODES = 128;
    private static final double SPACING = 0.04;
    private static final double LOWEST_LEVEL = -80 * SPACING;

    private final double monthlyRate;
    private final double[][] exposures;

    DeltaLattice(HedgedBook book, double volatility, double riskFreeRate) {
        monthlyRate = StrictMath.log1p(riskFreeRate) / 12;
        double monthlyMoves = volatility * volatility / 12 / (SPACING * SPACING);
        // A chance of moving of a third or less at each step keeps the lattice stable and close to lognormal.
        int steps = (int) Math.ceil(3 * monthlyMoves);
        double up = monthlyMoves / steps / (1 + StrictMath.exp(SPACING));
        double down = monthlyMoves / steps - up;
        double discount = StrictMath.exp(-monthlyRate);
        exposures = new double[book.months()][];
        double[] values = new double[NODES];
        for (int month = book.months(); month > 0; month--) {
            for (int node = 0; node < NODES; node++) {
                values[node] = discount * (values[node] + book.claims(node, month));
            }
            for (int step = 0; step < steps; step++) {
                values = stepBack(values, up, down);
            }
            exposures[month - 1] = slopes(values);
        }
    }

    static List<MarketShock> shocks(double riskFreeRate) {
        return IntStream.range(0, NODES)
                .mapToObj(node -> new MarketShock(StrictMath.exp(LOWEST_LEVEL + node * SPACING), riskFreeRate))
                .toList();
    }

    private static double[] stepBack(double[] values, double up, double down) {
        double[] earlier = values.clone();
        for (int node = 1; node < NODES - 1; node++) {
            earlier[node] += up * (values[node + 1] - values[node]) + down * (values[node - 1] - values[node]);
        }
        return earlier;
    }

    private static double[] slopes(double[] values) {
        double span = 2 * StrictMath.sinh(SPACING);
        double[] slopes = new double[NODES];
        for (int node = 1; node < NODES - 1; node++) {
            slopes[node] = (values[node + 1] - values[node - 1]) / span;
        }
        return slopes;
    }

    /** The index times the derivative, with respect to it, of the value of the claims after the end of a month. */
    double exposure(int month, double index) {
        double node = (StrictMath.log(index) - monthlyRate * month - LOWEST_LEVEL) / SPACING;
        double[] row = exposures[month];
        if (node <= 1) {
            // So far in the money, the number of units to sell no longer changes.
            return row[1] * StrictMath.exp((node - 1) * SPACING);
        }
        if (node >= NODES - 2) {
            return row[NODES - 2];
        }
        int below = (int) node;
        return row[below] + (node - below) * (row[below + 1] - row[below]);
    }
}
