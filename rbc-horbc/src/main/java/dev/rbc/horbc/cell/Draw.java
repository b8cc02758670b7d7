package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;

/**
 * One year's two random values, each a fraction of expected claims. Immutable and thread-safe.
 *
 * @param historical the draw from the historical distribution, before leveraging
 * @param portfolio the draw from the portfolio distribution
 */
public record Draw(double historical, double portfolio) {
    /** Checks that both are finite. */
    public Draw {
        check().finite("historical", historical).finite("portfolio", portfolio).orThrow();
    }
}
