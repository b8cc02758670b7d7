package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.checks.Checks;
import dev.rbc.distribution.CorrelationMatrix;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A line of business in Creswell's model. Its surplus moves by
 * {@code S(j) = S(j−1) + (1 − F)·[P·(1 − Y − Z) + (S(j−1) + P·Q)·X]}, with {@code P}, {@code Y}, {@code Z} and
 * {@code X} independent within a year. Money is in any one unit; rates are fractions. Immutable and thread-safe.
 */
public final class Line implements Serializable {
    /** Far above any currency's needs, and low enough to square. */
    static final double LARGEST_AMOUNT = 1e30;

    private static final long serialVersionUID = 1;

    private final String name;
    private final Forecast premium;
    private final Forecast expenseRatio;
    private final Forecast lossRatio;
    private final Forecast investmentRate;
    private final ByYear taxRate;
    private final ByYear reserveRatio;
    private final CorrelationInput yearCorrelation;
    private final @Nullable Shock shock;
    private final @Nullable Double averageProfit;
    private final double surplusExpended;

    private Line(Builder builder) {
        name = builder.name;
        premium = requireNonNull(builder.premium);
        expenseRatio = builder.expenseRatio;
        lossRatio = requireNonNull(builder.lossRatio);
        investmentRate = builder.investmentRate;
        taxRate = builder.taxRate;
        reserveRatio = builder.reserveRatio;
        yearCorrelation = builder.yearCorrelation;
        shock = builder.shock;
        averageProfit = builder.averageProfit;
        surplusExpended = builder.surplusExpended;
    }

    /** Starts a line. Premium and loss ratio are required; the rest is zero or absent until set. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** A builder that starts from this line. */
    public Builder toBuilder() {
        var builder = new Builder(name);
        builder.premium = premium;
        builder.expenseRatio = expenseRatio;
        builder.lossRatio = lossRatio;
        builder.investmentRate = investmentRate;
        builder.taxRate = taxRate;
        builder.reserveRatio = reserveRatio;
        builder.yearCorrelation = yearCorrelation;
        builder.shock = shock;
        builder.averageProfit = averageProfit;
        builder.surplusExpended = surplusExpended;
        return builder;
    }

    /** The line's name. */
    public String name() {
        return name;
    }

    /** Earned premium, {@code P}. */
    public Forecast premium() {
        return premium;
    }

    /** Expenses over premium, {@code Y}. */
    public Forecast expenseRatio() {
        return expenseRatio;
    }

    /** Claims and dividends over premium, {@code Z}. */
    public Forecast lossRatio() {
        return lossRatio;
    }

    /** The net investment income rate, {@code X}. */
    public Forecast investmentRate() {
        return investmentRate;
    }

    /** The income tax rate, {@code F}. */
    public ByYear taxRate() {
        return taxRate;
    }

    /** Mean reserves over premium, {@code Q}. */
    public ByYear reserveRatio() {
        return reserveRatio;
    }

    /** The correlations among the gains of so many years. A matrix that was given is returned at its own size. */
    public CorrelationMatrix yearCorrelation(int years) {
        return yearCorrelation.amongYears(years);
    }

    /** The line's claims from a shock, if it has any. */
    public Optional<Shock> shock() {
        return Optional.ofNullable(shock);
    }

    /** The yearly pre-tax profit after the horizon, if it was given. */
    public OptionalDouble averageProfit() {
        return averageProfit == null ? OptionalDouble.empty() : OptionalDouble.of(averageProfit);
    }

    /** Surplus already spent on the line, on which it also owes a return. */
    public double surplusExpended() {
        return surplusExpended;
    }

