package dev.rbc.spark.job;

import dev.rbc.c3.capital.BookRunner;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.PolicyRows;
import dev.rbc.io.table.TableSource;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.spark.SparkBook;
import dev.rbc.spark.SparkBookReader;
import dev.rbc.spark.SparkC3Model;
import dev.rbc.study.keys.Checked;
import dev.rbc.study.keys.Section;
import dev.rbc.study.keys.StudyFile;
import dev.rbc.study.keys.Value;
import dev.rbc.study.kinds.annuity.InForce;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;

/** A study's {@code policies: {parquet: PATH}} or {@code {csv: PATH}}, which the executors read for themselves. */
record ClusterInForce(Supplier<SparkSession> spark, Function<SparkBookReader, SparkBook> reading, StudyFile study)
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
        boolean parquet = keys.has(PARQUET);
        String path = path(keys.get(parquet ? PARQUET : CSV));
        Checked<Map<String, String>> settings = policies.tableSettings();
        TableSource.SETTINGS.stream()
                .filter(key -> parquet && keys.has(key) && !PolicyRows.SETTINGS.contains(key))
                .forEach(key -> keys.fault(key, "has no use for Parquet"));
        return new ClusterInForce(
                spark,
                plain -> {
                    SparkBookReader reader = plain;
                    for (Map.Entry<String, String> setting : settings.get().entrySet()) {
                        reader = reader.withSetting(setting.getKey(), setting.getValue());
                    }
                    return parquet ? reader.readParquet(path) : reader.readCsv(path);
                },
                keys.study());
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
        Supplier<SparkBook> read = () -> reading.apply(SparkBookReader.of(spark.get(), file));
        OnCluster opened = new OnCluster(read);
        opened.book.notes().forEach(study::note);
        opened.book.tables().forEach(study::report);
        return opened;
    }

    /** A report may ask for more after the run has freed the book, which is then read again. */
    private static final class OnCluster implements Opened, BookRunner {
        private final Supplier<SparkBook> read;
        private final SparkBook book;
        private volatile boolean closed;

        OnCluster(Supplier<SparkBook> read) {
            this.read = read;
            book = read.get();
        }

        @Override
        public BookRunner on(Runner runner) {
            return this;
        }

        @Override
        public <T> List<T> run(ScenarioRange range, long bytesPerScenario, Task<T> task, Addition<T> addition) {
            if (!closed) {
                return SparkC3Model.runner(book).run(range, bytesPerScenario, task, addition);
            }
            try (SparkBook again = read.get()) {
                return SparkC3Model.runner(again).run(range, bytesPerScenario, task, addition);
            }
        }

        @Override
        public void close() {
            closed = true;
            book.close();
        }
    }
}
