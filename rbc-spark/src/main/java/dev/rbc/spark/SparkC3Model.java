package dev.rbc.spark;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.capital.BookTotals;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import dev.rbc.c3.capital.CapitalRule;
import dev.rbc.c3.capital.PartialProjection;
import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.ScenarioRange;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/**
 * Projects a book that is spread over a cluster. Each task runs one part of the book over one block of scenarios. The
 * parts are added up for each scenario and year, and only then does the driver add the hedge and take the worst year.
 *
 * <p>The result is a local run's but for the order in which policies are added. It is bit-identical for any number of
 * blocks or executors, and whichever tasks are retried. Immutable and thread-safe.
 *
 * <pre>{@code
 * try (SparkBook book = SparkBookReader.of(spark, policyFile).readParquet("hdfs:///in-force")) {
 *     Estimate capital = SparkC3Model.of(model).simulate(book).capital();
 * }
 * }</pre>
 */
public final class SparkC3Model {
    // A shorter block spends too much of its time on unpacking policies; a longer one makes large sums and slow
    // retries.
    private static final int SHORTEST_BLOCK = 256;
    private static final int LONGEST_BLOCK = 2048;

    private final C3Model model;
    private final OptionalInt scenarioBlocks;

    private SparkC3Model(C3Model model, OptionalInt scenarioBlocks) {
        this.model = model;
        this.scenarioBlocks = scenarioBlocks;
    }

    /** The model, with enough blocks of scenarios to keep the cluster busy. */
    public static SparkC3Model of(C3Model model) {
        check().present("model", model).orThrow();
        return new SparkC3Model(model, OptionalInt.empty());
    }

    /**
     * The assumptions with just enough months for every policy of a book to run off, as {@link C3Assumptions#toRunOff}
     * finds them for a local one. Runs a Spark job.
     *
     * @throws dev.rbc.faults.InvalidInputException if a policy's age is outside the mortality table
     * @since 0.2
     */
    public static C3Assumptions toRunOff(C3Assumptions assumptions, SparkBook book) {
        Cluster cluster = book.cluster();
        List<Integer> months = cluster.sharing(
                assumptions,
                shared -> cluster.collect(book.parts()
                        .values()
                        .map(part -> Packed.attempt(() ->
                                shared.value().shared().toRunOff(part.unpack()).months()))));
        return assumptions.toBuilder().months(Collections.max(months)).build();
    }

    /**
     * Splits the scenarios into this many blocks, or fewer if there are fewer scenarios.
     *
     * @param scenarioBlocks 1 or more
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public SparkC3Model withScenarioBlocks(int scenarioBlocks) {
        check().positive("scenarioBlocks", scenarioBlocks).orThrow();
        return new SparkC3Model(model, OptionalInt.of(scenarioBlocks));
    }

    /**
     * The book's capital. The driver takes in 8 bytes for each scenario, year and product, and for one product more, or
     * three more under VM-21.
     *
     * @throws dev.rbc.faults.InvalidInputException if a policy cannot be projected, or the driver has too little room
     */
    public C3Result simulate(SparkBook book) {
        Cluster cluster = book.cluster();
        int scenarios = model.scenarios().scenarios();
        int years = model.assumptions().months() / 12;
        int totals = model.assumptions().rule() == CapitalRule.VM21_STYLE ? 3 : 1;
        cluster.requireRoom(scenarios, (long) Double.BYTES * years * (book.products() + totals));
        List<ScenarioRange> blocks =
                new ScenarioRange(0, scenarios).split(scenarioBlocks.orElseGet(() -> usualBlocks(book, scenarios)));
        return cluster.sharing(model, shared -> model.finish(totals(shared, book), projections(shared, book, blocks)));
    }

    private static int usualBlocks(SparkBook book, int scenarios) {
        int toKeepBusy = Cluster.roundUp(book.cluster().usualTasks(), book.partCount());
        return Math.max(
                Cluster.roundUp(scenarios, LONGEST_BLOCK),
                Math.min(toKeepBusy, Cluster.roundUp(scenarios, SHORTEST_BLOCK)));
    }

    private static BookTotals totals(Broadcast<Packed<C3Model>> model, SparkBook book) {
        JavaPairRDD<Long, Packed<BookTotals>> terms = book.parts()
                .mapValues(part -> Packed.attempt(() -> model.value().shared().totals(part.unpack())));
        return book.cluster()
                .collect(OrderedSum.ofRows(terms, 1, book.partCount(), BookTotals::plus))
                .get(0);
    }

    private static List<PartialProjection> projections(
            Broadcast<Packed<C3Model>> model, SparkBook book, List<ScenarioRange> blocks) {
        int width = book.partCount();
        JavaPairRDD<Long, Packed<PartialProjection>> terms = book.parts()
                .cartesian(book.cluster().tasks(blocks.size()))
                .mapToPair(task -> {
                    Tuple2<Long, Packed<Book>> part = task._1();
                    int block = task._2();
                    return new Tuple2<>(
                            (long) block * width + part._1(),
                            Packed.attempt(() ->
                                    model.value().shared().project(part._2().unpack(), blocks.get(block))));
                });
        return book.cluster().collect(OrderedSum.ofRows(terms, blocks.size(), width, PartialProjection::plus));
    }
}
