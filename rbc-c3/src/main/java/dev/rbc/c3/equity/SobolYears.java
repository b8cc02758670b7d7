package dev.rbc.c3.equity;

import dev.rbc.deviates.NormalSampler;
import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.StreamBlock;
import dev.rbc.distribution.CorrelationMatrix;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Spreads the broad course of each series of shocks evenly over the scenarios. The first principal components of a
 * series' running total over thirty years come from Sobol points, and all finer detail is plain. The components are
 * orthonormal, so each scenario alone has the same distribution as a plain one.
 */
final class SobolYears implements Serializable {
    static final int REPLICATES = 32;
    static final int FEWEST_SCENARIOS = 8 * REPLICATES;

    private static final long serialVersionUID = 1;
    private static final int YEARS = 30;
    private static final int MOST_COMPONENTS = 8;

    /** By component and year: the yearly steps of the principal components of a random walk. */
    private static final double[][] STEPS = IntStream.range(0, MOST_COMPONENTS)
            .mapToObj(component -> IntStream.range(0, YEARS)
                    .mapToDouble(year -> 2
                            / Math.sqrt(2 * YEARS + 1)
                            * StrictMath.cos(Math.PI * (2 * component + 1) * (year + 0.5) / (2 * YEARS + 1)))
                    .toArray())
            .toArray(double[][]::new);

    private final long seed;
    private final int series;
    private final NormalSampler sobol;

    /** The unit normal of the mirror that turns the first series into an equal mix of the funds; empty for one fund. */
    private final double[] mirror;

    /** The series are the random funds' return shocks, before they are correlated, and then their state shocks. */
    SobolYears(long seed, Funds funds) {
        this.seed = seed;
        series = funds.names(ReturnProcess::isRandom).size()
                + funds.names(ReturnProcess::hasState).size();
        mirror = funds.correlation().map(SobolYears::mirror).orElse(new double[0]);
        int components = Math.min(MOST_COMPONENTS, NormalSampler.MOST_SOBOL_DIMENSIONS / series);
        sobol = NormalSampler.sobol(RandomSource.of(seed, "fund paths"), components * series, REPLICATES);
    }

    /** Each year's total shock as a standard normal, by series, year and scenario of the block. */
    double[][][] totals(int firstScenario, int count) {
        double[][] points = new double[sobol.dimensions()][count];
        sobol.newFiller(count).fill(firstScenario, count, points);
        double[][][] totals = new double[series][YEARS][count];
        for (int index = 0; index < series; index++) {
            StreamBlock streams = RandomSource.of(seed, "fund years " + index).block(count);
            streams.start(firstScenario, count);
            for (int year = 0; year < YEARS; year++) {
                streams.normals(year, totals[index][year]);
            }
            // The first dimensions are the most even, so every series' first component comes before any second.
            for (int dimension = index; dimension < points.length; dimension += series) {
                setComponent(totals[index], STEPS[dimension / series], points[dimension]);
            }
        }
        for (int year = 0; mirror.length > 0 && year < YEARS; year++) {
            double[] along = new double[count];
            for (int fund = 0; fund < mirror.length; fund++) {
                ShockRows.add(along, count, mirror[fund], totals[fund][year]);
            }
            for (int fund = 0; fund < mirror.length; fund++) {
                ShockRows.add(totals[fund][year], count, -2 * mirror[fund], along);
            }
        }
        return totals;
    }

    /** A book holds a mix of funds, so the mix should get the most even dimensions. A reflection keeps independence. */
    private static double[] mirror(CorrelationMatrix correlation) {
        int funds = correlation.size();
        double[] mix = unit(IntStream.range(0, funds)
                .mapToDouble(shock -> IntStream.range(shock, funds)
                        .mapToDouble(fund -> correlation.factor(fund, shock))
                        .sum())
                .toArray());
        mix[0] -= 1;
        return unit(mix);
    }

    /** The vector scaled to length 1, or zeros if it has no direction. */
    private static double[] unit(double[] vector) {
        double length = Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
        return Arrays.stream(vector).map(x -> length < 1e-9 ? 0 : x / length).toArray();
    }

    /** Moves the years along one component until it has the values wanted, which are overwritten. */
    private static void setComponent(double[][] years, double[] steps, double[] wanted) {
        for (int year = 0; year < YEARS; year++) {
            ShockRows.add(wanted, wanted.length, -steps[year], years[year]);
        }
        for (int year = 0; year < YEARS; year++) {
            ShockRows.add(years[year], wanted.length, steps[year], wanted);
        }
    }
}
