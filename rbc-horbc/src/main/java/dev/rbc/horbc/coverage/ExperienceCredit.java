package dev.rbc.horbc.coverage;

import static java.util.Objects.requireNonNull;

import dev.rbc.values.ValueFields;
import org.jspecify.annotations.Nullable;

/**
 * Money that cushions the losses of one block (I.I). The credit is the amount, up to the C-2 attributed to the block
 * less P% of its premium, where {@code P = 0.5·(500 + n)/n} for n lives under a policy.
 *
 * <p>Immutable and thread-safe.
 */
public final class ExperienceCredit extends Value {
    private static final long serialVersionUID = 1;

    /** The adjustments of I.I; a policy may have only one. */
    public enum Type {
        /** A rate stabilization reserve held for this block. */
        STABILIZATION_RESERVE,
        /** A rate stabilization reserve that a federal agency holds as policyholder. */
        FEDERAL_RESERVE,
        /** Additional premium secured by a letter of credit or funds on deposit. */
        SECURED_RETROSPECTIVE_PREMIUM,
        /** Additional premium without security: P is at least 1. */
        UNSECURED_RETROSPECTIVE_PREMIUM,
        /** Dividends paid to policyholders. */
        DIVIDEND
    }

    /** Whether the credit is allowed, or why not. */
    public enum Standing {
        /** Every condition is met. */
        QUALIFIED,
        /** The money is not wholly available to meet unexpected losses. */
        NOT_AT_RISK,
        /** No member of the Academy has certified the prospective premium as self-supporting. */
        NOT_CERTIFIED,
        /** The prospective premium is not self-supporting, so the block must be {@link AggregateStopLoss}. */
        NOT_SELF_SUPPORTING
    }

    private static final class Fields extends ValueFields {
        private @Nullable Type type;
        private @Nullable Double amount;
        private @Nullable Double premium;
        private @Nullable Long livesPerPolicy;
        private Standing standing = Standing.QUALIFIED;
    }

    private final Fields fields;

    private ExperienceCredit(Fields fields) {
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

    /** What the money is. */
    public Type type() {
        return requireNonNull(fields.type);
    }

    /** The reserve, the additional premium that can be called, or the dividends paid, in dollars. */
    public double amount() {
        return requireNonNull(fields.amount);
    }

    /** The block's premium, in dollars. */
    public double premium() {
        return requireNonNull(fields.premium);
    }

    /** The insured lives under the policy, or the average for a group of policies (n). */
    public long livesPerPolicy() {
        return requireNonNull(fields.livesPerPolicy);
    }

    /** Whether the conditions for the credit are met. */
    public Standing standing() {
        return fields.standing;
    }

    @Override
    void review(Inputs inputs) {
        inputs.required("type", fields.type)
                .required("amount", fields.amount, Measure.AMOUNT)
                .required("premium", fields.premium, Measure.AMOUNT)
                .required("livesPerPolicy", fields.livesPerPolicy, Measure.LIVES)
                .required("standing", fields.standing)
                .usualRatio("amount", fields.amount, "premium", fields.premium, 0, 2);
        boolean retrospective = fields.type == Type.SECURED_RETROSPECTIVE_PREMIUM
                || fields.type == Type.UNSECURED_RETROSPECTIVE_PREMIUM;
        if (!retrospective && (standing() == Standing.NOT_CERTIFIED || standing() == Standing.NOT_SELF_SUPPORTING)) {
            inputs.checks().fault("standing", standing() + " applies only to a retrospective premium");
        }
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** What the money is. Required. */
        public Builder type(Type value) {
            fields.type = value;
            return this;
        }

        /**
         * The reserve, the additional premium that can be called, or the dividends paid, in dollars: 0 or more.
         * Required.
         */
        public Builder amount(double value) {
            fields.amount = value;
            return this;
        }

        /** The block's premium, in dollars: 0 or more. Required. */
        public Builder premium(double value) {
            fields.premium = value;
            return this;
        }

        /** The insured lives under the policy, or the average for a group of policies (n): 1 or more. Required. */
        public Builder livesPerPolicy(long value) {
            fields.livesPerPolicy = value;
            return this;
        }

        /** Whether the conditions for the credit are met. The default is {@code QUALIFIED}. */
        public Builder standing(Standing value) {
            fields.standing = value;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public ExperienceCredit build() {
            return checked(new ExperienceCredit(ValueFields.copy(fields)));
        }
    }
}
