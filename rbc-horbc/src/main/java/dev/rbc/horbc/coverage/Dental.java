package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Dental coverage (I.D.1): {@code 125,000·I + (1 − managed care credit)·0.78 RV·claims}.
 *
 * <p>Immutable and thread-safe.
 */
public final class Dental extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double incurredClaims;
        private @Nullable ManagedCare managedCare;
    }

    private final Fields fields;

    private Dental(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    @Override
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    @Override
    public Category category() {
        return Category.DENTAL;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return requireNonNull(fields.incurredClaims);
    }

    /** How providers are paid, for the managed care credit (I.A.2). */
    public Optional<ManagedCare> managedCare() {
        return Optional.ofNullable(fields.managedCare);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("incurredClaims", fields.incurredClaims, Measure.AMOUNT);
        managedCare().ifPresent(care -> care.reviewAgainstClaims(inputs, fields.incurredClaims));
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Incurred claims, or the cost of care provided, in dollars: 0 or more. Required. */
        public Builder incurredClaims(double value) {
            fields.incurredClaims = value;
            return this;
        }

        /** How providers are paid, for the managed care credit (I.A.2). Optional. */
        public Builder managedCare(ManagedCare value) {
            fields.managedCare = value;
            return this;
        }

        @Override
        public Dental build() {
            return checked(new Dental(ValueFields.copy(fields)));
        }
    }
}
