package dev.rbc.benchmarks.deviates;

import dev.rbc.benchmarks.Comparison;
import dev.rbc.benchmarks.ComparisonSource;
import dev.rbc.benchmarks.Contender;
import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.StreamBlock;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Fills an array with standard normals. All three samplers take their bits from SplitMix64. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(NormalsBenchmark.SIZE)
@State(Scope.Thread)
public class NormalsBenchmark implements ComparisonSource {
    static final int SIZE = 1024;

    private final double[] normals = new double[SIZE];
    private final StreamBlock streams = RandomSource.of(1, "normals").block(SIZE);
    private final ZigguratSampler.NormalizedGaussian ziggurat =
            ZigguratSampler.NormalizedGaussian.of(org.apache.commons.rng.simple.RandomSource.SPLIT_MIX_64.create(1L));
    private final SplittableRandom jdk = new SplittableRandom(1);
    private long first;

    @Override
    public List<Comparison> comparisons() {
        return List.of(new Comparison(
                "normals",
                "normal",
                List.of(
                        new Contender.Jmh("Commons RNG", getClass(), "commonsRng"),
                        new Contender.Jmh("the JDK", getClass(), "jdk")),
                List.of(new Contender.Jmh("rbc", getClass(), "block"))));
    }

    /** Includes seeding each scenario's stream, which a model does once for all its draws. */
    @Benchmark
    public double[] block() {
        streams.start(first, SIZE);
        first += SIZE;
        streams.normals(0, normals);
        return normals;
    }

    @Benchmark
    public double[] commonsRng() {
        for (int i = 0; i < SIZE; i++) {
            normals[i] = ziggurat.sample();
        }
        return normals;
    }

    @Benchmark
    public double[] jdk() {
        for (int i = 0; i < SIZE; i++) {
            normals[i] = jdk.nextGaussian();
        }
        return normals;
    }
}
