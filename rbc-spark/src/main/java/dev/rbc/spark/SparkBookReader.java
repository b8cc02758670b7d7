package dev.rbc.spark;

import static dev.rbc.checks.Checks.check;

import com.google.common.base.Throwables;
import dev.rbc.checks.Interruption;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Reads policies onto a cluster, with the columns, spellings and checks of a {@link PolicyFile}. Each method reads the
 * whole input before it returns, and throws {@link InvalidInputException} with the first 20 faults. An id that is repeated
 * anywhere is one. Immutable and thread-safe.
 */
public final class SparkBookReader {
    private static final int USUAL_POLICIES_PER_PART = 20_000;
    private static final int MOST_POLICIES_PER_PART = 1_000_000;

    private final SparkSession spark;
    private final PolicyFile file;
    private final int policiesPerPart;
    private final Map<String, String> settings;

    private SparkBookReader(SparkSession spark, PolicyFile file, int policiesPerPart, Map<String, String> settings) {
        check().present("spark", spark)
                .present("file", file)
                .between("policiesPerPart", policiesPerPart, 1, MOST_POLICIES_PER_PART)
                .orThrow();
        this.spark = spark;
        this.file = file;
        this.policiesPerPart = policiesPerPart;
        this.settings = settings;
    }

    /** A reader of policies of the products and funds that {@code file} knows. */
    public static SparkBookReader of(SparkSession spark, PolicyFile file) {
        return new SparkBookReader(spark, file, USUAL_POLICIES_PER_PART, Map.of());
    }

    /**
     * The average size of a part, up to a million; 20,000 by default. It sets the order in which policies are added, and so
     * can move the last bits of a result. The input's own order and partitions cannot.
     */
    public SparkBookReader withPoliciesPerPart(int policiesPerPart) {
        return new SparkBookReader(spark, file, policiesPerPart, settings);
    }

    /** A setting for {@link #readCsv}, as {@link TableSource#with} takes it, such as {@code ("decimal_mark", "comma")}. */
    public SparkBookReader withCsvSetting(String key, String value) {
        // Tried now, so that a bad setting is refused here and not on an executor.
        TableSource.of(Path.of("")).with(key, value);
        Map<String, String> more = new HashMap<>(settings);
        more.put(key, value);
        return new SparkBookReader(spark, file, policiesPerPart, Map.copyOf(more));
    }

    /** A row for each policy. A cell is a number, text with a decimal point, or null for a blank. */
    public SparkBook read(Dataset<Row> rows) {
        check().present("rows", rows).orThrow();
        return book(RowSource.ofDataset(file, rows));
    }

    /** A Parquet file, folder or glob. Where files differ in their columns, a missing column is blank. */
    public SparkBook readParquet(String path) {
        check().present("path", path).orThrow();
        return book(RowSource.ofFiles(file, path, parquet(path)));
    }

    /**
     * A text file, folder or glob, each file of which is read just as {@link PolicyFile#read} would, after any compression
     * that its name shows is undone. One task reads each file.
     */
    public SparkBook readCsv(String path) {
        check().present("path", path).orThrow();
        var hadoop = new SerializableConfiguration(spark.sessionState().newHadoopConf());
        return book(new FileSource(file, settings, hadoop).read(Cluster.of(spark), path));
    }

    private Dataset<Row> parquet(String path) {
        try {
            // Spark would otherwise take the columns of one file, and may be set to pass over a file that it cannot
            // read.
            return spark.read()
                    .option("mergeSchema", true)
                    .option("ignoreCorruptFiles", false)
                    .option("ignoreMissingFiles", false)
                    .parquet(path);
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            Interruption.stopIfInterrupted();
            String reason = String.valueOf(Throwables.getRootCause(e).getMessage());
            var refusal = new InvalidInputException(
                    path,
                    "cannot be read as Parquet: " + reason.lines().findFirst().orElse(""));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private SparkBook book(Source source) {
        return SparkBook.of(Cluster.of(spark), source, policiesPerPart);
    }
}
