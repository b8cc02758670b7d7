package dev.rbc.spark;

import com.google.common.base.Throwables;
import dev.rbc.checks.Interruption;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The Parquet files of a path. Spark refuses them all if it cannot read one column, so their columns are taken from
 * their footers, and Spark is asked only for those that are needed.
 */
final class ParquetFiles {
    private static final String PLACEHOLDER = "rbc placeholder";
    private static final String NANOS_AS_LONG = "spark.sql.legacy.parquet.nanosAsLong";

    private final SparkSession spark;
    private final String path;

    /** By name in lower case, as Spark matches them: each different form of the column, and a file that has it. */
    private final Map<String, Map<ParquetColumn, String>> columns = new LinkedHashMap<>();

    /** Those that the names of folders give, as {@code product=rollup} does. */
    private final List<String> partitionColumns;

    private record Footer(String file, List<ParquetColumn> columns) implements Serializable {}

    ParquetFiles(SparkSession spark, String path) {
        this.spark = spark;
        this.path = path;
        Dataset<Row> listing = open(spark, new StructType().add(PLACEHOLDER, DataTypes.StringType));
        partitionColumns = Arrays.stream(listing.columns()).skip(1).toList();
        List<String> files = Arrays.stream(orRefuse(listing::inputFiles))
                .filter(file -> !new Path(URI.create(file)).getName().startsWith("_"))
                .sorted()
                .toList();
        if (files.isEmpty()) {
            throw new InvalidInputException(path, "cannot be read as Parquet: it names no file");
        }
        for (Footer footer : footers(files)) {
            footer.columns().stream()
                    .filter(column -> partitionColumns.stream().noneMatch(column.name()::equalsIgnoreCase))
                    .forEach(column -> columns.computeIfAbsent(key(column.name()), name -> new LinkedHashMap<>())
                            .putIfAbsent(column, footer.file()));
        }
    }

    /** The name of each column that any file has. */
    List<String> headers() {
        List<String> headers = new ArrayList<>();
        columns.values()
                .forEach(forms -> headers.add(forms.keySet().iterator().next().name()));
        headers.addAll(partitionColumns);
        return headers;
    }

    /** Each row's cells in these of the {@link #headers}, then its file and its index there. */
    Dataset<Row> read(List<String> needed) {
        Map<String, ParquetColumn> stored = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>();
        needed.stream()
                .filter(header -> !partitionColumns.contains(header))
                .forEach(header -> stored.put(header, common(header, faults)));
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        StructType schema = new StructType(stored.entrySet().stream()
                .map(column -> DataTypes.createStructField(
                        column.getKey(), column.getValue().type(), true))
                .toArray(StructField[]::new));
        boolean nanos = stored.values().stream().anyMatch(column -> column.nanos() != ParquetColumn.Nanos.NO);
        Dataset<Row> rows = open(nanos ? withNanosAsIntegers() : spark, schema);
        List<Column> cells = new ArrayList<>();
        for (String header : needed) {
            Column read = functions.col("`" + header.replace("`", "``") + "`");
            ParquetColumn column = stored.get(header);
            cells.add(column == null ? read : column.values(read));
        }
        Column metadata = rows.metadataColumn("_metadata");
        cells.add(metadata.getField("file_path"));
        cells.add(metadata.getField("row_index"));
        return rows.select(cells.toArray(Column[]::new));
    }

    private ParquetColumn common(String header, List<Fault> faults) {
        Map<ParquetColumn, String> forms = columns.getOrDefault(key(header), Map.of());
        ParquetColumn common = forms.keySet().iterator().next();
        for (ParquetColumn form : forms.keySet()) {
            ParquetColumn both = common.with(form);
            if (both == null) {
                String problem = form.type() == null
                        ? "is stored as " + form.stored() + ", which cannot be read; store it as text, a number or a"
                                + " date, or add it to ignore_columns if it is not needed"
                        : "is stored as " + form.stored() + ", but as " + common.stored() + " in " + forms.get(common)
                                + "; give it one type in every file";
                faults.add(new Fault(forms.get(form) + ", column '" + header + "'", problem));
                break;
            }
            common = both;
        }
        return common;
    }

    /** The setting belongs to a session, and the caller's must not change. */
    private SparkSession withNanosAsIntegers() {
        SparkSession copy = ((org.apache.spark.sql.classic.SparkSession) spark).cloneSession();
        copy.conf().set(NANOS_AS_LONG, true);
        return copy;
    }

    private List<Footer> footers(List<String> files) {
        Cluster cluster = Cluster.of(spark);
        var hadoop = new SerializableConfiguration(spark.sessionState().newHadoopConf());
        String name = path;
        return cluster.collect(cluster.context()
                .parallelize(files, Math.min(files.size(), cluster.usualTasks()))
                .map(file -> Packed.attempt(() -> footer(name, file, hadoop))));
    }

    private static Footer footer(String path, String file, SerializableConfiguration hadoop) {
        try (var reader =
                ParquetFileReader.open(HadoopInputFile.fromPath(new Path(URI.create(file)), hadoop.value()))) {
            return new Footer(
                    file,
                    reader.getFileMetaData().getSchema().getFields().stream()
                            .map(ParquetColumn::of)
                            .toList());
        } catch (IOException | RuntimeException e) {
            throw refusal(path, e);
        }
    }

    private Dataset<Row> open(SparkSession session, StructType schema) {
        // Spark may be set to pass over a file that it cannot read.
        return orRefuse(() -> session.read()
                .schema(schema)
                .option("ignoreCorruptFiles", false)
                .option("ignoreMissingFiles", false)
                .parquet(path));
    }

    private <T> T orRefuse(Supplier<T> work) {
        try {
            return work.get();
        } catch (Exception e) { // Spark throws checked exceptions that it does not declare.
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            Interruption.stopIfInterrupted();
            throw refusal(path, e);
        }
    }

    private static InvalidInputException refusal(String path, Exception cause) {
        String reason = String.valueOf(Throwables.getRootCause(cause).getMessage());
        var refusal = new InvalidInputException(
                path, "cannot be read as Parquet: " + reason.lines().findFirst().orElse(""));
        refusal.initCause(cause);
        return refusal;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
