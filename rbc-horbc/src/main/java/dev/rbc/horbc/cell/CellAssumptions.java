package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.deviations.HistoricalDistribution;
import dev.rbc.horbc.deviations.PortfolioDistribution;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.tax.TaxModel;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell: a stationary block of health business, as in the American Academy of Actuaries' Health Organizations RBC
 * report of December 1994. {@link CellModel} has the algebra. Rates are fractions. Immutable and thread-safe.
 */
public final class CellAssumptions extends Value {
    private static final long serialVersionUID = 1;

    private static final class Fields extends ValueFields {
        private @Nullable Double targetLossRatio;
        private @Nullable Double profitTarget;
        private ProfitResponse profitResponse = ProfitResponse.standard();
        private @Nullable List<Double> phaseIn;
        private TrendMiss trendMiss = TrendMiss.FROM_MEAN;
        private double leveragingFactor = 1;
        private double stopLossFactor = 1;
        private TaxModel tax = TaxModel.standard();
        private double dividendLevel = 0.5;
        private int years = 7;
        private int resetYear = 3;
        private @Nullable EmpiricalDistribution historical;
        private @Nullable EmpiricalDistribution portfolio;
        private double expectedClaims = 1;
        private @Nullable RegulatoryHelp regulatoryHelp;
        private double underlyingTrend;
        private double interestOnPremium;
        private double interestOnSurplus;
    }

    private final Fields fields;
    // It bears on warnings alone, so equal cells may differ in it.
    private final Origin origin;

    private CellAssumptions(Fields fields, Origin origin) {
        super(fields);
        this.fields = fields;
        this.origin = origin;
    }

    /** A builder with the report's settings for everything that its cells share, except the leveraging factor. */
    public static Builder builder() {
        return new Builder(new Fields(), Origin.UNKNOWN);
    }

    /** A builder that starts from this cell. A leveraging factor that was solved is kept as a number. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields), origin);
    }

    /** The loss ratio that premiums are set for at the base profit target: {@code LR(0)}. */
    public double targetLossRatio() {
        return requireNonNull(fields.targetLossRatio);
    }

    /** The base profit target, as a fraction of premium. */
    public double profitTarget() {
        return requireNonNull(fields.profitTarget);
    }

    /** How the profit target changes from year to year. */
    public ProfitResponse profitResponse() {
        return fields.profitResponse;
    }

    /** {@code PF}: the cumulative share of a claim movement in premiums by each year; the last repeats. */
    public List<Double> phaseIn() {
        return requireNonNull(fields.phaseIn);
    }

    /** Whether trend misses accumulate. */
    public TrendMiss trendMiss() {
        return fields.trendMiss;
    }

    /** {@code LEV}: what each historical draw is multiplied by, so that phase-in is not counted twice. */
    public double leveragingFactor() {
        return fields.leveragingFactor;
    }

    /** The further multiple of each historical draw in a stop-loss cell. */
    public double stopLossFactor() {
        return fields.stopLossFactor;
    }

    /** The tax on gains. */
    public TaxModel tax() {
        return fields.tax;
    }

    /** {@code DL}: surplus beyond {@code 1 + DL} times its target is paid out in a year with a gain. */
    public double dividendLevel() {
        return fields.dividendLevel;
    }

    /** The years projected, those before the reset included. */
    public int years() {
        return fields.years;
    }

    /** {@code RY}: the year that opens with surplus reset to its target, and the first that is tested for ruin. */
    public int resetYear() {
        return fields.resetYear;
    }

    /** The distribution of a year's trend miss, as a fraction of expected claims. */
    public EmpiricalDistribution historical() {
        return requireNonNull(fields.historical);
    }

    /** The distribution of a year's statistical miss, as a fraction of expected claims. */
    public EmpiricalDistribution portfolio() {
        return requireNonNull(fields.portfolio);
    }

    /** {@code EC}, in money a year. It scales the amounts of a trace and has no effect on ruin. */
    public double expectedClaims() {
        return fields.expectedClaims;
    }

    /** Faster phase-in at low surplus, if any. */
    public Optional<RegulatoryHelp> regulatoryHelp() {
        return Optional.ofNullable(fields.regulatoryHelp);
    }

