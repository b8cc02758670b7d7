package dev.rbc.c3.alternative;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Where a policy lies in the Academy's grid, and how the grid is read there. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class GridPlace extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        @Nullable
        GuaranteeForm form;

        Reduction reduction = Reduction.PRO_RATA;

        @Nullable
        FundClass fundClass;

        Sex sex = Sex.MALE;

        @Nullable
        Integer age;

        @Nullable
        Double duration;

        @Nullable
        Double accountToGuarantee;

        @Nullable
        Double charges;

        Interpolation interpolation = Interpolation.FULL;
    }

    private final Fields fields;

    private GridPlace(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("form", fields.form)
                .present("fundClass", fields.fundClass)
                .present("age", fields.age)
                .present("duration", fields.duration)
                .present("accountToGuarantee", fields.accountToGuarantee)
                .present("charges", fields.charges)
                .orThrow();
        check().between("age", age(), 0, 150)
                .notNegative("duration", duration())
                .notNegative("accountToGuarantee", accountToGuarantee())
                .between("charges", charges(), 0, 0.2)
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

    /** The design of the death benefit. */
    public GuaranteeForm form() {
        return requireNonNull(fields.form);
    }

    /** How withdrawals reduce the guarantee. */
    public Reduction reduction() {
        return fields.reduction;
    }

    /** The class of the whole account. */
    public FundClass fundClass() {
        return requireNonNull(fields.fundClass);
    }

    /** The sex; a woman takes the factors of a man five years younger. */
    public Sex sex() {
        return fields.sex;
    }

    /** The age last birthday. */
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

    /** All yearly charges on the account: the report's management expense ratio (MER). */
    public double charges() {
        return requireNonNull(fields.charges);
    }

    /** How the grid is read between nodes. */
    public Interpolation interpolation() {
        return fields.interpolation;
    }

    /** The age of the man whose factors a life takes. */
    static int setBack(Sex sex, int age) {
        return sex == Sex.FEMALE ? age - 5 : age;
    }

    double along(Axis axis) {
        return switch (axis) {
            case AGE -> setBack(sex(), age());
            case DURATION -> duration();
            case RATIO -> accountToGuarantee();
            case CHARGES -> charges() - fundClass().baseCharges();
        };
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The design of the death benefit. Required. */
        public Builder form(GuaranteeForm form) {
            fields.form = form;
            return this;
        }

        /** How withdrawals reduce the guarantee. The default is pro rata. */
        public Builder reduction(Reduction reduction) {
            fields.reduction = requireNonNull(reduction, "reduction");
            return this;
        }

        /** The class of the whole account. Required. */
        public Builder fundClass(FundClass fundClass) {
            fields.fundClass = fundClass;
            return this;
        }

        /** The sex. The default is male. */
        public Builder sex(Sex sex) {
            fields.sex = requireNonNull(sex, "sex");
            return this;
        }

        /** The age last birthday, from 0 to 150. Required. */
        public Builder age(int age) {
            fields.age = age;
            return this;
        }

        /** Years since issue, at least 0. Required. */
        public Builder duration(double duration) {
            fields.duration = duration;
            return this;
        }

        /** The account value over the guarantee, at least 0. Required. */
        public Builder accountToGuarantee(double accountToGuarantee) {
            fields.accountToGuarantee = accountToGuarantee;
            return this;
        }

        /** All yearly charges on the account, those of its funds included, from 0 to 0.2. Required. */
        public Builder charges(double charges) {
            fields.charges = charges;
            return this;
        }

        /** How the grid is read between nodes. The default is along all four axes. */
        public Builder interpolation(Interpolation interpolation) {
            fields.interpolation = requireNonNull(interpolation, "interpolation");
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public GridPlace build() {
            return new GridPlace(ValueFields.copy(fields));
        }
    }
}
