package dev.rbc.diltc.model;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.ruin.LeastSurplusModel;
import dev.rbc.ruin.Precision;
import dev.rbc.ruin.RuinCurve;
import dev.rbc.simulation.Simulation;
import java.util.List;

/**
 * The ruin model for disability income and long-term care, from the Academy's DI RBC model documentation (September
 * 2000) and the Interim Report of the Long Term Care RBC Work Group (June 2003). Per unit of premium, each year:
 *
 * <pre>
 * premium factor = 1 − repriced share + repriced share·pricing loss ratio/target
 * loss ratio(t)  = loss ratio(t−1)/premium factor + deviate(t), kept between the floor and the cap
 * surplus(t)     = surplus(t−1)/premium factor
 *                  + (pre-tax profit + target − loss ratio(t))·(1 − tax rate·tax recognition)
 * </pre>
 *
 * <p>Surplus is set to its starting amount after the seasoning years, and ruin is a negative surplus within the
 * horizon. Immutable and thread-safe.
 */
public final class DiLtcModel {
    private final Terms terms;

    private DiLtcModel(DiLtcAssumptions assumptions) {
        terms = new Terms(assumptions);
    }

    /** The model with these assumptions. */
    public static DiLtcModel of(DiLtcAssumptions assumptions) {
        return new DiLtcModel(assumptions);
    }

    /** The assumptions. */
    public DiLtcAssumptions assumptions() {
        return terms.assumptions;
    }

    /** Runs the scenarios. Models given the same simulation share random numbers, counted back from the last year. */
    public DiLtcResult simulate(Simulation simulation) {
        return new DiLtcResult(this, RuinCurve.simulate(new Blocks(assumptions()), simulation));
    }

    /**
     * Runs the simulation's scenarios, and then more until required surplus is known to the given precision.
     *
     * @throws dev.rbc.faults.InvalidInputException if the precision's limit on scenarios comes first
     */
    public DiLtcResult simulate(Simulation simulation, Precision precision) {
        return new DiLtcResult(this, RuinCurve.simulate(new Blocks(assumptions()), simulation, precision));
    }

    /**
     * Replays one scenario of a simulation without running the others.
     *
     * @param scenario its index, from 0
     * @param startingSurplus a fraction of premium, zero or more
     * @throws dev.rbc.faults.InvalidInputException if either is out of range
     */
    public DiLtcTrace trace(Simulation simulation, long scenario, double startingSurplus) {
        check().between("scenario", (double) scenario, 0, (double) (simulation.scenarios() - 1))
                .orThrow();
        return trace(new Blocks(assumptions()).sampler(simulation).normals(scenario), startingSurplus);
    }

    /**
     * Works through a scenario of your own.
     *
     * @param normals a standard normal for each year in order, seasoning first
     * @param startingSurplus a fraction of premium, zero or more
     * @throws dev.rbc.faults.InvalidInputException if there is not one finite normal for each year
     */
    public DiLtcTrace trace(List<Double> normals, double startingSurplus) {
        check().that(normals.size() == terms.years, "normals", terms.years + " in number", normals.size())
                .orThrow();
        Checks checks = check();
        double[] byDimension = new double[terms.years];
        for (int year = 1; year <= terms.years; year++) {
            checks.finite("normals[" + (year - 1) + "]", normals.get(year - 1));
            byDimension[terms.dimension(year)] = normals.get(year - 1);
        }
        checks.orThrow();
        return trace(byDimension, startingSurplus);
    }

    DiLtcTrace trace(double[] normalsByDimension, double startingSurplus) {
        return new DiLtcTrace(terms, normalsByDimension, checked(startingSurplus));
    }

    /**
     * The profit margin: the one assumed, or {@code ROE·(GAAP less statutory equity + after-tax surplus)/(1 − tax)}.
     * After-tax surplus is {@code surplus·(1 − tax·(1 − recognition))}.
     */
    public double preTaxProfit(double startingSurplus) {
        return terms.fixedProfit + terms.profitPerSurplus * checked(startingSurplus);
    }

    /** {@code interest rate·(after-tax surplus + reserves)}. Reported only: it has no effect on ruin. */
    public double interestIncome(double startingSurplus) {
        double afterTaxSurplus = checked(startingSurplus) * Terms.afterTaxShareOfSurplus(assumptions());
        return assumptions().interestRate() * (afterTaxSurplus + assumptions().reserves());
    }

    /** {@code 1 + interest income − pre-tax profit − target}: what is left for expenses, a test of viability. */
    public double impliedExpenseMargin(double startingSurplus) {
        return 1 + interestIncome(startingSurplus) - preTaxProfit(startingSurplus) - terms.management.targetLossRatio();
    }

    private static double checked(double startingSurplus) {
        check().notNegative("startingSurplus", startingSurplus).orThrow();
        return startingSurplus;
    }

    private record Blocks(DiLtcAssumptions assumptions) implements LeastSurplusModel {
        @Override
        public int normalsPerScenario() {
            return new Terms(assumptions).years;
        }

        @Override
        public Kernel newKernel(int capacity) {
            return new LeastSurplusKernel(new Terms(assumptions), capacity);
        }
    }
}
