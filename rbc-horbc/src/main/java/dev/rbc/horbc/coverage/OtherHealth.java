package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Any other health coverage (I.D.9): 1.5 RV of claims if they are subject to inflation, and 1.25 RV if not.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class OtherHealth extends Coverage {
    private static final long serialVersionUID = 1;

    /** How the size of a claim moves with prices. */
    public enum Trend {
        /** Claims follow the cost of care. */
        INFLATIONARY,
        /** Benefits are fixed amounts. */
        NON_INFLATIONARY
    }

    private final double incurredClaims;
    private final Trend trend;

    private OtherHealth(Builder builder, Inputs inputs) {
        super(builder, inputs);
        incurredClaims = inputs.amount("incurredClaims", builder.incurredClaims);
        trend = inputs.required("trend", builder.trend, Trend.INFLATIONARY);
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
        return trend == Trend.INFLATIONARY ? Category.OTHER_INFLATIONARY : Category.OTHER_NON_INFLATIONARY;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return incurredClaims;
    }

    /** Whether claims are subject to inflation. */
    public Trend trend() {
        return trend;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("incurredClaims", incurredClaims);
        fields.put("trend", trend);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double incurredClaims;
        private @Nullable Trend trend;

        private Builder() {}

        private Builder(OtherHealth from) {
            super(from);
            incurredClaims = from.incurredClaims;
            trend = from.trend;
        }

        /** Sets {@link OtherHealth#incurredClaims()}; required. */
        public Builder incurredClaims(double value) {
            incurredClaims = value;
            return this;
        }

        /** Sets {@link OtherHealth#trend()}; required. */
        public Builder trend(Trend value) {
            trend = value;
            return this;
        }

        @Override
        public OtherHealth build() {
            return Inputs.checked(inputs -> new OtherHealth(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
