package dev.rbc.horbc.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Health alliance or other assessments, apart from guaranty funds (I.C.1): premium equivalents times the range of the
 * last three years' rates. Without three years, give the Commissioner's factor.
 *
 * <p>Immutable and thread-safe; its builder is not.
 */
public final class Assessment extends Value {
    private static final long serialVersionUID = 1;

    private final String name;
    private final double premiumEquivalents;
    private final List<Double> rates;
    private final @Nullable Double commissionerFactor;

    private Assessment(Builder builder, Inputs inputs) {
        name = builder.name;
        premiumEquivalents = inputs.amount("premiumEquivalents", builder.premiumEquivalents);
        rates = List.copyOf(builder.rates);
        commissionerFactor = builder.commissionerFactor == null
                ? null
                : inputs.fraction("commissionerFactor", builder.commissionerFactor);
        inputs.either("rates", rates.isEmpty() ? null : rates, "commissionerFactor", commissionerFactor);
        inputs.checks().that(rates.isEmpty() || rates.size() == 3, "rates", "a list of three years", rates);
        for (int year = 0; year < rates.size(); year++) {
            inputs.fraction("rates[" + year + "]", rates.get(year));
        }
    }

    /** Starts with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The name on the worksheet. */
    public String name() {
        return name;
    }

    /** The premium equivalents assessed, in dollars. */
    public double premiumEquivalents() {
        return premiumEquivalents;
    }

    /** The assessments of each of the last three years, as fractions of premium. */
    public List<Double> rates() {
        return rates;
    }

    /** The factor set by the Commissioner, as a fraction. */
    public OptionalDouble commissionerFactor() {
        return commissionerFactor == null ? OptionalDouble.empty() : OptionalDouble.of(commissionerFactor);
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("name", name);
        fields.put("premiumEquivalents", premiumEquivalents);
        fields.put("rates", rates);
        fields.put("commissionerFactor", commissionerFactor);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
        private String name = "Assessments";
        private @Nullable Double premiumEquivalents;
        private final List<Double> rates = new ArrayList<>();
        private @Nullable Double commissionerFactor;

        private Builder() {}

        private Builder(Assessment from) {
            name = from.name;
            premiumEquivalents = from.premiumEquivalents;
            rates.addAll(from.rates);
            commissionerFactor = from.commissionerFactor;
        }

        /** Sets {@link Assessment#name()}; {@code "Assessments"} by default. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets {@link Assessment#premiumEquivalents()}; required. */
        public Builder premiumEquivalents(double value) {
            premiumEquivalents = value;
            return this;
        }

        /** Replaces {@link Assessment#rates()}; empty by default. */
        public Builder rates(List<Double> values) {
            rates.clear();
            rates.addAll(values);
            return this;
        }

        /** Sets {@link Assessment#commissionerFactor()}; optional. */
        public Builder commissionerFactor(double value) {
            commissionerFactor = value;
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public Assessment build() {
            return Inputs.checked(inputs -> new Assessment(this, inputs));
        }
    }
}
