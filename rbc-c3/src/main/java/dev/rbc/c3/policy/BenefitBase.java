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
 * How the amount that a benefit guarantees moves. Before the freeze age, a roll-up earns a month's interest each month
 * up to {@code cap × premium}, and a ratchet steps up to the account on policy anniversaries. Withdrawals reduce the
 * base at any age. Immutable and thread-safe.
 */
public final class BenefitBase implements Serializable {
    private static final long serialVersionUID = 1;

    private final Growth growth;
    private final double rate;
    private final @Nullable Double cap;
    private final int freezeAge;
    private final Reduction reduction;

    private BenefitBase(Builder builder) {
        growth = builder.growth;
        rate = builder.rate;
        cap = builder.cap;
        freezeAge = builder.freezeAge;
        reduction = builder.reduction;
    }

    /** A base that does not grow. */
    public static BenefitBase returnOfPremium() {
        return builder().build();
    }

    /** A base that grows at a yearly rate, with no cap or freeze age. */
    public static BenefitBase rollup(double rate) {
        return builder().growth(Growth.ROLLUP).rate(rate).build();
    }

    /** A base that steps up to the account on each policy anniversary, with no freeze age. */
    public static BenefitBase ratchet() {
        return builder().growth(Growth.RATCHET).build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.growth = growth;
        builder.rate = rate;
        builder.cap = cap;
        builder.freezeAge = freezeAge;
        builder.reduction = reduction;
        return builder;
    }

    /** How the base grows. */
    public Growth growth() {
        return growth;
    }

    /** The yearly effective roll-up rate, from 0 to 0.25; zero unless the base rolls up. */
    public double rate() {
        return rate;
    }

    /** The multiple of premium, from 1 to 50, at which the roll-up stops. A base already above it is kept. */
    public OptionalDouble cap() {
        return cap == null ? OptionalDouble.empty() : OptionalDouble.of(cap);
    }

    /** The age from which the base no longer grows. */
    public int freezeAge() {
        return freezeAge;
    }

    /** How withdrawals reduce the base. */
    public Reduction reduction() {
        return reduction;
    }

    private void validate() {
        Checks checks = check().between("rate", rate, 0, 0.25).between("freezeAge", freezeAge, 0, Product.OLDEST_AGE);
        if (cap != null) {
            checks.between("cap", cap, 1, 50).that(growth.rollsUp(), "cap", "left out unless the base rolls up", cap);
        }
        checks.that(growth.rollsUp() || !(rate > 0), "rate", "left out unless the base rolls up", rate)
                .orThrow();
    }

    private List<?> values() {
        return Arrays.asList(growth, rate, cap, freezeAge, reduction);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BenefitBase that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "BenefitBase[growth=" + growth + ", rate=" + rate + ", cap=" + cap + ", freezeAge=" + freezeAge
                + ", reduction=" + reduction + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private Growth growth = Growth.RETURN_OF_PREMIUM;
        private double rate;
        private @Nullable Double cap;
        private int freezeAge = Product.OLDEST_AGE;
        private Reduction reduction = Reduction.PRO_RATA;

        private Builder() {}

        /** See {@link BenefitBase#growth()}. The default is no growth. */
        public Builder growth(Growth growth) {
            this.growth = requireNonNull(growth, "growth");
            return this;
        }

        /** See {@link BenefitBase#rate()}. The default is 0. */
        public Builder rate(double rate) {
            this.rate = rate;
            return this;
        }

        /** See {@link BenefitBase#cap()}. Optional. */
        public Builder cap(double cap) {
            this.cap = cap;
            return this;
        }

        /** See {@link BenefitBase#freezeAge()}. The default is 150: never. */
        public Builder freezeAge(int freezeAge) {
            this.freezeAge = freezeAge;
            return this;
        }

        /** See {@link BenefitBase#reduction()}. The default is pro rata. */
        public Builder reduction(Reduction reduction) {
            this.reduction = requireNonNull(reduction, "reduction");
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public BenefitBase build() {
            BenefitBase built = new BenefitBase(this);
            built.validate();
            return built;
        }
    }
}
