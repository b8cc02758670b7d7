package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum accumulation benefit (GMAB). At the end of its term the insurer tops the account up to
 * the base, and the policy goes on. The benefit then ends, unless it renews; so a policy at or past a term
 * that does not renew has none. Immutable and thread-safe.
 */
public final class AccumulationBenefit extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        BenefitBase base = BenefitBase.returnOfPremium();
        boolean termByPolicy;
        boolean renews;

        @Nullable
        Integer termYears;
    }

    private final Fields fields;

    private AccumulationBenefit(Fields fields) {
        super(fields);
        this.fields = fields;
        if (!termByPolicy()) {
            check().present("termYears", fields.termYears).orThrow();
            check().between("termYears", termYears(), 1, 100).orThrow();
        }
    }

    /** A top-up to {@code base} on the policy anniversary {@code termYears} after issue, from 1 to 100. */
    public static AccumulationBenefit of(BenefitBase base, int termYears) {
        return builder().base(base).termYears(termYears).build();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** How the guaranteed amount moves. */
    public BenefitBase base() {
        return fields.base;
    }

    /** Whole years from issue to the top-up: zero if each policy gives its own. */
    public int termYears() {
        return fields.termYears == null ? 0 : fields.termYears;
    }

    /**
     * Whether the product has no term, so that each policy must give its own.
     *
     * @since 0.2
     */
    public boolean termByPolicy() {
        return fields.termByPolicy;
    }

    /**
     * Whether each top-up starts a new term, with the topped-up account as its base.
     *
     * @since 0.2
     */
    public boolean renews() {
        return fields.renews;
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect().addAll(base().warnings());
        return (termByPolicy() ? warnings : warnings.usual("termYears", termYears(), 3, 40)).list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** How the guaranteed amount moves. The default is return of premium. */
        public Builder base(BenefitBase base) {
            fields.base = requireNonNull(base, "base");
            return this;
        }

        /** Whole years from issue to the top-up, from 1 to 100. This or {@link #termByPolicy()} is required. */
        public Builder termYears(int years) {
            fields.termYears = years;
            fields.termByPolicy = false;
            return this;
        }

        /**
         * Leaves the term to each policy's {@link OwnTerms}: its term in years, or else its maturity date.
         *
         * @since 0.2
         */
        public Builder termByPolicy() {
            fields.termYears = null;
            fields.termByPolicy = true;
            return this;
        }

        /**
         * Starts a new term of the same length at each top-up. By default there is one term.
         *
         * @since 0.2
         */
        public Builder renews(boolean renews) {
            fields.renews = renews;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public AccumulationBenefit build() {
            return new AccumulationBenefit(ValueFields.copy(fields));
        }
    }
}
