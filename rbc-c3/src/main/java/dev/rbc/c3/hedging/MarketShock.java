package dev.rbc.c3.hedging;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;

/**
 * A market with no chance in it: the funds that a strategy trades jump at the valuation date, and every fund then grows
 * steadily. Immutable and thread-safe.
 *
 * @param factor the jump: 0.8 is a fall of 20%
 * @param growthRate the effective yearly growth after it, from −0.25 to 0.25
 */
public record MarketShock(double factor, double growthRate) implements Serializable {
    /** Checks the values. */
    public MarketShock {
        check().between("factor", factor, 0, 1000)
                .between("growthRate", growthRate, -0.25, 0.25)
                .orThrow();
    }
}
