package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import com.google.common.collect.Lists;
import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.Estimate;
import dev.rbc.measures.LossSample;
import dev.rbc.measures.Tail;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.simulation.Outcomes;
import dev.rbc.simulation.Runner;
import dev.rbc.simulation.ScenarioRange;
import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Builds a grid of death benefit factors, after the alternative method in the American Academy of Actuaries' C-3 Phase
 * II report of June 2005. At each node it projects a policy with a guarantee of 1, and takes the worst 10% of scenarios
 * by the present value of claims less margin. The factors are their mean claims and their mean margin for each unit of
 * account, both times {@code 1 − tax}. All nodes share the same scenarios. Immutable and thread-safe.
 */
public final class FactorModel implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double LEVEL = 0.9;
    private static final int FEWEST_SCENARIOS = 20;
    private static final int ENOUGH_SCENARIOS = 500;
    /** Nodes are run a few at a time, so that their outcomes take some 32 MB however large the grid. */
    private static final int NODE_SCENARIOS_PER_RUN = 2_000_000;

    private final FactorAssumptions assumptions;
    private final FundScenarios scenarios;

    private FactorModel(FactorAssumptions assumptions, FundScenarios scenarios) {
        this.assumptions = assumptions;
        this.scenarios = scenarios;
    }

    /**
     * A model.
     *
     * @param scenarios at least 20, of one fund, and at least as long as the projection
     * @throws InvalidInputException if the scenarios are not so
     */
    public static FactorModel of(FactorAssumptions assumptions, FundScenarios scenarios) {
        check().that(scenarios.funds().size() == 1, "scenarios", "of one fund", "of " + scenarios.funds())
                .atLeast("scenarios", scenarios.scenarios(), FEWEST_SCENARIOS)
                .that(
                        assumptions.months() <= scenarios.months(),
                        "months",
                        "at most the " + scenarios.months() + " of the scenarios",
                        assumptions.months())
                .orThrow();
        return new FactorModel(assumptions, scenarios);
    }

    /**
     * The grid, worked out on all of this machine's processors.
     *
     * @throws InvalidInputException if an age is at or past maturity, or the mortality does not cover it
     */
    public FactorGrid simulate(GridAxes axes) {
        return simulate(axes, LocalRunner.onAllProcessors());
    }

    /**
     * The grid, which is the same on any runner.
     *
     * @throws InvalidInputException if an age is at or past maturity, or the mortality does not cover it
     */
    public FactorGrid simulate(GridAxes axes, Runner runner) {
        checkAges(axes.sexes(), axes.ages());
        List<FactorNode> nodes = new ArrayList<>();
        SharedErrors errors = new SharedErrors(scenarios.scenarios());
        int nodesPerRun = Math.max(1, NODE_SCENARIOS_PER_RUN / scenarios.scenarios());
        for (List<GridPoint> points : Lists.partition(axes.points(), nodesPerRun)) {
            NodeRun run = new NodeRun(
                    assumptions, scenarios, points.stream().map(this::policyAt).toList());
            Outcomes outcomes = runner.run(run, new ScenarioRange(0, scenarios.scenarios()));
            for (int node = 0; node < points.size(); node++) {
                nodes.add(node(points.get(node), outcomes.column(2 * node), outcomes.column(2 * node + 1), errors));
            }
        }
        return FactorGrid.of(benefit(), assumptions.marginRate(), nodes).simulated(errors, warnings(axes), notes(axes));
    }

    private List<String> warnings(GridAxes axes) {
        return Warnings.collect()
                .addAll(assumptions.warnings())
                .addAll(axes.warnings())
                .when(
                        scenarios.scenarios() < ENOUGH_SCENARIOS,
                        () ->
                                "The tail holds few scenarios, so the factors and their intervals are rough. Use at least "
                                        + ENOUGH_SCENARIOS + ".")
                .when(isCutOff(axes) && !hasAcademysHorizon(), () -> cutOff(axes))
                .list();
    }

    private List<String> notes(GridAxes axes) {
        return Warnings.collect()
                .when(
                        isCutOff(axes) && hasAcademysHorizon(),
                        () -> cutOff(axes) + " The Academy's factors stop after 30 years too.")
                .list();
    }

    private boolean isCutOff(GridAxes axes) {
        return assumptions.months() < assumptions.runOffMonths(axes);
    }

    private boolean hasAcademysHorizon() {
        return assumptions.months() >= FactorAssumptions.DEFAULT_MONTHS;
    }

    private String cutOff(GridAxes axes) {
        int age = axes.ages().get(0);
        double inForce = 0;
        for (Sex sex : axes.sexes()) {
            double alive = 1;
            for (int year = 0; year < assumptions.months() / 12; year++) {
                alive *= 1
                        - assumptions
                                .mortality()
                                .rate(
                                        sex,
                                        age + year,
                                        year,
                                        axes.durations().get(0).intValue() + year);
            }
            inForce = Math.max(inForce, alive);
        }
        return "At age " + age + ", " + Math.round(100 * inForce) + "% of lives outlast the " + assumptions.months()
                + " months, and their later claims and margins are left out. `months` of "
                + assumptions.runOffMonths(axes) + " would cover them.";
    }

    /**
     * The policy that is projected at a node. Its guarantee is 1, and its premium is that discounted at the roll-up
     * rate over the duration.
     */
    public Policy policyAt(GridPoint point) {
        return Policy.builder()
                .id("node")
                .product(assumptions.product().toBuilder()
                        .charges(point.charges())
                        .revenue(0)
                        .build())
                .sex(point.sex())
                .age(point.age())
                .durationMonths((int) Math.round(12 * point.duration()))
                .premium(premium(point.duration()))
                .accountValue(scenarios.funds().get(0), point.accountToGuarantee())
                .base(Benefit.DEATH, 1)
                .build();
    }

    private double premium(double duration) {
        BenefitBase base = benefit().base();
        double years = Math.min(duration, base.rollupYears().orElse(Integer.MAX_VALUE));
        return base.compounding() == Compounding.SIMPLE
                ? 1 / (1 + base.rate() * years)
                : StrictMath.pow(1 + base.rate(), -years);
    }

    private DeathBenefit benefit() {
        return assumptions.product().deathBenefit().orElseThrow();
    }

    private void checkAges(List<Sex> sexes, List<Integer> ages) {
        Mortality mortality = assumptions.mortality();
        int maturityAge = assumptions.product().maturityAge();
        int youngest = ages.get(0);
        int oldest = ages.get(ages.size() - 1);
        int reached = Math.min(oldest + assumptions.months() / 12, maturityAge) - 1;
        check().that(oldest < maturityAge, "ages", "below the maturity age of " + maturityAge, oldest)
                .orThrow();
        for (Sex sex : sexes) {
            if (youngest < mortality.firstAge(sex) || reached > mortality.lastAge(sex)) {
                throw new InvalidInputException(
                        "ages",
                        "must stay within the mortality table's, " + mortality.firstAge(sex) + " to "
                                + mortality.lastAge(sex) + ", but run from " + youngest + " to " + reached);
            }
        }
    }

    private FactorNode node(GridPoint point, DoubleBuffer claims, DoubleBuffer margins, SharedErrors errors) {
        double[] losses = new double[scenarios.scenarios()];
        Arrays.setAll(losses, scenario -> claims.get(scenario) - margins.get(scenario));
        Tail tail = LossSample.of(losses).tail(LEVEL);
        double afterTax = 1 - assumptions.taxRate();
        double perAccount = afterTax / point.accountToGuarantee();
        errors.addNode(tail, influence(tail, claims::get, afterTax), influence(tail, margins::get, perAccount));
        return new FactorNode(
                point,
                tailMean(tail, claims::get).times(afterTax),
                tailMean(tail, margins::get).times(perAccount));
    }

    /**
     * The variance is Manistre and Hancock's for a CTE, with the figure's expected value at the tail's edge in place of
     * VaR.
     */
    private Estimate tailMean(Tail tail, IntToDoubleFunction figure) {
        double mean = tail.average(figure);
        double variance = tail.average(scenario -> square(figure.applyAsDouble(scenario) - mean));
        double atEdge = atEdge(tail, figure);
        double inTail = scenarios.scenarios() * (1 - LEVEL);
        return Estimate.normal(mean, Math.sqrt((variance + LEVEL * square(mean - atEdge)) / inTail));
    }

    /** What a scenario of the tail adds to a factor, beyond the scenario at the edge that would take its place. */
    private static IntToDoubleFunction influence(Tail tail, IntToDoubleFunction figure, double scale) {
        double atEdge = atEdge(tail, figure);
        return scenario -> scale * (figure.applyAsDouble(scenario) - atEdge);
    }

    /** The mean over the mildest {@code √n} of the tail's {@code n} scenarios. */
    private static double atEdge(Tail tail, IntToDoubleFunction figure) {
        return IntStream.range(tail.size() - (int) Math.sqrt(tail.size()), tail.size())
                .mapToDouble(rank -> figure.applyAsDouble(tail.scenario(rank)))
                .average()
                .orElseThrow();
    }

    private static double square(double value) {
        return value * value;
    }
}
