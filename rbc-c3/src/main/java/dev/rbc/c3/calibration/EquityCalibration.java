package dev.rbc.c3.calibration;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.FundModel;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.Lognormal;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.equity.WealthDistribution;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/**
 * The calibration test of C-3 Phase II: whether the tails of a fund's gross wealth ratio are at least as wide as the
 * criteria. A percentile of scenarios is their lower quantile: the 2.5% point of 1,000 is the 25th smallest. Immutable
 * and thread-safe.
 *
 * <pre>{@code
 * boolean passed = EquityCalibration.academy2005().test(model, Simulation.of(100_000)).passed();
 * }</pre>
 */
public final class EquityCalibration {
    private final CalibrationCriteria criteria;

    private EquityCalibration(CalibrationCriteria criteria) {
        this.criteria = criteria;
    }

    /** The test against these criteria. */
    public static EquityCalibration of(CalibrationCriteria criteria) {
        check().present("criteria", criteria).orThrow();
        return new EquityCalibration(criteria);
    }

    /** The test against the Academy's 22 points of June 2005 for diversified US equity. */
    public static EquityCalibration academy2005() {
        return of(CalibrationCriteria.academy2005());
    }

    /**
     * Tests a model: by its exact distribution if it is lognormal, RSLN-2 or fixed; on all its own scenarios if it is
     * imported; and otherwise on the scenarios of {@code simulation}.
     *
     * @throws InvalidInputException for a blend or one of the Academy's funds, which are tested in a set of scenarios
     */
    public EquityCalibrationResult test(FundModel model, Simulation simulation) {
        if (model instanceof Lognormal lognormal) {
            return exact(model, lognormal::wealth);
        }
        if (model instanceof RegimeSwitchingLognormal regimes) {
            return exact(model, regimes::wealth);
        }
        if (model instanceof FixedAccount fixed) {
            return exact(model, fixed::wealth);
        }
        Funds funds = Funds.of("fund", model);
        FundScenarios scenarios = model instanceof ImportedFund imported
                ? funds.scenarios(Simulation.of(imported.scenarios()), imported.months())
                : funds.scenarios(simulation, criteria.months());
        return sampled(scenarios, 0, simulation.runner(), "The scenarios", model.warnings());
    }

    /**
     * Tests one fund in a given set of scenarios, as they stand after any expense. Criteria beyond their length are left
     * untested, which is no pass.
     *
     * @throws InvalidInputException if the scenarios have no such fund
     */
    public EquityCalibrationResult test(FundScenarios scenarios, String fund, Runner runner) {
        int index = scenarios.funds().indexOf(fund);
        check().that(index >= 0, "fund", "one of " + scenarios.funds(), fund).orThrow();
        return sampled(scenarios, index, runner, "The scenarios of '" + fund + "'", List.of());
    }

    private EquityCalibrationResult sampled(
            FundScenarios scenarios, int index, Runner runner, String subject, List<String> modelWarnings) {
        List<Integer> years = horizons(scenarios.months());
        List<Wealth> wealth = new ArrayList<>();
        if (!years.isEmpty()) {
            Outcomes outcomes = runner.run(
                    new WealthAtHorizons(scenarios, index, years), new ScenarioRange(0, scenarios.scenarios()));
            for (int column = 0; column < years.size(); column++) {
                LossSample sample = LossSample.of(outcomes, column);
                wealth.add(new Wealth(years.get(column), sample.mean(), sample::valueAtRisk));
            }
        }
        return compare(wealth, OptionalInt.of(scenarios.scenarios()), subject, modelWarnings);
    }

    private EquityCalibrationResult exact(FundModel model, IntFunction<WealthDistribution> byMonths) {
        List<Wealth> wealth = new ArrayList<>();
        for (int years : horizons(criteria.months())) {
            WealthDistribution exact = byMonths.apply(12 * years);
            wealth.add(new Wealth(years, Estimate.exact(exact.mean()), p -> Estimate.exact(exact.quantile(p))));
        }
        return compare(wealth, OptionalInt.empty(), "The model's returns", model.warnings());
    }

    private List<Integer> horizons(int months) {
        return criteria.points().stream()
                .map(Criterion::years)
                .filter(years -> 12 * years <= months)
                .distinct()
                .toList();
    }

    private EquityCalibrationResult compare(
            List<Wealth> wealth, OptionalInt scenarios, String subject, List<String> modelWarnings) {
        List<CalibrationPoint> points = new ArrayList<>();
        List<Criterion> untested = new ArrayList<>();
        for (Criterion criterion : criteria.points()) {
            wealth.stream()
                    .filter(horizon -> horizon.years() == criterion.years())
                    .findFirst()
                    .ifPresentOrElse(
                            horizon -> points.add(new TestedPoint(
                                    criterion, horizon.quantile().apply(criterion.percentile()))),
                            () -> untested.add(criterion));
        }
        List<WealthSummary> summaries = wealth.stream()
                .<WealthSummary>map(horizon -> new HorizonSummary(
                        horizon.years(), horizon.mean(), horizon.quantile().apply(0.5)))
                .toList();
        List<String> inputWarnings = Warnings.collect()
                .addAll(modelWarnings)
                .addAll(criteria.warnings())
                .list();
        return new EquityCalibrationResult(points, untested, summaries, scenarios, subject, inputWarnings);
    }

    private record Wealth(int years, Estimate mean, DoubleFunction<Estimate> quantile) {}
}
