package dev.rbc.c3.capital;

import dev.rbc.c3.projection.Book;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.util.List;

/**
 * A book together with the place where it is projected: whole on this machine, or in parts on a cluster. Everything that
 * a {@link C3Model} works out is a sum over policies, so one method serves for all of it. Implementations are
 * thread-safe.
 *
 * @since 0.2
 */
public interface BookRunner {
    /** Work on some policies and some scenarios. It may be sent to another machine. */
    @FunctionalInterface
    interface Task<T> extends Serializable {
        /** The outcome for a part, which may be empty; {@code runner} has the threads that the task may use. */
        T run(Book part, ScenarioRange range, Runner runner);
    }

    /** Work on some policies that is not split by scenario. It may be sent to another machine. */
    @FunctionalInterface
    interface PartTask<T> extends Serializable {
        /** The outcome for a part, which may be empty; {@code runner} has the threads that the task may use. */
        T run(Book part, Runner runner);
    }

    /** Joins the outcomes of two parts. It may be sent to another machine. */
    @FunctionalInterface
    interface Addition<T> extends Serializable {
        /** The outcome for both parts together. */
        T plus(T left, T right);
    }

    /** A book that is held here, and projected on a runner's threads. */
    static BookRunner of(Book book, Runner runner) {
        return new LocalBook(book, runner);
    }

    /**
     * Runs a task on every part, and adds up the parts in an order that is always the same.
     *
     * @param range the scenarios, which may be split into blocks
     * @param bytesPerScenario the size of the sums, 1 or more, so that a run too large can be refused before it starts
     * @return a sum for each block, in order; the outcomes must be serializable
     */
    <T> List<T> run(ScenarioRange range, long bytesPerScenario, Task<T> task, Addition<T> addition);

    /** Runs a task once on every part, and adds up the parts in an order that is always the same. */
    default <T> T reduce(PartTask<T> task, Addition<T> addition) {
        return run(new ScenarioRange(0, 1), 1, (part, range, runner) -> task.run(part, runner), addition)
                .get(0);
    }

    /** Whether a task is always given the whole book, and so need not keep what another part would add to. */
    default boolean isWhole() {
        return false;
    }

    /** Passes on advice to whoever is waiting for a long run. By default it is dropped. */
    default void announce(String sentence) {}
}
