package dev.rbc.spark;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.capital.BookRunner;
import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.capital.C3Model;
import dev.rbc.c3.capital.C3Result;
import java.util.OptionalInt;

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
     * A book on a cluster in the form that {@link C3Model}, {@link C3Assumptions#toRunOff(BookRunner)} and the
     * sensitivities take. It is good until the book is closed.
     *
     * @since 0.2
     */
    public static BookRunner runner(SparkBook book) {
        check().present("book", book).orThrow();
        return new ClusterBook(book, OptionalInt.empty());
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
     * up to three more under VM-21. The result can project the book again only until that is closed.
     *
     * @throws dev.rbc.faults.InvalidInputException if a policy cannot be projected, or the driver has too little room
     */
    public C3Result simulate(SparkBook book) {
        return model.simulate(new ClusterBook(book, scenarioBlocks));
    }
}
