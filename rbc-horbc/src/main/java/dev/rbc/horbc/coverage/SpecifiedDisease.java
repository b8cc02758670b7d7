package dev.rbc.horbc.coverage;

import dev.rbc.values.ValueFields;

/**
 * Cancer and other specified disease coverage (I.D.7): 1.65 RV of claims on the first 5,000 lives and 0.78 RV on the
 * rest.
 *
 * <p>Immutable and thread-safe.
 */
public final class SpecifiedDisease extends PerLifeCoverage {
    private static final long serialVersionUID = 1;

    private final PerLifeCoverage.Fields fields;

    private SpecifiedDisease(PerLifeCoverage.Fields fields) {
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
        return Category.SPECIFIED_DISEASE;
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends PerLifeCoverage.Builder<Builder> {
        private final PerLifeCoverage.Fields fields;

        private Builder(PerLifeCoverage.Fields fields) {
            super(fields);
            this.fields = fields;
        }

        @Override
        public SpecifiedDisease build() {
            return checked(new SpecifiedDisease(ValueFields.copy(fields)));
        }
    }
}
