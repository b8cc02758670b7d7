package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.checks.Checks;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a C-3 Phase II calculation assumes beyond its policies and fund scenarios. Amounts are in currency, for the whole
 * book. One that the rule does not use is refused. Immutable and thread-safe.
 */
public final class C3Assumptions implements Serializable {
    private static final long serialVersionUID = 1;

    private final CapitalRule rule;
    private final Mortality mortality;
    private final int months;
    private final EarnedRate interestRate;
    private final double taxRate;
    private final @Nullable HedgeStrategy hedge;
    private final @Nullable Double reserveHeld;
    private final @Nullable Double taxReserve;
    private final @Nullable Double hedgeError;
    private final @Nullable Double additionalAmount;

    private C3Assumptions(Builder builder) {
        rule = builder.rule;
        mortality = requireNonNull(builder.mortality);
        months = builder.months;
        interestRate = requireNonNull(builder.interestRate);
        taxRate = requireNonNull(builder.taxRate);
        hedge = builder.hedge;
        reserveHeld = builder.reserveHeld;
        taxReserve = builder.taxReserve;
        hedgeError = builder.hedgeError;
        additionalAmount = builder.additionalAmount;
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.rule = rule;
        builder.mortality = mortality;
        builder.months = months;
        builder.interestRate = interestRate;
        builder.taxRate = taxRate;
        builder.hedge = hedge;
        builder.reserveHeld = reserveHeld;
        builder.taxReserve = taxReserve;
        builder.hedgeError = hedgeError;
        builder.additionalAmount = additionalAmount;
        return builder;
    }

    /** How deficiencies become capital. */
    public CapitalRule rule() {
        return rule;
    }

    /** The death rates. */
    public Mortality mortality() {
        return mortality;
    }

    /** The length of the projection: whole years, from 12 to 1200 months. */
    public int months() {
        return months;
    }

    /** What the general account earns before tax. */
    public EarnedRate interestRate() {
        return interestRate;
    }

    /** The tax rate on gains, and the relief on losses: at least 0 and below 1. */
    public double taxRate() {
        return taxRate;
    }

    /** The strategy for which the projection takes credit. */
    public Optional<HedgeStrategy> hedge() {
        return Optional.ofNullable(hedge);
    }

    /** The statutory reserve under the 2002 and 2005 rules; if empty, the starting liabilities. */
    public OptionalDouble reserveHeld() {
        return reserveHeld == null ? OptionalDouble.empty() : OptionalDouble.of(reserveHeld);
    }

    /** The tax reserve under the 2005 and VM-21 rules; if empty, there is no adjustment for it. */
    public OptionalDouble taxReserve() {
        return taxReserve == null ? OptionalDouble.empty() : OptionalDouble.of(taxReserve);
    }

    /** The error factor {@code E}, from 0.05 to 1, which the 2005 rule requires with a hedge. */
    public OptionalDouble hedgeError() {
        return hedgeError == null ? OptionalDouble.empty() : OptionalDouble.of(hedgeError);
    }

    /** The result of VM-21's standard projection, which is not modelled here; if empty, zero. */
    public OptionalDouble additionalAmount() {
        return additionalAmount == null ? OptionalDouble.empty() : OptionalDouble.of(additionalAmount);
    }

    private void validate() {
        Checks checks = check().between("months", months, 12, 1200)
                .that(months % 12 == 0, "months", "a whole number of years", months)
                .that(taxRate >= 0 && taxRate < 1, "taxRate", "at least 0 and below 1", taxRate);
        checkAmount(checks, "reserveHeld", reserveHeld, rule != CapitalRule.VM21_STYLE);
        checkAmount(checks, "taxReserve", taxReserve, rule != CapitalRule.PROPOSAL_2002);
        checkAmount(checks, "additionalAmount", additionalAmount, rule == CapitalRule.VM21_STYLE);
        boolean needsError = rule == CapitalRule.REPORT_2005 && hedge != null;
        if (hedgeError != null) {
            checks.between("hedgeError", hedgeError, 0.05, 1)
                    .that(needsError, "hedgeError", "left out except with a hedge under the 2005 rule", hedgeError);
        } else if (needsError) {
            checks.fault("hedgeError", "is required with a hedge under the 2005 rule");
        }
        checks.orThrow();
    }

