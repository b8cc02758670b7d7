package dev.rbc.horbc.coverage;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A treaty that cedes part of a block (I.F), with what decides whether it qualifies for credit (I.F.3). The reinsurer's
 * capital must be over 200% of its authorized control level, or a letter of credit must cover the lesser of the
 * shortfall and the credit.
 *
 * <p>Immutable and thread-safe; its builder is not.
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

    private final double reinsurerCapital;
    private final double reinsurerControlLevel;
    private final double letterOfCredit;
    private final Set<Shortcoming> shortcomings;

    Reinsurance(Builder<?> builder, Inputs inputs) {
        reinsurerCapital = inputs.finite("reinsurerCapital", builder.reinsurerCapital);
        reinsurerControlLevel = inputs.positive("reinsurerControlLevel", builder.reinsurerControlLevel);
        letterOfCredit = inputs.amount("letterOfCredit", builder.letterOfCredit);
        shortcomings = Sets.immutableEnumSet(builder.shortcomings);
    }

    /** A builder that starts from these values. */
    public abstract Builder<?> toBuilder();

    /** The reinsurer's capital, in dollars; it may be negative. */
    public double reinsurerCapital() {
        return reinsurerCapital;
    }

    /** The reinsurer's authorized control level RBC, in dollars. */
    public double reinsurerControlLevel() {
        return reinsurerControlLevel;
    }

    /** A letter of credit or other approved instrument, in dollars. */
    public double letterOfCredit() {
        return letterOfCredit;
    }

    /** The conditions of I.F.3 that the treaty fails. Any one denies the credit. */
    public Set<Shortcoming> shortcomings() {
        return shortcomings;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("reinsurerCapital", reinsurerCapital);
        fields.put("reinsurerControlLevel", reinsurerControlLevel);
        fields.put("letterOfCredit", letterOfCredit);
        fields.put("shortcomings", shortcomings);
    }

    /**
     * Sets what every {@link Reinsurance} has.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> {
        private @Nullable Double reinsurerCapital;
        private @Nullable Double reinsurerControlLevel;
        private double letterOfCredit;
        private final Set<Shortcoming> shortcomings = EnumSet.noneOf(Shortcoming.class);

        Builder() {}

        Builder(Reinsurance from) {
            reinsurerCapital = from.reinsurerCapital;
            reinsurerControlLevel = from.reinsurerControlLevel;
            letterOfCredit = from.letterOfCredit;
            shortcomings.addAll(from.shortcomings);
        }

        /** Sets {@link Reinsurance#reinsurerCapital()}; required. */
        public B reinsurerCapital(double value) {
            reinsurerCapital = value;
            return self();
        }

        /** Sets {@link Reinsurance#reinsurerControlLevel()}; required. */
        public B reinsurerControlLevel(double value) {
            reinsurerControlLevel = value;
            return self();
        }

        /** Sets {@link Reinsurance#letterOfCredit()}; {@code 0} by default. */
        public B letterOfCredit(double value) {
            letterOfCredit = value;
            return self();
        }

        /** Replaces {@link Reinsurance#shortcomings()}; empty by default. */
        public B shortcomings(Set<Shortcoming> values) {
            shortcomings.clear();
            shortcomings.addAll(values);
            return self();
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public abstract Reinsurance build();

        abstract B self();
    }
}
