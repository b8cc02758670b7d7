package dev.rbc.diltc.batch;

import dev.rbc.diltc.model.DiLtcAssumptions;

/**
 * One value to try for one assumption.
 *
 * @param variable the assumption
 * @param value a fraction, or years; its range is checked against each case that it is tried on
 * @since 0.2
 */
public record Variation(Variable variable, double value) {
    /**
     * The assumptions with this change.
     *
     * @throws dev.rbc.faults.InvalidInputException if they are then out of range
     */
    public DiLtcAssumptions appliedTo(DiLtcAssumptions base) {
        return variable.vary(base, value);
    }
}
