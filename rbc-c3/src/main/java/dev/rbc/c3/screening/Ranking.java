package dev.rbc.c3.screening;

import dev.rbc.measures.LossSample;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What is known of one {@link Loss} at some stage of a search: the scenarios' order, and how far it can be trusted. */
public final class Ranking {
    private final BitSet whole;
    private final double floor;
    // By scenario, and not yet floored, so that scenarios without a loss keep their order.
    private final double[] best;
    private final double[] estimated;
    private final int[] worstFirst;

    /**
     * Ranks amounts that are given as {@code [year][scenario]}.
     *
     * @param best the whole book's where it is known, and otherwise the estimates
     * @param estimated the corrected sample's, in every scenario
     */
    Ranking(double[][] best, double[][] estimated, double floor, BitSet whole) {
        this.whole = (BitSet) whole.clone();
        this.floor = floor;
        this.best = worstYears(best);
        this.estimated = worstYears(estimated);
        worstFirst = IntStream.range(0, this.best.length)
                .boxed()
                .sorted(Comparator.comparingDouble(scenario -> -this.estimated[scenario]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double[] worstYears(double[][] byYear) {
        double[] worst = byYear[0].clone();
        for (double[] year : byYear) {
            Arrays.setAll(worst, scenario -> Math.max(worst[scenario], year[scenario]));
        }
        return worst;
    }

    /** The scenarios from the worst estimate to the best. Not to be changed. */
    int[] worstFirst() {
        return worstFirst;
    }

    /** The number of scenarios that a tail and its standard error depend on: its own, and the next. */
    int depth(double level) {
        return Math.min(best.length, (int) Math.ceil(best.length * (1 - level)) + 1);
    }

    /** The loss that a scenario must reach to matter to a tail. */
    double edge(double level) {
        double[] sorted = best.clone();
        Arrays.sort(sorted);
        return Math.max(floor, sorted[sorted.length - depth(level)]);
    }

    /** The standard error that the CTE has from the chance of the scenarios. */
    double standardError(double level, double countedFrom) {
        return LossSample.of(Arrays.stream(best)
                        .map(loss -> Math.max(loss, countedFrom))
                        .toArray())
                .cte(level)
                .standardError();
    }

    /**
     * The root mean square error that a CTE has from the scenarios that are estimated. Each of them is taken to err as
     * the whole scenario nearest to it in rank did. Both the sum of those errors and its uncertainty count.
     *
     * @param countedFrom zero for a modified CTE, or else negative infinity
     */
    public double error(double level, double countedFrom) {
        double edge = Math.max(edge(level), countedFrom);
        int[] ranks = IntStream.range(0, best.length)
                .filter(rank -> whole.get(worstFirst[rank]))
                .toArray();
        double bias = 0;
        double variance = 0;
        for (int i = 0; i < ranks.length; i++) {
            double above = i == 0 ? ranks[i] : 0.5 * (ranks[i] - ranks[i - 1] - 1);
            double below = i == ranks.length - 1 ? best.length - 1 - ranks[i] : 0.5 * (ranks[i + 1] - ranks[i] - 1);
            double others = above + below;
            int scenario = worstFirst[ranks[i]];
            double miss = Math.max(best[scenario], edge) - Math.max(estimated[scenario], edge);
            bias += others * miss;
            variance += others * (others + 1) * miss * miss;
        }
        return Math.sqrt(bias * bias + variance) / (best.length * (1 - level));
    }
}
