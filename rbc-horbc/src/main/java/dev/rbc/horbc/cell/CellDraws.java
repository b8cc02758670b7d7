package dev.rbc.horbc.cell;

import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.RandomStream;
import dev.rbc.deviates.StreamBlock;
import dev.rbc.distribution.EmpiricalDistribution;
import java.util.ArrayList;
import java.util.List;

/**
 * The misses of a block of scenarios, by year. Each risk has its own stream and takes one draw a year, so cells run on
 * the same seed share their good and bad years.
 */
final class CellDraws {
    private static final String TREND = "trend miss";
    private static final String STATISTICAL = "statistical miss";

    final double[][] trendMiss;
    final double[][] statisticalMiss;
    private final EmpiricalDistribution leveraged;
    private final EmpiricalDistribution portfolio;
    private final StreamBlock trendStreams;
    private final StreamBlock statisticalStreams;
    private final long[] bits;

    CellDraws(CellAssumptions cell, long seed, int capacity) {
        trendMiss = new double[cell.years()][capacity];
        statisticalMiss = new double[cell.years()][capacity];
        leveraged = cell.historical().scaled(cell.leverage());
        portfolio = cell.portfolio();
        trendStreams = RandomSource.of(seed, TREND).block(capacity);
        statisticalStreams = RandomSource.of(seed, STATISTICAL).block(capacity);
        bits = new long[capacity];
    }

    /** The same draws for one scenario, before leveraging. */
    static List<Draw> ofScenario(CellAssumptions cell, long seed, long scenario) {
        RandomStream trend = RandomSource.of(seed, TREND).stream(scenario);
        RandomStream statistical = RandomSource.of(seed, STATISTICAL).stream(scenario);
        List<Draw> draws = new ArrayList<>();
        for (int year = 0; year < cell.years(); year++) {
            draws.add(Draw.ofHistorical(cell.historical().sample(trend))
                    .withPortfolio(cell.portfolio().sample(statistical)));
        }
        return draws;
    }

    void draw(long first, int count) {
        fill(trendMiss, leveraged, trendStreams, first, count);
        fill(statisticalMiss, portfolio, statisticalStreams, first, count);
    }

    private void fill(double[][] misses, EmpiricalDistribution from, StreamBlock streams, long first, int count) {
        streams.start(first, count);
        for (int year = 0; year < misses.length; year++) {
            streams.longs(year, bits);
            from.sample(bits, count, misses[year]);
        }
    }
}
