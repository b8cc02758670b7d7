package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.simulation.Sampling;
import dev.rbc.simulation.Simulation;
import java.util.List;

/**
 * The financial model of the American Academy of Actuaries' Health Organizations RBC report of December 1994 (section V
 * and Appendix D). Immutable and thread-safe.
 *
 * <pre>{@code
 * Estimate surplus = CellModel.of(cell).simulate(Simulation.of(1_000_000).withSeed(42)).requiredSurplus(0.05);
 * }</pre>
 *
 * <p>Expected claims {@code EC} are constant, and the surplus target {@code ST} is a fraction of premium. Each year:
 *
 * <pre>
 * TP, LR  from the {@link ProfitResponse};  P = EC / LR;  TS = ST * P
 * CS      from the year's draws, by the form of {@link TrendMiss};  OTM = CS / CS(t-1) - 1
 * PL      = product over years i so far of (1 + PF(t - i + 1) * OTM(i))
 * OG      = P * (TP + PL - CS);  OGT = OG - tax + credit
 * D       = max(0, AS(t-1) + OGT - TS * (1 + DL)), or 0 in a year with a loss
 * AS      = AS(t-1) + OGT - D
 * </pre>
 *
 * <p>Surplus {@code AS} starts at its target and is put back to it as the reset year opens. Ruin is surplus below zero
 * at the end of that year or a later one.
 */
public final class CellModel {
    private final CellAssumptions assumptions;

    private CellModel(CellAssumptions assumptions) {
        this.assumptions = assumptions;
    }

    /** The model of one cell. */
    public static CellModel of(CellAssumptions assumptions) {
        check().present("assumptions", assumptions).orThrow();
        return new CellModel(assumptions);
    }

    /** The cell. */
    public CellAssumptions assumptions() {
        return assumptions;
    }

    /** The cell's results on these scenarios, which are run when a figure is asked for. Sampling must be plain. */
    public CellResult simulate(Simulation simulation) {
        checkSampling(simulation);
        return new CellResult(assumptions, simulation);
    }

    /**
     * Replays one scenario year by year.
     *
     * @param scenario its index, from 0; it may lie beyond the simulation's count, as a run until enough ruins can
     * @param surplusTarget as a fraction of premium; management acts on it, so the path depends on it
     */
    public CellTrace trace(Simulation simulation, long scenario, double surplusTarget) {
        checkSampling(simulation);
        return trace(CellDraws.ofScenario(assumptions, simulation.seed(), scenario), surplusTarget);
    }

    /**
     * Projects the cell on draws of your own, such as a stress test.
     *
     * @param draws one for each year
     * @param surplusTarget as a fraction of premium
     */
    public CellTrace trace(List<Draw> draws, double surplusTarget) {
        int years = assumptions.years();
        check().that(draws.size() == years, "draws", years + " in number, one for each year", draws.size())
                .orThrow();
        CellChecks.checkSurplusTarget(surplusTarget);
        return Projection.run(assumptions, surplusTarget, draws);
    }

    private static void checkSampling(Simulation simulation) {
        Sampling sampling = simulation.sampling();
        check().that(sampling == Sampling.PLAIN, "sampling", "PLAIN for a cell, which draws no normals", sampling)
                .orThrow();
    }
}
