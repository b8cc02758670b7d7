package dev.rbc.spark;

import com.google.common.base.Ascii;
import com.google.common.collect.AbstractIterator;
import dev.rbc.c3.policy.Policy;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.policy.PolicyFile;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a Dataset with the in-force file's own row parser.
 *
 * @param inFiles whether each row ends with its file and its index in that file
 */
record RowSource(PolicyFile file, List<String> headers, boolean inFiles) implements Serializable {
    private static final String DATASET = "the Dataset";
    private static final int LONGEST_QUOTE = 60;

    static Source ofDataset(PolicyFile file, Dataset<Row> rows) {
        return new RowSource(file, List.of(rows.columns()), false).read(DATASET, rows);
    }

    static Source ofFiles(PolicyFile file, String path, Dataset<Row> rows) {
        var metadata = rows.metadataColumn("_metadata");
        Dataset<Row> placed =
                rows.select(functions.col("*"), metadata.getField("file_path"), metadata.getField("row_index"));
        return new RowSource(file, List.of(rows.columns()), true).read(path, placed);
    }

    private Source read(String name, Dataset<Row> rows) {
        try {
            // Made here too, so that a bad header is refused even if there are no rows.
            file.rowParser(headers);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.faults().stream()
                    .map(fault -> new Fault(name + ":", fault.toString()))
                    .toList());
        }
        List<String> others = file.unusedHeaders(headers);
        JavaRDD<Packed<Batch>> batches =
                rows.javaRDD().mapPartitionsWithIndex((partition, each) -> new Batches(this, partition, each), false);
        return new Source(
                name,
                batches,
                others.isEmpty() ? List.of() : List.of(name + ": these columns are not used: " + others));
    }

    /** The batches of one partition, up to the first that has a fault. */
    private static final class Batches extends AbstractIterator<Packed<Batch>> {
        private final RowSource source;
        private final Function<List<? extends @Nullable Object>, Policy> parser;
        private final Iterator<Row> rows;
        private final List<Fault> faults = new ArrayList<>();
        private String table;
        private long rowNumber;

        Batches(RowSource source, int partition, Iterator<Row> rows) {
            this.source = source;
            this.rows = rows;
            parser = source.file.rowParser(source.headers);
            table = DATASET + ", partition " + partition;
        }

        @Override
        protected @Nullable Packed<Batch> computeNext() {
            return rows.hasNext() && faults.isEmpty() ? Packed.attempt(this::nextBatch) : endOfData();
        }

        private Batch nextBatch() {
            List<Located> policies = new ArrayList<>();
            while (rows.hasNext() && policies.size() < Batch.MOST_POLICIES && faults.size() < Cluster.MOST_FAULTS) {
                Row row = rows.next();
                moveTo(row);
                List<@Nullable Object> cells = cells(row);
                try {
                    policies.add(new Located(parser.apply(cells), table, rowNumber));
                } catch (InvalidInputException refusal) {
                    refusal.faults().forEach(fault -> faults.add(placed(fault, cells)));
                }
            }
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults);
            }
            return Batch.of(policies, List.of());
        }

        private void moveTo(Row row) {
            if (source.inFiles) {
                String path = row.getString(source.headers.size());
                // One string for a file's rows is packed once.
                table = path.equals(table) ? table : path;
                rowNumber = row.getLong(source.headers.size() + 1) + 1;
            } else {
                rowNumber++;
            }
        }

        /** Some Parquet writers store text as bytes. */
        private List<@Nullable Object> cells(Row row) {
            List<@Nullable Object> cells = new ArrayList<>(source.headers.size());
            for (int i = 0; i < source.headers.size(); i++) {
                Object cell = row.get(i);
                cells.add(cell instanceof byte[] text ? new String(text, StandardCharsets.UTF_8) : cell);
            }
            return cells;
        }

        /** A row's number is of little help in finding it in a Dataset, so its start is quoted too. */
        private Fault placed(Fault fault, List<@Nullable Object> cells) {
            String place = table + ", row " + rowNumber + " " + Ascii.truncate(cells.toString(), LONGEST_QUOTE, "...]");
            return new Fault(place + ":", fault.toString());
        }
    }
}
