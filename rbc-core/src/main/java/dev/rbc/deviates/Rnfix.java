package dev.rbc.deviates;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Interruption;
import dev.rbc.checks.Memory;
import dev.rbc.ordering.Ranks;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The moment matching of the Academy's DI RBC model documentation (September 2000). In a set of {@code N} scenarios of
 * {@code n} normals, the scenario whose sum has rank {@code i} is given the sum {@code sqrt(n)·Φ⁻¹((i − ½)/N)}, and by
 * the rank of its sum of squares it is given the same quantile of chi-square with {@code n} degrees of freedom. Both
 * are hit by replacing each normal {@code X} with {@code aX + b}, {@code a ≥ 0}. Where that cannot be done the sum is
 * hit and the {@link #shortfall} is as small as possible.
 *
 * <p>A scenario depends on the others in its set, so a longer run does not extend a shorter one. Immutable and
 * thread-safe.
 */
public final class Rnfix implements NormalSampler {
    private static final long serialVersionUID = 1;
    private static final int BLOCK = 1024;

    private final NormalSampler unadjusted;
    private final double[] scales;
    private final double[] offsets;
    private final double[] shortfalls;

    private Rnfix(NormalSampler unadjusted, int scenarios, int sets) {
        this.unadjusted = unadjusted;
        scales = new double[scenarios];
        offsets = new double[scenarios];
        shortfalls = new double[scenarios];
        double[] sums = new double[scenarios];
        double[] squares = new double[scenarios];
        addUp(sums, squares);
        Targets targets = new Targets(0, dimensions());
        for (int set = 0; set < Math.min(sets, scenarios); set++) {
            int size = (scenarios - set - 1) / sets + 1;
            if (size != targets.sums.length) {
                targets = new Targets(size, dimensions());
            }
            int[] sumRanks = ranksInSet(sums, set, sets, size);
            int[] squareRanks = ranksInSet(squares, set, sets, size);
            for (int member = 0; member < size; member++) {
                int scenario = set + member * sets;
                adjust(
                        scenario,
                        new Moments(sums[scenario], squares[scenario]),
                        new Moments(targets.sums[sumRanks[member]], targets.squares[squareRanks[member]]));
            }
        }
    }

    /** Adjusts the first {@code scenarios} scenarios of a sampler as one set, as the source does. */
    public static Rnfix of(NormalSampler unadjusted, long scenarios) {
        return inReplicates(unadjusted, scenarios, 1);
    }

    /** Adjusts scenario {@code i} within set {@code i mod replicates}, so that errors can be taken between sets. */
    public static Rnfix inReplicates(NormalSampler unadjusted, long scenarios, int replicates) {
        check().positive("scenarios", (double) scenarios)
                .positive("replicates", replicates)
                .orThrow();
        Memory.require("scenarios", scenarios, 48 + 48 / replicates);
        return new Rnfix(unadjusted, (int) scenarios, replicates);
    }

    /** The scenario's sum of squares less its target: zero unless the two targets could not both be hit. */
    public double shortfall(long scenario) {
        requireAdjusted(scenario, 1);
        return shortfalls[(int) scenario];
    }

    @Override
    public int dimensions() {
        return unadjusted.dimensions();
    }

    @Override
    public Filler newFiller(int capacity) {
        Filler filler = unadjusted.newFiller(capacity);
        return (first, count, normals) -> {
            requireAdjusted(first, count);
            filler.fill(first, count, normals);
            int start = (int) first;
            for (int dimension = 0; dimension < dimensions(); dimension++) {
                double[] row = normals[dimension];
                for (int i = 0; i < count; i++) {
                    row[i] = scales[start + i] * row[i] + offsets[start + i];
                }
            }
        };
    }

    private void requireAdjusted(long first, int count) {
        check().between("scenario", (double) first, 0, scales.length - count).orThrow();
    }

    private void addUp(double[] sums, double[] squares) {
        Filler filler = unadjusted.newFiller(BLOCK);
        double[][] normals = new double[dimensions()][BLOCK];
        for (long first = 0; first < sums.length; first += BLOCK) {
            Interruption.stopIfInterrupted();
            int start = (int) first;
            int count = Math.min(BLOCK, sums.length - start);
            filler.fill(first, count, normals);
            for (double[] row : normals) {
                for (int i = 0; i < count; i++) {
                    sums[start + i] += row[i];
                    squares[start + i] += row[i] * row[i];
                }
            }
        }
    }

    private static int[] ranksInSet(double[] values, int set, int sets, int size) {
        Interruption.stopIfInterrupted();
        double[] members = new double[size];
        for (int member = 0; member < size; member++) {
            members[member] = values[set + member * sets];
        }
        return Ranks.of(members);
    }

    // The offset fixes the mean and the scale fixes the spread about it, which cannot be negative.
    private void adjust(int scenario, Moments drawn, Moments target) {
        int n = dimensions();
        boolean reachable = drawn.spread(n) > 0 && target.spread(n) >= 0;
        scales[scenario] = reachable ? Math.sqrt(target.spread(n) / drawn.spread(n)) : 0;
        offsets[scenario] = (target.sum() - scales[scenario] * drawn.sum()) / n;
        shortfalls[scenario] = reachable ? 0 : -target.spread(n);
    }

    private record Moments(double sum, double squares) {
        double spread(int n) {
            return squares - sum * sum / n;
        }
    }

    /** The sums and sums of squares that a set must have, by rank. */
    private static final class Targets {
        final double[] sums;
        final double[] squares;

        Targets(int size, int dimensions) {
            sums = new double[size];
            squares = new double[size];
            NormalDistribution sum = NormalDistribution.of(0, Math.sqrt(dimensions));
            ChiSquaredDistribution sumOfSquares = ChiSquaredDistribution.of(dimensions);
            for (int rank = 0; rank < size; rank++) {
                Interruption.stopIfInterrupted();
                sums[rank] = sum.inverseCumulativeProbability((rank + 0.5) / size);
                squares[rank] = sumOfSquares.inverseCumulativeProbability((rank + 0.5) / size);
            }
        }
    }
}
