package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A policy in force at the valuation date, or a model point that stands for {@link #count()} like it. Amounts
 * are in currency, for one policy. Immutable and thread-safe.
 */
public final class Policy extends Value {
    private static final int BENEFITS = Benefit.values().length;
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        int durationMonths;
        double count = 1;
        int monthsWithdrawn;
        OwnTerms ownTerms = OwnTerms.none();

        @Nullable
        String id;

        @Nullable
        Product product;

        @Nullable
        Sex sex;

        @Nullable
        Integer age;

        @Nullable
        Double premium;

        @Nullable
        Life secondLife;

        @Nullable
        Boolean taxQualified;

        @Nullable
        Double lastYearDeposits;

        // Arrays and not maps, as a book may hold millions of policies. A base that was not given is null.
        String[] funds = {};
        double[] accountValues = {};

        @Nullable
        Double[] bases = new Double[2 * BENEFITS];

        Fields withOwnArrays() {
            Fields copy = copy(this);
            copy.accountValues = accountValues.clone();
            copy.bases = bases.clone();
            return copy;
        }
    }

    private final Fields fields;

    private Policy(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("id", fields.id)
                .present("product", fields.product)
                .present("sex", fields.sex)
                .present("age", fields.age)
                .present("premium", fields.premium)
                .present("accountValue", fields.funds.length == 0 ? null : fields.funds)
                .orThrow();
        PolicyChecks.require(this);
    }

    /** A builder for a newly issued policy with a count of 1. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(fields.withOwnArrays());
    }

    /** What tells this policy from the others in its book. */
    public String id() {
        return requireNonNull(fields.id);
    }

    /** The product, whose terms hold unless the policy has its own. */
    public Product product() {
        return requireNonNull(fields.product);
    }

    /**
     * The terms that this policy has in place of its product's.
     *
     * @since 0.2
     */
    public OwnTerms ownTerms() {
        return fields.ownTerms;
    }

    /**
     * The product with this policy's own terms in their places. A maturity date has no place there: it shows in
     * {@link #monthsToMaturity()} and {@link #accumulationTermMonths()}.
     *
     * @since 0.2
     */
    public Product terms() {
        return PolicyTerms.apply(ownTerms(), product());
    }

    /** The sex of the first life, which chooses the mortality table. */
    public Sex sex() {
        return requireNonNull(fields.sex);
    }

    /** The first life's age in whole years. It rises every twelve months of a projection. */
    public int age() {
        return requireNonNull(fields.age);
    }

    /**
     * The other life of a joint contract, which ends at the second death.
     *
     * @since 0.2
     */
    public Optional<Life> secondLife() {
        return Optional.ofNullable(fields.secondLife);
    }

    /**
     * The age of the younger life, or of the only one.
     *
     * @since 0.2
     */
    public int youngerAge() {
        return fields.secondLife == null ? age() : Math.min(age(), fields.secondLife.age());
    }

    /** Months completed since issue. */
    public int durationMonths() {
        return fields.durationMonths;
    }

    /** The premium paid, which sets the roll-up cap, simple interest and the gain for an earnings enhancement. */
    public double premium() {
        return requireNonNull(fields.premium);
    }

    /** The number of policies that this one stands for, which need not be whole. */
    public double count() {
        return fields.count;
    }

    /** Months of guaranteed withdrawals already taken, which count against a withdrawal benefit's term. */
    public int monthsWithdrawn() {
        return fields.monthsWithdrawn;
    }

    /**
     * Whether the policy is in a tax-qualified plan: empty if that was not given.
     *
     * @since 0.2
     */
    public Optional<Boolean> taxQualified() {
        return Optional.ofNullable(fields.taxQualified);
    }

    /**
     * The deposits of the twelve months to the valuation date: empty if they were not given.
     *
     * @since 0.2
     */
    public OptionalDouble lastYearDeposits() {
        return fields.lastYearDeposits == null ? OptionalDouble.empty() : OptionalDouble.of(fields.lastYearDeposits);
    }

    /**
     * Months from the valuation date to the policy's own maturity date, or else to its product's maturity age:
     * zero if that is past and only a lifetime benefit is left.
     *
     * @since 0.2
     */
    public int monthsToMaturity() {
        return PolicyTerms.monthsToMaturity(this);
    }

    /**
     * The months in a term of the accumulation benefit: zero if there is none.
     *
     * @since 0.2
     */
    public int accumulationTermMonths() {
        return PolicyTerms.accumulationTermMonths(this);
    }

    /**
     * The first life's age at the first guaranteed withdrawal of a policy that is drawing: its own start age if it
     * has reached one, or else its age less the whole years withdrawn.
     *
     * @since 0.2
     */
    public OptionalInt ageAtFirstWithdrawal() {
        return PolicyTerms.ageAtFirstWithdrawal(this);
    }

    /** The funds for which an account value was given, in that order. */
    public List<String> funds() {
        return List.of(fields.funds);
    }

    /** The account value in one fund: zero if none was given. */
    public double accountValue(String fund) {
        int index = Arrays.asList(fields.funds).indexOf(fund);
        return index < 0 ? 0 : fields.accountValues[index];
    }

    /** The account value over all funds. */
    public double accountValue() {
        double total = 0;
        for (double value : fields.accountValues) {
            total += value;
        }
        return total;
    }

    /** The account value less the current surrender charge. */
    public double cashSurrenderValue() {
        return accountValue() * (1 - product().surrenderCharge(durationMonths()));
    }

    /** The base of a benefit, or its roll-up part if it is the greater of two: zero if none was given. */
    public double base(Benefit benefit) {
        Double base = fields.bases[benefit.slot()];
        return base == null ? 0 : base;
    }

    /** The ratchet part of a base that is the greater of two: {@link #base} if none was given. */
    public double ratchetBase(Benefit benefit) {
        Double base = fields.bases[BENEFITS + benefit.slot()];
        return base == null ? base(benefit) : base;
    }

    boolean hasBase(Benefit benefit) {
        return fields.bases[benefit.slot()] != null;
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip, apart from the product's.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return PolicyChecks.warnings(this);
    }

    @Override
    public String toString() {
        return super.toString().replace(product().toString(), product().name());
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** What tells the policy from the others in its book, which is not blank. Required. */
        public Builder id(String id) {
            fields.id = id;
            return this;
        }

        /** The policy's product. Required. */
        public Builder product(Product product) {
            fields.product = product;
            return this;
        }

        /**
         * Terms in place of the product's. The default is none.
         *
         * @since 0.2
         */
        public Builder ownTerms(OwnTerms terms) {
            fields.ownTerms = requireNonNull(terms, "ownTerms");
            return this;
        }

        /** The sex of the first life. Required. */
        public Builder sex(Sex sex) {
            fields.sex = sex;
            return this;
        }

        /** Whole years on the mortality table's basis, from 0 to below the maturity age. Required. */
        public Builder age(int age) {
            fields.age = age;
            return this;
        }

        /**
         * Makes the contract joint, with a second life aged from 0 to 149 that is alive at the valuation date.
         *
         * @since 0.2
         */
        public Builder secondLife(Sex sex, int age) {
            fields.secondLife = new Life(sex, age);
            return this;
        }

        /** Months completed since issue, from 0 (the default) to 1200. */
        public Builder durationMonths(int months) {
            fields.durationMonths = months;
            return this;
        }

        /** The premium paid, from 0 to 10¹⁵. Required. */
        public Builder premium(double amount) {
            fields.premium = amount;
            return this;
        }

        /** The number of policies that this one stands for, from 0 to 10¹⁵. The default is 1. */
        public Builder count(double policies) {
            fields.count = policies;
            return this;
        }

        /** Months of guaranteed withdrawals already taken, from 0 (the default) to the duration. */
        public Builder monthsWithdrawn(int months) {
            fields.monthsWithdrawn = months;
            return this;
        }

        /**
         * Whether the policy is in a tax-qualified plan, which only VM-21's standard projection needs.
         *
         * @since 0.2
         */
        public Builder taxQualified(boolean qualified) {
            fields.taxQualified = qualified;
            return this;
        }

        /**
         * The deposits of the last twelve months, from 0 to 10¹⁵. Only VM-21's standard projection uses them, for a
         * simple 403(b) contract.
         *
         * @since 0.2
         */
        public Builder lastYearDeposits(double amount) {
            fields.lastYearDeposits = amount;
            return this;
        }

        /** The account value in one fund, from 0 to 10¹⁵. At least one is required. */
        public Builder accountValue(String fund, double value) {
            int index = Arrays.asList(fields.funds).indexOf(requireNonNull(fund, "fund"));
            if (index < 0) {
                index = fields.funds.length;
                fields.funds = Arrays.copyOf(fields.funds, index + 1);
                fields.funds[index] = fund;
                fields.accountValues = Arrays.copyOf(fields.accountValues, index + 1);
            }
            fields.accountValues[index] = value;
            return this;
        }

        /** A base from 0 to 10¹⁵. Required for each benefit that the product has, and unused for any other. */
        public Builder base(Benefit benefit, double base) {
            fields.bases[benefit.slot()] = base;
            return this;
        }

        /** The ratchet part, from 0 to 10¹⁵, of a base that is {@link Growth#GREATER_OF}. The default is the base. */
        public Builder ratchetBase(Benefit benefit, double base) {
            fields.bases[BENEFITS + benefit.slot()] = base;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range. The
         *     bases are named {@code deathBenefitBase}, {@code accumulationBase}, {@code incomeBase} and {@code
         *     withdrawalBase}, and their ratchet parts {@code deathBenefitRatchetBase} and so on.
         */
        public Policy build() {
            return new Policy(fields.withOwnArrays());
        }
    }
}
