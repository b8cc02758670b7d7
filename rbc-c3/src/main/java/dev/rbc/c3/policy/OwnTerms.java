package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Terms that one policy has in place of its product's. Any that is left out is the product's. A {@link Policy}
 * refuses a term for a benefit that its product lacks, or that could belong to either of two. Immutable and
 * thread-safe.
 *
 * @since 0.2
 */
public final class OwnTerms extends Value {
    private static final OwnTerms NONE = builder().build();
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        Integer withdrawalStartAge;

        @Nullable
        Double withdrawalRate;

        @Nullable
        Integer termYears;

        @Nullable
        Double charges;

        @Nullable
        Double fee;

        @Nullable
        Double rollupRate;

        @Nullable
        Integer maturityMonths;
    }

    private final Fields fields;

    private OwnTerms(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check();
        withdrawalStartAge().ifPresent(age -> checks.between("withdrawalStartAge", age, 0, WithdrawalBenefit.NEVER));
        withdrawalRate()
                .ifPresent(rate -> checks.that(rate > 0 && rate <= 1, "withdrawalRate", "above 0 and at most 1", rate));
        termYears().ifPresent(years -> checks.between("termYears", years, 1, 100));
        charges().ifPresent(charges -> checks.between("charges", charges, 0, 0.2));
        fee().ifPresent(fee -> checks.between("fee", fee, 0, 0.1));
        rollupRate().ifPresent(rate -> checks.between("rollupRate", rate, 0, 0.25));
        maturityMonths().ifPresent(months -> checks.between("maturityMonths", months, 1, 12 * Product.OLDEST_AGE));
        checks.orThrow();
    }

    /** Every term is the product's. */
    public static OwnTerms none() {
        return NONE;
    }

    /** A builder with no term set. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The age at which guaranteed withdrawals start, or started. */
    public OptionalInt withdrawalStartAge() {
        return fields.withdrawalStartAge == null ? OptionalInt.empty() : OptionalInt.of(fields.withdrawalStartAge);
    }

    /** The share of the withdrawal base that may be taken each year. */
    public OptionalDouble withdrawalRate() {
        return fields.withdrawalRate == null ? OptionalDouble.empty() : OptionalDouble.of(fields.withdrawalRate);
    }

    /** The term of the accumulation benefit, or else of the withdrawals. */
    public OptionalInt termYears() {
        return fields.termYears == null ? OptionalInt.empty() : OptionalInt.of(fields.termYears);
    }

    /** All yearly charges on the account. */
    public OptionalDouble charges() {
        return fields.charges == null ? OptionalDouble.empty() : OptionalDouble.of(fields.charges);
    }

    /** The yearly fee on the base of the living benefit, or else of the death benefit. */
    public OptionalDouble fee() {
        return fields.fee == null ? OptionalDouble.empty() : OptionalDouble.of(fields.fee);
    }

    /** The yearly rate of the living benefit that rolls up, or else of the death benefit. */
    public OptionalDouble rollupRate() {
        return fields.rollupRate == null ? OptionalDouble.empty() : OptionalDouble.of(fields.rollupRate);
    }

    /** Months from issue to the maturity date. */
    public OptionalInt maturityMonths() {
        return fields.maturityMonths == null ? OptionalInt.empty() : OptionalInt.of(fields.maturityMonths);
    }

    /** A sentence for each value that is legal but unusual enough to be a slip. */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect();
        withdrawalStartAge().ifPresent(age -> WithdrawalBenefit.doubtStartAge(warnings, "withdrawalStartAge", age));
        withdrawalRate().ifPresent(rate -> warnings.usualRate("withdrawalRate", rate, 0.02, 0.25));
        termYears().ifPresent(years -> warnings.usual("termYears", years, 3, 50));
        charges().ifPresent(charges -> warnings.usualRate("charges", charges, 0, Product.USUAL_CHARGES));
        fee().ifPresent(fee -> warnings.usualRate("fee", fee, 0, 0.03));
        rollupRate().ifPresent(rate -> warnings.usualRate("rollupRate", rate, 0, 0.1));
        maturityMonths().ifPresent(months -> warnings.usual("maturityMonths", months, 36, 1500));
        return warnings.list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The first life's age at the first guaranteed withdrawal, from 0 to {@link WithdrawalBenefit#NEVER}. */
        public Builder withdrawalStartAge(int age) {
            fields.withdrawalStartAge = age;
            return this;
        }

        /** The share of the withdrawal base that may be taken each year: above 0, and at most 1. */
        public Builder withdrawalRate(double rate) {
            fields.withdrawalRate = rate;
            return this;
        }

        /** The term, from 1 to 100 whole years, of the accumulation benefit, or else of the withdrawals. */
        public Builder termYears(int years) {
            fields.termYears = years;
            return this;
        }

        /** All yearly charges on the account, from the product's revenue, which stays as it is, to 0.2. */
        public Builder charges(double charges) {
            fields.charges = charges;
            return this;
        }

        /** The yearly fee, from 0 to 0.1, on the base of the living benefit, or else of the death benefit. */
        public Builder fee(double share) {
            fields.fee = share;
            return this;
        }

        /** The yearly rate, from 0 to 0.25, of the living benefit that rolls up, or else of the death benefit. */
        public Builder rollupRate(double rate) {
            fields.rollupRate = rate;
            return this;
        }

        /**
         * Months from issue to the maturity date, from 1 to 1800, in place of the maturity age. The date also ends an
         * accumulation term that nothing else gives. If that term renews, the policy goes on to the maturity age.
         */
        public Builder maturityMonths(int months) {
            fields.maturityMonths = months;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public OwnTerms build() {
            return new OwnTerms(ValueFields.copy(fields));
        }
    }
}
