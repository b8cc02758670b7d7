package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lognormal model with two regimes, RSLN-2. A month's log return is normal with the mean and standard deviation of
 * that month's regime. The regime is a Markov chain that starts from its stationary distribution. All parameters are
 * monthly. Immutable and thread-safe.
 */
public final class RegimeSwitchingLognormal implements FundModel {
    private static final long serialVersionUID = 1;

    private final double mu1;
    private final double sigma1;
    private final double p12;
    private final double mu2;
    private final double sigma2;
    private final double p21;

    private RegimeSwitchingLognormal(Builder builder) {
        mu1 = builder.mu1;
        sigma1 = builder.sigma1;
        p12 = builder.p12;
        mu2 = builder.mu2;
        sigma2 = builder.sigma2;
        p21 = builder.p21;
    }

    /** The American Academy of Actuaries' parameters for diversified US equity with a 9.6% expected return (2005). */
    public static RegimeSwitchingLognormal academy2005() {
        return builder()
                .mu1(0.010675)
                .sigma1(0.034126)
                .p12(0.039219)
                .mu2(-0.013616)
                .sigma2(0.060858)
                .p21(0.193709)
                .build();
    }

    /** Starts with nothing set: all six parameters are required. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these parameters. */
    public Builder toBuilder() {
        return builder()
                .mu1(mu1)
                .sigma1(sigma1)
                .p12(p12)
                .mu2(mu2)
                .sigma2(sigma2)
                .p21(p21);
    }

    /** The mean log return in regime 1. */
    public double mu1() {
        return mu1;
    }

    /** The standard deviation of the log return in regime 1. */
    public double sigma1() {
        return sigma1;
    }

    /** The probability of moving from regime 1 to regime 2. */
    public double p12() {
        return p12;
    }

    /** The mean log return in regime 2. */
    public double mu2() {
        return mu2;
    }

    /** The standard deviation of the log return in regime 2. */
    public double sigma2() {
        return sigma2;
    }

    /** The probability of moving from regime 2 to regime 1. */
    public double p21() {
        return p21;
    }

    /** The long-run share of months spent in regime 1: {@code p21 / (p12 + p21)}. */
    public double shareInRegime1() {
        return p21 / (p12 + p21);
    }

    /** The exact distribution of wealth after some months, mixed over the number of them spent in regime 1. */
    public WealthDistribution wealth(int months) {
        double[] weights = monthsInRegime1(Horizon.checked(months));
        double[] means = new double[months + 1];
        double[] variances = new double[months + 1];
        for (int first = 0; first <= months; first++) {
            means[first] = first * mu1 + (months - first) * mu2;
            variances[first] = first * sigma1 * sigma1 + (months - first) * sigma2 * sigma2;
        }
        return new WealthDistribution(weights, means, variances);
    }

    private double[] monthsInRegime1(int months) {
        // Cell r holds the probability of r months in regime 1 so far, and of now being in that array's regime.
        double[] inFirst = new double[months + 1];
        double[] inSecond = new double[months + 1];
        inFirst[1] = shareInRegime1();
        inSecond[0] = 1 - shareInRegime1();
        for (int month = 2; month <= months; month++) {
            for (int count = month - 1; count >= 0; count--) {
                inFirst[count + 1] = inFirst[count] * (1 - p12) + inSecond[count] * p21;
                inSecond[count] = inFirst[count] * p12 + inSecond[count] * (1 - p21);
            }
        }
        for (int count = 0; count <= months; count++) {
            inFirst[count] += inSecond[count];
        }
        return inFirst;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegimeSwitchingLognormal that
                && Double.compare(mu1, that.mu1) == 0
                && Double.compare(sigma1, that.sigma1) == 0
                && Double.compare(p12, that.p12) == 0
                && Double.compare(mu2, that.mu2) == 0
                && Double.compare(sigma2, that.sigma2) == 0
                && Double.compare(p21, that.p21) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(mu1, sigma1, p12, mu2, sigma2, p21);
    }

    @Override
    public String toString() {
        return "RegimeSwitchingLognormal[mu1=" + mu1 + ", sigma1=" + sigma1 + ", p12=" + p12 + ", mu2=" + mu2
                + ", sigma2=" + sigma2 + ", p21=" + p21 + "]";
    }

    /** Collects the parameters. Not thread-safe. */
    public static final class Builder {
        private double mu1 = Double.NaN;
        private double sigma1 = Double.NaN;
        private double p12 = Double.NaN;
        private double mu2 = Double.NaN;
        private double sigma2 = Double.NaN;
        private double p21 = Double.NaN;

        private Builder() {}

        /** The mean log return in regime 1, from −0.5 to 0.5. */
        public Builder mu1(double mu1) {
            this.mu1 = mu1;
            return this;
        }

        /** Its standard deviation, above 0 and below 0.5. */
        public Builder sigma1(double sigma1) {
            this.sigma1 = sigma1;
            return this;
        }

        /** The probability of moving from regime 1 to regime 2. */
        public Builder p12(double p12) {
            this.p12 = p12;
            return this;
        }

        /** The mean log return in regime 2, from −0.5 to 0.5. */
        public Builder mu2(double mu2) {
            this.mu2 = mu2;
            return this;
        }

        /** Its standard deviation, above 0 and below 0.5. */
        public Builder sigma2(double sigma2) {
            this.sigma2 = sigma2;
            return this;
        }

        /** The probability of moving from regime 2 to regime 1. */
        public Builder p21(double p21) {
            this.p21 = p21;
            return this;
        }

        /** Checks the parameters and makes the model. */
        public RegimeSwitchingLognormal build() {
            check().between("mu1", mu1, -0.5, 0.5)
                    .inside("sigma1", sigma1, 0, 0.5)
                    .fraction("p12", p12)
                    .between("mu2", mu2, -0.5, 0.5)
                    .inside("sigma2", sigma2, 0, 0.5)
                    .fraction("p21", p21)
                    .that(
                            p12 != 0 || p21 != 0,
                            "p21",
                            "above 0 when p12 is 0, or no regime can be drawn to start in",
                            p21)
                    .orThrow();
            return new RegimeSwitchingLognormal(this);
        }
    }
}
