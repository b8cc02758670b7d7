package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum death benefit. A death costs {@code max(base − account, 0)}, plus an earnings enhancement of
 * {@code earningsShare × min(max(account − premium, 0), earningsCap × premium)}, in which withdrawals reduce the
 * premium as they do the base. Immutable and thread-safe.
 */
public final class DeathBenefit implements Serializable {
    private static final long serialVersionUID = 1;

    private final BenefitBase base;
    private final double earningsShare;
    private final @Nullable Double earningsCap;

    private DeathBenefit(Builder builder) {
        base = builder.base;
        earningsShare = builder.earningsShare;
        earningsCap = builder.earningsCap;
    }

    /** A death benefit with no earnings enhancement. */
    public static DeathBenefit of(BenefitBase base) {
        return builder().base(base).build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.base = base;
        builder.earningsShare = earningsShare;
        builder.earningsCap = earningsCap;
        return builder;
    }

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return base;
    }

    /** The share of the gain over premium that is added at death, from 0 to 1. */
    public double earningsShare() {
        return earningsShare;
    }

    /** The most gain that counts, as a multiple of premium up to 50. */
    public OptionalDouble earningsCap() {
        return earningsCap == null ? OptionalDouble.empty() : OptionalDouble.of(earningsCap);
    }

    private void validate() {
        Checks checks = check().fraction("earningsShare", earningsShare);
        if (earningsCap != null) {
            checks.between("earningsCap", earningsCap, 0, 50)
                    .that(earningsShare != 0, "earningsCap", "left out unless there is an earnings share", earningsCap);
        }
        checks.orThrow();
    }

    private List<?> values() {
        return Arrays.asList(base, earningsShare, earningsCap);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeathBenefit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "DeathBenefit[base=" + base + ", earningsShare=" + earningsShare + ", earningsCap=" + earningsCap + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private BenefitBase base = BenefitBase.returnOfPremium();
        private double earningsShare;
        private @Nullable Double earningsCap;

        private Builder() {}

        /** See {@link DeathBenefit#base()}. The default is return of premium. */
        public Builder base(BenefitBase base) {
            this.base = requireNonNull(base, "base");
            return this;
        }

        /** See {@link DeathBenefit#earningsShare()}. The default is 0. */
        public Builder earningsShare(double earningsShare) {
            this.earningsShare = earningsShare;
            return this;
        }

        /** See {@link DeathBenefit#earningsCap()}. Optional. */
        public Builder earningsCap(double earningsCap) {
            this.earningsCap = earningsCap;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public DeathBenefit build() {
            DeathBenefit built = new DeathBenefit(this);
            built.validate();
            return built;
        }
    }
}
