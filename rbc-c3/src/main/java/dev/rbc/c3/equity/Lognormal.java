package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Independent normal log returns, with monthly mean {@code mu} and standard deviation {@code sigma}. They can be given
 * by the year instead: {@code sigma = volatility/√12} and {@code mu = drift/12 − sigma²/2}, so that expected wealth
 * after {@code t} years is {@code exp(drift·t)}. With the risk-free rate as its drift the model is risk-neutral.
 * Immutable and thread-safe.
 */
public final class Lognormal extends Value implements FundModel {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double mu = Double.NaN;
        double sigma = Double.NaN;
    }

    private final Fields fields;

    private Lognormal(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** Starts with nothing set. Give {@code mu} or {@code drift}, and {@code sigma} or {@code volatility}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this model's {@code mu} and {@code sigma}. */
    public Builder toBuilder() {
        return builder().mu(mu()).sigma(sigma());
    }

    /** The mean of a month's log return. */
    public double mu() {
        return fields.mu;
    }

    /** The standard deviation of a month's log return. */
    public double sigma() {
        return fields.sigma;
    }

    /** The expected return by the year, continuously compounded. */
    public double drift() {
        return 12 * (mu() + sigma() * sigma() / 2);
    }

    /** The standard deviation of a year's log return. */
    public double volatility() {
        return sigma() * Math.sqrt(12);
    }

    /** The exact distribution of wealth after 1 to 1,800 months. */
    public WealthDistribution wealth(int months) {
        Horizon.checked(months);
        return new WealthDistribution(
                new double[] {1}, new double[] {months * mu()}, new double[] {months * sigma() * sigma()});
    }

    @Override
    public List<String> warnings() {
        return UsualReturns.warnings(
                drift(), volatility(), "`mu` and `sigma` are monthly, while `drift` and `volatility` are yearly.");
    }

    /** Collects the parameters. Of a monthly parameter and its yearly form, the later call holds. Not thread-safe. */
    public static final class Builder {
        private final Fields fields = new Fields();
        private @Nullable Double drift;
        private @Nullable Double volatility;

        private Builder() {}

        /** The mean of a month's log return, from −0.5 to 0.5. */
        public Builder mu(double mu) {
            fields.mu = mu;
            drift = null;
            return this;
        }

        /** The standard deviation of a month's log return, from 0 to 0.5. */
        public Builder sigma(double sigma) {
            fields.sigma = sigma;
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

        /**
         * Checks the parameters.
         *
         * @throws InvalidInputException naming each parameter that is not set or is out of its range
         */
        public Lognormal build() {
            check().between(drift == null ? "mu" : "drift", drift == null ? fields.mu : drift, -0.5, 0.5)
                    .between(
                            volatility == null ? "sigma" : "volatility",
                            volatility == null ? fields.sigma : volatility,
                            0,
                            volatility == null ? 0.5 : 1.5)
                    .orThrow();
            Fields monthly = new Fields();
            monthly.sigma = volatility == null ? fields.sigma : volatility / Math.sqrt(12);
            monthly.mu = drift == null ? fields.mu : drift / 12 - monthly.sigma * monthly.sigma / 2;
            return new Lognormal(monthly);
        }
    }
}
