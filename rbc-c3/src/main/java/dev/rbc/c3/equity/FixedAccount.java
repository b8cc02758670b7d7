package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import java.util.List;

/**
 * An account credited with the same rate in every month of every scenario. Immutable and thread-safe.
 *
 * @param rate the effective annual rate, from −0.5 to 0.5
 */
public record FixedAccount(double rate) implements FundModel {
    /** Checks the rate. */
    public FixedAccount {
        check().between("rate", rate, -0.5, 0.5).orThrow();
    }

    /** An account credited with this effective annual rate, from −0.5 to 0.5. */
    public static FixedAccount of(double rate) {
        return new FixedAccount(rate);
    }

    @Override
    public List<String> warnings() {
        return Warnings.collect().usualRate("rate", rate, -0.01, 0.12).list();
    }

    /** A month's accumulation factor, {@code (1 + rate)^(1/12)}. */
    public double monthlyFactor() {
        return StrictMath.pow(1 + rate, 1.0 / 12);
    }

    /** The wealth after 1 to 1,800 months, which is certain. */
    public WealthDistribution wealth(int months) {
        Horizon.checked(months);
        return new WealthDistribution(
                new double[] {1}, new double[] {months / 12.0 * StrictMath.log1p(rate)}, new double[] {0});
    }
}
