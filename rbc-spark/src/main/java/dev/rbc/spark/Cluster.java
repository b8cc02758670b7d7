package dev.rbc.spark;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Interruption;
import dev.rbc.checks.Memory;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Runs Spark jobs so that they stop, and fail, as a local run does. */
record Cluster(JavaSparkContext context) {
    static final int MOST_FAULTS = 20;

    static Cluster of(SparkSession spark) {
        check().present("spark", spark).orThrow();
        return new Cluster(JavaSparkContext.fromSparkContext(spark.sparkContext()));
    }

    /** More tasks than cores, so that one slow executor does not hold up the end. */
    int usualTasks() {
        return 4 * context.defaultParallelism();
    }

    /** The numbers from 0, each in a partition of its own. */
    JavaRDD<Integer> tasks(int count) {
        return context.parallelize(IntStream.range(0, count).boxed().toList(), count);
    }

    /** Sends a value once to each executor, for the length of some work. */
    <T, R> R sharing(T value, Function<Broadcast<Packed<T>>, R> work) {
        Interruption.stopIfInterrupted();
        Broadcast<Packed<T>> broadcast = context.broadcast(Packed.of(value));
        try {
            return work.apply(broadcast);
        } finally {
            free(() -> broadcast.unpersist(false));
        }
    }

    /** Frees what executors hold, which Spark will not do for a thread that is interrupted. */
    void free(Runnable unpersist) {
        boolean interrupted = Thread.interrupted();
        try {
            if (!context.sc().isStopped()) {
                unpersist.run();
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Refuses, before any work, results that the driver could not take in. */
    void requireRoom(long scenarios, long bytesEach) {
        // The driver holds them twice for a moment: as they arrive and as they are used.
        Memory.require("scenarios", scenarios, 2 * bytesEach);
        long limit = context.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
        check().that(
                        limit == 0 || scenarios <= limit / bytesEach,
                        "scenarios",
                        "at most " + limit / bytesEach + " to fit in spark.driver.maxResultSize at " + bytesEach
                                + " bytes each",
                        scenarios)
                .orThrow();
    }

    /** The values in partition order; or throws the faults of all the tasks together. */
    <T> List<T> collect(JavaRDD<Packed<T>> results) {
        List<T> values = new ArrayList<>();
        Set<Fault> faults = new LinkedHashSet<>();
        for (Packed<T> result : await(results)) {
            try {
                values.add(result.unpack());
            } catch (InvalidInputException refusal) {
                faults.addAll(refusal.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults.stream().limit(MOST_FAULTS).toList());
        }
        return values;
    }

    private static <T> List<T> await(JavaRDD<T> results) {
        Interruption.stopIfInterrupted();
        Future<List<T>> job = results.collectAsync();
        try {
            return job.get();
        } catch (InterruptedException e) {
            job.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            throw asIfLocal(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static RuntimeException asIfLocal(Throwable failure) {
        if (failure instanceof SparkException spark && "SPARK_JOB_CANCELLED".equals(spark.getCondition())) {
            return new CancellationException("the run was cancelled: " + spark.getMessage());
        }
        return failure.getCause() instanceof RuntimeException fromTask
                ? fromTask
                : new IllegalStateException("the Spark job failed: " + failure.getMessage(), failure);
    }

    static int roundUp(long dividend, long divisor) {
        return Math.toIntExact((dividend + divisor - 1) / divisor);
    }
}
