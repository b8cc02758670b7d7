package dev.rbc.benchmarks.multiline;

import dev.rbc.multiline.Allocation;
import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.multiline.MultilineModel;
import dev.rbc.multiline.Shock;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** From assumptions to allocated surplus on one thread: 13 lines with a shock, 5 years, three ruin probabilities. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MultilineBenchmark {
    @Benchmark
    public double proportionalAllocation() {
        return solve(Allocation.PROPORTIONAL);
    }

    @Benchmark
    public double marginalAllocation() {
        return solve(Allocation.MARGINAL);
    }

    private static double solve(Allocation allocation) {
        var company =
                MultilineAssumptions.builder().years(5).lineCorrelation(0.2).allocation(allocation);
        for (int i = 0; i < 13; i++) {
            company.addLine(line(i));
        }
        MultilineModel model = MultilineModel.of(company.build());
        return DoubleStream.of(0.01, 0.1, 0.5)
                .map(probability -> model.requiredSurplus(probability).aggregate())
                .sum();
    }

    /** Makes a loss on average, so that it needs surplus even at 50% and no solve is skipped. */
    private static Line line(int index) {
        return Line.builder("Line " + index)
                .premium(Forecast.of(50 + 10 * index).withStandardDeviation(4))
                .expenseRatio(Forecast.of(0.2).withStandardDeviation(0.01))
                .lossRatio(Forecast.of(0.83).withStandardDeviation(0.04 + 0.005 * index))
                .investmentRate(Forecast.of(0.05).withStandardDeviation(0.01))
                .reserveRatio(0.5)
                .taxRate(0.21)
                .yearCorrelation(0.05 * index)
                .shock(Shock.builder()
                        .medianClaims(List.of(1.0, 2.0, 1.0))
                        .severeClaims(List.of(5.0, 9.0, 4.0))
                        .build())
                .build();
    }
}
