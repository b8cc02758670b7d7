package dev.rbc.measures;

import dev.rbc.ordering.Ranks;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.numbers.core.Sum;

/**
 * The worst scenarios of a {@link LossSample}, worst first and ties in scenario order, with weights that sum to one.
 * Immutable and thread-safe.
 */
public final class Tail implements Serializable {
    private static final long serialVersionUID = 1;

    private final LossSample losses;
    private final double level;
    private final int[] scenarios;
    private final double count;
    private final double threshold;

    private Tail(LossSample losses, double level, int[] scenarios, double count) {
        this.losses = losses;
        this.level = level;
        this.threshold = losses.threshold(count);
        this.scenarios = scenarios;
        this.count = count;
    }

    static Tail of(LossSample losses, double level, double count, double mildestLoss) {
        int[] members = new int[(int) Math.ceil(count)];
        int found = 0;
        for (int i = 0; i < losses.size(); i++) {
            if (losses.loss(i) > mildestLoss) {
                members[found++] = i;
            }
        }
        for (int i = 0; found < members.length; i++) {
            if (losses.loss(i) == mildestLoss) {
                members[found++] = i;
            }
        }
        double[] gains = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            gains[i] = -losses.loss(members[i]);
        }
        int[] ranks = Ranks.of(gains);
        int[] worstFirst = new int[members.length];
        for (int i = 0; i < members.length; i++) {
            worstFirst[ranks[i]] = members[i];
        }
        return new Tail(losses, level, worstFirst, count);
    }

    /** The number of scenarios with any weight. */
    public int size() {
        return scenarios.length;
    }

    /** The index of the scenario at {@code rank}, where rank 0 is the worst. */
    public int scenario(int rank) {
        return scenarios[rank];
    }

    /** The weight of the scenario at {@code rank}. All are equal except perhaps the last. */
    public double weight(int rank) {
        return Math.min(1, count - Objects.checkIndex(rank, size())) / count;
    }

    /** The weighted mean over the tail of any figure, given by scenario index. */
    public double average(IntToDoubleFunction figureOfScenario) {
        Sum sum = Sum.create();
        for (int rank = 0; rank < size(); rank++) {
            sum.addProduct(weight(rank), figureOfScenario.applyAsDouble(scenarios[rank]));
        }
        return sum.getAsDouble();
    }

    /**
     * The mean loss over the tail, as a figure that can be combined with others from the same scenarios.
     *
     * @since 0.2
     */
    public Statistic cte() {
        return statistic(
                losses.tailMean(level, Double.NEGATIVE_INFINITY).value(),
                losses::loss,
                threshold,
                losses.tooThin(count),
                false);
    }

    /**
     * The same with each loss floored at zero first. It has no upper bound if no loss is above zero.
     *
     * @since 0.2
     */
    public Statistic modifiedCte() {
        return statistic(
                losses.tailMean(level, 0).value(),
                whereLost(losses::loss),
                Math.max(threshold, 0),
                losses.tooThin(count),
                hasNoLoss());
    }

    /**
     * The {@link #average} of a figure, with an error that allows for the chance in which scenarios fall in the tail.
     *
     * @param figureOfScenario by scenario index; it is asked only of the tail's scenarios
     * @since 0.2
     */
    public Statistic mean(IntToDoubleFunction figureOfScenario) {
        return statistic(
                average(figureOfScenario), figureOfScenario, atEdge(figureOfScenario), losses.tooThin(count), false);
    }

    /**
     * The {@link #mean} of a figure with nothing counted where there is no loss. Parts that add up to the loss thus add up
     * to the modified CTE. It has no bounds if no loss is above zero.
     *
     * @since 0.2
     */
    public Statistic modifiedMean(IntToDoubleFunction figureOfScenario) {
        IntToDoubleFunction counted = whereLost(figureOfScenario);
        double edge = threshold > 0 ? atEdge(counted) : 0;
        return statistic(average(counted), counted, edge, losses.tooThin(count) || hasNoLoss(), false);
    }

    private boolean hasNoLoss() {
        return losses.loss(scenarios[0]) <= 0;
    }

    private IntToDoubleFunction whereLost(IntToDoubleFunction figure) {
        return scenario -> losses.loss(scenario) > 0 ? figure.applyAsDouble(scenario) : 0;
    }

    // A scenario that enters the tail pushes out one at its edge, so its influence is its excess over the figure there.
    private Statistic statistic(
            double value, IntToDoubleFunction figure, double edge, boolean open, boolean openAbove) {
        double[] influence = new double[losses.size()];
        for (int rank = 0; rank < size(); rank++) {
            influence[scenarios[rank]] = weight(rank) * (figure.applyAsDouble(scenarios[rank]) - edge);
        }
        return new Statistic(value, influence, losses.replicates(), 0, open, open || openAbove);
    }

    /** What to expect of a figure where the tail begins, from its regression on the loss over the tail's milder half. */
    private double atEdge(IntToDoubleFunction figure) {
        SimpleRegression line = new SimpleRegression();
        double sum = 0;
        for (int rank = size() / 2; rank < size(); rank++) {
            double value = figure.applyAsDouble(scenarios[rank]);
            line.addData(losses.loss(scenarios[rank]) - threshold, value);
            sum += value;
        }
        return Double.isFinite(line.getIntercept()) ? line.getIntercept() : sum / line.getN();
    }
}
