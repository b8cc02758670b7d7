package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a variable annuity and the behaviour assumed of its holders. It may have any combination of the four
 * benefits. Rates are yearly fractions. Immutable and thread-safe.
 */
public final class Product implements Serializable {
    private static final long serialVersionUID = 1;
    static final int OLDEST_AGE = 150;

    private final String name;
    private final double charges;
    private final double revenue;
    private final List<Double> surrenderCharges;
    private final double lapseRate;
    private final @Nullable DynamicLapse dynamicLapse;
    private final double partialWithdrawalRate;
    private final double expensePerPolicy;
    private final double expenseInflation;
    private final double expenseRate;
    private final int maturityAge;
    private final @Nullable DeathBenefit deathBenefit;
    private final @Nullable AccumulationBenefit accumulationBenefit;
    private final @Nullable IncomeBenefit incomeBenefit;
    private final @Nullable WithdrawalBenefit withdrawalBenefit;

    private Product(Builder builder) {
        name = requireNonNull(builder.name);
        charges = builder.charges;
        revenue = builder.revenue;
        surrenderCharges = builder.surrenderCharges;
        lapseRate = builder.lapseRate;
        dynamicLapse = builder.dynamicLapse;
        partialWithdrawalRate = builder.partialWithdrawalRate;
        expensePerPolicy = builder.expensePerPolicy;
        expenseInflation = builder.expenseInflation;
        expenseRate = builder.expenseRate;
        maturityAge = requireNonNull(builder.maturityAge);
        deathBenefit = builder.deathBenefit;
        accumulationBenefit = builder.accumulationBenefit;
        incomeBenefit = builder.incomeBenefit;
        withdrawalBenefit = builder.withdrawalBenefit;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.name = name;
        builder.charges = charges;
        builder.revenue = revenue;
        builder.surrenderCharges = surrenderCharges;
        builder.lapseRate = lapseRate;
        builder.dynamicLapse = dynamicLapse;
        builder.partialWithdrawalRate = partialWithdrawalRate;
        builder.expensePerPolicy = expensePerPolicy;
        builder.expenseInflation = expenseInflation;
        builder.expenseRate = expenseRate;
        builder.maturityAge = maturityAge;
        builder.deathBenefit = deathBenefit;
        builder.accumulationBenefit = accumulationBenefit;
        builder.incomeBenefit = incomeBenefit;
        builder.withdrawalBenefit = withdrawalBenefit;
        return builder;
    }

    /** The name by which results are split. */
    public String name() {
        return name;
    }

    /** All charges on the account, up to 0.2: it keeps {@code exp(−charges/12)} each month. */
    public double charges() {
        return charges;
    }

    /** The part of the charges that the insurer earns, from 0 to {@code charges}. */
    public double revenue() {
        return revenue;
    }

    /** The share of the account kept on a lapse, by policy year from the first; zero after the last. */
    public List<Double> surrenderCharges() {
        return surrenderCharges;
    }

    /** The share of policies that lapse in a year, before any dynamic multiplier. */
    public double lapseRate() {
        return lapseRate;
    }

    /** How lapses respond to the value of the guarantees. */
    public Optional<DynamicLapse> dynamicLapse() {
        return Optional.ofNullable(dynamicLapse);
    }

    /** The share of the account withdrawn over a year, free of surrender charge. */
    public double partialWithdrawalRate() {
        return partialWithdrawalRate;
    }

    /** The yearly expense of one policy in the first projection year, in currency. */
    public double expensePerPolicy() {
        return expensePerPolicy;
    }

    /** The yearly growth of the expense per policy, from −0.2 to 0.2. */
    public double expenseInflation() {
        return expenseInflation;
    }

    /** The yearly expense as a share of the account, up to 0.2. */
    public double expenseRate() {
        return expenseRate;
    }

    /** The age at which the account is paid out and every benefit ends. */
    public int maturityAge() {
        return maturityAge;
    }

    /** The guarantee on death. */
    public Optional<DeathBenefit> deathBenefit() {
        return Optional.ofNullable(deathBenefit);
    }

    /** The guarantee of the account at a date. */
    public Optional<AccumulationBenefit> accumulationBenefit() {
        return Optional.ofNullable(accumulationBenefit);
    }

    /** The guarantee of an annuity. */
    public Optional<IncomeBenefit> incomeBenefit() {
        return Optional.ofNullable(incomeBenefit);
    }

    /** The guarantee of withdrawals. */
    public Optional<WithdrawalBenefit> withdrawalBenefit() {
        return Optional.ofNullable(withdrawalBenefit);
    }

    /** The surrender charge on a policy that has completed so many months. */
    public double surrenderCharge(int durationMonths) {
        int year = durationMonths / 12;
        return year < surrenderCharges.size() ? surrenderCharges.get(year) : 0;
    }

    /** How the base of a benefit moves; empty if the product does not have that benefit. */
    public Optional<BenefitBase> base(Benefit benefit) {
        return switch (benefit) {
            case DEATH -> deathBenefit().map(DeathBenefit::base);
            case ACCUMULATION -> accumulationBenefit().map(AccumulationBenefit::base);
            case INCOME -> incomeBenefit().map(IncomeBenefit::base);
            case WITHDRAWAL -> withdrawalBenefit().map(WithdrawalBenefit::base);
        };
    }

