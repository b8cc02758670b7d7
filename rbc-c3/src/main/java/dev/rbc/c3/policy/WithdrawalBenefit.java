package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum withdrawal benefit. From the start age, for a term or for life, the policyholder takes
 * {@code rate × base / 12} at the end of each month: from the account while it lasts, and then from the insurer. These
 * withdrawals replace the product's partial withdrawals, end the base's roll-up and do not reduce it. Nobody lapses
 * while the insurer is paying. Payments for life stop at the product's maturity age. Immutable and thread-safe.
 */
public final class WithdrawalBenefit implements Serializable {
    private static final long serialVersionUID = 1;

    private final BenefitBase base;
    private final double rate;
    private final int startAge;
    private final @Nullable Integer termYears;

    private WithdrawalBenefit(Builder builder) {
        base = builder.base;
        rate = requireNonNull(builder.rate);
        startAge = builder.startAge;
        termYears = builder.termYears;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.base = base;
        builder.rate = rate;
        builder.startAge = startAge;
        builder.termYears = termYears;
        return builder;
    }

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return base;
    }

    /** The share of the base withdrawn each year: above 0, and at most 1. */
    public double rate() {
        return rate;
    }

    /** The age at which withdrawals start. */
    public int startAge() {
        return startAge;
    }

    /** Whole years of withdrawals, from 1 to 100; empty if they are for life. */
    public OptionalInt termYears() {
        return termYears == null ? OptionalInt.empty() : OptionalInt.of(termYears);
    }

    private void validate() {
        Checks checks = check().that(rate > 0 && rate <= 1, "rate", "above 0 and at most 1", rate)
                .between("startAge", startAge, 0, Product.OLDEST_AGE);
        if (termYears != null) {
            checks.between("termYears", termYears, 1, 100);
        }
        checks.orThrow();
    }

    private List<?> values() {
        return Arrays.asList(base, rate, startAge, termYears);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WithdrawalBenefit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "WithdrawalBenefit[base=" + base + ", rate=" + rate + ", startAge=" + startAge + ", termYears="
                + termYears + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private BenefitBase base = BenefitBase.returnOfPremium();
        private @Nullable Double rate;
        private int startAge;
        private @Nullable Integer termYears;

        private Builder() {}

        /** See {@link WithdrawalBenefit#base()}. The default is return of premium. */
        public Builder base(BenefitBase base) {
            this.base = requireNonNull(base, "base");
            return this;
        }

        /** See {@link WithdrawalBenefit#rate()}. Required. */
        public Builder rate(double rate) {
            this.rate = rate;
            return this;
        }

        /** See {@link WithdrawalBenefit#startAge()}. The default is 0: at once. */
        public Builder startAge(int startAge) {
            this.startAge = startAge;
            return this;
        }

        /** See {@link WithdrawalBenefit#termYears()}. Optional. */
        public Builder termYears(int termYears) {
            this.termYears = termYears;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public WithdrawalBenefit build() {
            check().present("rate", rate).orThrow();
            WithdrawalBenefit built = new WithdrawalBenefit(this);
            built.validate();
            return built;
        }
    }
}
