package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Non-proportional reinsurance on another basis, such as an excess loss ratio, with a credit that the Commissioner has
 * approved (I.F.2.d).
 *
 * <p>Immutable and thread-safe.
 */
public final class ApprovedReinsurance extends Reinsurance {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Reinsurance.Fields {
        private @Nullable Double credit;
    }

    private final Fields fields;

    private ApprovedReinsurance(Fields fields) {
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

    /** The approved credit in dollars, before the managed care, rate approval and guarantee adjustments. */
    public double credit() {
        return requireNonNull(fields.credit);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("credit", fields.credit, Measure.AMOUNT);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Reinsurance.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /**
         * The approved credit in dollars, before the managed care, rate approval and guarantee adjustments: 0 or
         * more. Required.
         */
        public Builder credit(double value) {
            fields.credit = value;
            return this;
        }

        @Override
        public ApprovedReinsurance build() {
            return checked(new ApprovedReinsurance(ValueFields.copy(fields)));
        }
    }
}
