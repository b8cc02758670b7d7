package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line of business in Creswell's model. Its surplus moves by
 * {@code S(j) = S(j−1) + (1 − F)·[P·(1 − Y − Z) − E + (S(j−1) + P·Q)·X]}, with {@code P}, {@code Y}, {@code Z},
 * {@code E} and {@code X} independent within a year. Money is in any one unit; rates are fractions. Immutable and
 * thread-safe.
 */
public final class Line extends Value {
    private static final long serialVersionUID = 2;

    /** Far above any currency's needs, and low enough to square. */
    static final double LARGEST_AMOUNT = 1e30;

    private static final class Fields extends ValueFields {
        String name = "";

        @Nullable
        Forecast premium;

        Forecast expenseRatio = Forecast.of(0);
        Forecast fixedExpenses = Forecast.of(0);

        @Nullable
        Forecast lossRatio;

        Forecast investmentRate = Forecast.of(0);
        ByYear taxRate = ByYear.level(0);
        ByYear reserveRatio = ByYear.level(0);
        CorrelationInput yearCorrelation = CorrelationInput.of(0);

        @Nullable
        Shock shock;

        @Nullable
        Withdrawal withdrawal;

        @Nullable
        Double averageProfit;

        double surplusExpended;
    }

    private final Fields fields;

    private Line(Fields fields) {
        super(fields);
        this.fields = fields;
        Checks checks = check().present("premium", fields.premium)
                .present("lossRatio", fields.lossRatio)
                .between("yearCorrelation", fields.yearCorrelation.number(), -1, 1)
                .notNegative("surplusExpended", fields.surplusExpended);
        if (fields.name.isBlank()) {
            checks.fault("name", "must not be blank");
        }
        if (fields.premium != null) {
            fields.premium.checkMean(checks, "premium", 0, LARGEST_AMOUNT);
            fields.premium.checkDeviation(checks, "premium", LARGEST_AMOUNT);
        }
        if (fields.lossRatio != null) {
            fields.lossRatio.checkMean(checks, "lossRatio", 0, 10);
            fields.lossRatio.checkDeviation(checks, "lossRatio", 2);
        }
        fields.expenseRatio.checkMean(checks, "expenseRatio", 0, 5);
        fields.expenseRatio.checkDeviation(checks, "expenseRatio", 0.5);
        fields.fixedExpenses.checkMean(checks, "fixedExpenses", 0, LARGEST_AMOUNT);
        fields.fixedExpenses.checkDeviation(checks, "fixedExpenses", LARGEST_AMOUNT);
        fields.investmentRate.checkMean(checks, "investmentRate", -0.5, 0.5);
        fields.investmentRate.checkDeviation(checks, "investmentRate", 0.5);
        fields.taxRate.checkEach("taxRate", (each, value) -> checks.between(each, value, 0, 0.99));
        fields.reserveRatio.checkEach("reserveRatio", (each, value) -> checks.between(each, value, 0, 25));
        if (fields.averageProfit != null) {
            checks.finite("averageProfit", fields.averageProfit);
        }
        checks.orThrow();
    }

