package dev.rbc.benchmarks.horbc;

import dev.rbc.benchmarks.Comparison;
import dev.rbc.benchmarks.ComparisonSource;
import dev.rbc.benchmarks.Contender;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.cell.CellModel;
import dev.rbc.horbc.cell.CellResult;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The job that {@code baselines/horbc.py} times: a medical cell, from the seed to its ruin probability at 8%. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(CellBenchmark.SCENARIOS)
public class CellBenchmark implements ComparisonSource {
    static final int SCENARIOS = 2_000_000;
    private static final double SURPLUS_TARGET = 0.08;

    @Override
    public List<Comparison> comparisons() {
        return List.of(new Comparison(
                "horbc",
                "scenario",
                List.of(new Contender.NumPy("horbc.py"), new Contender.Jmh("plain Java", getClass(), "plainLoop")),
                List.of(
                        new Contender.Jmh("rbc, 1 thread", getClass(), "oneThread"),
                        new Contender.Jmh("rbc, 2 threads", getClass(), "twoThreads"))));
    }

    @Benchmark
    public double oneThread() {
        return simulate(1).ruinProbability(SURPLUS_TARGET).value();
    }

    @Benchmark
    public double twoThreads() {
        return simulate(2).ruinProbability(SURPLUS_TARGET).value();
    }

    @Benchmark
    public double plainLoop() {
        return new PlainCellLoop(medical()).ruinProbability(SURPLUS_TARGET, SCENARIOS);
    }

    /** The whole search for the surplus target and its interval, which projects each scenario many times. */
    @Benchmark
    public double requiredSurplus() {
        return simulate(1).requiredSurplus(0.05).value();
    }

    private static CellResult simulate(int threads) {
        return CellModel.of(medical()).simulate(Simulation.of(SCENARIOS).withThreads(threads));
    }

    /** The cell of the NumPy baseline. */
    public static CellAssumptions medical() {
        return CellAssumptions.builder()
                .targetLossRatio(0.85)
                .profitTarget(0.02)
                .phaseIn(0.3, 0.8, 1)
                .historical(PublishedDistribution.historical("BCA-2").deviations())
                .portfolio(PublishedDistribution.portfolio("M&R1-25K").deviations())
                .build();
    }
}
