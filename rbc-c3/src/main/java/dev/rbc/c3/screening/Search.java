package dev.rbc.c3.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Projects a whole book in rounds, until no scenario that is left can be in a tail that must be exact, and the others
 * are close enough. Every figure is in tables as {@code [table][year][scenario]}, which are sums over policies. Not
 * thread-safe.
 */
public final class Search {
    /** The most that estimating may add to a CTE, as a share of its standard error. */
    private static final double TOLERANCE = 0.1;

    // Each round costs as much as some dozens of scenarios, so it takes a few more than it must to save the next.
    private static final double SPARE = 1.2;

    private static final int FIRST_AUDIT = 150;
    private static final int LATER_AUDIT = 30;

    /** An audit is this many times as dense among the scenarios that can be in a tail as among the rest. */
    private static final int AUDIT_FOCUS = 4;

    private final double[][][] sample;
    private final double[][][] estimated;
    private final double[][][] best;
    private final List<Loss> losses;
    private final int scenarios;
    private final BitSet whole = new BitSet();
    private final List<Ranking> rankings = new ArrayList<>();
    // This generator's sequence is fixed by its specification.
    private final Random random = new Random(1);
    private int audited;

    private Search(double[][][] sample, List<Loss> losses) {
        this.sample = sample;
        this.losses = losses;
        scenarios = sample[0][0].length;
        estimated = copy(sample);
        best = copy(sample);
    }

    /**
     * Runs a search to its end.
     *
     * @param sample the tables of a sample of the book, in every scenario
     * @param project gives the whole book's tables in some scenarios, which are in rising order
     */
    public static Search run(double[][][] sample, List<Loss> losses, Function<int[], double[][][]> project) {
        Search search = new Search(sample, losses);
        for (BitSet round = search.firstRound(); !round.isEmpty(); round = search.nextRound()) {
            int[] chosen = round.stream().toArray();
            search.learn(chosen, project.apply(chosen));
        }
        return search;
    }

    /** The whole book's tables in the {@link #whole} scenarios, and otherwise the corrected sample's. */
    public double[][][] tables() {
        return best;
    }

    /** The scenarios in which the whole book was projected. */
    public BitSet whole() {
        return (BitSet) whole.clone();
    }

    /** The last ranking of each loss, in the order given. */
    public List<Ranking> rankings() {
        return List.copyOf(rankings);
    }

    private BitSet firstRound() {
        BitSet round = new BitSet();
        for (Loss loss : losses) {
            double[][] amounts = loss.byYear(sample);
            Ranking ranking = new Ranking(amounts, amounts, loss.floor(), whole);
            rankings.add(ranking);
            // The sample's order is rough until it is corrected, so the milder part of a tail waits for the next round.
            loss.exactLevels()
                    .forEach(level -> Arrays.stream(ranking.worstFirst(), 0, ranking.depth(level) / 2)
                            .forEach(round::set));
        }
        audit(round, FIRST_AUDIT);
        return round;
    }

    private BitSet nextRound() {
        int[] known = whole.stream().toArray();
        BitSet round = new BitSet();
        boolean open = false;
        double excess = 0;
        rankings.clear();
        for (Loss loss : losses) {
            double[][] amounts = loss.byYear(best);
            double[][] estimates = loss.byYear(estimated);
            Ranking ranking = new Ranking(amounts, estimates, loss.floor(), whole);
            rankings.add(ranking);
            for (double level : loss.exactLevels()) {
                Margins margins = new Margins(amounts, estimates, known, ranking.edge(level));
                open |= !notWhole(margins.reaching(1)).isEmpty();
                round.or(notWhole(margins.reaching(SPARE)));
            }
            for (double level : loss.closeLevels()) {
                double error = ranking.error(level, loss.countedFrom());
                excess = error == 0
                        ? excess
                        : Math.max(excess, error / (TOLERANCE * ranking.standardError(level, loss.countedFrom())));
            }
        }
        if (!open && excess <= 1) {
            return new BitSet();
        }
        // The error falls with the root of the number audited.
        double wanted = audited * Math.min(SPARE * excess * excess, 3);
        audit(round, Math.max(LATER_AUDIT, (int) wanted - audited));
        return round;
    }

    private BitSet notWhole(BitSet some) {
        some.andNot(whole);
        return some;
    }

    /** Adds scenarios from those left, one drawn at random from each stretch of the first loss's order. */
    private void audit(BitSet round, int size) {
        BitSet focus = focus();
        int[] left = Arrays.stream(rankings.get(0).worstFirst())
                .filter(scenario -> !whole.get(scenario) && !round.get(scenario))
                .toArray();
        int[] tickets = Arrays.stream(left)
                .flatMap(scenario -> IntStream.generate(() -> scenario).limit(focus.get(scenario) ? AUDIT_FOCUS : 1))
                .toArray();
        audited += size;
        if (2 * size >= left.length) {
            Arrays.stream(left).forEach(round::set);
            return;
        }
        for (int draw = 0; draw < size; draw++) {
            round.set(tickets[(int) ((draw + random.nextDouble()) / size * tickets.length)]);
        }
    }

    /** The scenarios that are in any tail by their estimates, or near one. */
    private BitSet focus() {
        BitSet focus = new BitSet();
        for (int i = 0; i < losses.size(); i++) {
            Ranking ranking = rankings.get(i);
            double level = DoubleStream.concat(
                            losses.get(i).exactLevels().stream().mapToDouble(each -> each),
                            losses.get(i).closeLevels().stream().mapToDouble(each -> each))
                    .min()
                    .orElse(1);
            Arrays.stream(ranking.worstFirst(), 0, ranking.depth(level - 0.05)).forEach(focus::set);
        }
        return focus;
    }

    private void learn(int[] chosen, double[][][] tables) {
        Arrays.stream(chosen).forEach(whole::set);
        int[] known = whole.stream().toArray();
        for (int table = 0; table < best.length; table++) {
            for (int year = 0; year < best[table].length; year++) {
                double[] row = best[table][year];
                for (int i = 0; i < chosen.length; i++) {
                    row[chosen[i]] = tables[table][year][i];
                }
                GapCurve curve = new GapCurve(sample[table][year], row, known);
                for (int scenario = 0; scenario < scenarios; scenario++) {
                    double estimate = curve.corrected(sample[table][year][scenario]);
                    estimated[table][year][scenario] = estimate;
                    row[scenario] = whole.get(scenario) ? row[scenario] : estimate;
                }
            }
        }
    }

    private static double[][][] copy(double[][][] tables) {
        return Arrays.stream(tables)
                .map(table -> Arrays.stream(table).map(double[]::clone).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }
}