    private void checkAmount(Checks checks, String name, @Nullable Double amount, boolean used) {
        if (amount != null) {
            checks.notNegative(name, amount).that(used, name, "left out under the " + rule.title(), amount);
        }
    }

    private List<?> values() {
        return Arrays.asList(
                rule,
                mortality,
                months,
                interestRate,
                taxRate,
                hedge,
                reserveHeld,
                taxReserve,
                hedgeError,
                additionalAmount);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof C3Assumptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "C3Assumptions[rule=" + rule + ", mortality=" + mortality + ", months=" + months + ", interestRate="
                + interestRate + ", taxRate=" + taxRate + ", hedge=" + hedge + ", reserveHeld=" + reserveHeld
                + ", taxReserve=" + taxReserve + ", hedgeError=" + hedgeError + ", additionalAmount=" + additionalAmount
                + "]";
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private CapitalRule rule = CapitalRule.PROPOSAL_2002;
        private @Nullable Mortality mortality;
        private int months = 360;
        private @Nullable EarnedRate interestRate;
        private @Nullable Double taxRate;
        private @Nullable HedgeStrategy hedge;
        private @Nullable Double reserveHeld;
        private @Nullable Double taxReserve;
        private @Nullable Double hedgeError;
        private @Nullable Double additionalAmount;

        private Builder() {}

        /** See {@link C3Assumptions#rule()}. The default is the 2002 proposal. */
        public Builder rule(CapitalRule rule) {
            this.rule = requireNonNull(rule, "rule");
            return this;
        }

        /** See {@link C3Assumptions#mortality()}. Required. */
        public Builder mortality(Mortality mortality) {
            this.mortality = mortality;
            return this;
        }

        /** See {@link C3Assumptions#months()}. The default is 360. */
        public Builder months(int months) {
            this.months = months;
            return this;
        }

        /** See {@link C3Assumptions#interestRate()}. Required. */
        public Builder interestRate(EarnedRate interestRate) {
            this.interestRate = interestRate;
            return this;
        }

        /** Short for {@code interestRate(EarnedRate.flat(interestRate))}. */
        public Builder interestRate(double interestRate) {
            return interestRate(EarnedRate.flat(interestRate));
        }

        /** See {@link C3Assumptions#taxRate()}. Required. */
        public Builder taxRate(double taxRate) {
            this.taxRate = taxRate;
            return this;
        }

        /** See {@link C3Assumptions#hedge()}. Null, the default, means none. */
        public Builder hedge(@Nullable HedgeStrategy hedge) {
            this.hedge = hedge;
            return this;
        }

        /** See {@link C3Assumptions#reserveHeld()}. Optional. */
        public Builder reserveHeld(double reserveHeld) {
            this.reserveHeld = reserveHeld;
            return this;
        }

        /** See {@link C3Assumptions#taxReserve()}. Optional. */
        public Builder taxReserve(double taxReserve) {
            this.taxReserve = taxReserve;
            return this;
        }

        /** See {@link C3Assumptions#hedgeError()}. Optional. */
        public Builder hedgeError(double hedgeError) {
            this.hedgeError = hedgeError;
            return this;
        }

        /** See {@link C3Assumptions#additionalAmount()}. Optional. */
        public Builder additionalAmount(double additionalAmount) {
            this.additionalAmount = additionalAmount;
            return this;
        }

        /** Checks the values, and reports every fault in one {@link dev.rbc.faults.InvalidInputException}. */
        public C3Assumptions build() {
            check().present("mortality", mortality)
                    .present("interestRate", interestRate)
                    .present("taxRate", taxRate)
                    .orThrow();
            C3Assumptions built = new C3Assumptions(this);
            built.validate();
            return built;
        }
    }
}
