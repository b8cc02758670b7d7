package dev.rbc.benchmarks;

import dev.rbc.benchmarks.annuity.Books;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.Screening;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.LocalRunner;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** The time from a mixed book in memory to its capital, with and without screening. Each run has a cold JVM. */
public final class TimeToAnswer {
    private static final int THREADS = 2;
    private static final int POLICIES = 100_000;
    private static final int SCENARIOS = 10_000;
    private static final int QUICK_DIVISOR = 10;

    private record Run(double seconds, double peakMegabytes, double whole, double tailMeasure, double policyMonths) {}

    private TimeToAnswer() {}

    static void print(List<String> options, List<String> flags)
            throws IOException, InterruptedException, RunnerException {
        if (options.contains("million")) {
            printSizes(flags);
        } else {
            printRules(options.contains("--quick"), flags);
        }
    }

    private static void printRules(boolean quick, List<String> flags)
            throws IOException, InterruptedException, RunnerException {
        double nativeNanoseconds = Programs.hasGcc()
                ? new Timer(3, false, List.of())
                        .time(new Contender.Native("withdrawal.c", THREADS))
                        .get(1)
                : Double.NaN;
        System.out.printf(
                Locale.ROOT,
                "%,d policies by %,d scenarios on two threads. C's time is withdrawal.c's for as many months.%n%s%n",
                POLICIES,
                SCENARIOS,
                quick ? "The unscreened time is ten times that of a tenth of the scenarios.\n" : "");
        System.out.println(
                "| rule | unscreened, s | screened, s | whole scenarios | times unscreened | times C | gap in the tail measure |");
        System.out.println("| --- |" + " ---: |".repeat(6));
        for (CapitalRule rule : CapitalRule.values()) {
            int divisor = quick ? QUICK_DIVISOR : 1;
            Run full = fork(rule, false, POLICIES, SCENARIOS / divisor, flags);
            Run screened = fork(rule, true, POLICIES, SCENARIOS, flags);
            double nativeSeconds = nativeNanoseconds * screened.policyMonths() * SCENARIOS / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %,.0f | %.1f | %s | %s |%n",
                    rule.title(),
                    divisor * full.seconds(),
                    screened.seconds(),
                    screened.whole(),
                    divisor * full.seconds() / screened.seconds(),
                    Double.isNaN(nativeSeconds)
                            ? ""
                            : String.format(Locale.ROOT, "%.1f", nativeSeconds / screened.seconds()),
                    quick
                            ? ""
                            : String.format(
                                    Locale.ROOT, "%.0e", Math.abs(screened.tailMeasure() / full.tailMeasure() - 1)));
        }
    }

    private static void printSizes(List<String> flags) throws IOException, InterruptedException {
        System.out.printf("1,000 scenarios under VM-21 on two threads.%n%n");
        System.out.println("| policies | screening | seconds | peak heap, MB | whole scenarios | CTE 98 |");
        System.out.println("| ---: | --- |" + " ---: |".repeat(4));
        for (int policies : List.of(POLICIES, 10 * POLICIES)) {
            for (boolean screening : List.of(false, true)) {
                Run run = fork(CapitalRule.VM21_STYLE, screening, policies, 1000, flags);
                System.out.printf(
                        Locale.ROOT,
                        "| %,d | %s | %.1f | %,.0f | %,.0f | %,.0f |%n",
                        policies,
                        screening ? "yes" : "no",
                        run.seconds(),
                        run.peakMegabytes(),
                        run.whole(),
                        run.tailMeasure());
            }
        }
    }

    private static Run fork(CapitalRule rule, boolean screening, int policies, int scenarios, List<String> flags)
            throws IOException, InterruptedException {
        List<String> command = ColdJvm.command(
                flags, 32, TimeToAnswer.class, rule.name(), "" + screening, "" + policies, "" + scenarios);
        List<String> lines = Programs.run(command, THREADS).output().lines().toList();
        double[] figures = Arrays.stream(lines.get(lines.size() - 1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Run(figures[0], figures[1], figures[2], figures[3], figures[4]);
    }

    /** Runs a rule, screened or not, on a number of policies and of scenarios, and prints the figures of its row. */
    public static void main(String[] arguments) {
        Book book = Books.mixed(Integer.parseInt(arguments[2]));
        int scenarios = Integer.parseInt(arguments[3]);
        long start = System.nanoTime();
        C3Model model =
                Books.mixedModel(CapitalRule.valueOf(arguments[0]), Boolean.parseBoolean(arguments[1]), scenarios);
        C3Result result = model.simulate(book, LocalRunner.of(THREADS));
        double seconds = (System.nanoTime() - start) / 1e9;
        long peak = ColdJvm.peakHeapMegabytes();
        long months = book.policies().stream()
                .mapToLong(policy -> Math.min(
                        model.assumptions().months(), 12 * (policy.product().maturityAge() - policy.age())))
                .sum();
        int whole = result.screening().map(Screening::wholeScenarios).orElse(scenarios);
        System.out.println(
                seconds + " " + peak + " " + whole + " " + result.tailMeasure().value() + " " + months);
    }
}
