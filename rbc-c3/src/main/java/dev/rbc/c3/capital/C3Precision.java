package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.checks.Warnings.amount;
import static dev.rbc.checks.Warnings.percent;

import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.checks.Warnings;
import dev.rbc.measures.Estimate;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.io.Serializable;
import java.util.List;

/**
 * How closely capital must be known before a run may stop. Immutable and thread-safe.
 *
 * @param precision the greatest half-width of capital's 95% interval, as a share of the capital: above 0 and below 1
 * @param maxScenarios the number of scenarios at which the run gives up and warns, 1 or more
 * @since 0.2
 */
public record C3Precision(double precision, int maxScenarios) implements Serializable {
    // A round's own error would otherwise leave the next one just short half the time.
    private static final double MARGIN = 1.1;
    private static final int MOST_GROWTH = 8;
    private static final int ACADEMY_SCENARIOS = 10_000;

    /**
     * Checks the values.
     *
     * @throws dev.rbc.faults.InvalidInputException naming each that is out of its range
     */
    public C3Precision {
        check().inside("precision", precision, 0, 1)
                .positive("maxScenarios", maxScenarios)
                .orThrow();
    }

    /**
     * A precision that gives up at 100,000 scenarios.
     *
     * @param precision above 0 and below 1: 0.02 is 2% of the capital either side
     * @throws dev.rbc.faults.InvalidInputException if it is not
     */
    public static C3Precision within(double precision) {
        return new C3Precision(precision, 100_000);
    }

    /**
     * Adds scenarios until capital is known this closely. The result is that of a plain run of as many scenarios.
     *
     * @param firstRound the seed, the sampling and the least number of scenarios; the book's own runner is used
     * @throws dev.rbc.faults.InvalidInputException if the scenarios are a fixed set that must be used whole, which a subset
     *     of the Academy's and a list of earned rates are; or as {@link C3Model#simulate(BookRunner)} does
     */
    public C3Result simulate(C3Assumptions assumptions, Funds funds, Simulation firstRound, BookRunner book) {
        boolean subset = funds.academyGenerator()
                .filter(source -> source.scenarios() < ACADEMY_SCENARIOS)
                .isPresent();
        check().that(!subset, "precision", "left out with a subset of the Academy's scenarios", precision)
                .that(
                        !(assumptions.interestRate() instanceof EarnedRate.ByScenario),
                        "precision",
                        "left out with an earned rate for each scenario",
                        precision)
                .that(
                        firstRound.scenarios() <= maxScenarios,
                        "maxScenarios",
                        "at least the first round's " + firstRound.scenarios(),
                        maxScenarios)
                .orThrow();
        int available = funds.availableScenarios().orElse(Integer.MAX_VALUE);
        int most = Math.min(maxScenarios, available);
        C3Result result = C3Model.of(assumptions, funds.scenarios(firstRound, assumptions.months()))
                .simulate(book);
        while (!isMet(result) && result.deficiencies().size() < most) {
            Simulation longer = firstRound.withScenarios(Math.min(most, nextRound(result)));
            result = extended(result, C3Model.of(assumptions, funds.scenarios(longer, assumptions.months())));
        }
        C3Result last = result;
        return last.withWarnings(Warnings.collect()
                .usualRate("precision", precision, 0.0005, 0.2)
                .when(!isMet(last), () -> missed(last, maxScenarios < available))
                .list());
    }

    private boolean isMet(C3Result result) {
        return shortfall(result) <= 1;
    }

    /** The multiple of its scenarios that a result seems to need. A thin tail's interval is not to be trusted. */
    private double shortfall(C3Result result) {
        Estimate capital = result.capital();
        long losses =
                result.tail().stream().filter(each -> each.deficiency() > 0).count();
        double width = capital.halfWidth() == 0 ? 0 : capital.halfWidth() / (precision * capital.value());
        return Math.max(width * width, (double) Doubts.FEWEST_IN_TAIL / losses);
    }

    private long nextRound(C3Result result) {
        double needed = result.deficiencies().size() * Math.min(MOST_GROWTH, MARGIN * shortfall(result));
        return 100 * (long) Math.ceil(needed / 100);
    }

    private static C3Result extended(C3Result shorter, C3Model model) {
        if (model.assumptions().screening()) {
            // More scenarios move the tail's edge, so they are all screened afresh.
            ScenarioResults screened = ScreenedRun.results(model, shorter.book(), shorter.totals());
            return new C3Result(model, shorter.totals(), screened, shorter.book());
        }
        int done = shorter.deficiencies().size();
        ScenarioRange more = new ScenarioRange(done, model.scenarios().scenarios() - done);
        Outcomes outcomes = Outcomes.join(List.of(
                shorter.results().outcomes(), Valuation.outcomes(model, shorter.book(), shorter.totals(), more)));
        return new C3Result(model, shorter.totals(), new ScenarioResults(outcomes), shorter.book());
    }

    private String missed(C3Result result, boolean mayRise) {
        Estimate capital = result.capital();
        String reached = Double.isFinite(capital.halfWidth())
                ? "capital of " + amount(capital.value()) + " is known to " + amount(capital.halfWidth())
                        + " either side"
                : "capital has no upper bound";
        return "A `precision` of " + percent(precision) + " was not reached: after "
                + amount(result.deficiencies().size()) + " scenarios, " + reached + ". "
                + (mayRise ? "Raise `maxScenarios`" : "There are no more scenarios, so supply more")
                + ", or ask for less.";
    }
}
