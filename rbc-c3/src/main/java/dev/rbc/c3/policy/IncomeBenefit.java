package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum income benefit. On each election date at which {@code base × annuityRate × annuityValue} exceeds
 * the account, a share of the policies annuitise: each costs that excess and leaves the book. The election dates are
 * the policy anniversaries from the end of the waiting period, within the election ages. Immutable and thread-safe.
 */
public final class IncomeBenefit implements Serializable {
    private static final long serialVersionUID = 1;

    private final BenefitBase base;
    private final AgeSchedule annuityRate;
    private final AgeSchedule annuityValue;
    private final double electionRate;
    private final int waitingYears;
    private final int firstElectionAge;
    private final int lastElectionAge;

    private IncomeBenefit(Builder builder) {
        base = builder.base;
        annuityRate = requireNonNull(builder.annuityRate);
        annuityValue = requireNonNull(builder.annuityValue);
        electionRate = requireNonNull(builder.electionRate);
        waitingYears = builder.waitingYears;
        firstElectionAge = builder.firstElectionAge;
        lastElectionAge = builder.lastElectionAge;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.base = base;
        builder.annuityRate = annuityRate;
        builder.annuityValue = annuityValue;
        builder.electionRate = electionRate;
        builder.waitingYears = waitingYears;
        builder.firstElectionAge = firstElectionAge;
        builder.lastElectionAge = lastElectionAge;
        return builder;
    }

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return base;
    }

    /** The guaranteed yearly income for each unit of base, up to 0.5, by age at election. */
    public AgeSchedule annuityRate() {
        return annuityRate;
    }

    /** What an income of 1 a year costs the insurer, up to 100, by age at election. */
    public AgeSchedule annuityValue() {
        return annuityValue;
    }

    /** The share of policies that annuitise on an election date when it pays to, from 0 to 1. */
    public double electionRate() {
        return electionRate;
    }

    /** Whole years from issue to the first election date. */
    public int waitingYears() {
        return waitingYears;
    }

    /** The youngest age at which a policy may elect. */
    public int firstElectionAge() {
        return firstElectionAge;
    }

    /** The oldest age at which a policy may elect; the benefit ends after it. */
    public int lastElectionAge() {
        return lastElectionAge;
    }

    private void validate() {
        check().between("annuityRate", annuityRate.greatest(), 0, 0.5)
                .between("annuityValue", annuityValue.greatest(), 0, 100)
                .fraction("electionRate", electionRate)
                .between("waitingYears", waitingYears, 0, 100)
                .between("firstElectionAge", firstElectionAge, 0, Product.OLDEST_AGE)
                .between("lastElectionAge", lastElectionAge, firstElectionAge, Product.OLDEST_AGE)
                .orThrow();
    }

    private List<?> values() {
        return Arrays.asList(
                base, annuityRate, annuityValue, electionRate, waitingYears, firstElectionAge, lastElectionAge);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IncomeBenefit that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "IncomeBenefit[base=" + base + ", annuityRate=" + annuityRate + ", annuityValue=" + annuityValue
                + ", electionRate=" + electionRate + ", waitingYears=" + waitingYears + ", firstElectionAge="
                + firstElectionAge + ", lastElectionAge=" + lastElectionAge + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private BenefitBase base = BenefitBase.returnOfPremium();
        private @Nullable AgeSchedule annuityRate;
        private @Nullable AgeSchedule annuityValue;
        private @Nullable Double electionRate;
        private int waitingYears;
        private int firstElectionAge;
        private int lastElectionAge = Product.OLDEST_AGE;

        private Builder() {}

        /** See {@link IncomeBenefit#base()}. The default is return of premium. */
        public Builder base(BenefitBase base) {
            this.base = requireNonNull(base, "base");
            return this;
        }

        /** See {@link IncomeBenefit#annuityRate()}. Required. */
        public Builder annuityRate(AgeSchedule annuityRate) {
            this.annuityRate = annuityRate;
            return this;
        }

        /** See {@link IncomeBenefit#annuityValue()}. Required. */
        public Builder annuityValue(AgeSchedule annuityValue) {
            this.annuityValue = annuityValue;
            return this;
        }

        /** See {@link IncomeBenefit#electionRate()}. Required. */
        public Builder electionRate(double electionRate) {
            this.electionRate = electionRate;
            return this;
        }

        /** See {@link IncomeBenefit#waitingYears()}. The default is 0. */
        public Builder waitingYears(int waitingYears) {
            this.waitingYears = waitingYears;
            return this;
        }

        /** See {@link IncomeBenefit#firstElectionAge()}. The default is 0. */
        public Builder firstElectionAge(int firstElectionAge) {
            this.firstElectionAge = firstElectionAge;
            return this;
        }

        /** See {@link IncomeBenefit#lastElectionAge()}. The default is 150. */
        public Builder lastElectionAge(int lastElectionAge) {
            this.lastElectionAge = lastElectionAge;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public IncomeBenefit build() {
            check().present("annuityRate", annuityRate)
                    .present("annuityValue", annuityValue)
                    .present("electionRate", electionRate)
                    .orThrow();
            IncomeBenefit built = new IncomeBenefit(this);
            built.validate();
            return built;
        }
    }
}
