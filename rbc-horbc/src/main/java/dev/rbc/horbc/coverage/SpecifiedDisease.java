package dev.rbc.horbc.coverage;

/**
 * Cancer and other specified disease coverage (I.D.7): 1.65 RV of claims on the first 5,000 lives and 0.78 RV on the
 * rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class SpecifiedDisease extends PerLifeCoverage {
    private static final long serialVersionUID = 1;

    private SpecifiedDisease(Builder builder, Inputs inputs) {
        super(builder, inputs);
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
        return Category.SPECIFIED_DISEASE;
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends PerLifeCoverage.Builder<Builder> {

        private Builder() {}

        private Builder(SpecifiedDisease from) {
            super(from);
        }

        @Override
        public SpecifiedDisease build() {
            return Inputs.checked(inputs -> new SpecifiedDisease(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
