package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Accident only coverage other than accidental death (I.D.5): 0.5 RV of premium.
 *
 * <p>Immutable and thread-safe.
 */
public final class AccidentOnly extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double earnedPremium;
    }

    private final Fields fields;

    private AccidentOnly(Fields fields) {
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
        return Category.ACCIDENT_ONLY;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return requireNonNull(fields.earnedPremium);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("earnedPremium", fields.earnedPremium, Measure.AMOUNT);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Earned premium, in dollars: 0 or more. Required. */
        public Builder earnedPremium(double value) {
            fields.earnedPremium = value;
            return this;
        }

        @Override
        public AccidentOnly build() {
            return checked(new AccidentOnly(ValueFields.copy(fields)));
        }
    }
}
