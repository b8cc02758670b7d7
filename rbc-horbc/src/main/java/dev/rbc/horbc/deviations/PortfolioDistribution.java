package dev.rbc.horbc.deviations;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.faults.InvalidInputException;
import java.util.Arrays;
import java.util.List;

/**
 * The distribution of {@code (actual - expected) / expected} claims of a portfolio of independent lives: the
 * statistical model of the 1994 Health Organizations RBC report, computed by fast Fourier transform where the report
 * sampled. Immutable and thread-safe.
 *
 * <p>Claims that are multiples of one amount keep it as their grid if that is fine enough. Others are split between
 * neighbouring points so that the mean is kept, on a grid that is refined until the split adds under 0.01% to the
 * variance. The grid covers all but 2e-12 of the total's probability. In the result, points within a thousandth of a
 * standard deviation of one another are pooled at their mean.
 */
public final class PortfolioDistribution {
    /** The most lives in a portfolio. */
    public static final long MAX_LIVES = 10_000_000;

    private static final int POINTS_PER_STANDARD_DEVIATION = 1024;

    private final ClaimDistribution claims;
    private final long lives;
    private final double expectedClaims;
    private final double standardDeviation;
    private final double gridStep;
    private final EmpiricalDistribution deviations;

    private PortfolioDistribution(
            ClaimDistribution claims, long lives, double gridStep, EmpiricalDistribution deviations) {
        this.claims = claims;
        this.lives = lives;
        this.gridStep = gridStep;
        this.deviations = deviations;
        expectedClaims = lives * claims.paid().mean();
        standardDeviation = Math.sqrt(claims.portfolioVariance((double) lives));
    }

    /**
     * Computes the distribution for 1 to {@link #MAX_LIVES} lives, in at most about 100 MB.
     *
     * @throws InvalidInputException also if the finest grid is too coarse for the claims
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static PortfolioDistribution of(ClaimDistribution claims, long lives) {
        check().between("lives", (double) lives, 1, MAX_LIVES).orThrow();
        EmpiricalDistribution paid = claims.paid();
        if (lives == 1 || paid.size() == 1) {
            double mean = paid.mean();
            return new PortfolioDistribution(claims, lives, 0, paid.map(claim -> claim / mean - 1));
        }
        ClaimGrid grid = ClaimGrid.choose(paid, lives);
        double[] mass = grid.spread(paid);
        Convolution.raise(mass, lives);
        EmpiricalDistribution deviations = pool(mass, grid, paid, lives);
        checkVariance(deviations.variance() / claims.portfolioVariance((double) lives));
        return new PortfolioDistribution(claims, lives, grid.step(), deviations);
    }

    private static EmpiricalDistribution pool(double[] mass, ClaimGrid grid, EmpiricalDistribution paid, long lives) {
        double stepsInDeviation = Math.sqrt(lives * paid.variance()) / grid.step();
        int pooled = Math.max(1, (int) (stepsInDeviation / POINTS_PER_STANDARD_DEVIATION));
        double[] values = new double[(grid.points() - 1) / pooled + 1];
        double[] weights = new double[values.length];
        for (int point = 0; point < grid.points(); point++) {
            double probability = mass[grid.slot(grid.first() + point)];
            values[point / pooled] += probability * point;
            weights[point / pooled] += probability;
        }
        double least = lives * paid.value(0);
        double expected = lives * paid.mean();
        int kept = 0;
        for (int bin = 0; bin < values.length; bin++) {
            if (weights[bin] > 0) {
                values[kept] = (least + (grid.first() + values[bin] / weights[bin]) * grid.step()) / expected - 1;
                weights[kept++] = weights[bin];
            }
        }
        return EmpiricalDistribution.of(Arrays.copyOf(values, kept), Arrays.copyOf(weights, kept));
    }

    /** The last guard: a claim so rare that rounding hides it can still hold much of the variance. */
    private static void checkVariance(double shareOfClosedForm) {
        if (!(Math.abs(shareOfClosedForm - 1) <= 2 * ClaimGrid.VARIANCE_TOLERANCE)) {
            throw new InvalidInputException(
                    "claims",
                    "have amounts too rare and large for the grid, which gives " + Checks.show(shareOfClosedForm)
                            + " times their variance; set a retention");
        }
    }

    /** The number of lives. */
    public long lives() {
        return lives;
    }

    /** Lives times the mean payment, in money. */
    public double expectedClaims() {
        return expectedClaims;
    }

    /** The standard deviation of the deviations, from the closed form: a fraction of expected claims. */
    public double standardDeviation() {
        return standardDeviation;
    }

    /** The money between neighbouring grid points; zero if no grid was needed. */
    public double gridStep() {
        return gridStep;
    }

    /** The deviations as fractions of expected claims, for a cell to draw from. */
    public EmpiricalDistribution deviations() {
        return deviations;
    }

    /**
     * The claims of one life that it was made from.
     *
     * @since 0.2
     */
    public ClaimDistribution claims() {
        return claims;
    }

    /**
     * Reasons to doubt the claims or the number of lives.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .addAll(claims.warnings())
                .usual("lives", (double) lives, 50, MAX_LIVES)
                .list();
    }

    @Override
    public String toString() {
        return "PortfolioDistribution[lives=" + lives + ", expectedClaims=" + expectedClaims + ", standardDeviation="
                + standardDeviation + "]";
    }
}
