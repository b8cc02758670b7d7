package dev.rbc.spark.job;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Runner;
import dev.rbc.spark.SparkBook;
import dev.rbc.spark.SparkBookReader;
import dev.rbc.spark.SparkC3Model;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.annuity.InForce;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;

/** A study's {@code policies: {parquet: PATH}} or {@code {csv: PATH}}, which the executors read for themselves. */
record ClusterInForce(
        Supplier<SparkSession> spark, Function<SparkBookReader, SparkBook> reading, Consumer<String> notes)
        implements InForce {
    private static final String PARQUET = "parquet";
    private static final String CSV = "csv";
    private static final Pattern ABSOLUTE = Pattern.compile("(?:[A-Za-z][A-Za-z0-9+.-]*:)?/.*");

    static InForce read(Value policies, Supplier<SparkSession> spark) {
        if (!policies.isSection()
                || !(policies.section().has(PARQUET) || policies.section().has(CSV))) {
            return InForce.inFile(policies);
        }
        Section keys = policies.section();
        return new ClusterInForce(spark, keys.has(PARQUET) ? parquet(keys) : csv(keys), keys.study()::note);
    }

    private static Function<SparkBookReader, SparkBook> parquet(Section keys) {
        String path = path(keys.get(PARQUET));
        return reader -> reader.readParquet(path);
    }

    private static Function<SparkBookReader, SparkBook> csv(Section keys) {
        String path = path(keys.get(CSV));
        Function<SparkBookReader, SparkBookReader> settings = Function.identity();
        for (String key : TableSource.SETTINGS) {
            if (keys.has(key)) {
                String value = keys.text(key);
                keys.build(() -> TableSource.of(Path.of("")).with(key, value));
                settings = settings.andThen(reader -> reader.withCsvSetting(key, value));
            }
        }
        return settings.andThen(reader -> reader.readCsv(path));
    }

    /** Spark would take a relative path from its own folder, where every other path is taken from the study's. */
    private static String path(Value value) {
        String path = value.text();
        if (!ABSOLUTE.matcher(path).matches()) {
            value.fault("must be an absolute path or a URI that every executor can read, but was '" + path + "'");
        }
        return path;
    }

    @Override
    public Book book(PolicyFile file) {
        throw new InvalidInputException("policies", "must be a file for a trace; put the policies to be traced in one");
    }

    @Override
    public Opened open(PolicyFile file) {
        SparkBook book = reading.apply(SparkBookReader.of(spark.get(), file));
        book.notes().forEach(notes);
        return new OnCluster(book);
    }

    private record OnCluster(SparkBook book) implements Opened {
        @Override
        public C3Assumptions toRunOff(C3Assumptions assumptions) {
            return SparkC3Model.toRunOff(assumptions, book);
        }

        @Override
        public C3Result simulate(C3Model model, Runner runner) {
            return SparkC3Model.of(model).simulate(book);
        }

        @Override
        public void close() {
            book.close();
        }
    }
}