    /** Starts a line. Premium and loss ratio are required; the rest is zero or absent until set. */
    public static Builder builder(String name) {
        return new Builder(new Fields()).name(name);
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The line's name. */
    public String name() {
        return fields.name;
    }

    /** Earned premium, {@code P}. */
    public Forecast premium() {
        return requireNonNull(fields.premium);
    }

    /** Expenses over premium, {@code Y}. */
    public Forecast expenseRatio() {
        return fields.expenseRatio;
    }

    /**
     * Expenses that do not move with premium, {@code E}.
     *
     * @since 0.2
     */
    public Forecast fixedExpenses() {
        return fields.fixedExpenses;
    }

    /** Claims and dividends over premium, {@code Z}. */
    public Forecast lossRatio() {
        return requireNonNull(fields.lossRatio);
    }

    /** The net investment income rate, {@code X}. */
    public Forecast investmentRate() {
        return fields.investmentRate;
    }

    /** The income tax rate, {@code F}. */
    public ByYear taxRate() {
        return fields.taxRate;
    }

    /** Mean reserves over premium, {@code Q}. */
    public ByYear reserveRatio() {
        return fields.reserveRatio;
    }

    /** The correlations among the gains of so many years. A matrix that was given is returned at its own size. */
    public CorrelationMatrix yearCorrelation(int years) {
        return fields.yearCorrelation.amongYears(years);
    }

    /** The line's claims from a shock, if it has any. */
    public Optional<Shock> shock() {
        return Optional.ofNullable(fields.shock);
    }

    /**
     * When management gives up the line, if it ever does.
     *
     * @since 0.2
     */
    public Optional<Withdrawal> withdrawal() {
        return Optional.ofNullable(fields.withdrawal);
    }

    /** The yearly pre-tax profit after the horizon, if it was given. */
    public OptionalDouble averageProfit() {
        return fields.averageProfit == null ? OptionalDouble.empty() : OptionalDouble.of(fields.averageProfit);
    }

    /** Surplus already spent on the line, on which it also owes a return. */
    public double surplusExpended() {
        return fields.surplusExpended;
    }

    /** The yearly pre-tax profit after a horizon: as given, or else the average within it. */
    double laterProfit(int years) {
        return averageProfit()
                .orElseGet(() -> IntStream.rangeClosed(1, years)
                        .mapToDouble(year -> LineYear.of(this, year).operatingProfit())
                        .average()
                        .orElseThrow());
    }

    void checkLengths(Checks checks, String prefix, int years) {
        premium().checkLength(checks, prefix + "premium", years);
        expenseRatio().checkLength(checks, prefix + "expenseRatio", years);
        fixedExpenses().checkLength(checks, prefix + "fixedExpenses", years);
        lossRatio().checkLength(checks, prefix + "lossRatio", years);
        investmentRate().checkLength(checks, prefix + "investmentRate", years);
        taxRate().checkLength(checks, prefix + "taxRate", years);
        reserveRatio().checkLength(checks, prefix + "reserveRatio", years);
        fields.yearCorrelation.checkSize(checks, prefix + "yearCorrelation", years, "year");
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The name: not blank, and unique within the company. */
        public Builder name(String name) {
            fields.name = name;
            return this;
        }

        /** Earned premium, zero or more. Required. */
        public Builder premium(Forecast premium) {
            fields.premium = premium;
            return this;
        }

        /** Expenses over premium: a mean from 0 (the default) to 5, and a standard deviation up to 0.5. */
        public Builder expenseRatio(Forecast expenseRatio) {
            fields.expenseRatio = expenseRatio;
            return this;
        }

        /**
         * Expenses that do not move with premium, on top of the expense ratio: an amount, zero (the default) or more.
         *
         * @since 0.2
         */
        public Builder fixedExpenses(Forecast fixedExpenses) {
            fields.fixedExpenses = fixedExpenses;
            return this;
        }

        /** Claims over premium: a mean from 0 to 10, and a standard deviation up to 2. Required. */
        public Builder lossRatio(Forecast lossRatio) {
            fields.lossRatio = lossRatio;
            return this;
        }

        /** The yearly yield: a mean from −0.5 to 0.5, and a standard deviation up to 0.5. The default is 0. */
        public Builder investmentRate(Forecast investmentRate) {
            fields.investmentRate = investmentRate;
            return this;
        }

        /** Tax rates by year, from 0 to 0.99. */
        public Builder taxRate(ByYear taxRate) {
            fields.taxRate = taxRate;
            return this;
        }

        /** Mean reserves over premium by year, from 0 to 25. */
        public Builder reserveRatio(ByYear reserveRatio) {
            fields.reserveRatio = reserveRatio;
            return this;
        }

        /** The correlation of successive years' gains, from −1 to 1, raised to the power of the years apart. */
        public Builder yearCorrelation(double yearCorrelation) {
            fields.yearCorrelation = CorrelationInput.of(yearCorrelation);
            return this;
        }

        /** The line's claims from a shock; null for none. */
        public Builder shock(@Nullable Shock shock) {
            fields.shock = shock;
            return this;
        }

        /**
         * When management gives up the line in the joint simulation; null (the default) for never.
         *
         * @since 0.2
         */
        public Builder withdrawal(@Nullable Withdrawal withdrawal) {
            fields.withdrawal = withdrawal;
            return this;
        }

        /**
         * The yearly pre-tax profit that offsets shock claims after the horizon. By default, the average within it,
         * without interest on surplus.
         */
        public Builder averageProfit(double averageProfit) {
            fields.averageProfit = averageProfit;
            return this;
        }

        /** Surplus already spent, zero (the default) or more. It enters only the line's profit standard. */
        public Builder surplusExpended(double surplusExpended) {
            fields.surplusExpended = surplusExpended;
            return this;
        }

        /** A level tax rate, from 0 (the default) to 0.99. */
        public Builder taxRate(double taxRate) {
            return taxRate(ByYear.level(taxRate));
        }

        /** A level ratio of mean reserves to premium, from 0 (the default) to 25. */
        public Builder reserveRatio(double reserveRatio) {
            return reserveRatio(ByYear.level(reserveRatio));
        }

        /** The correlations among all years' gains, with a row for each year of the horizon. */
        public Builder yearCorrelation(CorrelationMatrix yearCorrelation) {
            fields.yearCorrelation = CorrelationInput.of(yearCorrelation);
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value out of range; the company checks lengths
         */
        public Line build() {
            return new Line(ValueFields.copy(fields));
        }
    }
}
