package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;

import dev.rbc.measures.Estimate;
import java.io.Serializable;

/**
 * The factors at one place in a grid, both present values after tax. Immutable and thread-safe.
 *
 * @param cost the tail's mean claims for each unit of guarantee
 * @param margin the tail's mean margin for each unit of account, at the grid's {@link FactorGrid#marginRate()}
 */
public record FactorNode(GridPoint point, Estimate cost, Estimate margin) implements Serializable {
    /** Throws {@link dev.rbc.faults.InvalidInputException} if a factor is negative. */
    public FactorNode {
        check().present("point", point)
                .notNegative("cost", cost.value())
                .notNegative("margin", margin.value())
                .orThrow();
    }
}
