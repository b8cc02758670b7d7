package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A coverage charged on claims, at one factor for the first 5,000 lives of its category and a lower one for the rest.
 *
 * <p>Immutable and thread-safe.
 */
public abstract sealed class PerLifeCoverage extends Coverage
        permits HospitalIndemnity, MedicareSupplement, SpecifiedDisease {
    private static final long serialVersionUID = 1;

    static class Fields extends Coverage.Fields {
        private @Nullable Double incurredClaims;
        private @Nullable Long lives;
    }

    private final Fields fields;

    PerLifeCoverage(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return requireNonNull(fields.incurredClaims);
    }

    /** The number of lives covered. */
    public long lives() {
        return requireNonNull(fields.lives);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("incurredClaims", fields.incurredClaims, Measure.AMOUNT)
                .required("lives", fields.lives, Measure.LIVES)
                .usualRatio("incurredClaims", fields.incurredClaims, "lives", fields.lives, 1, 50_000);
    }

    /**
     * Sets what every {@link PerLifeCoverage} has. Not thread-safe.
     *
     * @param <B> the concrete builder
     */
    public abstract static class Builder<B extends Builder<B>> extends Coverage.Builder<B> {
        private final Fields fields;

        Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Incurred claims, or the cost of care provided, in dollars: 0 or more. Required. */
        public B incurredClaims(double value) {
            fields.incurredClaims = value;
            return self();
        }

        /** The number of lives covered: 1 or more. Required. */
        public B lives(long value) {
            fields.lives = value;
            return self();
        }
    }
}
