package dev.rbc.multiline;

import dev.rbc.checks.Warnings;
import dev.rbc.measures.Estimate;
import dev.rbc.ruin.RuinCurve;
import java.util.List;

/**
 * The analytic ordinary surplus beside the simulated one, at one ruin probability. The simulation takes the stated
 * deviations and earns interest on each scenario's own surplus, so it parts from the analysis where surplus is not
 * normal or a variance is wrong. Money is in the unit of premium. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class CrossCheck {
    /** A gap within this share of the analytic amount is not worth acting on, however well it is measured. */
    private static final double MATERIAL = 0.02;

    private static final double STANDARD_ERRORS = 3;

    private final double ruinProbability;
    private final double analytic;
    private final Estimate simulated;
    private final Estimate ruinAtAnalytic;

    CrossCheck(double ruinProbability, double analytic, RuinCurve curve) {
        this.ruinProbability = ruinProbability;
        this.analytic = analytic;
        simulated = curve.requiredSurplus(ruinProbability);
        ruinAtAnalytic = curve.ruinProbability(analytic);
    }

    /** The ordinary surplus if year-end surpluses are jointly normal. */
    public double analytic() {
        return analytic;
    }

    /** The ordinary surplus in the simulation. */
    public Estimate simulated() {
        return simulated;
    }

    /** The simulated probability of ruin with the analytic amount. */
    public Estimate ruinAtAnalytic() {
        return ruinAtAnalytic;
    }

    /** Whether the gap is within three standard errors, or within 2% of the analytic amount. */
    public boolean agrees() {
        return Math.abs(simulated.value() - analytic)
                <= Math.max(STANDARD_ERRORS * simulated.standardError(), MATERIAL * analytic);
    }

    /** A warning unless the two {@linkplain #agrees agree}. */
    public List<String> warnings() {
        return Warnings.collect()
                .when(
                        !agrees(),
                        () -> "At " + Warnings.percent(ruinProbability)
                                + " ruin the simulation needs an ordinary surplus of "
                                + Warnings.number(simulated.value()) + " and the analysis " + Warnings.number(analytic)
                                + ". Surplus is not normal enough for the analysis, as when premium or yield varies widely: prefer the"
                                + " simulated amount.")
                .list();
    }
}
