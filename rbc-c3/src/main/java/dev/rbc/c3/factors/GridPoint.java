package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * The place of one node in a grid of factors. Immutable and thread-safe.
 */
public final class GridPoint extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        Sex sex;

        @Nullable
        Integer age;

        @Nullable
        Double duration;

        @Nullable
        Double accountToGuarantee;

        @Nullable
        Double charges;
    }

    private final Fields fields;

    private GridPoint(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("sex", fields.sex)
                .present("age", fields.age)
                .present("duration", fields.duration)
                .present("accountToGuarantee", fields.accountToGuarantee)
                .present("charges", fields.charges)
                .orThrow();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The sex of the life. */
    public Sex sex() {
        return requireNonNull(fields.sex);
    }

    /** The attained age in years. */
    public int age() {
        return requireNonNull(fields.age);
    }

    /** Years since issue. */
    public double duration() {
        return requireNonNull(fields.duration);
    }

    /** The account value over the guarantee. */
    public double accountToGuarantee() {
        return requireNonNull(fields.accountToGuarantee);
    }

    /** The yearly charges on the account, as a fraction. */
    public double charges() {
        return requireNonNull(fields.charges);
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The sex of the life. Required. */
        public Builder sex(Sex sex) {
            fields.sex = sex;
            return this;
        }

        /** The attained age in whole years, from 0 to 149. Required. */
        public Builder age(int age) {
            fields.age = age;
            return this;
        }

        /** Years since issue, from 0 to 100. Required. */
        public Builder duration(double duration) {
            fields.duration = duration;
            return this;
        }

        /** The account value over the guarantee, from 0.001 to 1,000. Required. */
        public Builder accountToGuarantee(double accountToGuarantee) {
            fields.accountToGuarantee = accountToGuarantee;
            return this;
        }

        /** The yearly charges on the account, from 0 to 0.2. Required. */
        public Builder charges(double charges) {
            fields.charges = charges;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each coordinate that is missing; the ranges are checked by a grid
         */
        public GridPoint build() {
            return new GridPoint(ValueFields.copy(fields));
        }
    }
}
