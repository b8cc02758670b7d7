package dev.rbc.spark;

import static dev.rbc.checks.Checks.check;

import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * Runs any model on Spark, a range of scenarios to each task. Results are bit-identical to a {@link LocalRunner}'s for
 * any number of partitions, and whichever tasks are retried. Interrupting the caller cancels the Spark job. The session
 * is the caller's, and is never stopped. Immutable and thread-safe.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.of(50_000_000).withSeed(42).withRunner(SparkRunner.of(spark));
 * Estimate surplus = DiLtcModel.of(block).simulate(simulation).requiredSurplus(0.05);
 * }</pre>
 */
public final class SparkRunner implements Runner {
    private static final long MOST_BYTES_PER_TASK = 64L << 20;

    private final Cluster cluster;
    private final OptionalInt partitions;

    private SparkRunner(Cluster cluster, OptionalInt partitions) {
        this.cluster = cluster;
        this.partitions = partitions;
    }

    /** A runner with four partitions for each unit of the session's default parallelism at the time of a run. */
    public static SparkRunner of(SparkSession spark) {
        return new SparkRunner(Cluster.of(spark), OptionalInt.empty());
    }

    /**
     * Splits each run into this many ranges: fewer if there are fewer scenarios, and more if a range's outcomes would
     * pass 64 MB.
     */
    public SparkRunner withPartitions(int partitions) {
        check().positive("partitions", partitions).orThrow();
        return new SparkRunner(cluster, OptionalInt.of(partitions));
    }

    /** The outcomes come back to the driver, and must fit twice in its heap and once in its largest result. */
    @Override
    public Outcomes run(ScenarioModel model, ScenarioRange range) {
        check().positive("columns", model.columns()).orThrow();
        long bytesEach = (long) Double.BYTES * model.columns();
        cluster.requireRoom(range.count(), bytesEach);
        int parts = Math.max(partitions(), Cluster.roundUp(range.count() * bytesEach, MOST_BYTES_PER_TASK));
        return Outcomes.join(onEach(range.split(parts), model, Runner::run));
    }

    @Override
    public List<Long> countPositive(ScenarioModel model, ScenarioRange range) {
        List<List<Long>> parts = onEach(range.split(partitions()), model, Runner::countPositive);
        return IntStream.range(0, model.columns())
                .mapToObj(column ->
                        parts.stream().mapToLong(counts -> counts.get(column)).sum())
                .toList();
    }

    private int partitions() {
        return partitions.orElseGet(cluster::usualTasks);
    }

    private <T> List<T> onEach(List<ScenarioRange> ranges, ScenarioModel model, Work<T> work) {
        return cluster.sharing(model, shared -> {
            JavaRDD<Packed<T>> results = cluster.tasks(ranges.size()).map(task -> {
                Runner runner = LocalRunner.of(1).withCancellation(TaskContext.get()::isInterrupted);
                return Packed.attempt(() -> work.on(runner, shared.value().shared(), ranges.get(task)));
            });
            return cluster.collect(results);
        });
    }

    private interface Work<T> extends Serializable {
        T on(Runner runner, ScenarioModel model, ScenarioRange range);
    }
}