    private void validate() {
        Checks checks = check().that(!name.isBlank(), "name", "some text", "blank")
                .between("charges", charges, 0, 0.2)
                .between("revenue", revenue, 0, charges >= 0 ? charges : 0.2)
                .fraction("lapseRate", lapseRate)
                .fraction("partialWithdrawalRate", partialWithdrawalRate)
                .notNegative("expensePerPolicy", expensePerPolicy)
                .between("expenseInflation", expenseInflation, -0.2, 0.2)
                .between("expenseRate", expenseRate, 0, 0.2)
                .between("maturityAge", maturityAge, 1, OLDEST_AGE);
        for (int year = 0; year < surrenderCharges.size(); year++) {
            checks.between("surrenderCharges[" + year + "]", surrenderCharges.get(year), 0, 0.5);
        }
        checks.orThrow();
    }

    private List<?> values() {
        return Arrays.asList(
                name,
                charges,
                revenue,
                surrenderCharges,
                lapseRate,
                dynamicLapse,
                partialWithdrawalRate,
                expensePerPolicy,
                expenseInflation,
                expenseRate,
                maturityAge,
                deathBenefit,
                accumulationBenefit,
                incomeBenefit,
                withdrawalBenefit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Product that && values().equals(that.values()));
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Product[name=" + name + ", charges=" + charges + ", revenue=" + revenue + ", surrenderCharges="
                + surrenderCharges + ", lapseRate=" + lapseRate + ", dynamicLapse=" + dynamicLapse
                + ", partialWithdrawalRate=" + partialWithdrawalRate + ", expensePerPolicy=" + expensePerPolicy
                + ", expenseInflation=" + expenseInflation + ", expenseRate=" + expenseRate + ", maturityAge="
                + maturityAge + ", deathBenefit=" + deathBenefit + ", accumulationBenefit=" + accumulationBenefit
                + ", incomeBenefit=" + incomeBenefit + ", withdrawalBenefit=" + withdrawalBenefit + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private @Nullable String name;
        private double charges;
        private double revenue;
        private List<Double> surrenderCharges = List.of();
        private double lapseRate;
        private @Nullable DynamicLapse dynamicLapse;
        private double partialWithdrawalRate;
        private double expensePerPolicy;
        private double expenseInflation;
        private double expenseRate;
        private @Nullable Integer maturityAge;
        private @Nullable DeathBenefit deathBenefit;
        private @Nullable AccumulationBenefit accumulationBenefit;
        private @Nullable IncomeBenefit incomeBenefit;
        private @Nullable WithdrawalBenefit withdrawalBenefit;

        private Builder() {}

        /** See {@link Product#name()}. Required. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** See {@link Product#charges()}. The default is 0. */
        public Builder charges(double charges) {
            this.charges = charges;
            return this;
        }

        /** See {@link Product#revenue()}. The default is 0. */
        public Builder revenue(double revenue) {
            this.revenue = revenue;
            return this;
        }

        /** See {@link Product#surrenderCharges()}. The default is none. */
        public Builder surrenderCharges(List<Double> surrenderCharges) {
            this.surrenderCharges = List.copyOf(surrenderCharges);
            return this;
        }

        /** See {@link Product#lapseRate()}. The default is 0. */
        public Builder lapseRate(double lapseRate) {
            this.lapseRate = lapseRate;
            return this;
        }

        /** See {@link Product#dynamicLapse()}. Null, the default, means none. */
        public Builder dynamicLapse(@Nullable DynamicLapse dynamicLapse) {
            this.dynamicLapse = dynamicLapse;
            return this;
        }

        /** See {@link Product#partialWithdrawalRate()}. The default is 0. */
        public Builder partialWithdrawalRate(double partialWithdrawalRate) {
            this.partialWithdrawalRate = partialWithdrawalRate;
            return this;
        }

        /** See {@link Product#expensePerPolicy()}. The default is 0. */
        public Builder expensePerPolicy(double expensePerPolicy) {
            this.expensePerPolicy = expensePerPolicy;
            return this;
        }

        /** See {@link Product#expenseInflation()}. The default is 0. */
        public Builder expenseInflation(double expenseInflation) {
            this.expenseInflation = expenseInflation;
            return this;
        }

        /** See {@link Product#expenseRate()}. The default is 0. */
        public Builder expenseRate(double expenseRate) {
            this.expenseRate = expenseRate;
            return this;
        }

        /** See {@link Product#maturityAge()}. Required. */
        public Builder maturityAge(int maturityAge) {
            this.maturityAge = maturityAge;
            return this;
        }

        /** See {@link Product#deathBenefit()}. Null, the default, means none. */
        public Builder deathBenefit(@Nullable DeathBenefit deathBenefit) {
            this.deathBenefit = deathBenefit;
            return this;
        }

        /** See {@link Product#accumulationBenefit()}. Null, the default, means none. */
        public Builder accumulationBenefit(@Nullable AccumulationBenefit accumulationBenefit) {
            this.accumulationBenefit = accumulationBenefit;
            return this;
        }

        /** See {@link Product#incomeBenefit()}. Null, the default, means none. */
        public Builder incomeBenefit(@Nullable IncomeBenefit incomeBenefit) {
            this.incomeBenefit = incomeBenefit;
            return this;
        }

        /** See {@link Product#withdrawalBenefit()}. Null, the default, means none. */
        public Builder withdrawalBenefit(@Nullable WithdrawalBenefit withdrawalBenefit) {
            this.withdrawalBenefit = withdrawalBenefit;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public Product build() {
            check().present("name", name).present("maturityAge", maturityAge).orThrow();
            Product built = new Product(this);
            built.validate();
            return built;
        }
    }
}
