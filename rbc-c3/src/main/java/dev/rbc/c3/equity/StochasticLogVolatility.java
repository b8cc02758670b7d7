package dev.rbc.c3.equity;

import static dev.rbc.checks.Checks.check;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
public final class StochasticLogVolatility implements FundModel {
    private static final long serialVersionUID = 1;

    private final double tau;
    private final double phi;
    private final double sigmaV;
    private final double rho;
    private final double a;
    private final double b;
    private final double c;
    private final double startingVolatility;
    private final double minimumVolatility;
    private final double softMaximumVolatility;
    private final double maximumVolatility;

    private StochasticLogVolatility(Builder builder) {
        tau = builder.tau;
        phi = builder.phi;
        sigmaV = builder.sigmaV;
        rho = builder.rho;
        a = builder.a;
        b = builder.b;
        c = builder.c;
        startingVolatility = builder.startingVolatility;
        minimumVolatility = builder.minimumVolatility;
        softMaximumVolatility = builder.softMaximumVolatility;
        maximumVolatility = builder.maximumVolatility;
    }

    /** Diversified large-capitalisation US equity. */
    public static StochasticLogVolatility us() {
        return builder()
                .tau(0.12515)
                .phi(0.35229)
                .sigmaV(0.32645)
                .rho(-0.2488)
                .b(0.56)
                .c(-0.9)
                .startingVolatility(0.1476)
                .minimumVolatility(0.0305)
                .softMaximumVolatility(0.30)
                .maximumVolatility(0.7988)
                .build();
    }

    /** Diversified international equity. */
    public static StochasticLogVolatility international() {
        return builder()
                .tau(0.14506)
                .phi(0.41676)
                .sigmaV(0.32634)
                .rho(-0.1572)
                .b(0.466)
                .c(-0.9)
                .startingVolatility(0.1688)
                .minimumVolatility(0.0354)
                .softMaximumVolatility(0.30)
                .maximumVolatility(0.4519)
                .build();
    }

    /** Small-capitalisation equity, of intermediate risk. */
    public static StochasticLogVolatility small() {
        return builder()
                .tau(0.16341)
                .phi(0.3632)
                .sigmaV(0.35789)
                .rho(-0.2756)
                .b(0.67)
                .c(-0.95)
                .startingVolatility(0.2049)
                .minimumVolatility(0.0403)
                .softMaximumVolatility(0.40)
                .maximumVolatility(0.9463)
                .build();
    }

    /** Aggressive or specialised equity. */
    public static StochasticLogVolatility aggressive() {
        return builder()
                .tau(0.20201)
                .phi(0.35277)
                .sigmaV(0.34302)
                .rho(-0.2843)
                .b(0.715)
                .c(-1)
                .startingVolatility(0.2496)
                .minimumVolatility(0.0492)
                .softMaximumVolatility(0.55)
                .maximumVolatility(1.1387)
                .build();
    }

    /** Starts with only {@code a} set: the other parameters are required. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these parameters. */
    public Builder toBuilder() {
        return builder()
                .tau(tau)
                .phi(phi)
                .sigmaV(sigmaV)
                .rho(rho)
                .a(a)
                .b(b)
                .c(c)
                .startingVolatility(startingVolatility)
                .minimumVolatility(minimumVolatility)
                .softMaximumVolatility(softMaximumVolatility)
                .maximumVolatility(maximumVolatility);
    }

    /** τ, the annual volatility to which the process reverts. */
    public double tau() {
        return tau;
    }

    /** φ, the monthly strength of that reversion. */
    public double phi() {
        return phi;
    }

    /** σv, the monthly standard deviation of log volatility. */
    public double sigmaV() {
        return sigmaV;
    }

    /** ρ, the correlation of the shocks to volatility and return. */
    public double rho() {
        return rho;
    }

    /** A, the annual drift at zero volatility. */
    public double a() {
        return a;
    }

    /** B, the drift's coefficient on volatility. */
    public double b() {
        return b;
    }

    /** C, the drift's coefficient on variance. */
    public double c() {
        return c;
    }

    /** s(0), the annual volatility at the valuation date. */
    public double startingVolatility() {
        return startingVolatility;
    }

    /** s⁻, the floor on volatility. */
    public double minimumVolatility() {
        return minimumVolatility;
    }

    /** s⁺, the cap on volatility before the month's shock. */
    public double softMaximumVolatility() {
        return softMaximumVolatility;
    }

