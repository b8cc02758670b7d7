package dev.rbc.c3.capital;

import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;

/** The road from a book, wherever it is, to each scenario's result. */
final class Valuation {
    private Valuation() {}

    /** Also checks that every policy can be projected. */
    static BookTotals totals(C3Model model, BookRunner book) {
        return book.reduce(model::totals, BookTotals::plus);
    }

    static ScenarioResults results(C3Model model, BookRunner book, BookTotals totals) {
        if (model.assumptions().screening()) {
            return ScreenedRun.results(model, book, totals);
        }
        ScreenedRun.advice(model, totals).ifPresent(book::announce);
        return new ScenarioResults(outcomes(model, book, totals, model.range()));
    }

    /** Every policy in every scenario of a range. */
    static Outcomes outcomes(C3Model model, BookRunner book, BookTotals totals, ScenarioRange range) {
        if (!book.isWhole()) {
            return settle(model, totals, tables(model, book, totals, range));
        }
        return Outcomes.join(book.run(
                range,
                (long) Double.BYTES * Settlement.columns(totals),
                (whole, block, runner) -> runner.run(new BookRun(model, whole, totals), block),
                (left, right) -> {
                    throw new IllegalStateException("a whole book has no parts to add");
                }));
    }

    /** The whole book before its worst year is taken, in blocks that follow one another. */
    static List<PartialProjection> tables(C3Model model, BookRunner book, BookTotals totals, ScenarioRange range) {
        int rows = ProjectionRun.rows(model.assumptions(), totals.byProduct().size());
        return book.run(
                range,
                (long) Double.BYTES * rows,
                (part, block, runner) -> new ProjectionRun(model, part).on(runner, block),
                PartialProjection::plus);
    }

    static Outcomes settle(C3Model model, BookTotals totals, List<PartialProjection> inOrder) {
        return Outcomes.join(inOrder.stream()
                .map(projection ->
                        LocalRunner.of(1).run(new SettlementRun(model, projection, totals), projection.range()))
                .toList());
    }
}
