package dev.rbc.benchmarks.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.Vm21Terms;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.standard.StandardProjection;
import dev.rbc.simulation.LocalRunner;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What VM-21's prescribed run costs for each cohort, beside the company's run for each policy, on one thread. */
public final class PrescribedCost {
    private static final int POLICIES = 15;
    private static final int ROUNDS = 3;

    private PrescribedCost() {}

    /** Prints a row for each book. */
    public static void print() {
        System.out.println(
                "| book | cohorts a policy | company, ns a month | prescribed, ns a cohort's month | ratio |");
        System.out.println("| --- |" + " ---: |".repeat(4));
        List.of("rollup", "living", "withdrawal").forEach(PrescribedCost::print);
    }

    private static void print(String name) {
        Book book = Book.of(Books.book(name, POLICIES).policies().stream()
                .map(policy -> policy.toBuilder().taxQualified(false).build())
                .toList());
        FundScenarios scenarios = ProjectionBenchmark.madeScenarios(name);
        C3Assumptions company =
                Books.ASSUMPTIONS.toBuilder().rule(CapitalRule.VM21_STYLE).build();
        StandardProjection standard = StandardProjection.builder()
                .valuationDate(LocalDate.of(2026, 12, 31))
                .tenYearTreasury(0.04)
                .mortality(company.mortality())
                .build();
        C3Model alone = C3Model.of(company, scenarios);
        C3Model both = C3Model.of(
                company.toBuilder()
                        .vm21Terms(
                                Vm21Terms.builder().standardProjection(standard).build())
                        .build(),
                scenarios);
        int cohorts = book.policies().stream()
                .mapToInt(policy -> both.tracePrescribed(policy, 0).cohorts().size())
                .sum();

        // Ten times the policies, and the book's own time taken off, leave out what does not grow with the book.
        Book larger = Books.book(name, 11 * POLICIES);
        double[] companyTimes = new double[ROUNDS];
        double[] prescribedTimes = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            double own = nanoseconds(alone, book);
            companyTimes[round] = (nanoseconds(alone, larger) - own) / (10 * POLICIES);
            prescribedTimes[round] = (nanoseconds(both, book) - own) / cohorts;
        }
        double months = (double) scenarios.scenarios() * Books.MONTHS;
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.2f | %.2f | %.2f |%n",
                name,
                (double) cohorts / POLICIES,
                median(companyTimes) / months,
                median(prescribedTimes) / months,
                median(prescribedTimes) / median(companyTimes));
    }

    private static double nanoseconds(C3Model model, Book book) {
        long start = System.nanoTime();
        model.simulate(book, LocalRunner.of(1));
        return (double) (System.nanoTime() - start);
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
