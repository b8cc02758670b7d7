package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;

/**
 * Fewer lapses when a guarantee is worth more. The monthly lapse rate is multiplied by {@code clamp(1 −
 * slope·(base/account − trigger), lower, upper)}, with {@code base} the greatest of the policy's guarantees.
 * The defaults are the American Academy of Actuaries' (C-3 Phase II report, June 2005). Immutable and thread-
 * safe.
 */
public final class DynamicLapse extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        double upper = 1;
        double lower = 0.5;
        double slope = 1.25;
        double trigger = 1.1;
    }

    private final Fields fields;

    private DynamicLapse(Fields fields) {
        super(fields);
        this.fields = fields;
        check().between("upper", upper(), 0, 10)
                .between("lower", lower(), 0, upper() >= 0 ? upper() : 10)
                .between("slope", slope(), 0, 20)
                .between("trigger", trigger(), 0, 10)
                .orThrow();
    }

    /** The Academy's formula, which the builder starts from. */
    public static DynamicLapse academy2005() {
        return builder().build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The greatest multiplier. */
    public double upper() {
        return fields.upper;
    }

    /** The least multiplier. */
    public double lower() {
        return fields.lower;
    }

    /** The fall in the multiplier for each unit of base to account. */
    public double slope() {
        return fields.slope;
    }

    /** The ratio of base to account at which the multiplier is 1. */
    public double trigger() {
        return fields.trigger;
    }

    /**
     * The factor on the monthly lapse rate at a ratio of base to account, which is infinite for an empty account.
     */
    public double multiplier(double baseToAccount) {
        double fall = slope() == 0 ? 0 : slope() * (baseToAccount - trigger());
        return Math.max(lower(), Math.min(upper(), 1 - fall));
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .usual("upper", upper(), 0.5, 4)
                .usual("lower", lower(), 0, 1)
                .usual("slope", slope(), 0.1, 10)
                .usual("trigger", trigger(), 0.5, 2)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The greatest multiplier, from 0 to 10. The default is 1. */
        public Builder upper(double multiplier) {
            fields.upper = multiplier;
            return this;
        }

        /** The least multiplier, from 0 to the greatest. The default is 0.5. */
        public Builder lower(double multiplier) {
            fields.lower = multiplier;
            return this;
        }

        /** The fall in the multiplier for each unit of base to account, from 0 to 20. The default is 1.25. */
        public Builder slope(double slope) {
            fields.slope = slope;
            return this;
        }

        /** The ratio of base to account at which the multiplier is 1, from 0 to 10. The default is 1.1. */
        public Builder trigger(double ratio) {
            fields.trigger = ratio;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public DynamicLapse build() {
            return new DynamicLapse(ValueFields.copy(fields));
        }
    }
}
