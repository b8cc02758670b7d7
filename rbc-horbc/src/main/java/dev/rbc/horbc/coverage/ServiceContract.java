package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Administrative service and cost plus contracts (I.B.4): 0.056 RV of premium equivalents.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class ServiceContract extends Coverage {
    private static final long serialVersionUID = 1;

    private final double premiumEquivalents;

    private ServiceContract(Builder builder, Inputs inputs) {
        super(builder, inputs);
        premiumEquivalents = inputs.amount("premiumEquivalents", builder.premiumEquivalents);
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
        return Category.SERVICE_CONTRACT;
    }

    /** Premium and premium equivalents, with self-insured claims, in dollars. */
    public double premiumEquivalents() {
        return premiumEquivalents;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        super.describe(fields);
        fields.put("premiumEquivalents", premiumEquivalents);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder extends Coverage.Builder<Builder> {
        private @Nullable Double premiumEquivalents;

        private Builder() {}

        private Builder(ServiceContract from) {
            super(from);
            premiumEquivalents = from.premiumEquivalents;
        }

        /** Sets {@link ServiceContract#premiumEquivalents()}; required. */
        public Builder premiumEquivalents(double value) {
            premiumEquivalents = value;
            return this;
        }

        @Override
        public ServiceContract build() {
            return Inputs.checked(inputs -> new ServiceContract(this, inputs));
        }

        @Override
        Builder self() {
            return this;
        }
    }
}
