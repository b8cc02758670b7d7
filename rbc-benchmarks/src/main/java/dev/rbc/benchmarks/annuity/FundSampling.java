package dev.rbc.benchmarks.annuity;

import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.projection.Book;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** What Sobol sampling of fund scenarios saves on a book's tail measure, judged by its spread over seeds. */
public final class FundSampling {
    private static final int SEEDS = 200;
    private static final int SCENARIOS = 4096;
    private static final int POLICIES = 20;

    private record Runs(List<Estimate> estimates, double seconds) {
        double mean() {
            return estimates.stream().mapToDouble(Estimate::value).average().orElseThrow();
        }

        double variance() {
            double mean = mean();
            return estimates.stream()
                            .mapToDouble(each -> (each.value() - mean) * (each.value() - mean))
                            .sum()
                    / (SEEDS - 1);
        }

        double percentCovering(double truth) {
            long covering = estimates.stream()
                    .filter(each -> each.low() <= truth && truth <= each.high())
                    .count();
            return 100.0 * covering / SEEDS;
        }
    }

    private FundSampling() {}

    /** Prints a row for each of two books and two tail measures. */
    public static void print() {
        System.out.printf(
                Locale.ROOT,
                "%n%d policies by %,d scenarios, on %d seeds. The truth is the mean of all the runs.%n%n",
                POLICIES,
                SCENARIOS,
                SEEDS);
        System.out.println(
                "| book | rule | plain variance over Sobol's | Sobol's time over plain | plain covers | Sobol covers |");
        System.out.println("| --- | --- |" + " ---: |".repeat(4));
        List.of("rollup", "mixed").forEach(FundSampling::print);
    }

    private static void print(String book) {
        for (CapitalRule rule : List.of(CapitalRule.PROPOSAL_2002, CapitalRule.VM21_STYLE)) {
            Runs plain = run(book, rule, Sampling.PLAIN);
            Runs sobol = run(book, rule, Sampling.SOBOL);
            double truth = (plain.mean() + sobol.mean()) / 2;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1f | %.2f | %.1f%% | %.1f%% |%n",
                    book,
                    rule.title(),
                    plain.variance() / sobol.variance(),
                    sobol.seconds() / plain.seconds(),
                    plain.percentCovering(truth),
                    sobol.percentCovering(truth));
        }
    }

    private static Runs run(String name, CapitalRule rule, Sampling sampling) {
        Book book = name.equals("mixed") ? Books.mixed(POLICIES) : Books.book(name, POLICIES);
        long start = System.nanoTime();
        List<Estimate> estimates = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> Simulation.of(SCENARIOS).withSeed(seed).withSampling(sampling))
                .map(simulation -> C3Model.of(
                                Books.ASSUMPTIONS.toBuilder().rule(rule).build(),
                                Books.funds(name).scenarios(simulation, Books.MONTHS))
                        .simulate(book)
                        .tailMeasure())
                .toList();
        return new Runs(estimates, (System.nanoTime() - start) / 1e9);
    }
}
