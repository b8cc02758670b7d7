package dev.rbc.covariance;

import static dev.rbc.checks.Checks.check;

/** What an RBC ratio calls for, mildest first. A ratio on a boundary belongs to the milder side. */
public enum ActionLevel {
    /** A ratio of 200% or more. The trend test is not applied. */
    NONE(2),
    /** From 150% to below 200%. */
    COMPANY_ACTION(1.5),
    /** From 100% to below 150%. */
    REGULATORY_ACTION(1),
    /** From 70% to below 100%. */
    AUTHORIZED_CONTROL(0.7),
    /** Below 70%. */
    MANDATORY_CONTROL(Double.NEGATIVE_INFINITY);

    /** Decimal amounts exactly on a boundary can divide to a few binary digits below it. */
    private static final double ROUNDING = 1e-14;

    private final double leastRatio;

    ActionLevel(double leastRatio) {
        this.leastRatio = leastRatio;
    }

    /** The level for a ratio of adjusted capital to authorized control level, as a fraction: 2 is 200%. */
    public static ActionLevel ofRatio(double ratio) {
        check().finite("ratio", ratio).orThrow();
        ActionLevel[] levels = values();
        int level = 0;
        while (ratio + ROUNDING < levels[level].leastRatio) {
            level++;
        }
        return levels[level];
    }

    /** The least ratio in this level; negative infinity for mandatory control. */
    public double leastRatio() {
        return leastRatio;
    }
}
