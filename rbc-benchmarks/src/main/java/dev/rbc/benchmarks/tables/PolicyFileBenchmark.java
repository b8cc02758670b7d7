package dev.rbc.benchmarks.tables;

import dev.rbc.benchmarks.Comparison;
import dev.rbc.benchmarks.ComparisonSource;
import dev.rbc.benchmarks.Contender;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.SyntheticBook;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** From a CSV file to a list of checked policies. Equal times for a row at both sizes show that reading is linear. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PolicyFileBenchmark implements ComparisonSource {
    private static final int SMALL = 100_000;
    private static final int LARGE = 1_000_000;
    private static final Funds FUNDS = Funds.of("equity", RegimeSwitchingLognormal.academy2005());
    private static final List<Product> PRODUCTS = List.of(Product.builder()
            .name("rollup")
            .charges(0.02)
            .maturityAge(95)
            .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
            .build());
    private static final PolicyFile FILE = PolicyFile.of(PRODUCTS, FUNDS.names());

    @Override
    public List<Comparison> comparisons() {
        return List.of(new Comparison(
                "policy-file",
                "row",
                List.of(),
                List.of(
                        new Contender.Jmh("rbc, 100,000 rows", getClass(), "hundredThousandRows"),
                        new Contender.Jmh("rbc, 1,000,000 rows", getClass(), "millionRows"))));
    }

    @Benchmark
    @OperationsPerInvocation(SMALL)
    public List<Policy> hundredThousandRows(SmallBook book) {
        return book.read();
    }

    @Benchmark
    @OperationsPerInvocation(LARGE)
    public List<Policy> millionRows(LargeBook book) {
        return book.read();
    }

    /** A synthetic book in a temporary file. */
    @State(Scope.Benchmark)
    public abstract static class Book {
        private Path path = Path.of("");

        abstract int rows();

        @Setup
        public void write() throws IOException {
            path = Files.createTempFile("policies", ".csv");
            FILE.write(path, SyntheticBook.of(PRODUCTS, FUNDS, 1).policies(rows()));
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(path);
        }

        List<Policy> read() {
            return FILE.read(TableSource.of(path));
        }
    }

    /** 100,000 policies. */
    public static class SmallBook extends Book {
        @Override
        int rows() {
            return SMALL;
        }
    }

    /** A million policies. */
    public static class LargeBook extends Book {
        @Override
        int rows() {
            return LARGE;
        }
    }
}