    /** s*, the cap on volatility after the month's shock. */
    public double maximumVolatility() {
        return maximumVolatility;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StochasticLogVolatility that
                && Double.compare(tau, that.tau) == 0
                && Double.compare(phi, that.phi) == 0
                && Double.compare(sigmaV, that.sigmaV) == 0
                && Double.compare(rho, that.rho) == 0
                && Double.compare(a, that.a) == 0
                && Double.compare(b, that.b) == 0
                && Double.compare(c, that.c) == 0
                && Double.compare(startingVolatility, that.startingVolatility) == 0
                && Double.compare(minimumVolatility, that.minimumVolatility) == 0
                && Double.compare(softMaximumVolatility, that.softMaximumVolatility) == 0
                && Double.compare(maximumVolatility, that.maximumVolatility) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                tau,
                phi,
                sigmaV,
                rho,
                a,
                b,
                c,
                startingVolatility,
                minimumVolatility,
                softMaximumVolatility,
                maximumVolatility);
    }

    @Override
    public String toString() {
        return "StochasticLogVolatility[tau=" + tau + ", phi=" + phi + ", sigmaV=" + sigmaV + ", rho=" + rho + ", a="
                + a + ", b=" + b + ", c=" + c + ", startingVolatility=" + startingVolatility + ", minimumVolatility="
                + minimumVolatility + ", softMaximumVolatility=" + softMaximumVolatility + ", maximumVolatility="
                + maximumVolatility + "]";
    }

    /** Collects the parameters. Not thread-safe. */
    public static final class Builder {
        private double tau = Double.NaN;
        private double phi = Double.NaN;
        private double sigmaV = Double.NaN;
        private double rho = Double.NaN;
        private double a = 0.055;
        private double b = Double.NaN;
        private double c = Double.NaN;
        private double startingVolatility = Double.NaN;
        private double minimumVolatility = Double.NaN;
        private double softMaximumVolatility = Double.NaN;
        private double maximumVolatility = Double.NaN;

        private Builder() {}

        /** τ, above 0 and below 2. */
        public Builder tau(double tau) {
            this.tau = tau;
            return this;
        }

        /** φ, from 0 to 1. */
        public Builder phi(double phi) {
            this.phi = phi;
            return this;
        }

        /** σv, from 0 to 2. */
        public Builder sigmaV(double sigmaV) {
            this.sigmaV = sigmaV;
            return this;
        }

        /** ρ, above −1 and below 1. */
        public Builder rho(double rho) {
            this.rho = rho;
            return this;
        }

        /** A, from −0.5 to 0.5; 0.055 unless set. */
        public Builder a(double a) {
            this.a = a;
            return this;
        }

        /** B, from −5 to 5. */
        public Builder b(double b) {
            this.b = b;
            return this;
        }

        /** C, from −5 to 5. */
        public Builder c(double c) {
            this.c = c;
            return this;
        }

        /** s(0), above 0 and below 2. */
        public Builder startingVolatility(double startingVolatility) {
            this.startingVolatility = startingVolatility;
            return this;
        }

        /** s⁻, above 0 and below 2. */
        public Builder minimumVolatility(double minimumVolatility) {
            this.minimumVolatility = minimumVolatility;
            return this;
        }

        /** s⁺, from s⁻ to s*. */
        public Builder softMaximumVolatility(double softMaximumVolatility) {
            this.softMaximumVolatility = softMaximumVolatility;
            return this;
        }

        /** s*, above 0 and below 2. */
        public Builder maximumVolatility(double maximumVolatility) {
            this.maximumVolatility = maximumVolatility;
            return this;
        }

        /** Checks the parameters and makes the model. */
        public StochasticLogVolatility build() {
            check().inside("tau", tau, 0, 2)
                    .fraction("phi", phi)
                    .between("sigmaV", sigmaV, 0, 2)
                    .inside("rho", rho, -1, 1)
                    .between("a", a, -0.5, 0.5)
                    .between("b", b, -5, 5)
                    .between("c", c, -5, 5)
                    .inside("startingVolatility", startingVolatility, 0, 2)
                    .inside("minimumVolatility", minimumVolatility, 0, 2)
                    .inside("softMaximumVolatility", softMaximumVolatility, 0, 2)
                    .inside("maximumVolatility", maximumVolatility, 0, 2)
                    .orThrow();
            check().between("softMaximumVolatility", softMaximumVolatility, minimumVolatility, maximumVolatility)
                    .orThrow();
            return new StochasticLogVolatility(this);
        }
    }
}
