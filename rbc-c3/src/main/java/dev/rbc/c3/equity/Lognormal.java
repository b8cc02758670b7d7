package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Independent normal log returns, with monthly mean {@code mu} and standard deviation {@code sigma}. They can be given
 * by the year instead: {@code sigma = volatility/√12} and {@code mu = drift/12 − sigma²/2}, so that expected wealth
 * after {@code t} years is {@code exp(drift·t)}. With the risk-free rate as its drift the model is risk-neutral.
 * Immutable and thread-safe.
 */
public final class Lognormal implements FundModel {
    private static final long serialVersionUID = 1;

    private final double mu;
    private final double sigma;

    private Lognormal(double mu, double sigma) {
        this.mu = mu;
        this.sigma = sigma;
    }

    /** Starts with nothing set. Give {@code mu} or {@code drift}, and {@code sigma} or {@code volatility}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this model's {@code mu} and {@code sigma}. */
    public Builder toBuilder() {
        return builder().mu(mu).sigma(sigma);
    }

    /** The mean of a month's log return. */
    public double mu() {
        return mu;
    }

    /** The standard deviation of a month's log return. */
    public double sigma() {
        return sigma;
    }

    /** The expected return by the year, continuously compounded. */
    public double drift() {
        return 12 * (mu + sigma * sigma / 2);
    }

    /** The standard deviation of a year's log return. */
    public double volatility() {
        return sigma * Math.sqrt(12);
    }

    /** The exact distribution of wealth after some months. */
    public WealthDistribution wealth(int months) {
        Horizon.checked(months);
        return new WealthDistribution(
                new double[] {1}, new double[] {months * mu}, new double[] {months * sigma * sigma});
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lognormal that
                && Double.compare(mu, that.mu) == 0
                && Double.compare(sigma, that.sigma) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(mu, sigma);
    }

    @Override
    public String toString() {
        return "Lognormal[mu=" + mu + ", sigma=" + sigma + "]";
    }

    /** Collects the parameters. Of a monthly parameter and its yearly form, the later call holds. Not thread-safe. */
    public static final class Builder {
        private double mu = Double.NaN;
        private double sigma = Double.NaN;
        private @Nullable Double drift;
        private @Nullable Double volatility;

        private Builder() {}

        /** The mean of a month's log return, from −0.5 to 0.5. */
        public Builder mu(double mu) {
            this.mu = mu;
            drift = null;
            return this;
        }

        /** The standard deviation of a month's log return, from 0 to 0.5. */
        public Builder sigma(double sigma) {
            this.sigma = sigma;
            volatility = null;
            return this;
        }

        /** The expected return by the year, continuously compounded, from −0.5 to 0.5. */
        public Builder drift(double drift) {
            this.drift = drift;
            return this;
        }

        /** The standard deviation of a year's log return, from 0 to 1.5. */
        public Builder volatility(double volatility) {
            this.volatility = volatility;
            return this;
        }

        /** Checks the parameters and makes the model. */
        public Lognormal build() {
            Checks checks = check();
            checks.between(drift == null ? "mu" : "drift", drift == null ? mu : drift, -0.5, 0.5);
            if (volatility == null) {
                checks.between("sigma", sigma, 0, 0.5);
            } else {
                checks.between("volatility", volatility, 0, 1.5);
            }
            checks.orThrow();
            double monthly = volatility == null ? sigma : volatility / Math.sqrt(12);
            return new Lognormal(drift == null ? mu : drift / 12 - monthly * monthly / 2, monthly);
        }
    }
}
