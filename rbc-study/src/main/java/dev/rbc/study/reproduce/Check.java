package dev.rbc.study.reproduce;

import dev.rbc.simulation.Runner;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The figures of one published table or passage, recomputed only when {@code rbc reproduce} runs. Fix the seeds, and
 * keep all of a model's checks within a few seconds: a test holds docs/validation.md to them.
 *
 * @param source the report's title and year, and the place in it
 * @param figures computes ours, simulating on the given runner
 * @param remarks paragraphs that follow the table, on what its figures show as a whole
 */
public record Check(String source, Function<Runner, List<Figure>> figures, List<String> remarks) {
    /** A check with no remarks. */
    public Check(String source, Function<Runner, List<Figure>> figures) {
        this(source, figures, List.of());
    }

    /** This check with one more paragraph after its table. */
    public Check remark(String paragraph) {
        return new Check(
                source,
                figures,
                Stream.concat(remarks.stream(), Stream.of(paragraph)).toList());
    }
}
