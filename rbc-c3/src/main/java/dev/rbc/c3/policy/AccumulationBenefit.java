package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum accumulation benefit. At the end of its term the insurer tops the account up to the base; the
 * benefit then ends and the policy goes on. A policy already at or past the term has none. Immutable and thread-safe.
 */
public final class AccumulationBenefit implements Serializable {
    private static final long serialVersionUID = 1;

    private final BenefitBase base;
    private final int termYears;

    private AccumulationBenefit(Builder builder) {
        base = builder.base;
        termYears = requireNonNull(builder.termYears);
    }

    /** A top-up to {@code base} on the policy anniversary {@code termYears} after issue. */
    public static AccumulationBenefit of(BenefitBase base, int termYears) {
        return builder().base(base).termYears(termYears).build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.base = base;
        builder.termYears = termYears;
        return builder;
    }

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return base;
    }

    /** Whole years from issue to the top-up, from 1 to 100. */
    public int termYears() {
        return termYears;
    }

    private void validate() {
        check().between("termYears", termYears, 1, 100).orThrow();
    }

    private List<?> values() {
        return Arrays.asList(base, termYears);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AccumulationBenefit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "AccumulationBenefit[base=" + base + ", termYears=" + termYears + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private BenefitBase base = BenefitBase.returnOfPremium();
        private @Nullable Integer termYears;

        private Builder() {}

        /** See {@link AccumulationBenefit#base()}. The default is return of premium. */
        public Builder base(BenefitBase base) {
            this.base = requireNonNull(base, "base");
            return this;
        }

        /** See {@link AccumulationBenefit#termYears()}. Required. */
        public Builder termYears(int termYears) {
            this.termYears = termYears;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public AccumulationBenefit build() {
            check().present("termYears", termYears).orThrow();
            AccumulationBenefit built = new AccumulationBenefit(this);
            built.validate();
            return built;
        }
    }
}
