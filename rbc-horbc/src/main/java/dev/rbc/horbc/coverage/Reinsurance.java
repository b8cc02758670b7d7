package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.rbc.values.ValueFields;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A treaty that cedes part of a block (I.F), with what decides whether it qualifies for credit (I.F.3). The reinsurer's
 * capital must be over 200% of its authorized control level, or a letter of credit must cover the lesser of the
 * shortfall and the credit.
 *
 * <p>Immutable and thread-safe.
 */
public abstract sealed class Reinsurance extends Value
        permits ApprovedReinsurance, ExcessOfLoss, ExtendedElimination, QuotaShare {
    private static final long serialVersionUID = 1;

    /** A condition for credit that is not met. */
    public enum Shortcoming {
        /** The arrangement does not meet the NAIC definition of reinsurance. */
        NOT_NAIC_REINSURANCE,
        /** The contract limits the reinsurer's losses, and the Commissioner has not approved a credit. */
        UNAPPROVED_LOSS_LIMITS,
        /** The direct writer cannot renew it to the end of the underlying coverage. */
        NOT_RENEWABLE,
        /** The reinsurer is not admitted. */
        NOT_ADMITTED
    }

    static class Fields extends ValueFields {
        private @Nullable Double reinsurerCapital;
        private @Nullable Double reinsurerControlLevel;
        private double letterOfCredit;
        private Set<Shortcoming> shortcomings = Set.of();
    }

    private final Fields fields;

    Reinsurance(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder that starts from these values. */
    public abstract Builder<?> toBuilder();

    /** The reinsurer's capital, in dollars. */
    public double reinsurerCapital() {
        return requireNonNull(fields.reinsurerCapital);
    }

    /** The reinsurer's authorized control level RBC, in dollars. */
    public double reinsurerControlLevel() {
        return requireNonNull(fields.reinsurerControlLevel);
    }

    /** A letter of credit or other approved instrument, in dollars. */
    public double letterOfCredit() {
        return fields.letterOfCredit;
    }

    /** The conditions of I.F.3 that the treaty fails. Any one denies the credit. */
    public Set<Shortcoming> shortcomings() {
        return fields.shortcomings;
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("reinsurerCapital", fields.reinsurerCapital, Measure.SIGNED_AMOUNT)
                .required("reinsurerControlLevel", fields.reinsurerControlLevel, Measure.POSITIVE_AMOUNT)
                .required("letterOfCredit", fields.letterOfCredit, Measure.AMOUNT);
    }

    /**
     * Sets what every {@link Reinsurance} has. Not thread-safe.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> {
        private final Fields fields;

        Builder(Fields fields) {
            this.fields = fields;
        }

        /** The reinsurer's capital, in dollars: any finite amount. Required. */
        public B reinsurerCapital(double value) {
            fields.reinsurerCapital = value;
            return self();
        }

        /** The reinsurer's authorized control level RBC, in dollars: above 0. Required. */
        public B reinsurerControlLevel(double value) {
            fields.reinsurerControlLevel = value;
            return self();
        }

        /** A letter of credit or other approved instrument, in dollars: 0 or more. The default is {@code 0}. */
        public B letterOfCredit(double value) {
            fields.letterOfCredit = value;
            return self();
        }

        /** The conditions of I.F.3 that the treaty fails. Replaces any given so far; none by default. */
        public B shortcomings(Set<Shortcoming> values) {
            fields.shortcomings = Sets.immutableEnumSet(values);
            return self();
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public abstract Reinsurance build();

        @SuppressWarnings("unchecked") // Each concrete builder names itself as B.
        final B self() {
            return (B) this;
        }
    }
}
