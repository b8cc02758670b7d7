package dev.rbc.horbc.coverage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Money that cushions the losses of one block (I.I). The credit is the amount, up to the C-2 attributed to the block
 * less P% of its premium, where {@code P = 0.5·(500 + n)/n} for n lives under a policy.
 *
 * <p>Immutable and thread-safe; its builder is not.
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

    private final Type type;
    private final double amount;
    private final double premium;
    private final long livesPerPolicy;
    private final Standing standing;

    private ExperienceCredit(Builder builder, Inputs inputs) {
        type = inputs.required("type", builder.type, Type.DIVIDEND);
        amount = inputs.amount("amount", builder.amount);
        premium = inputs.amount("premium", builder.premium);
        livesPerPolicy = inputs.lives("livesPerPolicy", builder.livesPerPolicy);
        standing = inputs.required("standing", builder.standing, Standing.QUALIFIED);
        boolean retrospective =
                type == Type.SECURED_RETROSPECTIVE_PREMIUM || type == Type.UNSECURED_RETROSPECTIVE_PREMIUM;
        if (!retrospective && (standing == Standing.NOT_CERTIFIED || standing == Standing.NOT_SELF_SUPPORTING)) {
            inputs.checks().fault("standing", standing + " applies only to a retrospective premium");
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

    /** What the money is. */
    public Type type() {
        return type;
    }

    /** The reserve, the additional premium that can be called, or the dividends paid, in dollars. */
    public double amount() {
        return amount;
    }

    /** The block's premium, in dollars. */
    public double premium() {
        return premium;
    }

    /** The insured lives under the policy, or the average for a group of policies (n). */
    public long livesPerPolicy() {
        return livesPerPolicy;
    }

    /** Whether the conditions for the credit are met. */
    public Standing standing() {
        return standing;
    }

    @Override
    void describe(Map<String, @Nullable Object> fields) {
        fields.put("type", type);
        fields.put("amount", amount);
        fields.put("premium", premium);
        fields.put("livesPerPolicy", livesPerPolicy);
        fields.put("standing", standing);
    }

    /** Collects the values; {@link #build()} checks them. */
    public static final class Builder {
        private @Nullable Type type;
        private @Nullable Double amount;
        private @Nullable Double premium;
        private @Nullable Long livesPerPolicy;
        private Standing standing = Standing.QUALIFIED;

        private Builder() {}

        private Builder(ExperienceCredit from) {
            type = from.type;
            amount = from.amount;
            premium = from.premium;
            livesPerPolicy = from.livesPerPolicy;
            standing = from.standing;
        }

        /** Sets {@link ExperienceCredit#type()}; required. */
        public Builder type(Type value) {
            type = value;
            return this;
        }

        /** Sets {@link ExperienceCredit#amount()}; required. */
        public Builder amount(double value) {
            amount = value;
            return this;
        }

        /** Sets {@link ExperienceCredit#premium()}; required. */
        public Builder premium(double value) {
            premium = value;
            return this;
        }

        /** Sets {@link ExperienceCredit#livesPerPolicy()}; required. */
        public Builder livesPerPolicy(long value) {
            livesPerPolicy = value;
            return this;
        }

        /** Sets {@link ExperienceCredit#standing()}; {@code QUALIFIED} by default. */
        public Builder standing(Standing value) {
            standing = value;
            return this;
        }

        /** Checks the values and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public ExperienceCredit build() {
            return Inputs.checked(inputs -> new ExperienceCredit(this, inputs));
        }
    }
}
