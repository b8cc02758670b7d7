package dev.rbc.c3.capital;

import static dev.rbc.checks.Warnings.amount;

import com.google.common.collect.Lists;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.screening.Census;
import dev.rbc.c3.screening.Loss;
import dev.rbc.c3.screening.Ranking;
import dev.rbc.c3.screening.Search;
import dev.rbc.checks.Memory;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A run that projects a sample of the book in every scenario, and the whole book only in those that matter. */
final class ScreenedRun {
    /** With fewer, the audit alone would take most of them. */
    static final int FEWEST_SCENARIOS = 500;

    /** A sample of this many times the root of the book's size balances its own cost against that of its errors. */
    private static final double SAMPLE_PER_ROOT = 3;

    private static final int LEAST_BOOK_PER_SAMPLE = 3;

    /** The sample, its correction and the best known, and the runner's and the result's copies. */
    private static final int COPIES_OF_TABLES = 5;

    /** In policy-scenario-months: about half a minute of one processor. */
    private static final double LONG_RUN = 1e10;

    private static final int FEWEST_POLICIES_TO_ADVISE = 1000;

    private final C3Model model;
    private final BookRunner book;
    private final BookTotals totals;
    private final int years;
    private final int rows;

    private ScreenedRun(C3Model model, BookRunner book, BookTotals totals) {
        this.model = model;
        this.book = book;
        this.totals = totals;
        years = model.assumptions().months() / 12;
        rows = ProjectionRun.rows(model.assumptions(), totals.byProduct().size());
    }

    static ScenarioResults results(C3Model model, BookRunner book, BookTotals totals) {
        int wanted = (int) Math.ceil(SAMPLE_PER_ROOT * Math.sqrt((double) totals.policies()));
        if (gains(model, totals, wanted)) {
            Book sample =
                    book.reduce((part, runner) -> Census.of(part), Census::plus).sample(wanted);
            if (gains(model, totals, sample.policies().size())) {
                return new ScreenedRun(model, book, totals).screen(sample);
            }
        }
        Outcomes outcomes = Valuation.outcomes(model, book, totals, model.range());
        return new ScenarioResults(
                outcomes, Screening.passedOver(model.scenarios().scenarios()));
    }

    private static boolean gains(C3Model model, BookTotals totals, int sample) {
        return model.scenarios().scenarios() >= FEWEST_SCENARIOS
                && sample > 0
                && totals.policies() >= (long) LEAST_BOOK_PER_SAMPLE * sample;
    }

    /** What to tell someone who is about to wait for a long run without screening. */
    static Optional<String> advice(C3Model model, BookTotals totals) {
        int scenarios = model.scenarios().scenarios();
        double work =
                (double) totals.policies() * scenarios * model.assumptions().months();
        if (work < LONG_RUN || scenarios < 2 * FEWEST_SCENARIOS || totals.policies() < FEWEST_POLICIES_TO_ADVISE) {
            return Optional.empty();
        }
        return Optional.of(
                "This run projects " + amount((double) totals.policies()) + " policies in each of " + amount(scenarios)
                        + " scenarios. With `screening: true` it would find the same tail, usually several times as fast.");
    }

    private ScenarioResults screen(Book sample) {
        Memory.require("scenarios", model.scenarios().scenarios(), (long) COPIES_OF_TABLES * Double.BYTES * rows);
        // The sample and the hedge are small work, which a cluster's driver does for itself.
        Runner here = book instanceof LocalBook local ? local.runner() : LocalRunner.onAllProcessors();
        double[][][] hedge =
                model.assumptions().hedge().isPresent() ? new HedgeRun(model, totals).on(here) : new double[0][][];
        Map<Outcome, Loss> losses =
                ScreenedLosses.of(model.assumptions(), totals.byProduct().size(), hedge);
        // A product whose policies all have a count of zero is in no sample.
        PartialProjection all = empty().plus(new ProjectionRun(model, sample).on(here, model.range()));
        Search search = Search.run(tables(all), List.copyOf(losses.values()), this::projectWhole);

        Map<Outcome, Ranking> rankings = new EnumMap<>(Outcome.class);
        losses.keySet()
                .forEach(outcome -> rankings.put(outcome, search.rankings().get(rankings.size())));
        rankings.putIfAbsent(Outcome.UNHEDGED_DEFICIENCY, search.rankings().get(0));
        copy(search.tables(), tables(all), 0);
        return new ScenarioResults(
                here.run(new SettlementRun(model, all, totals), model.range()),
                new Screening(model.scenarios().scenarios(), sample.policies().size(), search.whole(), rankings));
    }

    private PartialProjection empty() {
        List<String> products = List.copyOf(totals.byProduct().keySet());
        return new PartialProjection(model.range(), 0, products, Projector.totals(model.assumptions()), years);
    }

    private double[][][] projectWhole(int[] scenarios) {
        C3Model chosen = model.onScenarios(scenarios);
        double[][][] whole = new double[rows / years][years][scenarios.length];
        for (PartialProjection block : book.run(
                chosen.range(),
                (long) Double.BYTES * rows,
                // A cluster shares out the policies itself.
                book.isWhole()
                        ? (part, range, runner) -> SlicedRun.project(chosen, part, range, runner)
                        : (part, range, runner) -> new ProjectionRun(chosen, part).on(runner, range),
                PartialProjection::plus)) {
            copy(tables(block), whole, (int) block.range().first());
        }
        return whole;
    }

    /** A projection's own rows, as {@code [table][year − 1][scenario]}. */
    private double[][][] tables(PartialProjection projection) {
        return Lists.partition(projection.rows(), years).stream()
                .map(table -> table.toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private static void copy(double[][][] from, double[][][] to, int offset) {
        for (int table = 0; table < from.length; table++) {
            for (int year = 0; year < from[table].length; year++) {
                System.arraycopy(from[table][year], 0, to[table][year], offset, from[table][year].length);
            }
        }
    }
}
