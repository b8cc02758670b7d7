package dev.rbc.diltc.calibration;

import static dev.rbc.checks.Checks.check;

/**
 * The growth expected in a company's loss ratio, which calibration does not count as chance. The built-in trends are
 * immutable and thread-safe.
 */
@FunctionalInterface
public interface LossRatioTrend {
    /** Next year's growth as a fraction of this year's loss ratio, for a company with the given latest premium. */
    double growth(double lossRatio, double premium);

    /** No trend: the stationary population of the DI model. */
    static LossRatioTrend none() {
        return flat(0);
    }

    /** The same growth for every company and year. */
    static LossRatioTrend flat(double trend) {
        check().inside("trend", trend, -1, 1).orThrow();
        return (lossRatio, premium) -> trend;
    }

    /**
     * Section 3.4.1 of the Interim Report of the Long Term Care RBC Work Group (June 2003). For loss ratios under 25%,
     * from 25% to 40% and over 40%, growth is 5%, 1% and 3% up to $50 million of premium and 3%, 2% and 1% above.
     * Premium must be in dollars.
     */
    static LossRatioTrend ltc2003() {
        return (lossRatio, premium) -> {
            boolean small = premium <= 50_000_000;
            if (lossRatio < 0.25) {
                return small ? 0.05 : 0.03;
            }
            if (lossRatio <= 0.40) {
                return small ? 0.01 : 0.02;
            }
            return small ? 0.03 : 0.01;
        };
    }
}
