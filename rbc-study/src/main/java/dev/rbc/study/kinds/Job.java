package dev.rbc.study.kinds;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.study.result.Result;

/**
 * A study that has been read without fault. Throw {@link InvalidInputException} for bad input found only now, as in a
 * table: the command exits with 2. Per-scenario results go in {@link Result#perScenario}.
 */
@FunctionalInterface
public interface Job {
    /** Does the work of {@code rbc run}. */
    Result run();

    /** Replays one scenario for {@code rbc trace}, usually as a {@link Result#table} with a row for each period. */
    default Result trace(TraceRequest request) {
        throw new InvalidInputException("rbc trace", "needs a study that simulates scenarios, and this one does not");
    }
}
