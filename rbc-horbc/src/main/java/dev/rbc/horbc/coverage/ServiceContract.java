package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Administrative service and cost plus contracts (I.B.4): 0.056 RV of premium equivalents.
 *
 * <p>Immutable and thread-safe.
 */
public final class ServiceContract extends Coverage {
    private static final long serialVersionUID = 1;

    private static final class Fields extends Coverage.Fields {
        private @Nullable Double premiumEquivalents;
    }

    private final Fields fields;

    private ServiceContract(Fields fields) {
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
        return Category.SERVICE_CONTRACT;
    }

    /** Premium and premium equivalents, with self-insured claims, in dollars. */
    public double premiumEquivalents() {
        return requireNonNull(fields.premiumEquivalents);
    }

    @Override
    void review(Inputs inputs) {
        super.review(inputs);
        inputs.required("premiumEquivalents", fields.premiumEquivalents, Measure.AMOUNT);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private final Fields fields;

        private Builder(Fields fields) {
            super(fields);
            this.fields = fields;
        }

        /** Premium and premium equivalents, with self-insured claims, in dollars: 0 or more. Required. */
        public Builder premiumEquivalents(double value) {
            fields.premiumEquivalents = value;
            return this;
        }

        @Override
        public ServiceContract build() {
            return checked(new ServiceContract(ValueFields.copy(fields)));
        }
    }
}
