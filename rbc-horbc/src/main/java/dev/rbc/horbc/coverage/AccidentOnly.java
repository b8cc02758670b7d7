package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Accident only coverage other than accidental death (I.D.5): 0.5 RV of premium.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class AccidentOnly extends Coverage {
    private static final long serialVersionUID = 1;

    private final double earnedPremium;

    private AccidentOnly(Builder builder, Inputs inputs) {
        super(builder, inputs);
        earnedPremium = inputs.amount("earnedPremium", builder.earnedPremium);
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
        return Category.ACCIDENT_ONLY;
    }

    /** Earned premium, in dollars. */
    public double earnedPremium() {
        return earnedPremium;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("earnedPremium", earnedPremium);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double earnedPremium;

        private Builder() {}

        private Builder(AccidentOnly from) {
            super(from);
            earnedPremium = from.earnedPremium;
        }

        /** Sets {@link AccidentOnly#earnedPremium()}; required. */
        public Builder earnedPremium(double value) {
            earnedPremium = value;
            return this;
        }

        @Override
        public AccidentOnly build() {
            return Inputs.checked(inputs -> new AccidentOnly(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
