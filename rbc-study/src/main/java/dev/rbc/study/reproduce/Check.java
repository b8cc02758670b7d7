package dev.rbc.study.reproduce;

import dev.rbc.simulation.Runner;
import java.util.List;
import java.util.function.Function;

/**
 * The figures of one published table or passage, recomputed only when {@code rbc reproduce} runs. Fix the seeds, and
 * keep all of a model's checks within a few seconds: a test holds docs/validation.md to them.
 *
 * @param source the report's title and year, and the place in it
 * @param figures computes ours, simulating on the given runner
 */
public record Check(String source, Function<Runner, List<Figure>> figures) {}
