package dev.rbc.measures;

import static dev.rbc.checks.Checks.check;

import dev.rbc.ordering.OrderStatistics;
import dev.rbc.ordering.QuantileRanks;
import dev.rbc.ordering.Ranks;
import dev.rbc.simulation.Outcomes;
import java.io.Serializable;
import java.nio.DoubleBuffer;
import org.apache.commons.numbers.core.Sum;

/**
 * The losses of independent, equally likely scenarios; larger is worse. Each measure takes a pass or two over them and
 * none sorts them. Immutable and thread-safe.
 */
public final class LossSample implements Serializable {
    private static final long serialVersionUID = 1;

    /** A buffer cannot be serialized. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stored(double[] losses, int replicates) implements Serializable {
        private Object readResolve() {
            return new LossSample(DoubleBuffer.wrap(losses).asReadOnlyBuffer(), replicates);
        }
    }

    private final transient DoubleBuffer losses;
    private final int replicates;

    private LossSample(DoubleBuffer losses) {
        this(losses, Integer.MAX_VALUE);
    }

    private LossSample(DoubleBuffer losses, int replicates) {
        this.replicates = replicates;
        check().positive("number of losses", losses.limit()).orThrow();
        for (int i = 0; i < losses.limit(); i++) {
            if (!Double.isFinite(losses.get(i))) {
                check().finite("losses[" + i + "]", losses.get(i)).orThrow();
            }
        }
        this.losses = losses;
    }

    /** A copy of the given losses, by scenario. */
    public static LossSample of(double... losses) {
        return new LossSample(DoubleBuffer.wrap(losses.clone()).asReadOnlyBuffer());
    }

    /** One column of a run's outcomes, without a copy. */
    public static LossSample of(Outcomes outcomes, int column) {
        return new LossSample(outcomes.column(column));
    }

    /**
     * The same losses where only replicates are independent, as in quasi-random sampling: scenario {@code i} is in
     * replicate {@code i % replicates}. The errors of means and CTEs then come from the spread between replicates.
     *
     * @param replicates 2 or more; as many as there are scenarios means that all are independent
     * @throws dev.rbc.faults.InvalidInputException if there are fewer than 2 and more scenarios than that
     * @since 0.2
     */
    public LossSample inReplicates(int replicates) {
        check().that(replicates >= Math.min(2, size()), "replicates", "at least 2", replicates)
                .orThrow();
        return new LossSample(losses, replicates < size() ? replicates : Integer.MAX_VALUE);
    }

    int replicates() {
        return replicates;
    }

    private Object writeReplace() {
        double[] copy = new double[size()];
        losses.get(0, copy);
        return new Stored(copy, replicates);
    }

    /** The number of scenarios. */
    public int size() {
        return losses.limit();
    }

    /** The loss of one scenario, counted from 0. */
    public double loss(int scenario) {
        return losses.get(scenario);
    }

    /** The mean loss, with an interval of 1.96 standard errors either side. */
    public Estimate mean() {
        Estimate mean = cte(0);
        return replicates < size() ? mean : Estimate.normal(mean.value(), mean.standardError());
    }

    /**
     * VaR, the lower quantile: the 90% point of 1 to 10 is 9. The interval runs between two order statistics and
     * assumes nothing about the distribution.
     *
     * @param level above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public Estimate valueAtRisk(double level) {
        check().probability("level", level).orThrow();
        QuantileRanks ranks = QuantileRanks.of(size(), level);
        double[] found = OrderStatistics.select(
                losses, (int) Math.max(0, ranks.low()), (int) ranks.value(), (int) Math.min(size() - 1, ranks.high()));
        return Estimate.ofInterval(
                found[1],
                ranks.low() < 0 ? Double.NEGATIVE_INFINITY : found[0],
                ranks.high() >= size() ? Double.POSITIVE_INFINITY : found[2]);
    }

    /**
     * The conditional tail expectation: the mean of exactly the worst {@code 1 − level} share, the last scenario
     * counting in part. Its variance is Manistre and Hancock's,
     * {@code (tail variance + level·(CTE − VaR)²) / (N·(1 − level))}. The interval allows for the tail's
     * skewness, so it reaches further up than down. It needs a tail of a dozen or more.
     *
     * @param level at least 0 and below 1: 0.9 for CTE 90
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public Estimate cte(double level) {
        return replicates < size() ? tail(level).cte().estimate() : tailMean(level, Double.NEGATIVE_INFINITY);
    }

    /**
     * The {@link #cte} with each loss floored at zero first, so that gains in the tail offset nothing. A sample with no
     * loss above zero shows that one is rare but not how large it would be, so its interval has no upper bound.
     */
    public Estimate modifiedCte(double level) {
        return (replicates < size() ? tail(level).modifiedCte().estimate() : tailMean(level, 0)).atLeast(0);
    }

    /** The scenarios and weights behind the {@link #cte} and the {@link #modifiedCte} at this level. */
    public Tail tail(double level) {
        double count = tailCount(level);
        return Tail.of(this, level, count, select(size() - (int) Math.ceil(count)));
    }

    private double tailCount(double level) {
        check().that(level >= 0 && level < 1, "level", "at least 0 and below 1", level)
                .orThrow();
        double count = Ranks.portion(size(), 1 - level);
        return count > 0 ? count : size() * (1 - level);
    }

    private double select(int rank) {
        return OrderStatistics.select(losses, rank)[0];
    }

    /** The loss above which a scenario counts in full in a tail of this many. */
    double threshold(double count) {
        return select(Math.max(0, size() - (int) count - 1));
    }

    /** Whether a tail of this many scenarios is too thin to have an error. */
    boolean tooThin(double count) {
        return count < 1 || size() == 1;
    }

    // CTE is VaR plus the mean excess over it divided by the tail's share, and its error is that of the mean excess.
    Estimate tailMean(double level, double floor) {
        double count = tailCount(level);
        double threshold = Math.max(floor, threshold(count));
        Sum excesses = Sum.create();
        Sum squares = Sum.create();
        double cubes = 0;
        for (int i = 0; i < size(); i++) {
            double excess = losses.get(i) - threshold;
            if (excess > 0) {
                excesses.add(excess);
                squares.add(excess * excess);
                cubes += excess * excess * excess;
            }
        }
        double total = excesses.getAsDouble();
        double mean = total / size();
        double spread = Math.max(0, squares.getAsDouble() - total * mean);
        double skew = cubes - 3 * mean * squares.getAsDouble() + 2 * mean * mean * total;
        Estimate estimate = SkewedInterval.of(
                threshold + total / count, size(), spread / (count * count), skew / (count * count * count));
        boolean empty = threshold == floor && total == 0;
        return SkewedInterval.open(estimate, tooThin(count), tooThin(count) || empty);
    }
}