    /** {@code UT}: the yearly growth of the claim level that premiums follow in full and at once. */
    public double underlyingTrend() {
        return fields.underlyingTrend;
    }

    /** {@code IP}: interest earned in a year, as a fraction of its premium. */
    public double interestOnPremium() {
        return fields.interestOnPremium;
    }

    /** {@code IS}: the yearly rate earned on opening surplus plus half the year's other gain. */
    public double interestOnSurplus() {
        return fields.interestOnSurplus;
    }

    /**
     * Reasons to doubt the cell: values outside their usual range, a phase-in that is not cumulative, a distribution
     * whose mean is not zero, and a leveraging factor that was left out where it matters.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return CellDoubts.of(this, origin);
    }

    /** The phase-in factor of a movement of this age, 0 being this year's. */
    double phaseInAt(int age) {
        return phaseIn().get(Math.min(age, phaseIn().size() - 1));
    }

    /** The target loss ratio that goes with a profit target from the table. */
    double lossRatioAt(double profit) {
        return targetLossRatio() * (1 - profit) / (1 - profitTarget());
    }

    /** What turns a historical draw into the trend miss. */
    double leverage() {
        return leveragingFactor() * stopLossFactor();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;
        private Origin origin;
        private boolean solvesLeveragingFactor;

        private Builder(Fields fields, Origin origin) {
            this.fields = fields;
            this.origin = origin;
        }

        /** Claims over premium at the base profit target: above 0 and at most 2. Required. */
        public Builder targetLossRatio(double ratio) {
            fields.targetLossRatio = ratio;
            return this;
        }

        /** The base profit target, as a fraction of premium between -1 and 1. Required. */
        public Builder profitTarget(double share) {
            fields.profitTarget = share;
            return this;
        }

        /** How the profit target answers to results. The default is the report's table on surplus. */
        public Builder profitResponse(ProfitResponse response) {
            fields.profitResponse = response;
            return this;
        }

        /** The cumulative share of a claim movement in premiums by each year, from 0 to 1; the last repeats. Required. */
        public Builder phaseIn(List<Double> factors) {
            fields.phaseIn = List.copyOf(factors);
            return this;
        }

        /** The cumulative share of a claim movement in premiums by each year, from 0 to 1; the last repeats. */
        public Builder phaseIn(double... factors) {
            return phaseIn(Arrays.stream(factors).boxed().toList());
        }

        /** Whether trend misses accumulate. By default they do not, as in the report's final model. */
        public Builder trendMiss(TrendMiss form) {
            fields.trendMiss = form;
            return this;
        }

        /** The multiple of each historical draw, from 0 to 50. The default is 1, but the report always solves for it. */
        public Builder leveragingFactor(double factor) {
            fields.leveragingFactor = factor;
            solvesLeveragingFactor = false;
            origin = origin.withLeveraging(Origin.Leveraging.GIVEN);
            return this;
        }

        /**
         * Has {@link #build()} find the factor that takes the double counting of phase-in out of the historical
         * distribution (appendices A and D of the 1994 report). With no tax, no statistical draws and a fixed profit
         * target, it gives {@code (CS / PL - 1) / LR} the historical variance over the tested years. It is worked out
         * exactly, with no seed, and {@code build} refuses a cell for which there is none.
         */
        public Builder solveLeveragingFactor() {
            fields.leveragingFactor = 1;
            solvesLeveragingFactor = true;
            origin = origin.withLeveraging(Origin.Leveraging.SOLVED);
            return this;
        }

        /**
         * The further multiple of each historical draw, from 0 to 50; 1 by default. For stop loss on whole claims'
         * experience it is {@link dev.rbc.horbc.deviations.ClaimDistribution#trendLeverage()}.
         */
        public Builder stopLossFactor(double factor) {
            fields.stopLossFactor = factor;
            return this;
        }

        /** The tax on gains. The default is the report's: 35%, with losses carried back three years. */
        public Builder tax(TaxModel tax) {
            fields.tax = tax;
            return this;
        }

        /** The surplus kept above its target, as a fraction of the target from 0 to 10. The default is 0.5. */
        public Builder dividendLevel(double share) {
            fields.dividendLevel = share;
            return this;
        }

        /** The years projected, from 1 to 100. The default is 7. */
        public Builder years(int years) {
            fields.years = years;
            return this;
        }

        /** The year that opens with surplus at its target: from 1, which is no reset, to the last. The default is 3. */
        public Builder resetYear(int year) {
            fields.resetYear = year;
            return this;
        }

        /** A year's trend miss, as fractions of expected claims with a mean of zero. Required. */
        public Builder historical(EmpiricalDistribution deviations) {
            fields.historical = deviations;
            origin = origin.withHistorical(null);
            return this;
        }

        /**
         * A year's trend miss from one of the report's tables, whose flaws become warnings of the cell.
         *
         * @since 0.2
         */
        public Builder historicalFrom(PublishedDistribution table) {
            fields.historical = table.deviations();
            origin = origin.withHistorical(table.warnings());
            return this;
        }

        /**
         * A year's trend miss from companies' experience, whose warnings become the cell's.
         *
         * @since 0.2
         */
        public Builder historicalFrom(HistoricalDistribution experience) {
            fields.historical = experience.deviations();
            origin = origin.withHistorical(experience.warnings());
            return this;
        }

        /** A year's statistical miss, as fractions of expected claims with a mean of zero. Required. */
        public Builder portfolio(EmpiricalDistribution deviations) {
            fields.portfolio = deviations;
            origin = origin.withPortfolio(null);
            return this;
        }

        /**
         * A year's statistical miss from one of the report's tables, with its expected claims. Its flaws become
         * warnings of the cell.
         *
         * @since 0.2
         */
        public Builder portfolioFrom(PublishedDistribution table) {
            fields.portfolio = table.deviations();
            origin = origin.withPortfolio(table.warnings());
            table.expectedClaims().ifPresent(this::expectedClaims);
            return this;
        }

        /**
         * A year's statistical miss from lives and their claims, with their expected claims and their warnings.
         *
         * @since 0.2
         */
        public Builder portfolioFrom(PortfolioDistribution lives) {
            fields.portfolio = lives.deviations();
            origin = origin.withPortfolio(lives.warnings());
            return expectedClaims(lives.expectedClaims());
        }

        /** A year's expected claims in money, above 0; 1 by default. They scale a trace and do not affect ruin. */
        public Builder expectedClaims(double amount) {
            fields.expectedClaims = amount;
            return this;
        }

        /** Faster phase-in at low surplus. There is none by default, and null removes it. */
        public Builder regulatoryHelp(@Nullable RegulatoryHelp help) {
            fields.regulatoryHelp = help;
            return this;
        }

        /** The yearly growth of claims that premiums follow at once, from -0.5 to 0.5. The default is 0. */
        public Builder underlyingTrend(double rate) {
            fields.underlyingTrend = rate;
            return this;
        }

        /** A year's interest as a fraction of its premium, from 0 (the default) to 0.5. */
        public Builder interestOnPremium(double share) {
            fields.interestOnPremium = share;
            return this;
        }

        /** The yearly rate earned on surplus, from 0 (the default) to 0.5. */
        public Builder interestOnSurplus(double rate) {
            fields.interestOnSurplus = rate;
            return this;
        }

        /**
         * Checks the assumptions, and that no draws could take the claim level to zero.
         *
         * @throws dev.rbc.faults.InvalidInputException with every fault
         */
        public CellAssumptions build() {
            check().present("targetLossRatio", fields.targetLossRatio)
                    .present("profitTarget", fields.profitTarget)
                    .present("profitResponse", fields.profitResponse)
                    .present("phaseIn", fields.phaseIn)
                    .present("trendMiss", fields.trendMiss)
                    .present("tax", fields.tax)
                    .present("historical", fields.historical)
                    .present("portfolio", fields.portfolio)
                    .orThrow();
            var cell = new CellAssumptions(ValueFields.copy(fields), origin);
            CellChecks.checkRanges(cell);
            if (solvesLeveragingFactor) {
                Fields solved = ValueFields.copy(fields);
                solved.leveragingFactor = LeveragingFactor.solve(cell);
                cell = new CellAssumptions(solved, origin);
            }
            CellChecks.checkClaimLevel(cell);
            return cell;
        }
    }
}
