package dev.rbc.benchmarks.equity;

import dev.rbc.benchmarks.Comparison;
import dev.rbc.benchmarks.ComparisonSource;
import dev.rbc.benchmarks.Contender;
import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.simulation.Simulation;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.BrownianMotion;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloAssetModel;
import net.finmath.montecarlo.assetderivativevaluation.models.BlackScholesModel;
import net.finmath.time.TimeDiscretizationFromArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/**
 * Thirty years of monthly paths, from the seed to mean final wealth. finmath-lib runs the lognormal job with its default
 * generator and scheme. It keeps every path, where rbc keeps one block for each thread.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(EquityBenchmark.SCENARIOS * EquityBenchmark.MONTHS)
public class EquityBenchmark implements ComparisonSource {
    static final int SCENARIOS = 10_000;
    static final int MONTHS = 360;

    private static final String UNIT = "scenario-month";
    private static final Lognormal LOGNORMAL =
            Lognormal.builder().drift(0.08).volatility(0.16).build();

    @Override
    public List<Comparison> comparisons() {
        return List.of(
                new Comparison(
                        "lognormal",
                        UNIT,
                        List.of(new Contender.Jmh("finmath-lib", getClass(), "finmath")),
                        engines("lognormal")),
                new Comparison("rsln2", UNIT, List.of(), engines("regimeSwitching")),
                new Comparison("slv", UNIT, List.of(), engines("stochasticVolatility")));
    }

    @Benchmark
    public double finmath() throws CalculationException {
        BrownianMotion shocks = new BrownianMotionFromMersenneRandomNumbers(
                new TimeDiscretizationFromArray(0, MONTHS, 1.0 / 12), 1, SCENARIOS, 1);
        return new MonteCarloAssetModel(new BlackScholesModel(1, LOGNORMAL.drift(), LOGNORMAL.volatility()), shocks)
                .getAssetValue(MONTHS, 0)
                .getAverage();
    }

    @Benchmark
    public double lognormalOneThread() {
        return meanWealth(LOGNORMAL, 1);
    }

    @Benchmark
    public double lognormalTwoThreads() {
        return meanWealth(LOGNORMAL, 2);
    }

    @Benchmark
    public double regimeSwitchingOneThread() {
        return meanWealth(RegimeSwitchingLognormal.academy2005(), 1);
    }

    @Benchmark
    public double regimeSwitchingTwoThreads() {
        return meanWealth(RegimeSwitchingLognormal.academy2005(), 2);
    }

    @Benchmark
    public double stochasticVolatilityOneThread() {
        return meanWealth(StochasticLogVolatility.us(), 1);
    }

    @Benchmark
    public double stochasticVolatilityTwoThreads() {
        return meanWealth(StochasticLogVolatility.us(), 2);
    }

    private List<Contender> engines(String model) {
        return List.of(
                new Contender.Jmh("rbc, 1 thread", getClass(), model + "OneThread"),
                new Contender.Jmh("rbc, 2 threads", getClass(), model + "TwoThreads"));
    }

    private static double meanWealth(FundModel model, int threads) {
        Simulation simulation = Simulation.of(SCENARIOS).withThreads(threads);
        FinalWealth paths = new FinalWealth(Funds.of("equity", model).scenarios(simulation, MONTHS));
        DoubleBuffer wealth = simulation.runner().run(paths, simulation.range()).column(0);
        double sum = 0;
        while (wealth.hasRemaining()) {
            sum += wealth.get();
        }
        return sum / SCENARIOS;
    }
}
