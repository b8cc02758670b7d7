package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The surplus that a company with several lines needs so that it stays solvent at every year-end with a given
 * probability. From D. L. Creswell, <i>Required Surplus with Emphasis on the C-2 Risk</i>, ARCH 1988.3. Each year's
 * gain has the exact mean and variance of the recursion in {@link Line}, gains are correlated as given, and surplus is
 * taken to be jointly normal. Money is in the unit of premium. Immutable and thread-safe.
 *
 * <pre>{@code
 * var company = MultilineAssumptions.builder().addLine(health).addLine(life).lineCorrelation(0.25).build();
 * double surplus = MultilineModel.of(company).requiredSurplus(0.01).aggregate();
 * }</pre>
 */
public final class MultilineModel {
    /** The growth of a line by which its marginal effect is measured. */
    private static final double GROWTH = 1e-5;

    private final MultilineAssumptions assumptions;
    private final List<OrdinarySurplus> apart;
    /** The lines invest the company's surplus in proportion to their ordinary stand-alone needs at 1% ruin. */
    private final double[] holdings;

    private final Book company;
    private final OrdinarySurplus together;

    private MultilineModel(MultilineAssumptions assumptions) {
        this.assumptions = assumptions;
        apart = assumptions.lines().stream()
                .map(line ->
                        new OrdinarySurplus(Book.standAlone(line, assumptions.years(), assumptions.interestBasis())))
                .toList();
        double[] needs = apart.stream().mapToDouble(OrdinarySurplus::typical).toArray();
        holdings = shares(needs, shares(ones(needs.length), needs));
        company = Book.company(assumptions, holdings);
        together = new OrdinarySurplus(company);
    }

    /** The model of these assumptions. */
    public static MultilineModel of(MultilineAssumptions assumptions) {
        return new MultilineModel(assumptions);
    }

    /** The assumptions. */
    public MultilineAssumptions assumptions() {
        return assumptions;
    }

