package dev.rbc.spark;

import static dev.rbc.checks.Checks.check;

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
    private final Map<String, String> csvSettings;

    private SparkBookReader(
            SparkSession spark,
            PolicyFile file,
            int policiesPerPart,
            Map<String, String> settings,
            Map<String, String> csvSettings) {
        check().present("spark", spark)
                .present("file", file)
                .between("policiesPerPart", policiesPerPart, 1, MOST_POLICIES_PER_PART)
                .orThrow();
        this.spark = spark;
        this.file = file;
        this.policiesPerPart = policiesPerPart;
        this.settings = settings;
        this.csvSettings = csvSettings;
    }

    /** A reader of policies of the products and funds that {@code file} knows. */
    public static SparkBookReader of(SparkSession spark, PolicyFile file) {
        return new SparkBookReader(spark, file, USUAL_POLICIES_PER_PART, Map.of(), Map.of());
    }

    /**
     * The average size of a part, up to a million; 20,000 by default. It sets the order in which policies are added, and so
     * can move the last bits of a result. The input's own order and partitions cannot.
     */
    public SparkBookReader withPoliciesPerPart(int policiesPerPart) {
        return new SparkBookReader(spark, file, policiesPerPart, settings, csvSettings);
    }

    /** A setting for {@link #readCsv}, as {@link TableSource#with} takes it, such as {@code ("decimal_mark", "comma")}. */
    public SparkBookReader withCsvSetting(String key, String value) {
        return new SparkBookReader(spark, file, policiesPerPart, settings, added(csvSettings, key, value));
    }

    /**
     * A setting for every way of reading, such as {@code ("ignore_columns", "agent")}.
     *
     * @param key one of {@link TableSource#SETTINGS}. {@link #read} and {@link #readParquet} refuse any but those of
     *     {@link dev.rbc.io.policy.PolicyRows#SETTINGS}
     * @param value as {@link TableSource#with} takes it
     * @throws InvalidInputException if the key or the value is not known
     * @since 0.2
     */
    public SparkBookReader withSetting(String key, String value) {
        return new SparkBookReader(
                spark, file, policiesPerPart, added(settings, key, value), added(csvSettings, key, value));
    }

    private static Map<String, String> added(Map<String, String> settings, String key, String value) {
        // Tried now, so that a bad setting is refused here and not on an executor.
        TableSource.of(Path.of("")).with(key, value);
        Map<String, String> more = new HashMap<>(settings);
        more.put(key, value);
        return Map.copyOf(more);
    }

    /** A row for each policy. A cell is a number, a date or time, text as a file would have it, or null for a blank. */
    public SparkBook read(Dataset<Row> rows) {
        check().present("rows", rows).orThrow();
        return book(RowSource.ofDataset(file, settings, rows));
    }

    /** A Parquet file, folder or glob. Where files differ in their columns, a missing column is blank. A column that is not used may be of any type. */
    public SparkBook readParquet(String path) {
        check().present("path", path).orThrow();
        return book(RowSource.ofFiles(file, settings, path, new ParquetFiles(spark, path)));
    }

    /**
     * A text file, folder or glob, each file of which is read just as {@link PolicyFile#read} would, after any compression
     * that its name shows is undone. One task reads each file.
     */
    public SparkBook readCsv(String path) {
        check().present("path", path).orThrow();
        var hadoop = new SerializableConfiguration(spark.sessionState().newHadoopConf());
        return book(new FileSource(file, csvSettings, hadoop).read(Cluster.of(spark), path));
    }

    private SparkBook book(Source source) {
        return SparkBook.of(Cluster.of(spark), source, policiesPerPart);
    }
}
