package dev.rbc.horbc.cell;

import dev.rbc.checks.Interruption;
import dev.rbc.distribution.EmpiricalDistribution;
import java.util.Arrays;

/**
 * The variance of {@code (CS / PL - 1) / LR} over the tested years, with trend misses alone and a fixed profit.
 *
 * <p>{@code CS / PL} is a product with a term {@code (1 + OTM) / (1 + PF * OTM)} for each year so far, and a year's
 * movement depends on its own draw and at most the one before. So the product's moments follow by recursion on the age
 * of its oldest term, with last year's claim level as the state.
 */
final class LossRatioVariance {
    /** The work grows with the square of the values, so beyond this many neighbours are pooled. */
    private static final int MOST_VALUES = 500;

    private final CellAssumptions cell;
    private final EmpiricalDistribution draws;

    LossRatioVariance(CellAssumptions cell) {
        this.cell = cell;
        draws = cell.historical().size() > MOST_VALUES ? pooled(cell.historical()) : cell.historical();
    }

    double at(double factor) {
        int size = draws.size();
        // The last state is the level before year 1.
        double[] levels = new double[size + 1];
        Arrays.setAll(levels, i -> i < size ? 1 + factor * draws.value(i) * cell.targetLossRatio() : 1);
        double[] means = new double[size + 1];
        double[] squares = new double[size + 1];
        Arrays.fill(means, 1);
        Arrays.fill(squares, 1);
        double mean = 0;
        double square = 0;
        int testedYears = cell.years() - cell.resetYear() + 1;
        for (int year = 1; year <= cell.years(); year++) {
            Interruption.stopIfInterrupted();
            addOlderTerm(levels, cell.phaseInAt(year - 1), means, squares);
            if (year >= cell.resetYear()) {
                mean += means[size] / testedYears;
                square += squares[size] / testedYears;
            }
        }
        return Math.max(0, square - mean * mean) / (cell.targetLossRatio() * cell.targetLossRatio());
    }

    private void addOlderTerm(double[] levels, double phaseIn, double[] means, double[] squares) {
        double[] laterMeans = means.clone();
        double[] laterSquares = squares.clone();
        for (int from = 0; from < levels.length; from++) {
            double before = cell.trendMiss() == TrendMiss.FROM_MEAN ? levels[from] : 1;
            means[from] = 0;
            squares[from] = 0;
            for (int to = 0; to < draws.size(); to++) {
                double term = levels[to] / (before + phaseIn * (levels[to] - before));
                means[from] += draws.probability(to) * term * laterMeans[to];
                squares[from] += draws.probability(to) * term * term * laterSquares[to];
            }
        }
    }

    /** Each of equally wide bins at its mean. */
    private static EmpiricalDistribution pooled(EmpiricalDistribution all) {
        double width = (all.value(all.size() - 1) - all.value(0)) / (MOST_VALUES - 1);
        double[] values = new double[MOST_VALUES];
        double[] weights = new double[MOST_VALUES];
        for (int i = 0; i < all.size(); i++) {
            int bin = (int) ((all.value(i) - all.value(0)) / width);
            weights[bin] += all.probability(i);
            values[bin] += (all.value(i) - values[bin]) * all.probability(i) / weights[bin];
        }
        return EmpiricalDistribution.ofWeights(values, weights);
    }
}