    /**
     * Stand-alone, aggregate and allocated required surplus, with any shock and carry-back limit. No stand-alone or
     * aggregate amount is below zero. The shock is the paper's overlay, and no line is ever given up.
     *
     * @param ruinProbability from 1e-12 to 0.99; from 1% to 50% if a line has a shock, as its scenarios span no more
     * @throws dev.rbc.faults.InvalidInputException if no surplus is enough
     */
    public CompanySurplus requiredSurplus(double ruinProbability) {
        check().between("ruinProbability", ruinProbability, 1e-12, 0.99).orThrow();
        check().that(
                        !assumptions.hasShock() || (ruinProbability >= Shock.SEVERE && ruinProbability <= Shock.MEDIAN),
                        "ruinProbability",
                        "from 0.01 to 0.5 when a line has a shock",
                        ruinProbability)
                .orThrow();
        List<Line> lines = assumptions.lines();
        List<SurplusParts> standAlone = IntStream.range(0, lines.size())
                .mapToObj(i -> parts(
                        apart.get(i), new ShockCost(assumptions, List.of(lines.get(i)), ones(1)), ruinProbability))
                .toList();
        SurplusParts aggregate =
                parts(together, new ShockCost(assumptions, lines, ones(lines.size())), ruinProbability);
        double[] shares =
                shares(standAlone.stream().mapToDouble(SurplusParts::total).toArray(), holdings);
        if (assumptions.allocation() == Allocation.MARGINAL && aggregate.total() > 0) {
            shares = shares(marginalEffects(aggregate.total(), ruinProbability), shares);
        }
        double refundable = Math.min(assumptions.carryBackProfits().orElse(0), aggregate.total());
        aggregate = aggregate.withCredit(refundable * assumptions.averageTaxRate());
        List<LineSurplus> results = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            results.add(new LineSurplus(lines.get(i), standAlone.get(i), shares[i] * aggregate.total()));
        }
        return new CompanySurplus(ruinProbability, aggregate, results, warnings(ruinProbability, standAlone));
    }

    private List<String> warnings(double ruinProbability, List<SurplusParts> standAlone) {
        Warnings warnings = Warnings.collect()
                .addAll(assumptions.warnings())
                .when(
                        ruinProbability > 0.5,
                        () -> "`ruinProbability` is over 50%. It is the chance of ruin: for 95% confidence, write 5%.");
        for (int i = 0; i < standAlone.size(); i++) {
            Line line = assumptions.lines().get(i);
            Book.standAlone(line, assumptions.years(), assumptions.interestBasis())
                    .moments(0, standAlone.get(i).ordinary())
                    .firstImpossibleYear()
                    .ifPresent(
                            year -> warnings.add(
                                    "Line " + line.name() + ": `yearCorrelation` cannot hold in year " + (year + 1)
                                            + ", whose own risk is too small beside the interest on earlier gains, so the nearest case is used."
                                            + " If it was measured before that interest, set `interestBasis` to `ownSurplus`."));
            boolean between = ruinProbability > Shock.SEVERE && ruinProbability < Shock.MEDIAN;
            warnings.when(
                    between && line.shock().filter(Shock::hasSevereClaimsAlone).isPresent(),
                    () -> "Line " + line.name()
                            + ": a year with `severeClaims` has `medianClaims` of 0, so the curve between"
                            + " them gives it no claims at any ruin probability above 1%. Give it a median above 0.");
        }
        return warnings.list();
    }

    /**
     * The probability that the company, starting with this surplus, is below zero at some year-end. It covers ordinary
     * fluctuations only: no shock and no carry-back limit. The integral is good to about one part in a thousand or better.
     */
    public double ordinaryRuinProbability(double surplus) {
        check().between("surplus", surplus, 0, Line.LARGEST_AMOUNT).orThrow();
        return company.surplus(surplus).ruinProbability();
    }

    /**
     * Simulates the company's recursion with normal premium, ratios and yield, as a check on the normal approximation
     * to surplus. It covers ordinary fluctuations only: compare it with {@link SurplusParts#ordinary()}. Every
     * sampling method can be used.
     *
     * @throws InvalidInputException if Sobol sampling is asked for more than 166 lines times years
     */
    public MultilineResult simulate(Simulation simulation) {
        return new MultilineResult(this, RuinCurve.simulate(recursion().checkedFor(simulation), simulation));
    }

    /**
     * Simulates ordinary results, the shock and any withdrawals together, as the paper's last section plans. One draw
     * picks a shock for all years and lines, from the curve through its 50th and 99th percentiles. The ordinary results
     * of a plain or Sobol scenario are those that {@link #simulate} gives it.
     *
     * @throws InvalidInputException if a year has severe claims but no median ones, or if Sobol sampling is asked for
     *     more than 166 lines times years
     * @since 0.2
     */
    public JointResult simulateJointly(Simulation simulation) {
        JointChecks.require(assumptions);
        var joint = new Recursion(company, together.typical(), Courses.Scope.joint(assumptions));
        return new JointResult(assumptions, joint.checkedFor(simulation), simulation);
    }

    double ordinarySurplus(double ruinProbability) {
        return together.at(ruinProbability);
    }

    /**
     * Replays one scenario of a simulation without running the others.
     *
     * @param scenario its index, from 0
     * @param startingSurplus the company's, zero or more
     * @throws InvalidInputException if either is out of range
     */
    public MultilineTrace trace(Simulation simulation, long scenario, double startingSurplus) {
        Recursion recursion = recursion().checkedFor(simulation);
        return recursion.trace(simulation, () -> recursion.sampler(simulation), scenario, startingSurplus);
    }

    Recursion recursion() {
        return new Recursion(company, together.typical(), Courses.Scope.ordinary(assumptions));
    }

    private SurplusParts parts(OrdinarySurplus book, ShockCost shock, double probability) {
        double ordinary = book.at(probability);
        if (!assumptions.limitsRefunds()) {
            return new SurplusParts(ordinary, 0, 0, 0);
        }
        double afterTax = 1 - assumptions.averageTaxRate();
        double beforeTax = ordinary / afterTax;
        double withShock = beforeTax;
        if (assumptions.hasShock()) {
            withShock = Math.max(
                    shock.presentValue(probability, Shock.MEDIAN) + book.at(Shock.MEDIAN) / afterTax,
                    shock.presentValue(Shock.MEDIAN, probability) + beforeTax);
        }
        return new SurplusParts(ordinary, beforeTax - ordinary, withShock - beforeTax, 0);
    }

    private double[] marginalEffects(double aggregate, double probability) {
        double[] effects = new double[company.lineCount()];
        for (int line = 0; line < effects.length; line++) {
            double[] volumes = ones(effects.length);
            volumes[line] += GROWTH;
            var shock = new ShockCost(assumptions, assumptions.lines(), volumes);
            effects[line] = parts(new OrdinarySurplus(company.withVolume(line, volumes[line])), shock, probability)
                            .total()
                    - aggregate;
        }
        return effects;
    }

    /** The weights scaled to add up to one, or {@code otherwise} if their sum is not positive. */
    private static double[] shares(double[] weights, double[] otherwise) {
        double sum = Arrays.stream(weights).sum();
        return sum > 0 ? Arrays.stream(weights).map(weight -> weight / sum).toArray() : otherwise;
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
