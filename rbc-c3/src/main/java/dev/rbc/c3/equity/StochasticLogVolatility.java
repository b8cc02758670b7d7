package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;

/**
 * The stochastic log volatility model of the American Academy of Actuaries' pre-packaged scenarios (March 2005). Each
 * month the log {@code v} of the annual volatility {@code s} moves first, and then sets the log return:
 *
 * <pre>
 * v ← clamp(min(ln s⁺, (1 − φ)·v + φ·ln τ) + σv·Zv, ln s⁻, ln s*)
 * log return = (A + B·s + C·s²)/12 + s·Zs/√12
 * </pre>
 *
 * <p>{@code Zv} and {@code Zs} are standard normal with correlation {@code ρ}. Immutable and thread-safe.
 */
public final class StochasticLogVolatility extends Value implements FundModel {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double tau = Double.NaN;
        double phi = Double.NaN;
        double sigmaV = Double.NaN;
        double rho = Double.NaN;
        double a = 0.055;
        double b = Double.NaN;
        double c = Double.NaN;
        double startingVolatility = Double.NaN;
        double minimumVolatility = Double.NaN;
        double softMaximumVolatility = Double.NaN;
        double maximumVolatility = Double.NaN;
    }

    private final Fields fields;

    private StochasticLogVolatility(Fields fields) {
        super(fields);
        this.fields = fields;
        check().inside("tau", fields.tau, 0, 2)
                .fraction("phi", fields.phi)
                .between("sigmaV", fields.sigmaV, 0, 2)
                .inside("rho", fields.rho, -1, 1)
                .between("a", fields.a, -0.5, 0.5)
                .between("b", fields.b, -5, 5)
                .between("c", fields.c, -5, 5)
                .inside("startingVolatility", fields.startingVolatility, 0, 2)
                .inside("minimumVolatility", fields.minimumVolatility, 0, 2)
                .inside("softMaximumVolatility", fields.softMaximumVolatility, 0, 2)
                .inside("maximumVolatility", fields.maximumVolatility, 0, 2)
                .orThrow();
        check().between(
                        "softMaximumVolatility",
                        fields.softMaximumVolatility,
                        fields.minimumVolatility,
                        fields.maximumVolatility)
                .orThrow();
    }

    /** Diversified large-capitalisation US equity. */
    public static StochasticLogVolatility us() {
        return preset(0.12515, 0.35229, 0.32645, -0.2488, 0.56, -0.9, 0.1476, 0.0305, 0.30, 0.7988);
    }

    /** Diversified international equity. */
    public static StochasticLogVolatility international() {
        return preset(0.14506, 0.41676, 0.32634, -0.1572, 0.466, -0.9, 0.1688, 0.0354, 0.30, 0.4519);
    }

    /** Small-capitalisation equity, of intermediate risk. */
    public static StochasticLogVolatility small() {
        return preset(0.16341, 0.3632, 0.35789, -0.2756, 0.67, -0.95, 0.2049, 0.0403, 0.40, 0.9463);
    }

    /** Aggressive or specialised equity. */
    public static StochasticLogVolatility aggressive() {
        return preset(0.20201, 0.35277, 0.34302, -0.2843, 0.715, -1, 0.2496, 0.0492, 0.55, 1.1387);
    }

    /** A fund's column of the report's table, in the order of its rows. */
    private static StochasticLogVolatility preset(double... column) {
        return builder()
                .tau(column[0])
                .phi(column[1])
                .sigmaV(column[2])
                .rho(column[3])
                .b(column[4])
                .c(column[5])
                .startingVolatility(column[6])
                .minimumVolatility(column[7])
                .softMaximumVolatility(column[8])
                .maximumVolatility(column[9])
                .build();
    }

    /** Starts with only {@code a} set: the other parameters are required. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these parameters. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** τ, the annual volatility to which the process reverts. */
    public double tau() {
        return fields.tau;
    }

    /** φ, the monthly strength of that reversion. */
    public double phi() {
        return fields.phi;
    }

    /** σv, the monthly standard deviation of log volatility. */
    public double sigmaV() {
        return fields.sigmaV;
    }

    /** ρ, the correlation of the shocks to volatility and return. */
    public double rho() {
        return fields.rho;
    }

    /** A, the annual drift at zero volatility. */
    public double a() {
        return fields.a;
    }

    /** B, the drift's coefficient on volatility. */
    public double b() {
        return fields.b;
    }

    /** C, the drift's coefficient on variance. */
    public double c() {
        return fields.c;
    }

    /** s(0), the annual volatility at the valuation date. */
    public double startingVolatility() {
        return fields.startingVolatility;
    }

    /** s⁻, the floor on volatility. */
    public double minimumVolatility() {
        return fields.minimumVolatility;
    }

    /** s⁺, the cap on volatility before the month's shock. */
    public double softMaximumVolatility() {
        return fields.softMaximumVolatility;
    }

    /** s*, the cap on volatility after the month's shock. */
    public double maximumVolatility() {
        return fields.maximumVolatility;
    }

    @Override
    public List<String> warnings() {
        return Warnings.collect()
                .usualRate("tau", tau(), 0.02, 0.5)
                .usual("phi", phi(), 0.02, 0.9)
                .usual("sigmaV", sigmaV(), 0, 0.8)
                .usual("rho", rho(), -0.9, 0)
                .usualRate("a", a(), -0.05, 0.15)
                .usual("b", b(), -1, 1.5)
                .usual("c", c(), -2.5, 0)
                .usualRate("startingVolatility", startingVolatility(), 0.02, 0.8)
                .usualRate("minimumVolatility", minimumVolatility(), 0, 0.2)
                .usualRate("softMaximumVolatility", softMaximumVolatility(), 0.05, 1)
                .usualRate("maximumVolatility", maximumVolatility(), 0.1, 1.5)
                .when(
                        tau() < minimumVolatility() || tau() > softMaximumVolatility(),
                        () -> "`tau` is " + Warnings.percent(tau()) + ", outside `minimumVolatility` to"
                                + " `softMaximumVolatility`, so volatility cannot revert to it. Move the bounds too.")
                .list();
    }

    /** Collects the parameters. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** τ, the annual volatility to which the process reverts, above 0 and below 2. */
        public Builder tau(double tau) {
            fields.tau = tau;
            return this;
        }

        /** φ, the share of the gap to τ that closes in a month, from 0 to 1. */
        public Builder phi(double phi) {
            fields.phi = phi;
            return this;
        }

        /** σv, the monthly standard deviation of log volatility, from 0 to 2. */
        public Builder sigmaV(double sigmaV) {
            fields.sigmaV = sigmaV;
            return this;
        }

        /** ρ, the correlation of the shocks to volatility and return, above −1 and below 1. */
        public Builder rho(double rho) {
            fields.rho = rho;
            return this;
        }

        /** A, the annual drift at zero volatility, from −0.5 to 0.5; 0.055 unless set. */
        public Builder a(double a) {
            fields.a = a;
            return this;
        }

        /** B, the drift's coefficient on volatility, from −5 to 5. */
        public Builder b(double b) {
            fields.b = b;
            return this;
        }

        /** C, the drift's coefficient on variance, from −5 to 5. */
        public Builder c(double c) {
            fields.c = c;
            return this;
        }

        /** s(0), the annual volatility at the valuation date, above 0 and below 2. */
        public Builder startingVolatility(double startingVolatility) {
            fields.startingVolatility = startingVolatility;
            return this;
        }

        /** s⁻, the floor on annual volatility, above 0 and below 2. */
        public Builder minimumVolatility(double minimumVolatility) {
            fields.minimumVolatility = minimumVolatility;
            return this;
        }

        /** s⁺, the cap on annual volatility before the month's shock, from s⁻ to s*. */
        public Builder softMaximumVolatility(double softMaximumVolatility) {
            fields.softMaximumVolatility = softMaximumVolatility;
            return this;
        }

        /** s*, the cap on annual volatility after the month's shock, above 0 and below 2. */
        public Builder maximumVolatility(double maximumVolatility) {
            fields.maximumVolatility = maximumVolatility;
            return this;
        }

        /**
         * Checks the parameters.
         *
         * @throws InvalidInputException naming each parameter that is not set or is out of its range
         */
        public StochasticLogVolatility build() {
            return new StochasticLogVolatility(ValueFields.copy(fields));
        }
    }
}
