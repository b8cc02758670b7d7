package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Health alliance or other assessments, apart from guaranty funds (I.C.1): premium equivalents times the range of the
 * last three years' rates. Without three years, give the Commissioner's factor.
 *
 * <p>Immutable and thread-safe.
 */
public final class Assessment extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private String name = "Assessments";
        private @Nullable Double premiumEquivalents;
        private List<Double> rates = List.of();
        private @Nullable Double commissionerFactor;
    }

    private final Fields fields;

    private Assessment(Fields fields) {
        super(fields);
        this.fields = fields;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The name on the worksheet. */
    public String name() {
        return fields.name;
    }

    /** The premium equivalents assessed, in dollars. */
    public double premiumEquivalents() {
        return requireNonNull(fields.premiumEquivalents);
    }

    /** The assessments of each of the last three years, as fractions of premium. */
    public List<Double> rates() {
        return fields.rates;
    }

    /** The factor set by the Commissioner, as a fraction. */
    public OptionalDouble commissionerFactor() {
        return optional(fields.commissionerFactor);
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("premiumEquivalents", fields.premiumEquivalents, Measure.AMOUNT)
                .optional("commissionerFactor", fields.commissionerFactor, Measure.ASSESSMENT_RATE)
                .either("rates", rates().isEmpty() ? null : rates(), "commissionerFactor", fields.commissionerFactor);
        inputs.checks().that(rates().isEmpty() || rates().size() == 3, "rates", "a list of three years", rates());
        for (int year = 0; year < rates().size(); year++) {
            inputs.required("rates[" + year + "]", rates().get(year), Measure.ASSESSMENT_RATE);
        }
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The name on the worksheet. The default is {@code "Assessments"}. */
        public Builder name(String value) {
            fields.name = value;
            return this;
        }

        /** The premium equivalents assessed, in dollars: 0 or more. Required. */
        public Builder premiumEquivalents(double value) {
            fields.premiumEquivalents = value;
            return this;
        }

        /**
         * The assessments of each of the last three years, as fractions of premium, each from 0 to 1. Replaces any
         * given so far; none by default.
         */
        public Builder rates(List<Double> values) {
            fields.rates = List.copyOf(values);
            return this;
        }

        /** The factor set by the Commissioner, as a fraction: 0 to 1. Optional. */
        public Builder commissionerFactor(double value) {
            fields.commissionerFactor = value;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public Assessment build() {
            return checked(new Assessment(ValueFields.copy(fields)));
        }
    }
}
