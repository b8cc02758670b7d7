package dev.rbc.horbc.coverage;

/**
 * Hospital and intensive care indemnity (I.D.8): 1.20 RV of claims on the first 5,000 lives and 0.78 RV on the rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class HospitalIndemnity extends PerLifeCoverage {
    private static final long serialVersionUID = 1;

    private HospitalIndemnity(Builder builder, Inputs inputs) {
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
        return Category.HOSPITAL_INDEMNITY;
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends PerLifeCoverage.Builder<Builder> {

        private Builder() {}

        private Builder(HospitalIndemnity from) {
            super(from);
        }

        @Override
        public HospitalIndemnity build() {
            return Inputs.checked(inputs -> new HospitalIndemnity(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
