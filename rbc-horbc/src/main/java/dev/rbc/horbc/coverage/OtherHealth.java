package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Any other health coverage (I.D.9): 1.5 RV of claims if they are subject to inflation, and 1.25 RV if not.
 *
 * <p>Immutable and thread-safe.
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

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double incurredClaims;
        private @Nullable Trend trend;
    }

    private final Fields fields;

    private OtherHealth(Fields fields) {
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
        return trend() == Trend.INFLATIONARY ? Category.OTHER_INFLATIONARY : Category.OTHER_NON_INFLATIONARY;
    }

    /** Incurred claims, or the cost of care provided, in dollars. */
    public double incurredClaims() {
        return requireNonNull(fields.incurredClaims);
    }

    /** Whether claims are subject to inflation. */
    public Trend trend() {
        return requireNonNull(fields.trend);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("incurredClaims", fields.incurredClaims, Measure.AMOUNT).required("trend", fields.trend);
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

        /** Whether claims are subject to inflation. Required. */
        public Builder trend(Trend value) {
            fields.trend = value;
            return this;
        }

        @Override
        public OtherHealth build() {
            return checked(new OtherHealth(ValueFields.copy(fields)));
        }
    }
}
