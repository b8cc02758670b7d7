package dev.rbc.c3.factors;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Sex;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a grid; see {@link GridAxes}. Immutable and thread-safe. */
public final class GridPoint implements Serializable {
    private static final long serialVersionUID = 1;

    private final Sex sex;
    private final int age;
    private final double duration;
    private final double accountToGuarantee;
    private final double charges;

    private GridPoint(Builder builder) {
        sex = requireNonNull(builder.sex);
        age = requireNonNull(builder.age);
        duration = requireNonNull(builder.duration);
        accountToGuarantee = requireNonNull(builder.accountToGuarantee);
        charges = requireNonNull(builder.charges);
    }

    /** A builder with nothing set. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this point. */
    public Builder toBuilder() {
        return builder()
                .sex(sex)
                .age(age)
                .duration(duration)
                .accountToGuarantee(accountToGuarantee)
                .charges(charges);
    }

    /** The sex. */
    public Sex sex() {
        return sex;
    }

    /** The attained age in years. */
    public int age() {
        return age;
    }

    /** Years since issue. */
    public double duration() {
        return duration;
    }

    /** The account value over the guarantee. */
    public double accountToGuarantee() {
        return accountToGuarantee;
    }

    /** The yearly charges on the account, as a fraction. */
    public double charges() {
        return charges;
    }

    private List<Object> fields() {
        return List.of(sex, age, duration, accountToGuarantee, charges);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridPoint that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "GridPoint[sex=" + sex + ", age=" + age + ", duration=" + duration + ", accountToGuarantee="
                + accountToGuarantee + ", charges=" + charges + "]";
    }

    /** Collects a point's coordinates, all of which are required. Not thread-safe. */
    public static final class Builder {
        private @Nullable Sex sex;
        private @Nullable Integer age;
        private @Nullable Double duration;
        private @Nullable Double accountToGuarantee;
        private @Nullable Double charges;

        private Builder() {}

        /** See {@link GridPoint#sex()}. */
        public Builder sex(Sex sex) {
            this.sex = sex;
            return this;
        }

        /** See {@link GridPoint#age()}. */
        public Builder age(int age) {
            this.age = age;
            return this;
        }

        /** See {@link GridPoint#duration()}. */
        public Builder duration(double duration) {
            this.duration = duration;
            return this;
        }

        /** See {@link GridPoint#accountToGuarantee()}. */
        public Builder accountToGuarantee(double accountToGuarantee) {
            this.accountToGuarantee = accountToGuarantee;
            return this;
        }

        /** See {@link GridPoint#charges()}. */
        public Builder charges(double charges) {
            this.charges = charges;
            return this;
        }

        /** The point, if every coordinate is set. */
        public GridPoint build() {
            check().present("sex", sex)
                    .present("age", age)
                    .present("duration", duration)
                    .present("accountToGuarantee", accountToGuarantee)
                    .present("charges", charges)
                    .orThrow();
            return new GridPoint(this);
        }
    }
}
