package dev.rbc.c3.capital;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.c3.hedging.HedgeStrategy;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.checks.Checks;
import dev.rbc.checks.Warnings;
import dev.rbc.simulation.LocalRunner;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a C-3 Phase II calculation assumes beyond its policies and fund scenarios. Amounts are in currency, for the whole
 * book. One that the rule does not use is refused. Immutable and thread-safe.
 */
public final class C3Assumptions extends Value {
    /**
     * The length of a projection unless another is set.
     *
     * @since 0.2
     */
    public static final int DEFAULT_MONTHS = 360;

    static final int MOST_MONTHS = 1200;
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        CapitalRule rule = CapitalRule.PROPOSAL_2002;

        @Nullable
        Mortality mortality;

        int months = DEFAULT_MONTHS;

        @Nullable
        EarnedRate interestRate;

        @Nullable
        Double taxRate;

        @Nullable
        HedgeStrategy hedge;

        @Nullable
        Double reserveHeld;

        @Nullable
        Double taxReserve;

        @Nullable
        Double hedgeError;

        @Nullable
        Double additionalAmount;

        Vm21Terms vm21Terms = Vm21Terms.USUAL;
        boolean screening;
    }

    private final Fields fields;

    private C3Assumptions(Fields fields) {
        super(fields);
        this.fields = fields;
        check().present("mortality", fields.mortality)
                .present("interestRate", fields.interestRate)
                .present("taxRate", fields.taxRate)
                .orThrow();
        boolean vm21 = rule() == CapitalRule.VM21_STYLE;
        Checks checks = check().between("months", months(), 12, MOST_MONTHS)
                .that(months() % 12 == 0, "months", "a whole number of years", months())
                .that(taxRate() >= 0 && taxRate() < 1, "taxRate", "at least 0 and below 1", taxRate())
                .that(vm21 || vm21Terms().equals(Vm21Terms.USUAL), "vm21Terms", leftOut(), vm21Terms());
        checkAmount(checks, "reserveHeld", reserveHeld(), !vm21);
        checkAmount(checks, "taxReserve", taxReserve(), rule() != CapitalRule.PROPOSAL_2002);
        checkAmount(checks, "additionalAmount", additionalAmount(), vm21);
        additionalAmount()
                .ifPresent(amount -> checks.that(
                        !StandardRun.isAskedFor(this),
                        "additionalAmount",
                        "left out when there is a standard projection",
                        amount));
        boolean takesError = rule() != CapitalRule.PROPOSAL_2002 && hedge().isPresent();
        hedgeError()
                .ifPresent(error -> checks.between("hedgeError", error, 0.05, 1)
                        .that(
                                takesError,
                                "hedgeError",
                                "left out except with a hedge under the 2005 or VM-21 rule",
                                error));
        if (takesError && !vm21 && hedgeError().isEmpty()) {
            checks.fault("hedgeError", "is required with a hedge under the 2005 rule");
        }
        vm21Terms()
                .deferredTaxCap()
                .ifPresent(cap -> checks.that(
                        taxReserve().isPresent(), "deferredTaxCap", "left out unless there is a tax reserve", cap));
        checks.orThrow();
    }

    /** A builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** How deficiencies become capital. */
    public CapitalRule rule() {
        return fields.rule;
    }

    /** The death rates. */
    public Mortality mortality() {
        return requireNonNull(fields.mortality);
    }

    /** The length of the projection in months. */
    public int months() {
        return fields.months;
    }

    /** What the general account earns before tax. */
    public EarnedRate interestRate() {
        return requireNonNull(fields.interestRate);
    }

    /** The tax rate on gains, and the relief on losses. */
    public double taxRate() {
        return requireNonNull(fields.taxRate);
    }

    /** The strategy for which the projection takes credit. */
    public Optional<HedgeStrategy> hedge() {
        return Optional.ofNullable(fields.hedge);
    }

    /** The statutory reserve under the 2002 and 2005 rules; if empty, the starting liabilities. */
    public OptionalDouble reserveHeld() {
        return fields.reserveHeld == null ? OptionalDouble.empty() : OptionalDouble.of(fields.reserveHeld);
    }

    /** The tax reserve under the 2005 and VM-21 rules; if empty, there is no adjustment for it. */
    public OptionalDouble taxReserve() {
        return fields.taxReserve == null ? OptionalDouble.empty() : OptionalDouble.of(fields.taxReserve);
    }

    /** The error factor {@code E}: the share of a hedge's credit that is held back. */
    public OptionalDouble hedgeError() {
        return fields.hedgeError == null ? OptionalDouble.empty() : OptionalDouble.of(fields.hedgeError);
    }

    /** VM-21's additional standard projection amount, where it was worked out elsewhere. */
    public OptionalDouble additionalAmount() {
        return fields.additionalAmount == null ? OptionalDouble.empty() : OptionalDouble.of(fields.additionalAmount);
    }

    /**
     * How VM-21's reserve and tail become capital.
     *
     * @since 0.2
     */
    public Vm21Terms vm21Terms() {
        return fields.vm21Terms;
    }

    /**
     * Whether the whole book is projected only in the scenarios that can be in the tail.
     *
     * @since 0.2
     */
    public boolean screening() {
        return fields.screening;
    }

    /**
     * These assumptions with {@link #months()} just long enough for every policy of a book to mature or pass its table's
     * last age, and for any hedge to expire, up to 1200 months. Make the scenarios at least as long.
     *
     * @throws dev.rbc.faults.InvalidInputException if a policy's age is outside the mortality table
     * @since 0.2
     */
    public C3Assumptions toRunOff(Book book) {
        return toRunOff(BookRunner.of(book, LocalRunner.of(1)));
    }

    /**
     * These assumptions with {@link #months()} just long enough for a book to run off, wherever it is held.
     *
     * @throws dev.rbc.faults.InvalidInputException if a policy's age is outside the mortality table
     * @since 0.2
     */
    public C3Assumptions toRunOff(BookRunner book) {
        int months = book.<Integer>reduce((part, runner) -> Horizon.months(this, part), Math::max);
        return toBuilder().months(Math.min(months, MOST_MONTHS)).build();
    }

    /**
     * Reasons to doubt these assumptions, their mortality, earned rate and hedge, as sentences.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .usualRate("taxRate", taxRate(), 0, 0.5)
                .addAll(interestRate().warnings())
                .addAll(mortality().warnings())
                .within("Hedge", hedge().map(HedgeStrategy::warnings).orElse(List.of()))
                .addAll(vm21Terms().warnings())
                .when(
                        rule() == CapitalRule.VM21_STYLE
                                && hedge().isPresent()
                                && hedgeError().isEmpty(),
                        () -> "There is a hedge but no `hedgeError`, so it is taken as 100%, which gives the hedge no"
                                + " credit. Set it, from 5% to 100%, to what back-testing supports.")
                .list();
    }

    /** The level of the tail that sets capital. */
    double level() {
        return rule() == CapitalRule.VM21_STYLE ? vm21Terms().capitalLevel() : rule().level();
    }

    /** Whether VM-21's capital needs a second set of deficiencies, after tax. */
    boolean recognisesTax() {
        return vm21Terms().taxMethod() == TaxMethod.SPECIFIC;
    }

    private void checkAmount(Checks checks, String name, OptionalDouble amount, boolean used) {
        amount.ifPresent(value -> checks.notNegative(name, value).that(used, name, leftOut(), value));
    }

    private String leftOut() {
        return "left out under the " + rule().title();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** How deficiencies become capital. The default is the 2002 proposal. */
        public Builder rule(CapitalRule rule) {
            fields.rule = requireNonNull(rule, "rule");
            return this;
        }

        /** The company's death rates. Required. */
        public Builder mortality(Mortality mortality) {
            fields.mortality = mortality;
            return this;
        }

        /**
         * The length of the projection: whole years, from 12 to 1200 months. The default is 360; {@link
         * C3Assumptions#toRunOff} finds the length that leaves nothing out.
         */
        public Builder months(int months) {
            fields.months = months;
            return this;
        }

        /** What the general account earns before tax. Required. */
        public Builder interestRate(EarnedRate interestRate) {
            fields.interestRate = interestRate;
            return this;
        }

        /** The tax rate on gains, and the relief on losses: at least 0 and below 1. Required. */
        public Builder taxRate(double taxRate) {
            fields.taxRate = taxRate;
            return this;
        }

        /** The strategy for which the projection takes credit. Null, the default, means none. */
        public Builder hedge(@Nullable HedgeStrategy hedge) {
            fields.hedge = hedge;
            return this;
        }

        /** The statutory reserve, 0 or more, under the 2002 and 2005 rules. By default the starting liabilities. */
        public Builder reserveHeld(double reserveHeld) {
            fields.reserveHeld = reserveHeld;
            return this;
        }

        /** The tax reserve, 0 or more, under the 2005 and VM-21 rules. By default there is no adjustment for it. */
        public Builder taxReserve(double taxReserve) {
            fields.taxReserve = taxReserve;
            return this;
        }

        /**
         * The share of a hedge's credit that is held back, from 0.05 to 1. With a hedge the 2005 rule requires it, and
         * VM-21 takes 1 and warns if it is left out.
         */
        public Builder hedgeError(double hedgeError) {
            fields.hedgeError = hedgeError;
            return this;
        }

        /**
         * VM-21's additional standard projection amount, 0 (the default) or more, where it was worked out elsewhere.
         */
        public Builder additionalAmount(double additionalAmount) {
            fields.additionalAmount = additionalAmount;
            return this;
        }

        /**
         * How VM-21's reserve and tail become capital. Under another rule it must keep its defaults.
         *
         * @since 0.2
         */
        public Builder vm21Terms(Vm21Terms vm21Terms) {
            fields.vm21Terms = requireNonNull(vm21Terms, "vm21Terms");
            return this;
        }

        /**
         * Whether to rank the scenarios with a sample of the policies, and project the whole book only in those that can
         * be in the tail. The tail measure is the full run's; a figure at a lower level, such as a reserve, is estimated
         * to a tenth of its standard error. The default is false. {@link C3Model#project} does not screen.
         *
         * @since 0.2
         */
        public Builder screening(boolean screening) {
            fields.screening = screening;
            return this;
        }

        /** One effective yearly rate before tax, from −0.05 to 0.25, in every month and scenario. */
        public Builder interestRate(double interestRate) {
            return interestRate(EarnedRate.flat(interestRate));
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is missing or out of its range
         */
        public C3Assumptions build() {
            return new C3Assumptions(ValueFields.copy(fields));
        }
    }
}
