package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How the amount that a benefit guarantees moves, and the fee on it. Before the freeze age, a roll-up earns a
 * month's interest each month up to {@code cap × premium}, and a ratchet steps up to the account on policy
 * anniversaries. Withdrawals reduce the base at any age. Immutable and thread-safe.
 */
public final class BenefitBase extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        Growth growth = Growth.RETURN_OF_PREMIUM;
        double rate;
        Compounding compounding = Compounding.COMPOUND;
        int freezeAge = Product.OLDEST_AGE;
        Reduction reduction = Reduction.PRO_RATA;
        double fee;

        @Nullable
        Double cap;

        @Nullable
        Integer rollupYears;
    }

    private final Fields fields;

    private BenefitBase(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().between("rate", rate(), 0, 0.25)
                .between("freezeAge", freezeAge(), 0, Product.OLDEST_AGE)
                .between("fee", fee(), 0, 0.1);
        boolean rollsUp = growth().rollsUp();
        String unused = "left out unless the base rolls up";
        cap().ifPresent(cap -> checks.between("cap", cap, 1, 50).that(rollsUp, "cap", unused, cap));
        rollupYears()
                .ifPresent(years ->
                        checks.between("rollupYears", years, 1, 100).that(rollsUp, "rollupYears", unused, years));
        checks.that(rollsUp || !(rate() > 0), "rate", unused, rate())
                .that(rollsUp || compounding() == Compounding.COMPOUND, "compounding", unused, compounding())
                .orThrow();
    }

    /** A base that does not grow. */
    public static BenefitBase returnOfPremium() {
        return builder().build();
    }

    /** A base that grows at an effective yearly rate from 0 to 0.25, with no cap or freeze age. */
    public static BenefitBase rollup(double rate) {
        return builder().growth(Growth.ROLLUP).rate(rate).build();
    }

    /** A base that steps up to the account on each policy anniversary, with no freeze age. */
    public static BenefitBase ratchet() {
        return builder().growth(Growth.RATCHET).build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** How the base grows. */
    public Growth growth() {
        return fields.growth;
    }

    /** The yearly roll-up rate: zero unless the base rolls up. */
    public double rate() {
        return fields.rate;
    }

    /**
     * Whether the roll-up is on the base or on the premium.
     *
     * @since 0.2
     */
    public Compounding compounding() {
        return fields.compounding;
    }

    /** The multiple of premium at which the roll-up stops. A base already above it is kept. */
    public OptionalDouble cap() {
        return fields.cap == null ? OptionalDouble.empty() : OptionalDouble.of(fields.cap);
    }

    /**
     * Whole years from issue to the end of the roll-up.
     *
     * @since 0.2
     */
    public OptionalInt rollupYears() {
        return fields.rollupYears == null ? OptionalInt.empty() : OptionalInt.of(fields.rollupYears);
    }

    /** The age from which the base no longer grows. */
    public int freezeAge() {
        return fields.freezeAge;
    }

    /** How withdrawals reduce the base. */
    public Reduction reduction() {
        return fields.reduction;
    }

    /**
     * The yearly share of the base that the insurer takes from the account for this benefit.
     *
     * @since 0.2
     */
    public double fee() {
        return fields.fee;
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .usualRate("rate", rate(), growth().rollsUp() ? 0.005 : 0, 0.1)
                .usual("freezeAge", freezeAge(), 60, Product.OLDEST_AGE)
                .usualRate("fee", fee(), 0, 0.03);
        cap().ifPresent(cap -> warnings.usual("cap", cap, 1, 5));
        rollupYears().ifPresent(years -> warnings.usual("rollupYears", years, 3, 40));
        return warnings.list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** How the base grows. The default is no growth. */
        public Builder growth(Growth growth) {
            fields.growth = requireNonNull(growth, "growth");
            return this;
        }

        /** The yearly roll-up rate, from 0 (the default) to 0.25. It is effective if it compounds. */
        public Builder rate(double rate) {
            fields.rate = rate;
            return this;
        }

        /**
         * Whether the roll-up is on the base, which is the default, or on the premium.
         *
         * @since 0.2
         */
        public Builder compounding(Compounding compounding) {
            fields.compounding = requireNonNull(compounding, "compounding");
            return this;
        }

        /** Stops the roll-up at a multiple of premium from 1 to 50. No cap by default. */
        public Builder cap(double multiple) {
            fields.cap = multiple;
            return this;
        }

        /**
         * Stops the roll-up from 1 to 100 whole years after issue. No limit by default.
         *
         * @since 0.2
         */
        public Builder rollupYears(int years) {
            fields.rollupYears = years;
            return this;
        }

        /** Stops all growth at an age from 0 to 150. The default of 150 is never. */
        public Builder freezeAge(int age) {
            fields.freezeAge = age;
            return this;
        }

        /** How withdrawals reduce the base. The default is pro rata. */
        public Builder reduction(Reduction reduction) {
            fields.reduction = requireNonNull(reduction, "reduction");
            return this;
        }

        /**
         * A yearly share of the base, from 0 (the default) to 0.1. A twelfth is taken each month, as far as the
         * account has it, and all of it is the insurer's.
         *
         * @since 0.2
         */
        public Builder fee(double share) {
            fields.fee = share;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public BenefitBase build() {
            return new BenefitBase(ValueFields.copy(fields));
        }
    }
}