    void checkLengths(Checks checks, String prefix, int years) {
        premium.checkLength(checks, prefix + "premium", years);
        expenseRatio.checkLength(checks, prefix + "expenseRatio", years);
        lossRatio.checkLength(checks, prefix + "lossRatio", years);
        investmentRate.checkLength(checks, prefix + "investmentRate", years);
        taxRate.checkLength(checks, prefix + "taxRate", years);
        reserveRatio.checkLength(checks, prefix + "reserveRatio", years);
        yearCorrelation.checkSize(checks, prefix + "yearCorrelation", years, "year");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Line[name=" + name + ", premium=" + premium + ", expenseRatio=" + expenseRatio + ", lossRatio="
                + lossRatio + ", investmentRate=" + investmentRate + ", taxRate=" + taxRate + ", reserveRatio="
                + reserveRatio + ", yearCorrelation=" + yearCorrelation + ", shock=" + shock + ", averageProfit="
                + averageProfit + ", surplusExpended=" + surplusExpended + "]";
    }

    private List<Object> fields() {
        return Arrays.asList(
                name,
                premium,
                expenseRatio,
                lossRatio,
                investmentRate,
                taxRate,
                reserveRatio,
                yearCorrelation,
                shock,
                averageProfit,
                surplusExpended);
    }

    /** Collects a line's assumptions. Not thread-safe. */
    public static final class Builder {
        private String name;
        private @Nullable Forecast premium;
        private Forecast expenseRatio = Forecast.of(0);
        private @Nullable Forecast lossRatio;
        private Forecast investmentRate = Forecast.of(0);
        private ByYear taxRate = ByYear.level(0);
        private ByYear reserveRatio = ByYear.level(0);
        private CorrelationInput yearCorrelation = CorrelationInput.of(0);
        private @Nullable Shock shock;
        private @Nullable Double averageProfit;
        private double surplusExpended;

        private Builder(String name) {
            this.name = name;
        }

        /** Not blank, and unique within the company. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Zero or more. */
        public Builder premium(Forecast premium) {
            this.premium = premium;
            return this;
        }

        /** A mean from 0 to 5 and a standard deviation up to 0.5. */
        public Builder expenseRatio(Forecast expenseRatio) {
            this.expenseRatio = expenseRatio;
            return this;
        }

        /** A mean from 0 to 10 and a standard deviation up to 2. */
        public Builder lossRatio(Forecast lossRatio) {
            this.lossRatio = lossRatio;
            return this;
        }

        /** A mean from -0.5 to 0.5 and a standard deviation up to 0.5. */
        public Builder investmentRate(Forecast investmentRate) {
            this.investmentRate = investmentRate;
            return this;
        }

        /** A level rate, from 0 to 0.99. */
        public Builder taxRate(double taxRate) {
            this.taxRate = ByYear.level(taxRate);
            return this;
        }

        /** Rates by year, from 0 to 0.99. */
        public Builder taxRate(ByYear taxRate) {
            this.taxRate = taxRate;
            return this;
        }

        /** A level ratio, from 0 to 25. */
        public Builder reserveRatio(double reserveRatio) {
            this.reserveRatio = ByYear.level(reserveRatio);
            return this;
        }

        /** Ratios by year, from 0 to 25. */
        public Builder reserveRatio(ByYear reserveRatio) {
            this.reserveRatio = reserveRatio;
            return this;
        }

        /** The correlation of successive years' gains; it is raised to the power of the years apart. */
        public Builder yearCorrelation(double yearCorrelation) {
            this.yearCorrelation = CorrelationInput.of(yearCorrelation);
            return this;
        }

        /** The correlations among all years' gains. */
        public Builder yearCorrelation(CorrelationMatrix yearCorrelation) {
            this.yearCorrelation = CorrelationInput.of(yearCorrelation);
            return this;
        }

        /** The line's claims from a shock; null for none. */
        public Builder shock(@Nullable Shock shock) {
            this.shock = shock;
            return this;
        }

        /** The yearly pre-tax profit that offsets shock claims after the horizon. By default, the average within it, without interest on surplus. */
        public Builder averageProfit(double averageProfit) {
            this.averageProfit = averageProfit;
            return this;
        }

        /** Zero or more. It enters only the line's profit standard. */
        public Builder surplusExpended(double surplusExpended) {
            this.surplusExpended = surplusExpended;
            return this;
        }

        /** Checks the ranges. The lengths of lists are checked with the company's horizon. */
        public Line build() {
            Checks checks = check().present("premium", premium)
                    .present("lossRatio", lossRatio)
                    .between("yearCorrelation", yearCorrelation.number(), -1, 1)
                    .notNegative("surplusExpended", surplusExpended);
            if (name.isBlank()) {
                checks.fault("name", "must not be blank");
            }
            if (premium != null) {
                premium.checkMean(checks, "premium", 0, LARGEST_AMOUNT);
                premium.checkDeviation(checks, "premium", LARGEST_AMOUNT);
            }
            if (lossRatio != null) {
                lossRatio.checkMean(checks, "lossRatio", 0, 10);
                lossRatio.checkDeviation(checks, "lossRatio", 2);
            }
            expenseRatio.checkMean(checks, "expenseRatio", 0, 5);
            expenseRatio.checkDeviation(checks, "expenseRatio", 0.5);
            investmentRate.checkMean(checks, "investmentRate", -0.5, 0.5);
            investmentRate.checkDeviation(checks, "investmentRate", 0.5);
            taxRate.checkEach("taxRate", (each, value) -> checks.between(each, value, 0, 0.99));
            reserveRatio.checkEach("reserveRatio", (each, value) -> checks.between(each, value, 0, 25));
            if (averageProfit != null) {
                checks.finite("averageProfit", averageProfit);
            }
            checks.orThrow();
            return new Line(this);
        }
    }
}
