package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.ruin.RuinEstimates;
import dev.rbc.ruin.RuinSearch;
import dev.rbc.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/**
 * What a simulation says of a cell. Surplus targets are fractions of premium, from 0 to 100. Thread-safe.
 *
 * <p>Management acts on the surplus target, so a scenario that survives one target can fail at a higher. Each question
 * therefore runs the scenarios again, always on the same random numbers, and memory does not grow with their count.
 */
public final class CellResult implements RuinEstimates {
    private static final int MOST_REPLAYED_YEARS = 70_000;

    private final CellAssumptions cell;
    private final Simulation simulation;
    private final RuinSearch search;
    private final Map<Double, Estimate> solved = new ConcurrentHashMap<>();

    CellResult(CellAssumptions cell, Simulation simulation) {
        this.cell = cell;
        this.simulation = simulation;
        search = RuinSearch.of((targets, seed) -> new CellScenarios(cell, targets, seed), simulation)
                .withSurplusLimit(CellChecks.LARGEST_SURPLUS_TARGET);
    }

    /** The probability of ruin at each surplus target, from one pass in which they share the draws. */
    @Override
    public List<Estimate> ruinProbabilities(List<Double> surplusTargets) {
        surplusTargets.forEach(CellChecks::checkSurplusTarget);
        return search.ruinProbabilities(surplusTargets);
    }

    /** The ruins at each surplus target, running on beyond the simulation's scenarios for as long as the rule asks. */
    public List<RuinCount> countRuins(List<Double> surplusTargets, StoppingRule rule) {
        long scenarios = simulation.scenarios();
        check().atLeast("maxScenarios", (double) rule.maxScenarios(), (double) scenarios)
                .orThrow();
        return surplusTargets.isEmpty() ? List.of() : RunUntilRuins.count(at(surplusTargets), simulation, rule);
    }

    /** The surplus target that holds the probability of ruin at or just under the given one, as a fraction of premium. */
    @Override
    public Estimate requiredSurplus(double ruinProbability) {
        Estimate surplus = solved.get(ruinProbability);
        if (surplus == null) {
            surplus = search.requiredSurplus(ruinProbability);
            solved.put(ruinProbability, surplus);
        }
        return surplus;
    }

    /**
     * This cell's required surplus over that of a base cell run on as many scenarios, each as a fraction of its own
     * premium. The error is by the delta method, with the correlation that shared random numbers give the two.
     *
     * @throws dev.rbc.faults.InvalidInputException if the base cell needs no surplus
     */
    public Estimate relativeSurplus(CellResult base, double ruinProbability) {
        checkSameScenarios("base", base);
        Estimate own = requiredSurplus(ruinProbability);
        Estimate other = base.requiredSurplus(ruinProbability);
        check().that(other.value() > 0, "base", "a cell whose required surplus is above 0", other.value())
                .orThrow();
        double correlation = surplusCorrelation(base, ruinProbability);
        double ratio = own.value() / other.value();
        double ownError = own.standardError();
        double baseError = ratio * other.standardError();
        double variance = ownError * ownError + baseError * baseError - 2 * correlation * ownError * baseError;
        return Estimate.normal(ratio, Math.sqrt(Math.max(0, variance)) / other.value());
    }

    /**
     * The correlation between the sampling errors of this cell's required surplus and another's. It is that of their
     * ruins at those surpluses: high on one seed, near 0 on two, and 0 if either cell is never ruined.
     *
     * @param other run on as many scenarios
     * @param ruinProbability above 0 and below 1
     * @throws dev.rbc.faults.InvalidInputException if either breaks its rule
     * @since 0.2
     */
    public double surplusCorrelation(CellResult other, double ruinProbability) {
        checkSameScenarios("other", other);
        return new JointRuin(atRequired(ruinProbability), other.atRequired(ruinProbability)).correlation(simulation);
    }

    /**
     * Each scenario's greatest deficit over the tested years, as a fraction of the base premium {@code EC / LR(0)}:
     * its minimum surplus with the sign turned, so above zero is ruin. This keeps a number for every scenario.
     */
    public LossSample deficits(double surplusTarget) {
        return LossSample.of(simulation.runner().run(at(List.of(surplusTarget)), simulation.range()), 0);
    }

    /**
     * Reasons to doubt the cell's assumptions.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return cell.warnings();
    }

    /**
     * Reasons to doubt a required surplus: those of the assumptions, and fewer than the report's 30 ruins behind it.
     *
     * @param ruinProbability the one that it was solved for, above 0 and below 1
     * @since 0.2
     */
    public List<String> warnings(double ruinProbability) {
        int wanted = StoppingRule.standard().untilRuins();
        return Warnings.collect()
                .addAll(warnings())
                .addAll(doubtsOfSolving(ruinProbability, simulation.scenarios(), wanted, "raise `scenarios`"))
                .list();
    }

    static List<String> doubtsOfSolving(double ruinProbability, long scenarios, int wanted, String remedy) {
        long ruins = StoppingRule.ruinsAtAnswer(scenarios, ruinProbability);
        return Warnings.collect()
                .when(
                        ruinProbability > 0.5,
                        () -> "`ruinProbability` is over 50%. It is the chance of ruin: for 95% confidence, write 5%.")
                .when(
                        ruins < wanted,
                        () -> "The required surplus rests on " + ruins + " ruins in " + scenarios
                                + " scenarios, short of " + wanted + "; " + remedy + ".")
                .list();
    }

    /**
     * Replays one scenario year by year.
     *
     * @param scenario its index, from 0
     * @param surplusTarget as a fraction of premium, from 0 to 100
     * @throws dev.rbc.faults.InvalidInputException if either is out of its range
     */
    public CellTrace trace(long scenario, double surplusTarget) {
        return CellModel.of(cell).trace(simulation, scenario, surplusTarget);
    }

    /**
     * The distribution of a figure in each year, whose quantiles make a fan chart. It replays the first scenarios, up
     * to 70,000 years in all: 10,000 scenarios of the usual seven.
     *
     * @param surplusTarget as a fraction of premium, from 0 to 100
     * @param figure such as {@code CellYear::lossRatio}
     * @throws dev.rbc.faults.InvalidInputException if the target is out of its range, or the figure is not finite
     * @since 0.2
     */
    public List<EmpiricalDistribution> byYear(double surplusTarget, ToDoubleFunction<CellYear> figure) {
        int count = (int) Math.min(simulation.scenarios(), MOST_REPLAYED_YEARS / cell.years());
        double[][] samples = new double[cell.years()][count];
        for (int scenario = 0; scenario < count; scenario++) {
            for (CellYear year : trace(scenario, surplusTarget).years()) {
                samples[year.year() - 1][scenario] = figure.applyAsDouble(year);
            }
        }
        return Arrays.stream(samples).map(EmpiricalDistribution::ofSample).toList();
    }

    private void checkSameScenarios(String name, CellResult other) {
        long scenarios = simulation.scenarios();
        long theirs = other.simulation.scenarios();
        check().that(theirs == scenarios, name, "run on " + scenarios + " scenarios too", theirs)
                .orThrow();
    }

    private CellScenarios atRequired(double ruinProbability) {
        return at(List.of(requiredSurplus(ruinProbability).value()));
    }

    private CellScenarios at(List<Double> surplusTargets) {
        return new CellScenarios(cell, surplusTargets, simulation.seed());
    }
}
