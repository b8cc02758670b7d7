package dev.rbc.horbc.coverage;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Dental coverage (I.D.1): {@code 125,000·I + (1 − managed care credit)·0.78 RV·claims}.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class Dental extends Coverage {
    private static final long serialVersionUID = 1;

    private final double incurredClaims;
    private final @Nullable ManagedCare managedCare;

    private Dental(Builder builder, Inputs inputs) {
        super(builder, inputs);
        incurredClaims = inputs.amount("incurredClaims", builder.incurredClaims);
        managedCare = builder.managedCare;
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Builder toBuilder() {
        return new Builder(this);
    }

    @Override
    public Category category() {
        return Category.DENTAL;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return incurredClaims;
    }

    /** How providers are paid, for the managed care credit (I.A.2). */
    public Optional<ManagedCare> managedCare() {
        return Optional.ofNullable(managedCare);
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("incurredClaims", incurredClaims);
        fields.put("managedCare", managedCare);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double incurredClaims;
        private @Nullable ManagedCare managedCare;

        private Builder() {}

        private Builder(Dental from) {
            super(from);
            incurredClaims = from.incurredClaims;
            managedCare = from.managedCare;
        }

        /** Sets {@link Dental#incurredClaims()}; required. */
        public Builder incurredClaims(double value) {
            incurredClaims = value;
            return this;
        }

        /** Sets {@link Dental#managedCare()}; optional. */
        public Builder managedCare(ManagedCare value) {
            managedCare = value;
            return this;
        }

        @Override
        public Dental build() {
            return Inputs.checked(inputs -> new Dental(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
