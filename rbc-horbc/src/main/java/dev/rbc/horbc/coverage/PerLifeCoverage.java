package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A coverage charged on claims, at one factor for the first 5,000 lives of its category and a lower one for the rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public abstract sealed class PerLifeCoverage extends Coverage
        permits HospitalIndemnity, MedicareSupplement, SpecifiedDisease {
    private static final long serialVersionUID = 1;

    private final double incurredClaims;
    private final long lives;

    PerLifeCoverage(Builder<?> builder, Inputs inputs) {
        super(builder, inputs);
        incurredClaims = inputs.amount("incurredClaims", builder.incurredClaims);
        lives = inputs.lives("lives", builder.lives);
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return incurredClaims;
    }

    /** The number of lives covered. */
    public long lives() {
        return lives;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("incurredClaims", incurredClaims);
        fields.put("lives", lives);
    }

    /**
     * Sets what every {@link PerLifeCoverage} has.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Coverage.Builder<B> {
        private @Nullable Double incurredClaims;
        private @Nullable Long lives;

        Builder() {}

        Builder(PerLifeCoverage from) {
            super(from);
            incurredClaims = from.incurredClaims;
            lives = from.lives;
        }

        /** Sets {@link PerLifeCoverage#incurredClaims()}; required. */
        public B incurredClaims(double value) {
            incurredClaims = value;
            return self();
        }

        /** Sets {@link PerLifeCoverage#lives()}; required. */
        public B lives(long value) {
            lives = value;
            return self();
        }
    }
}
