package dev.rbc.horbc.coverage;

import dev.rbc.values.ValueFields;

/**
 * Hospital and intensive care indemnity (I.D.8): 1.20 RV of claims on the first 5,000 lives and 0.78 RV on the rest.
 *
 * <p>Immutable and thread-safe.
 */
public final class HospitalIndemnity extends PerLifeCoverage {
    private static final long serialVersionUID = 1;

    private final PerLifeCoverage.Fields fields;

    private HospitalIndemnity(PerLifeCoverage.Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new PerLifeCoverage.Fields());
    }

    @Override
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    @Override
    public Category category() {
        return Category.HOSPITAL_INDEMNITY;
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends PerLifeCoverage.Builder<Builder> {
        private final PerLifeCoverage.Fields fields;

        private Builder(PerLifeCoverage.Fields fields) {
            super(fields);
            this.fields = fields;
        }

        @Override
        public HospitalIndemnity build() {
            return checked(new HospitalIndemnity(ValueFields.copy(fields)));
        }
    }
}
