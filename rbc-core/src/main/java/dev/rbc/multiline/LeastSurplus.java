package dev.rbc.multiline;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Solves for the least starting surplus, zero or more, at which a book meets a ruin probability. */
final class LeastSurplus {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double TOLERANCE = 1e-11;
    private static final int MOST_DOUBLINGS = 40;
    private static final int MOST_EVALUATIONS = 500;

    private final Book book;
    private final double target;
    /** The solver asks again for the ends of its bracket, and its answer is checked once more. */
    private final Map<Double, Double> probabilities = new HashMap<>();

    private LeastSurplus(Book book, double target) {
        this.book = book;
        this.target = target;
    }

    static double of(Book book, double ruinProbability) {
        return new LeastSurplus(book, ruinProbability).solve();
    }

    private double solve() {
        if (meetsTarget(0)) {
            return 0;
        }
        double low = 0;
        double high = book.surplus(0).scale();
        for (int doublings = 0; !meetsTarget(high); doublings++) {
            if (doublings == MOST_DOUBLINGS) {
                throw new InvalidInputException(
                        "ruinProbability",
                        "of " + Checks.show(target) + " cannot be reached for " + book.name()
                                + ": the investment rate is so uncertain that more surplus brings as much more risk");
            }
            low = high;
            high *= 2;
        }
        double step = TOLERANCE * high;
        // In standard deviations the ruin probability is almost linear in surplus, so a few steps find the root.
        double surplus = new BrentSolver(step)
                .solve(MOST_EVALUATIONS, trial -> deviations(probability(trial)) - deviations(target), low, high);
        while (!meetsTarget(surplus)) {
            surplus += step;
            step *= 2;
        }
        return surplus;
    }

    private boolean meetsTarget(double surplus) {
        return probability(surplus) <= target;
    }

    private double probability(double surplus) {
        return probabilities.computeIfAbsent(
                surplus, trial -> book.surplus(trial).ruinProbability());
    }

    private static double deviations(double probability) {
        return Math.max(-40, Math.min(40, NORMAL.inverseSurvivalProbability(probability)));
    }
}
