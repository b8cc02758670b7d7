package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a variable annuity and the behaviour assumed of its holders. It may have any combination of the
 * four benefits. Rates are yearly fractions. Immutable and thread-safe.
 */
public final class Product extends Value {
    static final int OLDEST_AGE = 150;
    static final double USUAL_CHARGES = 0.06;
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double charges;
        double revenue;
        List<Double> surrenderCharges = List.of();
        List<Double> lapseRates = List.of(0.0);
        double partialWithdrawalRate;
        double expensePerPolicy;
        double expenseInflation;
        double expenseRate;
        double cededShare;

        @Nullable
        String name;

        @Nullable
        Integer maturityAge;

        @Nullable
        DynamicLapse dynamicLapse;

        @Nullable
        DeathBenefit deathBenefit;

        @Nullable
        AccumulationBenefit accumulationBenefit;

        @Nullable
        IncomeBenefit incomeBenefit;

        @Nullable
        WithdrawalBenefit withdrawalBenefit;
    }

    private final Fields fields;

    private Product(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("name", fields.name)
                .present("maturityAge", fields.maturityAge)
                .orThrow();
        requireRanges();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The name by which results are split. */
    public String name() {
        return requireNonNull(fields.name);
    }

    /** All charges on the account: it keeps {@code exp(−charges/12)} each month. */
    public double charges() {
        return fields.charges;
    }

    /** The part of the charges that the insurer earns. */
    public double revenue() {
        return fields.revenue;
    }

    /** The share of the account kept on a lapse, by policy year from the first; zero after the last. */
    public List<Double> surrenderCharges() {
        return fields.surrenderCharges;
    }

    /** The share of policies that lapse in the first policy year, before any dynamic multiplier. */
    public double lapseRate() {
        return lapseRateAt(0);
    }

    /**
     * The share of policies that lapse in each policy year from the first; the last one repeats.
     *
     * @since 0.2
     */
    public List<Double> lapseRates() {
        return fields.lapseRates;
    }

    /** How lapses respond to the value of the guarantees. */
    public Optional<DynamicLapse> dynamicLapse() {
        return Optional.ofNullable(fields.dynamicLapse);
    }

    /** The share of the account withdrawn over a year, free of surrender charge. */
    public double partialWithdrawalRate() {
        return fields.partialWithdrawalRate;
    }

    /** The yearly expense of one policy in the first projection year, in currency. */
    public double expensePerPolicy() {
        return fields.expensePerPolicy;
    }

    /** The yearly growth of the expense per policy. */
    public double expenseInflation() {
        return fields.expenseInflation;
    }

    /** The yearly expense as a share of the account. */
    public double expenseRate() {
        return fields.expenseRate;
    }

    /** The age at which the account is paid out and the benefits end. */
    public int maturityAge() {
        return requireNonNull(fields.maturityAge);
    }

    /**
     * The share of the benefits' claims and fees that a reinsurer takes.
     *
     * @since 0.2
     */
    public double cededShare() {
        return fields.cededShare;
    }

    /** The guarantee on death (GMDB). */
    public Optional<DeathBenefit> deathBenefit() {
        return Optional.ofNullable(fields.deathBenefit);
    }

    /** The guarantee of the account at a date (GMAB). */
    public Optional<AccumulationBenefit> accumulationBenefit() {
        return Optional.ofNullable(fields.accumulationBenefit);
    }

    /** The guarantee of an annuity (GMIB). */
    public Optional<IncomeBenefit> incomeBenefit() {
        return Optional.ofNullable(fields.incomeBenefit);
    }

    /** The guarantee of withdrawals (GMWB). */
    public Optional<WithdrawalBenefit> withdrawalBenefit() {
        return Optional.ofNullable(fields.withdrawalBenefit);
    }

    /** The surrender charge on a policy that has completed so many months. */
    public double surrenderCharge(int durationMonths) {
        int year = durationMonths / 12;
        return year < surrenderCharges().size() ? surrenderCharges().get(year) : 0;
    }

    /**
     * The yearly lapse rate of a policy that has completed so many months, before any dynamic multiplier.
     *
     * @since 0.2
     */
    public double lapseRateAt(int durationMonths) {
        return lapseRates().get(Math.min(durationMonths / 12, lapseRates().size() - 1));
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

    private void requireRanges() {
        List<Double> lapseRates = lapseRates();
        Checks checks = check().that(!name().isBlank(), "name", "some text", "blank")
                .between("charges", charges(), 0, 0.2)
                .between("revenue", revenue(), 0, charges() >= 0 ? charges() : 0.2)
                .that(!lapseRates.isEmpty(), "lapseRate", "at least one rate", "empty")
                .fraction("partialWithdrawalRate", partialWithdrawalRate())
                .notNegative("expensePerPolicy", expensePerPolicy())
                .between("expenseInflation", expenseInflation(), -0.2, 0.2)
                .between("expenseRate", expenseRate(), 0, 0.2)
                .between("maturityAge", maturityAge(), 1, OLDEST_AGE)
                .fraction("cededShare", cededShare());
        each(checks, "lapseRate", lapseRates, 1, lapseRates.size() > 1);
        each(checks, "surrenderCharges", surrenderCharges(), 0.5, true);
        checks.orThrow();
    }

    // A policy with its own terms builds a product, so a name is put together only for a fault.
    private static void each(Checks checks, String name, List<Double> shares, double most, boolean indexed) {
        for (int year = 0; year < shares.size(); year++) {
            if (!(shares.get(year) >= 0 && shares.get(year) <= most)) {
                checks.between(indexed ? name + "[" + year + "]" : name, shares.get(year), 0, most);
            }
        }
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        double expense = expensePerPolicy();
        Warnings warnings = Warnings.collect()
                .usualRate("charges", charges(), 0, USUAL_CHARGES)
                .usualRate("revenue", revenue(), 0, 0.04)
                .usualRate("partialWithdrawalRate", partialWithdrawalRate(), 0, 0.2)
                .usual("expensePerPolicy", expense, expense > 0 ? 1 : 0, 1000)
                .usualRate("expenseInflation", expenseInflation(), -0.02, 0.08)
                .usualRate("expenseRate", expenseRate(), 0, 0.01)
                .usual("maturityAge", maturityAge(), 60, OLDEST_AGE)
                .usualRate("cededShare", cededShare(), cededShare() > 0 ? 0.02 : 0, 1);
        surrenderCharges().forEach(charge -> warnings.usualRate("surrenderCharges", charge, 0, 0.2));
        List<Double> lapseRates = lapseRates();
        for (int year = 0; year < lapseRates.size(); year++) {
            // One year may have a shock, but not the rate that repeats.
            warnings.usualRate("lapseRate", lapseRates.get(year), 0, year < lapseRates.size() - 1 ? 0.8 : 0.35);
        }
        dynamicLapse().ifPresent(lapse -> warnings.within("`dynamicLapse`", lapse.warnings()));
        deathBenefit().ifPresent(benefit -> warnings.within("`deathBenefit`", benefit.warnings()));
        accumulationBenefit().ifPresent(benefit -> warnings.within("`accumulationBenefit`", benefit.warnings()));
        incomeBenefit().ifPresent(benefit -> {
            warnings.within("`incomeBenefit`", benefit.warnings());
            doubtLateStart(warnings, "firstElectionAge", benefit.firstElectionAge());
        });
        withdrawalBenefit().ifPresent(benefit -> {
            warnings.within("`withdrawalBenefit`", benefit.warnings());
            doubtLateStart(warnings, "startAge", benefit.startAge());
            doubtLateStart(warnings, "withdrawalRatesFromAge", benefit.earliestAge());
            benefit.startAges().keySet().forEach(age -> doubtLateStart(warnings, "startAges", age));
        });
        return warnings.list();
    }

    private void doubtLateStart(Warnings warnings, String argument, int age) {
        warnings.when(
                age >= maturityAge() && age != WithdrawalBenefit.NEVER,
                () -> "`" + argument + "` has age " + age + ", but policies mature at " + maturityAge()
                        + " and so never use the benefit. Lower that age, or raise `maturityAge`.");
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The name by which results are split, which is not blank. Required. */
        public Builder name(String name) {
            fields.name = name;
            return this;
        }

        /** All yearly charges on the account, from 0 (the default) to 0.2. */
        public Builder charges(double charges) {
            fields.charges = charges;
            return this;
        }

        /** The insurer's part of the charges, from 0 (the default) to all of them. */
        public Builder revenue(double revenue) {
            fields.revenue = revenue;
            return this;
        }

        /** Shares of the account from 0 to 0.5, by policy year from the first. The default is none. */
        public Builder surrenderCharges(List<Double> shares) {
            fields.surrenderCharges = List.copyOf(shares);
            return this;
        }

        /** The share of policies that lapse in any year, from 0 (the default) to 1. */
        public Builder lapseRate(double rate) {
            return lapseRates(List.of(rate));
        }

        /**
         * At least one lapse rate from 0 to 1, by policy year from the first. The last one repeats.
         *
         * @since 0.2
         */
        public Builder lapseRates(List<Double> rates) {
            fields.lapseRates = List.copyOf(rates);
            return this;
        }

        /** How lapses respond to the value of the guarantees. With null, the default, they do not. */
        public Builder dynamicLapse(@Nullable DynamicLapse dynamic) {
            fields.dynamicLapse = dynamic;
            return this;
        }

        /** The share of the account withdrawn over a year, from 0 (the default) to 1. */
        public Builder partialWithdrawalRate(double rate) {
            fields.partialWithdrawalRate = rate;
            return this;
        }

        /** The yearly expense of one policy, in currency: 0 (the default) or more. */
        public Builder expensePerPolicy(double amount) {
            fields.expensePerPolicy = amount;
            return this;
        }

        /** The yearly growth of the expense per policy, from −0.2 to 0.2. The default is 0. */
        public Builder expenseInflation(double rate) {
            fields.expenseInflation = rate;
            return this;
        }

        /** The yearly expense as a share of the account, from 0 (the default) to 0.2. */
        public Builder expenseRate(double rate) {
            fields.expenseRate = rate;
            return this;
        }

        /** The first life's age, from 1 to 150, at which the account is paid out. Required. */
        public Builder maturityAge(int age) {
            fields.maturityAge = age;
            return this;
        }

        /**
         * The share of the benefits' claims and fees that is ceded, from 0 (the default) to 1.
         *
         * @since 0.2
         */
        public Builder cededShare(double share) {
            fields.cededShare = share;
            return this;
        }

        /** The guarantee on death (GMDB). Null, the default, means none. */
        public Builder deathBenefit(@Nullable DeathBenefit benefit) {
            fields.deathBenefit = benefit;
            return this;
        }

        /** The guarantee of the account at a date (GMAB). Null, the default, means none. */
        public Builder accumulationBenefit(@Nullable AccumulationBenefit benefit) {
            fields.accumulationBenefit = benefit;
            return this;
        }

        /** The guarantee of an annuity (GMIB). Null, the default, means none. */
        public Builder incomeBenefit(@Nullable IncomeBenefit benefit) {
            fields.incomeBenefit = benefit;
            return this;
        }

        /** The guarantee of withdrawals (GMWB). Null, the default, means none. */
        public Builder withdrawalBenefit(@Nullable WithdrawalBenefit benefit) {
            fields.withdrawalBenefit = benefit;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public Product build() {
            return new Product(ValueFields.copy(fields));
        }
    }
}
