package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A policy in force at the valuation date, or a model point that stands for {@link #count()} like it. Amounts are in
 * currency, for one policy. Immutable and thread-safe.
 */
public final class Policy implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int BENEFITS = Benefit.values().length;
    private static final double LARGEST_AMOUNT = 1e15;

    private final String id;
    private final Product product;
    private final Sex sex;
    private final int age;
    private final int durationMonths;
    private final double premium;
    private final double count;
    private final int monthsWithdrawn;
    // Arrays and not maps, as a book may hold millions of policies. A base that was not given is null.
    private final String[] funds;
    private final double[] accountValues;
    private final @Nullable Double[] bases;

    private Policy(Builder builder) {
        id = requireNonNull(builder.id);
        product = requireNonNull(builder.product);
        sex = requireNonNull(builder.sex);
        age = requireNonNull(builder.age);
        durationMonths = builder.durationMonths;
        premium = requireNonNull(builder.premium);
        count = builder.count;
        monthsWithdrawn = builder.monthsWithdrawn;
        funds = builder.funds;
        accountValues = builder.accountValues.clone();
        bases = builder.bases.clone();
    }

    /** A builder for a newly issued policy with a count of 1. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this policy. */
    public Builder toBuilder() {
        Builder builder = builder().id(id).product(product).sex(sex).age(age).durationMonths(durationMonths);
        builder.funds = funds;
        builder.accountValues = accountValues.clone();
        builder.bases = bases.clone();
        return builder.premium(premium).count(count).monthsWithdrawn(monthsWithdrawn);
    }

    /** What tells this policy from the others in its book. */
    public String id() {
        return id;
    }

    /** The policy's terms. */
    public Product product() {
        return product;
    }

    /** Chooses the mortality table. */
    public Sex sex() {
        return sex;
    }

    /** The age in whole years, on the mortality table's basis. It rises every twelve months of a projection. */
    public int age() {
        return age;
    }

    /** Months completed since issue. */
    public int durationMonths() {
        return durationMonths;
    }

    /** The premium paid, which sets the roll-up cap and the gain for an earnings enhancement. */
    public double premium() {
        return premium;
    }

    /** The number of policies that this one stands for, which need not be whole. */
    public double count() {
        return count;
    }

    /** Months of guaranteed withdrawals already taken, which count against a withdrawal benefit's term. */
    public int monthsWithdrawn() {
        return monthsWithdrawn;
    }

    /** The funds for which an account value was given, in that order. */
    public List<String> funds() {
        return List.of(funds);
    }

    /** The account value in one fund: zero if none was given. */
    public double accountValue(String fund) {
        int index = Arrays.asList(funds).indexOf(fund);
        return index < 0 ? 0 : accountValues[index];
    }

    /** The account value over all funds. */
    public double accountValue() {
        double total = 0;
        for (double value : accountValues) {
            total += value;
        }
        return total;
    }

    /** The account value less the current surrender charge. */
    public double cashSurrenderValue() {
        return accountValue() * (1 - product.surrenderCharge(durationMonths));
    }

    /** The base of a benefit, or its roll-up part if it is the greater of two: zero if none was given. */
    public double base(Benefit benefit) {
        Double base = bases[benefit.slot()];
        return base == null ? 0 : base;
    }

    /** The ratchet part of a base that is the greater of two: {@link #base} if none was given. */
    public double ratchetBase(Benefit benefit) {
        Double base = bases[BENEFITS + benefit.slot()];
        return base == null ? base(benefit) : base;
    }

    private void validate() {
        Checks checks = check().that(!id.isBlank(), "id", "some text", "blank")
                .between("durationMonths", durationMonths, 0, 1200)
                .between("premium", premium, 0, LARGEST_AMOUNT)
                .between("count", count, 0, LARGEST_AMOUNT)
                .between("monthsWithdrawn", monthsWithdrawn, 0, Math.max(durationMonths, 0));
        if (age < 0 || age >= product.maturityAge()) {
            checks.that(false, "age", "at least 0 and below the maturity age of " + product.maturityAge(), age);
        }
        for (int fund = 0; fund < funds.length; fund++) {
            if (!isAmount(accountValues[fund])) {
                String name = funds.length == 1 ? "accountValue" : "accountValue[" + funds[fund] + "]";
                checks.between(name, accountValues[fund], 0, LARGEST_AMOUNT);
            }
        }
        for (Benefit benefit : Benefit.values()) {
            if (bases[benefit.slot()] == null && product.base(benefit).isPresent()) {
                String kind = benefit.name().toLowerCase(Locale.ROOT);
                checks.fault(
                        benefit.argumentPrefix() + "Base",
                        "is required for the " + kind + " benefit of product " + product.name());
            } else if (!isAmount(base(benefit))) {
                checks.between(benefit.argumentPrefix() + "Base", base(benefit), 0, LARGEST_AMOUNT);
            } else if (!isAmount(ratchetBase(benefit))) {
                checks.between(benefit.argumentPrefix() + "RatchetBase", ratchetBase(benefit), 0, LARGEST_AMOUNT);
            }
        }
        checks.orThrow();
    }

    private static boolean isAmount(double value) {
        return value >= 0 && value <= LARGEST_AMOUNT;
    }

    private List<?> values() {
        List<?> amounts = List.of(premium, Arrays.stream(accountValues).boxed().toList(), Arrays.asList(bases));
        return List.of(id, product, sex, age, durationMonths, count, monthsWithdrawn, funds(), amounts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Policy that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Policy[id=" + id + ", product=" + product.name() + ", sex=" + sex + ", age=" + age + ", durationMonths="
                + durationMonths + ", premium=" + premium + ", count=" + count + ", monthsWithdrawn=" + monthsWithdrawn
                + ", funds=" + funds() + ", accountValues=" + Arrays.toString(accountValues) + ", bases="
                + Arrays.toString(bases) + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private @Nullable String id;
        private @Nullable Product product;
        private @Nullable Sex sex;
        private @Nullable Integer age;
        private int durationMonths;
        private @Nullable Double premium;
        private double count = 1;
        private int monthsWithdrawn;
        private String[] funds = {};
        private double[] accountValues = {};
        private @Nullable Double[] bases = new Double[2 * BENEFITS];

        private Builder() {}

        /** See {@link Policy#id()}. Required. */
        public Builder id(String id) {
            this.id = id;
            return this;
        }

        /** See {@link Policy#product()}. Required. */
        public Builder product(Product product) {
            this.product = product;
            return this;
        }

        /** See {@link Policy#sex()}. Required. */
        public Builder sex(Sex sex) {
            this.sex = sex;
            return this;
        }

        /** See {@link Policy#age()}. Required, and below the product's maturity age. */
        public Builder age(int age) {
            this.age = age;
            return this;
        }

        /** See {@link Policy#durationMonths()}. The default is 0. */
        public Builder durationMonths(int durationMonths) {
            this.durationMonths = durationMonths;
            return this;
        }

        /** See {@link Policy#premium()}. Required. */
        public Builder premium(double premium) {
            this.premium = premium;
            return this;
        }

        /** See {@link Policy#count()}. The default is 1. */
        public Builder count(double count) {
            this.count = count;
            return this;
        }

        /** See {@link Policy#monthsWithdrawn()}. The default is 0. */
        public Builder monthsWithdrawn(int monthsWithdrawn) {
            this.monthsWithdrawn = monthsWithdrawn;
            return this;
        }

        /** Sets the account value in one fund. At least one is required, though it may be zero. */
        public Builder accountValue(String fund, double value) {
            int index = Arrays.asList(funds).indexOf(requireNonNull(fund, "fund"));
            if (index < 0) {
                index = funds.length;
                funds = Arrays.copyOf(funds, index + 1);
                funds[index] = fund;
                accountValues = Arrays.copyOf(accountValues, index + 1);
            }
            accountValues[index] = value;
            return this;
        }

        /** See {@link Policy#base}. Required for each benefit that the product has, and unused for any other. */
        public Builder base(Benefit benefit, double base) {
            bases[benefit.slot()] = base;
            return this;
        }

        /** See {@link Policy#ratchetBase}. Used only if the benefit's base is {@link Growth#GREATER_OF}. */
        public Builder ratchetBase(Benefit benefit, double base) {
            bases[BENEFITS + benefit.slot()] = base;
            return this;
        }

        /**
         * Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. There the
         * bases are named {@code deathBenefitBase}, {@code accumulationBase}, {@code incomeBase} and
         * {@code withdrawalBase}, and their ratchet parts {@code deathBenefitRatchetBase} and so on.
         */
        public Policy build() {
            check().present("id", id)
                    .present("product", product)
                    .present("sex", sex)
                    .present("age", age)
                    .present("premium", premium)
                    .present("accountValue", funds.length == 0 ? null : funds)
                    .orThrow();
            Policy policy = new Policy(this);
            policy.validate();
            return policy;
        }
    }
}
