package dev.rbc.spark.job;

import com.google.common.collect.ImmutableList;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.diltc.model.DiLtcAssumptions;
import dev.rbc.diltc.model.DiLtcModel;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.Simulation;
import dev.rbc.spark.SparkBook;
import dev.rbc.spark.SparkBookReader;
import dev.rbc.spark.SparkC3Model;
import dev.rbc.spark.SparkRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.spark.sql.SparkSession;

/**
 * Times Spark beside a local run in the same JVM, which has a thread for each processor. Its one argument scales
 * the work. The book is written to the driver's temporary folder, so the executors must be on the driver's machine.
 */
public final class Overhead {
    private static final int ROUNDS = 3;
    private static final int MONTHS = 360;

    private final SparkSession spark;
    private final Runner local = LocalRunner.onAllProcessors();

    private Overhead(SparkSession spark) {
        this.spark = spark;
    }

    /** Prints the table. */
    public static void main(String[] arguments) throws IOException {
        double scale = arguments.length == 0 ? 1 : Double.parseDouble(arguments[0]);
        long start = System.nanoTime();
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            System.out.printf(
                    Locale.ROOT,
                    "Spark %s on %s started in %.1f s. Java %s, %d local threads. Median of %d, after one to warm up.%n%n",
                    spark.version(),
                    spark.sparkContext().master(),
                    (System.nanoTime() - start) / 1e9,
                    Runtime.version(),
                    Runtime.getRuntime().availableProcessors(),
                    ROUNDS);
            System.out.printf("%-46s %8s %8s %6s%n", "", "local s", "Spark s", "ratio");
            Overhead overhead = new Overhead(spark);
            overhead.diLtc(1000);
            overhead.diLtc(Math.round(10_000_000 * scale));
            overhead.projection((int) Math.round(40_000 * scale), 1000);
        }
    }

    private void diLtc(long scenarios) {
        DiLtcModel model = DiLtcModel.of(DiLtcAssumptions.ltc2003());
        ToDoubleFunction<Runner> surplus =
                runner -> model.simulate(Simulation.of(scenarios).withRunner(runner))
                        .requiredSurplus(0.05)
                        .value();
        compare(
                "DI/LTC, " + scenarios + " scenarios",
                () -> surplus.applyAsDouble(local),
                () -> surplus.applyAsDouble(SparkRunner.of(spark)));
    }

    private void projection(int policies, int scenarios) throws IOException {
        List<Product> products = List.of(Product.builder()
                .name("rollup")
                .charges(0.02)
                .revenue(0.005)
                .lapseRate(0.05)
                .maturityAge(95)
                .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
                .build());
        Funds funds = Funds.of("equity", RegimeSwitchingLognormal.academy2005());
        C3Model model = C3Model.of(
                C3Assumptions.builder()
                        .mortality(Mortality.makeham(0.00022, 2.7e-6, 1.124))
                        .months(MONTHS)
                        .interestRate(0.04)
                        .taxRate(0.21)
                        .build(),
                funds.scenarios(Simulation.of(scenarios), MONTHS));
        Book book = Book.of(
                ImmutableList.copyOf(SyntheticBook.of(products, funds, 1).policies(policies)));
        DoubleSupplier locally = () -> model.simulate(book, local).capital().value();
        String size = policies + " x " + scenarios;
        compare(
                "Projection, " + size + ", book broadcast",
                locally,
                () -> model.simulate(book, SparkRunner.of(spark)).capital().value());

        PolicyFile file = PolicyFile.of(products, funds.names());
        SparkBookReader reader = SparkBookReader.of(spark, file);
        Path csv = Files.createTempFile("rbc-overhead", ".csv");
        try {
            file.write(csv, book.policies());
            try (SparkBook parts = reader.readCsv("file:" + csv)) {
                compare(
                        "Projection, " + size + ", book in parts",
                        locally,
                        () -> SparkC3Model.of(model).simulate(parts).capital().value());
            }
            compare(
                    "Reading " + policies + " policies from CSV",
                    () -> Book.of(file.read(TableSource.of(csv))).policies().size(),
                    () -> {
                        try (SparkBook parts = reader.readCsv("file:" + csv)) {
                            return (double) parts.policies();
                        }
                    });
        } finally {
            Files.delete(csv);
        }
    }

    /** The two take turns, so that a change in the machine's load falls on both. */
    private static void compare(String name, DoubleSupplier local, DoubleSupplier spark) {
        double expected = local.getAsDouble();
        seconds(spark, expected);
        double[] here = new double[ROUNDS];
        double[] there = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            here[round] = seconds(local, expected);
            there[round] = seconds(spark, expected);
        }
        System.out.printf(
                Locale.ROOT,
                "%-46s %8.3f %8.3f %6.2f%n",
                name,
                median(here),
                median(there),
                median(there) / median(here));
    }

    private static double seconds(DoubleSupplier work, double expected) {
        long start = System.nanoTime();
        double actual = work.getAsDouble();
        if (!(Math.abs(actual - expected) <= 1e-12 * Math.abs(expected))) {
            throw new IllegalStateException("a run gave " + actual + ", but the first local run gave " + expected);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[ROUNDS / 2];
    }
}
