package dev.rbc.spark;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.projection.Book;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableReading;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * A checked book of policies, held in parts by a cluster's executors and never by the driver. A {@link SparkBookReader}
 * makes one, and any number of {@link SparkC3Model}s can project it. Close it to free the executors' memory and disk.
 * Thread-safe.
 */
public final class SparkBook implements AutoCloseable {
    private final Cluster cluster;
    private final JavaPairRDD<Long, Packed<Book>> parts;
    private final List<Batch.Summary> summaries;
    private final List<String> notes;
    private final List<TableReading> tables;
    private volatile boolean closed;

    /** A question about a policy, which is sent to the executors. */
    @FunctionalInterface
    public interface Condition extends Predicate<Policy>, Serializable {}

    private SparkBook(
            Cluster cluster, JavaPairRDD<Long, Packed<Book>> parts, List<Batch.Summary> summaries, Source source) {
        this.cluster = cluster;
        this.parts = parts;
        this.summaries = summaries;
        this.tables = source.readings().apply(summaries);
        this.notes = Stream.concat(
                        source.notes().stream(), summaries.stream().flatMap(summary -> summary.notes().stream()))
                .toList();
    }

    /** Reads everything once, and throws its faults before any projection starts. */
    static SparkBook of(Cluster cluster, Source source, int policiesPerPart) {
        JavaRDD<Packed<Batch>> batches = source.batches().persist(StorageLevel.MEMORY_AND_DISK());
        try {
            List<Batch.Summary> summaries = cluster.collect(
                    batches.map(batch -> Packed.attempt(() -> batch.unpack().summary())));
            long policies = policies(summaries);
            if (policies == 0) {
                boolean filtered = summaries.stream().anyMatch(summary -> summary.leftOut() > 0);
                throw new InvalidInputException(
                        source.name(), filtered ? "has no row that passes the filter" : "has no rows of data");
            }
            JavaPairRDD<Long, Packed<Book>> parts = Parts.of(batches, Cluster.roundUp(policies, policiesPerPart))
                    .persist(StorageLevel.MEMORY_AND_DISK());
            SparkBook book = new SparkBook(cluster, parts, summaries, source);
            book.checkOrClose(source.name());
            return book;
        } finally {
            cluster.free(() -> batches.unpersist(false));
        }
    }

    /** Counting makes the parts, which is when a repeated id is found. */
    private void checkOrClose(String name) {
        try {
            if (count(policy -> true) != policies()) {
                throw new InvalidInputException(name, "changed while it was being read");
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The number of policies, a model point counting as one. */
    public long policies() {
        return policies(summaries);
    }

    private static long policies(List<Batch.Summary> summaries) {
        return summaries.stream().mapToLong(Batch.Summary::policies).sum();
    }

    /** The number of policies that meet a condition, a model point counting as one. Runs a Spark job. */
    public long count(Condition condition) {
        JavaRDD<Packed<Long>> counts = parts().values()
                .map(part -> Packed.attempt(() ->
                        part.unpack().policies().stream().filter(condition).count()));
        return cluster.collect(counts).stream().mapToLong(Long::longValue).sum();
    }

    /** What was skipped or assumed in reading, such as columns that are not used. Show these to the user. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Which rows and columns were read as what: one entry for each text file, or one for a Dataset or a Parquet path.
     *
     * @since 0.2
     */
    public List<TableReading> tables() {
        return tables;
    }

    /** Frees the parts. The book cannot be projected afterwards. */
    @Override
    public void close() {
        closed = true;
        cluster.free(() -> parts.unpersist(false));
    }

    Cluster cluster() {
        return cluster;
    }

    JavaPairRDD<Long, Packed<Book>> parts() {
        if (closed) {
            throw new IllegalStateException("the book is closed");
        }
        return parts;
    }

    int partCount() {
        return parts.getNumPartitions();
    }

    long products() {
        return summaries.stream()
                .flatMap(summary -> summary.products().stream())
                .distinct()
                .count();
    }

    @Override
    public String toString() {
        return "SparkBook[" + policies() + " policies in " + partCount() + " parts]";
    }
}
