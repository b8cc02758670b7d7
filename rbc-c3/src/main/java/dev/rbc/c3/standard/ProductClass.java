package dev.rbc.c3.standard;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the standard projection needs to know of a product beyond its terms. A product whose terms fit more than one of
 * VM-21's types is refused until {@link #livingBenefit()} settles it. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class ProductClass extends Value {
    static final ProductClass USUAL = builder().build();
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        ContractKind contract = ContractKind.ORDINARY;
        boolean administered = true;
        boolean automaticWithdrawals;

        @Nullable
        LivingBenefit livingBenefit;

        @Nullable
        Double withdrawalLimit;

        @Nullable
        Double freeWithdrawal;

        @Nullable
        Integer certainYears;
    }

    private final Fields fields;

    private ProductClass(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check();
        boolean hybrid = fields.livingBenefit == LivingBenefit.HYBRID_INCOME;
        if (hybrid && withdrawalLimit().isEmpty()) {
            checks.fault("withdrawalLimit", "is required for a hybrid income benefit");
        }
        withdrawalLimit()
                .ifPresent(limit -> checks.inside("withdrawalLimit", limit, 0, 1)
                        .that(hybrid, "withdrawalLimit", "left out except for a hybrid income benefit", limit));
        freeWithdrawal().ifPresent(share -> checks.fraction("freeWithdrawal", share));
        certainYears().ifPresent(years -> checks.between("certainYears", years, 0, 50));
        checks.orThrow();
    }

    /** A builder for an ordinary contract that the company administers. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** Whether the contract is ordinary, a simple 403(b) or index-linked. */
    public ContractKind contract() {
        return fields.contract;
    }

    /** The living benefit that sets behaviour; if empty, the product's terms must leave no doubt. */
    public Optional<LivingBenefit> livingBenefit() {
        return Optional.ofNullable(fields.livingBenefit);
    }

    /** The share of a hybrid income benefit's base that may be withdrawn each year dollar for dollar. */
    public OptionalDouble withdrawalLimit() {
        return fields.withdrawalLimit == null ? OptionalDouble.empty() : OptionalDouble.of(fields.withdrawalLimit);
    }

    /** Whether the company administers the contracts, which sets their expenses. */
    public boolean administered() {
        return fields.administered;
    }

    /** Whether the withdrawals that the product's terms give are automatic ones, which go on as contracted. */
    public boolean automaticWithdrawals() {
        return fields.automaticWithdrawals;
    }

    /** The share of the account that may be withdrawn each year free of a surrender charge; if empty, any. */
    public OptionalDouble freeWithdrawal() {
        return fields.freeWithdrawal == null ? OptionalDouble.empty() : OptionalDouble.of(fields.freeWithdrawal);
    }

    /** The certain years of an income benefit's annuity; if empty, those of its market annuity, or none. */
    public OptionalInt certainYears() {
        return fields.certainYears == null ? OptionalInt.empty() : OptionalInt.of(fields.certainYears);
    }

    List<String> warnings() {
        return Warnings.collect()
                .usualRate("withdrawalLimit", withdrawalLimit().orElse(0.05), 0.02, 0.12)
                .usualRate("freeWithdrawal", freeWithdrawal().orElse(0), 0, 0.25)
                .usual("certainYears", certainYears().orElse(0), 0, 30)
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The kind of contract. Only an ordinary one, the default, may have a living benefit. */
        public Builder contract(ContractKind contract) {
            fields.contract = requireNonNull(contract, "contract");
            return this;
        }

        /**
         * The living benefit that sets behaviour. Required if the product has more than one, or an income benefit that
         * rolls up and falls dollar for dollar.
         */
        public Builder livingBenefit(LivingBenefit livingBenefit) {
            fields.livingBenefit = requireNonNull(livingBenefit, "livingBenefit");
            return this;
        }

        /** For a hybrid income benefit, the yearly dollar-for-dollar limit as a share of the base: between 0 and 1. */
        public Builder withdrawalLimit(double share) {
            fields.withdrawalLimit = share;
            return this;
        }

        /** Whether the company administers the contracts, as it does by default. */
        public Builder administered(boolean administered) {
            fields.administered = administered;
            return this;
        }

        /**
         * Keeps the product's own partial withdrawal rate, and the utilisation of a policy that is drawing, in place of
         * the prescribed ones. The default is false.
         */
        public Builder automaticWithdrawals(boolean automatic) {
            fields.automaticWithdrawals = automatic;
            return this;
        }

        /** The yearly share of the account, from 0 to 1, that caps partial withdrawals while a surrender charge applies. */
        public Builder freeWithdrawal(double share) {
            fields.freeWithdrawal = share;
            return this;
        }

        /** The certain years, from 0 to 50, of the annuity in an income benefit's present value. */
        public Builder certainYears(int years) {
            fields.certainYears = years;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public ProductClass build() {
            return new ProductClass(ValueFields.copy(fields));
        }
    }
}
