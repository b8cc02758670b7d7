package dev.rbc.benchmarks.annuity;

import static java.util.Objects.requireNonNull;

import dev.rbc.benchmarks.Comparison;
import dev.rbc.benchmarks.ComparisonSource;
import dev.rbc.benchmarks.Contender;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The job that {@code baselines/c3.py} times: 100 roll-up policies over 10,000 scenarios that are already made, as far as
 * modified CTE 90. The other books are the same size.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ProjectionBenchmark.POLICIES * ProjectionBenchmark.SCENARIOS * Books.MONTHS)
public class ProjectionBenchmark implements ComparisonSource {
    static final int POLICIES = 100;
    static final int SCENARIOS = 10_000;

    private static final int C_POLICIES = 1000;
    private static final int C_SCENARIOS = 4096;
    private static final String UNIT = "policy-scenario-month";

    /** A book with its scenarios in memory. */
    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init")
    public static class Job {
        @Param({"rollup", "ratchet", "living", "funds", "withdrawal"})
        public String book = "rollup";

        @Param({"1", "2"})
        public int threads = 1;

        private Book policies;
        private C3Model model;

        @Setup
        public void prepare() {
            policies = Books.book(book, POLICIES);
            model = model(paths(book, SCENARIOS), SCENARIOS);
        }
    }

    /** The lifetime withdrawal book, at the size that {@code baselines/withdrawal.c} runs. */
    @State(Scope.Benchmark)
    public static class WithdrawalJob {
        @Param({"1", "2"})
        public int threads = 1;

        private final Book policies = Books.book("withdrawal", C_POLICIES);
        private final C3Model model = model(paths("withdrawal", C_SCENARIOS), C_SCENARIOS);
    }

    /** The roll-up book for the plain loop, which must agree with the engine. */
    @State(Scope.Benchmark)
    public static class PlainJob {
        private final Book policies = Books.book("rollup", POLICIES);
        private final Map<String, List<double[]>> paths = paths("rollup", SCENARIOS);

        @Setup
        public void checkAgreement() {
            double engine =
                    model(paths, SCENARIOS).simulate(policies).modifiedCte().value();
            if (!(Math.abs(run() / engine - 1) < 1e-9)) {
                throw new IllegalStateException("The plain loop gives " + run() + " and the engine " + engine);
            }
        }

        double run() {
            return PlainAnnuityLoop.modifiedCte(Books.ASSUMPTIONS, policies, requireNonNull(paths.get(Books.EQUITY)));
        }
    }

    @Override
    public List<Comparison> comparisons() {
        return List.of(
                new Comparison(
                        "c3",
                        UNIT,
                        List.of(
                                new Contender.NumPy("c3.py"),
                                new Contender.Jmh("plain Java", getClass(), "plainLoop"),
                                new Contender.Native("rollup.c", 1),
                                new Contender.Native("rollup.c", 2)),
                        List.of(engine("rbc, 1 thread", "rollup", 1), engine("rbc, 2 threads", "rollup", 2))),
                new Comparison(
                        "c3-withdrawal",
                        UNIT,
                        List.of(new Contender.Native("withdrawal.c", 1), new Contender.Native("withdrawal.c", 2)),
                        List.of(withdrawals("rbc, 1 thread", 1), withdrawals("rbc, 2 threads", 2))),
                new Comparison(
                        "c3-books",
                        UNIT,
                        List.of(),
                        List.of(
                                engine("living benefits, 1 thread", "living", 1),
                                engine("ratchet, 1 thread", "ratchet", 1),
                                engine("roll-up in four funds, 1 thread", "funds", 1))));
    }

    private Contender engine(String label, String book, int threads) {
        return new Contender.Jmh(
                label, getClass(), "blockKernel", Map.of("book", book, "threads", Integer.toString(threads)));
    }

    @Benchmark
    public double blockKernel(Job job) {
        return job.model
                .simulate(job.policies, LocalRunner.of(job.threads))
                .modifiedCte()
                .value();
    }

    private Contender withdrawals(String label, int threads) {
        return new Contender.Jmh(label, getClass(), "withdrawalBook", Map.of("threads", Integer.toString(threads)));
    }

    @Benchmark
    @OperationsPerInvocation(C_POLICIES * C_SCENARIOS * Books.MONTHS)
    public double withdrawalBook(WithdrawalJob job) {
        return job.model
                .simulate(job.policies, LocalRunner.of(job.threads))
                .modifiedCte()
                .value();
    }

    @Benchmark
    public double plainLoop(PlainJob job) {
        return job.run();
    }

    /** Each fund's scenarios. */
    private static Map<String, List<double[]>> paths(String book, int scenarios) {
        FundScenarios generated = Books.funds(book).scenarios(Simulation.of(scenarios), Books.MONTHS);
        Map<String, List<double[]>> paths = new LinkedHashMap<>();
        for (int scenario = 0; scenario < scenarios; scenario++) {
            double[][] factors = generated.scenario(scenario);
            for (int fund = 0; fund < factors.length; fund++) {
                paths.computeIfAbsent(generated.funds().get(fund), unused -> new ArrayList<>())
                        .add(factors[fund]);
            }
        }
        return paths;
    }

    static FundScenarios madeScenarios(String book) {
        return model(paths(book, SCENARIOS), SCENARIOS).scenarios();
    }

    private static C3Model model(Map<String, List<double[]>> paths, int scenarios) {
        Funds.Builder funds = Funds.builder();
        paths.forEach((fund, factors) -> funds.fund(fund, ImportedFund.ofMonthlyFactors(factors)));
        return C3Model.of(Books.ASSUMPTIONS, funds.build().scenarios(Simulation.of(scenarios), Books.MONTHS));
    }
}
