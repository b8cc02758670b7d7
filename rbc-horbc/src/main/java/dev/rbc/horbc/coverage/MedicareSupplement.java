package dev.rbc.horbc.coverage;

/**
 * Medicare supplement (I.D.2): 0.855 RV of claims on the first 5,000 lives and 0.684 RV on the rest.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class MedicareSupplement extends PerLifeCoverage {
    private static final long serialVersionUID = 1;

    private MedicareSupplement(Builder builder, Inputs inputs) {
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
        return Category.MEDICARE_SUPPLEMENT;
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends PerLifeCoverage.Builder<Builder> {

        private Builder() {}

        private Builder(MedicareSupplement from) {
            super(from);
        }

        @Override
        public MedicareSupplement build() {
            return Inputs.checked(inputs -> new MedicareSupplement(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
