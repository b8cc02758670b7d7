package dev.rbc.horbc.tax;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Income tax with carry-back and carry-forward of losses, from Appendix D of the American Academy of Actuaries' Health
 * Organizations RBC report of December 1994. Immutable and thread-safe.
 *
 * <p>The taxable gain is the statutory gain, plus the tax reserve effect, less the loss brought forward. A loss first
 * recovers tax on the unused gains of the carry-back period, oldest first; what is left is carried forward. Nothing
 * precedes the first year.
 *
 * <pre>{@code
 * TaxLedger ledger = TaxModel.standard().openLedger();
 * ledger.post(100).tax();     // 35
 * ledger.post(-160).credit(); // 35, and 60 is carried forward
 * }</pre>
 */
public final class TaxModel implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_PERIOD = 100;

    private final double rate;
    private final int carryBackYears;
    private final @Nullable Integer carryForwardYears;
    private final double reserveEffect;

    private TaxModel(Builder builder) {
        rate = builder.rate;
        carryBackYears = builder.carryBackYears;
        carryForwardYears = builder.carryForwardYears;
        reserveEffect = builder.reserveEffect;
    }

    /** The report's model: 35%, three years back, forward without limit, no tax reserve effect. */
    public static TaxModel standard() {
        return builder().build();
    }

    /** The report's model at another rate, given as a fraction. */
    public static TaxModel of(double rate) {
        return builder().rate(rate).build();
    }

    /** No tax and so no credits. */
    public static TaxModel none() {
        return of(0);
    }

    /** A builder that starts from {@link #standard()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this model. */
    public Builder toBuilder() {
        Builder builder = builder().rate(rate).carryBackYears(carryBackYears).reserveEffect(reserveEffect);
        builder.carryForwardYears = carryForwardYears;
        return builder;
    }

    /** Starts the tax account of a company with no past gains or losses. */
    public TaxLedger openLedger() {
        return new TaxLedger(this);
    }

    /** The tax rate, as a fraction. */
    public double rate() {
        return rate;
    }

    /** How many earlier years' gains a loss can recover tax on. */
    public int carryBackYears() {
        return carryBackYears;
    }

    /** How many later years' gains a loss can be set against; empty when there is no limit. */
    public OptionalInt carryForwardYears() {
        return carryForwardYears == null ? OptionalInt.empty() : OptionalInt.of(carryForwardYears);
    }

    /** The yearly increase in statutory reserves less that in tax reserves, as a fraction of premium. */
    public double reserveEffect() {
        return reserveEffect;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TaxModel that
                && Double.compare(rate, that.rate) == 0
                && carryBackYears == that.carryBackYears
                && Objects.equals(carryForwardYears, that.carryForwardYears)
                && Double.compare(reserveEffect, that.reserveEffect) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(rate, carryBackYears, carryForwardYears, reserveEffect);
    }

    @Override
    public String toString() {
        return "TaxModel[rate=" + rate + ", carryBackYears=" + carryBackYears + ", carryForwardYears="
                + Objects.toString(carryForwardYears, "unlimited") + ", reserveEffect=" + reserveEffect + "]";
    }

    /** Collects the parameters of a {@link TaxModel}. Not thread-safe. */
    public static final class Builder {
        private double rate = 0.35;
        private int carryBackYears = 3;
        private @Nullable Integer carryForwardYears;
        private double reserveEffect;

        private Builder() {}

        /** From 0 to 1. */
        public Builder rate(double rate) {
            this.rate = rate;
            return this;
        }

        /** From 0 to 100. */
        public Builder carryBackYears(int years) {
            carryBackYears = years;
            return this;
        }

        /** From 0 to 100. Losses are used, and expire, oldest first. */
        public Builder carryForwardYears(int years) {
            carryForwardYears = years;
            return this;
        }

        /** Losses never expire. */
        public Builder carryForwardWithoutLimit() {
            carryForwardYears = null;
            return this;
        }

        /** From -1 to 1; a positive effect adds to the taxable gain. */
        public Builder reserveEffect(double shareOfPremium) {
            reserveEffect = shareOfPremium;
            return this;
        }

        /**
         * Checks the parameters.
         *
         * @throws dev.rbc.faults.InvalidInputException with every parameter that is out of range
         */
        public TaxModel build() {
            check().fraction("taxRate", rate)
                    .between("carryBackYears", carryBackYears, 0, LONGEST_PERIOD)
                    .between("carryForwardYears", Objects.requireNonNullElse(carryForwardYears, 0), 0, LONGEST_PERIOD)
                    .between("taxReserveEffect", reserveEffect, -1, 1)
                    .orThrow();
            return new TaxModel(this);
        }
    }
}
