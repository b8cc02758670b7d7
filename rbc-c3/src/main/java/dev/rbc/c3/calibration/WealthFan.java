package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What 1 invested in a fund has become at each year's end, by percentile of the scenarios. Its memory grows with
 * scenarios times years. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class WealthFan {
    private final List<LossSample> byYear;

    private WealthFan(List<LossSample> byYear) {
        this.byYear = byYear;
    }

    /**
     * Follows one fund through the whole years of the first {@code count} scenarios.
     *
     * @param count from 1 to the number of scenarios
     * @throws InvalidInputException if there is no such fund, the count is out of range, or the scenarios end within
     *     a year
     */
    public static WealthFan of(FundScenarios scenarios, String fund, int count, Runner runner) {
        int index = scenarios.funds().indexOf(fund);
        check().that(index >= 0, "fund", "one of " + scenarios.funds(), fund)
                .between("count", count, 1, scenarios.scenarios())
                .atLeast("months", scenarios.months(), 12)
                .orThrow();
        List<Integer> years =
                IntStream.rangeClosed(1, scenarios.months() / 12).boxed().toList();
        Outcomes wealth = runner.run(new WealthAtHorizons(scenarios, index, years), new ScenarioRange(0, count));
        return new WealthFan(
                years.stream().map(year -> LossSample.of(wealth, year - 1)).toList());
    }

    /** The last year. */
    public int years() {
        return byYear.size();
    }

    /**
     * The lower quantile of wealth at a year's end, with its interval.
     *
     * @param year from 0, when wealth is 1, to {@link #years()}
     * @param probability above 0 and below 1
     * @throws InvalidInputException if either is out of range
     */
    public Estimate percentile(int year, double probability) {
        check().between("year", year, 0, years())
                .probability("probability", probability)
                .orThrow();
        return year == 0 ? Estimate.exact(1) : byYear.get(year - 1).valueAtRisk(probability);
    }
}
