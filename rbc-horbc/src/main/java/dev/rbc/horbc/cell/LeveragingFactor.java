package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.faults.InvalidInputException;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Takes the double counting of phase-in out of a historical distribution (appendices A and D of the 1994 report).
 * Observed loss ratios already reflect repricing, so the draws are scaled until the model's own loss ratios vary as
 * the observed ones did. Thread-safe.
 *
 * <p>With no tax, no statistical draws and a fixed profit target, the factor makes the variance of {@code (CS / PL - 1)
 * / LR} over the tested years equal that of the historical distribution. The variance is summed over the distribution's
 * values, not simulated, so the factor has no sampling error and no seed. Only the cell's historical distribution,
 * loss ratio, phase-in, trend miss form, years and reset year play a part.
 */
final class LeveragingFactor {
    /** Keeps the search short of the factor at which the lowest draw takes the claim level to zero. */
    private static final double SAFE_SHARE = 0.999;

    private LeveragingFactor() {}

    /**
     * The factor for this cell, whatever factor it has now.
     *
     * @throws InvalidInputException if no factor gives the variance
     */
    static double solve(CellAssumptions cell) {
        double wanted = cell.historical().variance();
        check().that(cell.historical().size() > 1, "historical", "more than one value to solve for a factor", "one")
                .orThrow();
        double fall = -cell.historical().value(0) * cell.targetLossRatio();
        double largest = SAFE_SHARE / Math.max(fall, SAFE_SHARE / CellChecks.LARGEST_LEVERAGE);
        var variance = new LossRatioVariance(cell);
        UnivariateFunction excess = factor -> variance.at(factor) / wanted - 1;
        double high = Math.min(1, largest);
        if (Double.isNaN(excess.value(high))) {
            throw new InvalidInputException(
                    "leveragingFactor",
                    "cannot be solved for a target loss ratio of " + Checks.show(cell.targetLossRatio())
                            + " and a historical variance of " + Checks.show(wanted));
        }
        while (excess.value(high) < 0) {
            if (high == largest) {
                throw new InvalidInputException(
                        "leveragingFactor",
                        "cannot be solved: with phase-in " + cell.phaseIn() + " the loss ratios vary less than the"
                                + " historical distribution at every factor up to "
                                + Checks.show(Math.floor(100 * largest) / 100) + ", the most that the cell can take");
            }
            high = Math.min(2 * high, largest);
        }
        return new BrentSolver(1e-10).solve(1000, excess, 0, high);
    }
}
