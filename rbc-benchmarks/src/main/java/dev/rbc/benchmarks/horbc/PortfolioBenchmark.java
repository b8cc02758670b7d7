package dev.rbc.benchmarks.horbc;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.ClaimDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A portfolio distribution by FFT, from 50,000 lognormal claim amounts and a fifth of lives with no claim. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
public class PortfolioBenchmark {
    private static final int AMOUNTS = 50_000;

    @Param({"100", "10000", "1000000", "10000000"})
    public long lives;

    private final ClaimDistribution claims = lognormalClaims();

    @Benchmark
    public PortfolioDistribution transform() {
        return PortfolioDistribution.of(claims, lives);
    }

    private static ClaimDistribution lognormalClaims() {
        var logAmount = new NormalDistribution(7, 1.7);
        double[] amounts = IntStream.range(0, AMOUNTS)
                .mapToDouble(i -> Math.exp(logAmount.inverseCumulativeProbability((i + 0.5) / AMOUNTS)))
                .toArray();
        return ClaimDistribution.of(EmpiricalDistribution.ofSample(amounts)).withIncidence(0.8);
    }
}
