package dev.rbc.c3.policy;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A guaranteed minimum death benefit (GMDB). A death costs {@code max(base − account, 0)}, plus an earnings
 * enhancement of {@code earningsShare × min(max(account − premium, 0), earningsCap × premium)}, in which
 * withdrawals reduce the premium as they do the base. Immutable and thread-safe.
 */
public final class DeathBenefit extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        BenefitBase base = BenefitBase.returnOfPremium();
        double earningsShare;
        boolean endsWhenEmpty;

        @Nullable
        Double earningsCap;
    }

    private final Fields fields;

    private DeathBenefit(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().fraction("earningsShare", fields.earningsShare);
        earningsCap()
                .ifPresent(cap -> checks.between("earningsCap", cap, 0, 50)
                        .that(earningsShare() != 0, "earningsCap", "left out unless there is an earnings share", cap));
        checks.orThrow();
    }

    /** A death benefit with no earnings enhancement. */
    public static DeathBenefit of(BenefitBase base) {
        return builder().base(base).build();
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

    /** The share of the gain over premium that is added at death. */
    public double earningsShare() {
        return fields.earningsShare;
    }

    /** The most gain that counts, as a multiple of premium. */
    public OptionalDouble earningsCap() {
        return fields.earningsCap == null ? OptionalDouble.empty() : OptionalDouble.of(fields.earningsCap);
    }

    /**
     * Whether the benefit ends once guaranteed withdrawals have emptied the account.
     *
     * @since 0.2
     */
    public boolean endsWhenEmpty() {
        return fields.endsWhenEmpty;
    }

    /**
     * A sentence for each value that is legal but unusual enough to be a slip.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        Warnings warnings = Warnings.collect()
                .addAll(base().warnings())
                .usualRate("earningsShare", earningsShare(), earningsShare() > 0 ? 0.05 : 0, 0.6);
        earningsCap()
                .ifPresent(cap -> warnings.usual("earningsCap", cap, 0.1, 5)
                        .when(
                                cap <= earningsShare(),
                                () -> "`earningsCap` caps the gain, so the most that is paid is "
                                        + Warnings.percent(cap * earningsShare())
                                        + " of premium. To cap the payment at " + Warnings.percent(cap)
                                        + " of premium, make it " + Warnings.percent(cap / earningsShare()) + "."));
        return warnings.list();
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

        /** The share of the gain over premium that is added at death, from 0 (the default) to 1. */
        public Builder earningsShare(double share) {
            fields.earningsShare = share;
            return this;
        }

        /** Caps the gain that counts, not the payment, at a multiple of premium from 0 to 50. No cap by default. */
        public Builder earningsCap(double multiple) {
            fields.earningsCap = multiple;
            return this;
        }

        /**
         * Ends the benefit once guaranteed withdrawals have emptied the account. By default it goes on, and the
         * insurer's payments reduce its base as any withdrawal does.
         *
         * @since 0.2
         */
        public Builder endsWhenEmpty(boolean ends) {
            fields.endsWhenEmpty = ends;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public DeathBenefit build() {
            return new DeathBenefit(ValueFields.copy(fields));
        }
    }
}
