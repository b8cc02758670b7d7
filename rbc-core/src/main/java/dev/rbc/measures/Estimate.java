package dev.rbc.measures;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;

/**
 * A simulated figure with its sampling error. It says nothing of error in the model or its assumptions. Where the
 * sample is too small to bound the figure, the bound and the standard error are infinite. Immutable and thread-safe.
 *
 * @param value the best estimate
 * @param standardError its standard error, in the same unit
 * @param low the lower end of its 95% confidence interval
 * @param high the upper end
 */
public record Estimate(double value, double standardError, double low, double high) implements Serializable {
    /** The 97.5% point of the standard normal. */
    static final double Z = 1.959963984540054;

    /** Checks that the interval holds the value. */
    public Estimate {
        check().finite("value", value)
                .that(standardError >= 0, "standardError", "at least 0", standardError)
                .that(low <= value, "low", "at most the value", low)
                .that(high >= value, "high", "at least the value", high)
                .orThrow();
    }

    /** A figure that has no sampling error. */
    public static Estimate exact(double value) {
        return new Estimate(value, 0, value, value);
    }

    /** A normally distributed estimate: the interval is 1.96 standard errors either side. */
    public static Estimate normal(double value, double standardError) {
        return new Estimate(value, standardError, value - Z * standardError, value + Z * standardError);
    }

    /** An estimate known by its 95% interval: the standard error is that of a normal one with the same width. */
    public static Estimate ofInterval(double value, double low, double high) {
        return new Estimate(value, (high - low) / (2 * Z), low, high);
    }

    /** The probability of an event from independent trials, with Wilson's interval, which has width even at none. */
    public static Estimate ofProportion(long events, long trials) {
        check().positive("trials", (double) trials)
                .between("events", (double) events, 0, (double) trials)
                .orThrow();
        double share = (double) events / trials;
        double padded = trials + Z * Z;
        double center = (events + Z * Z / 2) / padded;
        double halfWidth = Z * Math.sqrt(events * (1 - share) + Z * Z / 4) / padded;
        return ofInterval(share, events == 0 ? 0 : center - halfWidth, events == trials ? 1 : center + halfWidth);
    }

    /** Half the width of the interval. */
    public double halfWidth() {
        return (high - low) / 2;
    }

    /** The estimate of this figure plus a known amount. */
    public Estimate plus(double amount) {
        check().finite("amount", amount).orThrow();
        return new Estimate(value + amount, standardError, low + amount, high + amount);
    }

    /** The estimate of this figure times a known factor. */
    public Estimate times(double factor) {
        check().finite("factor", factor).orThrow();
        if (factor == 0) {
            return exact(0);
        }
        return new Estimate(
                value * factor,
                standardError * Math.abs(factor),
                Math.min(low * factor, high * factor),
                Math.max(low * factor, high * factor));
    }

    /** The estimate of the greater of this figure and {@code floor}. The standard error is kept as it was. */
    public Estimate atLeast(double floor) {
        check().finite("floor", floor).orThrow();
        return new Estimate(Math.max(value, floor), standardError, Math.max(low, floor), Math.max(high, floor));
    }
}
