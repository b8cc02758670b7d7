package dev.rbc.spark;

import com.google.common.base.Ascii;
import com.google.common.collect.AbstractIterator;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.policy.PolicyRows;
import dev.rbc.io.table.TableReading;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a Dataset with the in-force file's own row parser. Only the columns that it needs are fetched.
 *
 * @param inFiles whether each row ends with its file and its index in that file
 */
record RowSource(PolicyFile file, List<String> headers, Map<String, String> settings, boolean inFiles)
        implements Serializable {
    private static final String DATASET = "the Dataset";
    private static final int LONGEST_QUOTE = 60;
    private static final long MICROS_PER_DAY = 86_400_000_000L;

    static Source ofDataset(PolicyFile file, Map<String, String> settings, Dataset<Row> rows) {
        List<String> headers = List.of(rows.columns());
        return new RowSource(file, headers, settings, false)
                .read(
                        DATASET,
                        needed -> byPosition(rows)
                                .select(IntStream.range(0, headers.size())
                                        .filter(position -> needed.contains(headers.get(position)))
                                        .mapToObj(position -> functions.col("c" + position))
                                        .toArray(Column[]::new)));
    }

    static Source ofFiles(PolicyFile file, Map<String, String> settings, String path, ParquetFiles files) {
        return new RowSource(file, files.headers(), settings, true).read(path, files::read);
    }

    static Column dayInUtc(Column time) {
        Column micros = functions.unix_micros(time);
        Column midnight = micros.minus(functions.pmod(micros, functions.lit(MICROS_PER_DAY)));
        return functions.date_from_unix_date(functions
                .call_function("div", midnight, functions.lit(MICROS_PER_DAY))
                .cast(DataTypes.IntegerType));
    }

    private Source read(String name, Function<List<String>, Dataset<Row>> fetch) {
        PolicyRows parser;
        try {
            // Made here too, so that a bad header is refused even if there are no rows.
            parser = file.rows(headers, settings);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(name + ":", fault.toString()))
                    .toList());
        }
        List<String> others = parser.unusedHeaders();
        JavaRDD<Packed<Batch>> batches = withDaysAsText(fetch.apply(parser.neededHeaders()))
                .javaRDD()
                .mapPartitionsWithIndex((partition, each) -> new Batches(this, partition, each), false);
        return new Source(
                name,
                batches,
                others.isEmpty()
                        ? List.of()
                        : List.of(name + ": these columns are not used: " + others
                                + "; once they are checked, list them in ignore_columns"),
                summaries -> List.of(reading(name, parser, summaries)));
    }

    private TableReading reading(String name, PolicyRows parser, List<Batch.Summary> summaries) {
        int read = summaries.stream().mapToInt(Batch.Summary::policies).sum();
        int leftOut = summaries.stream().mapToInt(Batch.Summary::leftOut).sum();
        Map<String, String> used = parser.usedHeaders();
        return new TableReading(
                name,
                "",
                0,
                0,
                read,
                used,
                headers.stream().filter(header -> !used.containsKey(header)).toList(),
                leftOut == 0 ? List.of() : List.of(String.format(Locale.ROOT, "left out %,d by the filter", leftOut)));
    }

    /** Names may be repeated, and may have dots and backticks. */
    private static Dataset<Row> byPosition(Dataset<Row> rows) {
        return rows.toDF(IntStream.range(0, rows.columns().length)
                .mapToObj(position -> "c" + position)
                .toArray(String[]::new));
    }

    private static Dataset<Row> withDaysAsText(Dataset<Row> rows) {
        Dataset<Row> placed = byPosition(rows);
        return placed.select(Arrays.stream(placed.schema().fields())
                .map(RowSource::dayAsText)
                .toArray(Column[]::new));
    }

    /** A date kept as an instant is at midnight either in UTC or in the session's zone, and must not slip a day. */
    private static Column dayAsText(StructField field) {
        Column cell = functions.col(field.name());
        Column day = cell.cast(DataTypes.DateType);
        if (field.dataType() instanceof TimestampType) {
            Column atMidnight = functions.unix_micros(cell).mod(MICROS_PER_DAY).equalTo(0);
            return functions.when(atMidnight, dayInUtc(cell)).otherwise(day).cast(DataTypes.StringType);
        }
        return field.dataType() instanceof DateType || field.dataType() instanceof TimestampNTZType
                ? day.cast(DataTypes.StringType)
                : cell;
    }

    /** The batches of one partition, up to the first that has a fault. */
    private static final class Batches extends AbstractIterator<Packed<Batch>> {
        private final RowSource source;
        private final PolicyRows parser;
        private final int[] positions;
        private final Iterator<Row> rows;
        private final List<Fault> faults = new ArrayList<>();
        private String table;
        private long rowNumber;

        Batches(RowSource source, int partition, Iterator<Row> rows) {
            this.source = source;
            this.rows = rows;
            parser = source.file.rows(source.headers, source.settings);
            List<String> needed = parser.neededHeaders();
            positions = IntStream.range(0, source.headers.size())
                    .filter(position -> needed.contains(source.headers.get(position)))
                    .toArray();
            table = DATASET + ", partition " + partition;
        }

        @Override
        protected @Nullable Packed<Batch> computeNext() {
            return rows.hasNext() && faults.isEmpty() ? Packed.attempt(this::nextBatch) : endOfData();
        }

        private Batch nextBatch() {
            List<Located> policies = new ArrayList<>();
            int leftOut = 0;
            while (rows.hasNext() && policies.size() < Batch.MOST_POLICIES && faults.size() < Cluster.MOST_FAULTS) {
                Row row = rows.next();
                moveTo(row);
                List<@Nullable Object> cells = cells(row);
                try {
                    Optional<Policy> policy = parser.read(cells);
                    policy.ifPresent(each -> policies.add(new Located(each, table, rowNumber)));
                    leftOut += policy.isPresent() ? 0 : 1;
                } catch (InvalidInputException refusal) {
                    refusal.faults().forEach(fault -> faults.add(placed(fault, cells)));
                }
            }
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults);
            }
            return Batch.of(policies, leftOut, List.of(), List.of());
        }

        private void moveTo(Row row) {
            if (source.inFiles) {
                String path = row.getString(positions.length);
                // One string for a file's rows is packed once.
                table = path.equals(table) ? table : path;
                rowNumber = row.getLong(positions.length + 1) + 1;
            } else {
                rowNumber++;
            }
        }

        /** Some Parquet writers store text as bytes. */
        private List<@Nullable Object> cells(Row row) {
            List<@Nullable Object> cells = new ArrayList<>(Collections.nCopies(source.headers.size(), null));
            for (int i = 0; i < positions.length; i++) {
                Object cell = row.get(i);
                cells.set(positions[i], cell instanceof byte[] text ? new String(text, StandardCharsets.UTF_8) : cell);
            }
            return cells;
        }

        /** A row's number is of little help in finding it in a Dataset, so its start is quoted too. */
        private Fault placed(Fault fault, List<@Nullable Object> cells) {
            String start = Arrays.toString(
                    Arrays.stream(positions).mapToObj(cells::get).toArray());
            String place = table + ", row " + rowNumber + " " + Ascii.truncate(start, LONGEST_QUOTE, "...]");
            return new Fault(place + ":", fault.toString());
        }
    }
}
