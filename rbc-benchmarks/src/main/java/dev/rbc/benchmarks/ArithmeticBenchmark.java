package dev.rbc.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The least that an operation costs one core, in a vectorised loop over rows that stay in the first-level cache. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class ArithmeticBenchmark implements ComparisonSource {
    private static final int SIZE = 2046;

    private final double[] values = new SplittableRandom(1).doubles(SIZE, 1, 2).toArray();
    private final double[] results = new double[SIZE];
    // Not a constant, so that the JIT cannot fold it away.
    private double term = 0.7;

    @Override
    public List<Comparison> comparisons() {
        return List.of(new Comparison(
                "arithmetic",
                "operation",
                List.of(),
                List.of(
                        new Contender.Jmh("addition or multiplication", getClass(), "addAndMultiply"),
                        new Contender.Jmh("division", getClass(), "divide"))));
    }

    @Benchmark
    @OperationsPerInvocation(10 * SIZE)
    public double[] addAndMultiply() {
        polynomial(values, term, results);
        return results;
    }

    @Benchmark
    @OperationsPerInvocation(SIZE)
    public double[] divide() {
        quotients(values, term, results);
        return results;
    }

    private static void polynomial(double[] values, double term, double[] into) {
        for (int i = 0; i < values.length; i++) {
            double x = values[i];
            into[i] = ((((x * term + term) * x + term) * x + term) * x + term) * x + term;
        }
    }

    private static void quotients(double[] values, double term, double[] into) {
        for (int i = 0; i < values.length; i++) {
            into[i] = term / values[i];
        }
    }
}
