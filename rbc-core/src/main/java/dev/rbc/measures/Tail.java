package dev.rbc.measures;

import dev.rbc.ordering.Ranks;
import java.nio.DoubleBuffer;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.Sum;

/**
 * The worst scenarios of a {@link LossSample}, worst first and ties in scenario order, with weights that sum to one.
 * Immutable and thread-safe.
 */
public final class Tail {
    private final int[] scenarios;
    private final double count;

    private Tail(int[] scenarios, double count) {
        this.scenarios = scenarios;
        this.count = count;
    }

    static Tail of(DoubleBuffer losses, double count, double mildestLoss) {
        int[] members = new int[(int) Math.ceil(count)];
        int found = 0;
        for (int i = 0; i < losses.limit(); i++) {
            if (losses.get(i) > mildestLoss) {
                members[found++] = i;
            }
        }
        for (int i = 0; found < members.length; i++) {
            if (losses.get(i) == mildestLoss) {
                members[found++] = i;
            }
        }
        double[] gains = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            gains[i] = -losses.get(members[i]);
        }
        int[] ranks = Ranks.of(gains);
        int[] worstFirst = new int[members.length];
        for (int i = 0; i < members.length; i++) {
            worstFirst[ranks[i]] = members[i];
        }
        return new Tail(worstFirst, count);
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
}
