package dev.rbc.benchmarks.annuity;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One cold run of 100,000 policies by 1,000 scenarios by 360 months in a 1 GB heap: {@code compare jmh LargeBook}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class LargeBookBenchmark {
    @Param("rollup")
    public String book = "rollup";

    @Param("100000")
    public int policies;

    @Param("2")
    public int threads;

    /** Makes the policies and the scenarios too. */
    @Benchmark
    public double capital() {
        return Books.capital(book, policies, threads);
    }
}
