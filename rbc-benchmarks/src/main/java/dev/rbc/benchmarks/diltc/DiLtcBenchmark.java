package dev.rbc.benchmarks.diltc;

import dev.rbc.benchmarks.Comparison;
import dev.rbc.benchmarks.ComparisonSource;
import dev.rbc.benchmarks.Contender;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The job that {@code baselines/di_ltc.py} times: the 2003 small block, from the seed to required surplus. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(DiLtcBenchmark.SCENARIOS)
public class DiLtcBenchmark implements ComparisonSource {
    static final int SCENARIOS = 5_000_000;

    @Override
    public List<Comparison> comparisons() {
        return List.of(new Comparison(
                "di-ltc",
                "scenario",
                List.of(
                        new Contender.NumPy("di_ltc.py"),
                        new Contender.Jmh("plain Java", getClass(), "plainLoop"),
                        new Contender.Native("di_ltc.c", 1),
                        new Contender.Native("di_ltc.c", 2)),
                List.of(
                        new Contender.Jmh("rbc, 1 thread", getClass(), "oneThread"),
                        new Contender.Jmh("rbc, 2 threads", getClass(), "twoThreads"))));
    }

    @Benchmark
    public double oneThread() {
        return blockKernel(1);
    }

    @Benchmark
    public double twoThreads() {
        return blockKernel(2);
    }

    @Benchmark
    public double plainLoop() {
        return PlainDiLtcLoop.requiredSurplus(DiLtcAssumptions.ltc2003(), SCENARIOS);
    }

    private static double blockKernel(int threads) {
        return DiLtcModel.of(DiLtcAssumptions.ltc2003())
                .simulate(Simulation.of(SCENARIOS).withThreads(threads))
                .requiredSurplus(0.05)
                .value();
    }
}
