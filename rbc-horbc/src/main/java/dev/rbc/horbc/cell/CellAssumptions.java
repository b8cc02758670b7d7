package dev.rbc.horbc.cell;

import static dev.rbc.checks.Checks.check;
import static java.util.Objects.requireNonNull;

import dev.rbc.distribution.EmpiricalDistribution;
import dev.rbc.horbc.tax.TaxModel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One cell: a stationary block of health business, as in the American Academy of Actuaries' Health Organizations RBC
 * report of December 1994. {@link CellModel} has the algebra. Rates are fractions. Immutable and thread-safe.
 */
public final class CellAssumptions implements Serializable {
    private static final long serialVersionUID = 1;

    private final double targetLossRatio;
    private final double profitTarget;
    private final ProfitResponse profitResponse;
    private final List<Double> phaseIn;
    private final TrendMiss trendMiss;
    private final double leveragingFactor;
    private final double stopLossFactor;
    private final TaxModel tax;
    private final double dividendLevel;
    private final int years;
    private final int resetYear;
    private final EmpiricalDistribution historical;
    private final EmpiricalDistribution portfolio;
    private final double expectedClaims;
    private final @Nullable RegulatoryHelp regulatoryHelp;
    private final double underlyingTrend;
    private final double interestOnPremium;
    private final double interestOnSurplus;

    private CellAssumptions(Builder builder, double leveragingFactor) {
        targetLossRatio = requireNonNull(builder.targetLossRatio);
        profitTarget = requireNonNull(builder.profitTarget);
        profitResponse = builder.profitResponse;
        phaseIn = requireNonNull(builder.phaseIn);
        trendMiss = builder.trendMiss;
        this.leveragingFactor = leveragingFactor;
        stopLossFactor = builder.stopLossFactor;
        tax = builder.tax;
        dividendLevel = builder.dividendLevel;
        years = builder.years;
        resetYear = builder.resetYear;
        historical = requireNonNull(builder.historical);
        portfolio = requireNonNull(builder.portfolio);
        expectedClaims = builder.expectedClaims;
        regulatoryHelp = builder.regulatoryHelp;
        underlyingTrend = builder.underlyingTrend;
        interestOnPremium = builder.interestOnPremium;
        interestOnSurplus = builder.interestOnSurplus;
    }

    /** A builder with the report's settings for everything that its cells share. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this cell. A leveraging factor that was solved is kept as a number. */
    public Builder toBuilder() {
        return builder()
                .targetLossRatio(targetLossRatio)
                .profitTarget(profitTarget)
                .profitResponse(profitResponse)
                .phaseIn(phaseIn)
                .trendMiss(trendMiss)
                .leveragingFactor(leveragingFactor)
                .stopLossFactor(stopLossFactor)
                .tax(tax)
                .dividendLevel(dividendLevel)
                .years(years)
                .resetYear(resetYear)
                .historical(historical)
                .portfolio(portfolio)
                .expectedClaims(expectedClaims)
                .regulatoryHelp(regulatoryHelp)
                .underlyingTrend(underlyingTrend)
                .interestOnPremium(interestOnPremium)
                .interestOnSurplus(interestOnSurplus);
    }

    /** The loss ratio that premiums are set for at the base profit target: {@code LR(0)}. */
    public double targetLossRatio() {
        return targetLossRatio;
    }

    /** The base profit target, as a fraction of premium. */
    public double profitTarget() {
        return profitTarget;
    }

    /** How the profit target changes from year to year. */
    public ProfitResponse profitResponse() {
        return profitResponse;
    }

    /** {@code PF}: the share of a claim movement in premiums in its first year, second, and so on; the last repeats. */
    public List<Double> phaseIn() {
        return phaseIn;
    }

    /** Whether trend misses accumulate. */
    public TrendMiss trendMiss() {
        return trendMiss;
    }

    /** {@code LEV}: what each historical draw is multiplied by; see {@link LeveragingFactor}. */
    public double leveragingFactor() {
        return leveragingFactor;
    }

    /** The further multiple of each historical draw in a stop-loss cell. */
    public double stopLossFactor() {
        return stopLossFactor;
    }

    /** The tax on gains. */
    public TaxModel tax() {
        return tax;
    }

    /** {@code DL}: surplus beyond {@code 1 + DL} times its target is paid out in a year with a gain. */
    public double dividendLevel() {
        return dividendLevel;
    }

    /** The years projected, those before the reset included. */
    public int years() {
        return years;
    }

    /** {@code RY}: the year that opens with surplus reset to its target, and the first that is tested for ruin. */
    public int resetYear() {
        return resetYear;
    }

    /** The distribution of a year's trend miss, as a fraction of expected claims. */
    public EmpiricalDistribution historical() {
        return historical;
    }

    /** The distribution of a year's statistical miss, as a fraction of expected claims. */
    public EmpiricalDistribution portfolio() {
        return portfolio;
    }

    /** {@code EC}, in money a year. It scales the amounts of a trace and has no effect on ruin. */
    public double expectedClaims() {
        return expectedClaims;
    }

    /** Faster phase-in at low surplus, if any. */
    public Optional<RegulatoryHelp> regulatoryHelp() {
        return Optional.ofNullable(regulatoryHelp);
    }

    /** {@code UT}: the yearly growth of the claim level that premiums follow in full and at once. */
    public double underlyingTrend() {
        return underlyingTrend;
    }

    /** {@code IP}: interest earned in a year, as a fraction of its premium. */
    public double interestOnPremium() {
        return interestOnPremium;
    }

    /** {@code IS}: the yearly rate earned on opening surplus plus half the year's other gain. */
    public double interestOnSurplus() {
        return interestOnSurplus;
    }

    /** The phase-in factor of a movement of this age, 0 being this year's. */
    double phaseInAt(int age) {
        return phaseIn.get(Math.min(age, phaseIn.size() - 1));
    }

    /** The target loss ratio that goes with a profit target from the table. */
    double lossRatioAt(double profit) {
        return targetLossRatio * (1 - profit) / (1 - profitTarget);
    }

    /** What turns a historical draw into the trend miss. */
    double leverage() {
        return leveragingFactor * stopLossFactor;
    }

    private Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("targetLossRatio", targetLossRatio);
        values.put("profitTarget", profitTarget);
        values.put("profitResponse", profitResponse);
        values.put("phaseIn", phaseIn);
        values.put("trendMiss", trendMiss);
        values.put("leveragingFactor", leveragingFactor);
        values.put("stopLossFactor", stopLossFactor);
        values.put("tax", tax);
        values.put("dividendLevel", dividendLevel);
        values.put("years", years);
        values.put("resetYear", resetYear);
        values.put("historical", historical);
        values.put("portfolio", portfolio);
        values.put("expectedClaims", expectedClaims);
        values.put("regulatoryHelp", regulatoryHelp());
        values.put("underlyingTrend", underlyingTrend);
        values.put("interestOnPremium", interestOnPremium);
        values.put("interestOnSurplus", interestOnSurplus);
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellAssumptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "CellAssumptions" + values();
    }

    /** Collects the assumptions of a cell; {@link CellAssumptions} says what each means. Not thread-safe. */
    public static final class Builder {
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
        private boolean solvesLeveragingFactor;

        private Builder() {}

        /** Required; above 0 and at most 2. */
        public Builder targetLossRatio(double targetLossRatio) {
            this.targetLossRatio = targetLossRatio;
            return this;
        }

        /** Required; between -1 and 1. */
        public Builder profitTarget(double profitTarget) {
            this.profitTarget = profitTarget;
            return this;
        }

        /** {@link ProfitResponse#standard()} unless set. */
        public Builder profitResponse(ProfitResponse profitResponse) {
            this.profitResponse = profitResponse;
            return this;
        }

        /** Required; each from 0 to 1. */
        public Builder phaseIn(List<Double> phaseIn) {
            this.phaseIn = List.copyOf(phaseIn);
            return this;
        }

        /** The same, from the factors themselves. */
        public Builder phaseIn(double... factors) {
            return phaseIn(Arrays.stream(factors).boxed().toList());
        }

        /** {@link TrendMiss#FROM_MEAN} unless set. */
        public Builder trendMiss(TrendMiss trendMiss) {
            this.trendMiss = trendMiss;
            return this;
        }

        /** From 0 to 50; 1 unless set. */
        public Builder leveragingFactor(double leveragingFactor) {
            this.leveragingFactor = leveragingFactor;
            solvesLeveragingFactor = false;
            return this;
        }

        /**
         * Has {@link #build()} find the factor that takes the double counting of phase-in out of the historical
         * distribution (appendices A and D of the 1994 report). With no tax, no statistical draws and a fixed profit
         * target, it gives {@code (CS / PL - 1) / LR} the historical variance over the tested years. It is worked out
         * exactly, with no seed, and {@code build} refuses a cell for which there is none.
         */
        public Builder solveLeveragingFactor() {
            leveragingFactor = 1;
            solvesLeveragingFactor = true;
            return this;
        }

        /** From 0 to 50; 1 unless set. {@link dev.rbc.horbc.deviations.ClaimDistribution#trendLeverage()} gives it. */
        public Builder stopLossFactor(double stopLossFactor) {
            this.stopLossFactor = stopLossFactor;
            return this;
        }

        /** {@link TaxModel#standard()} unless set. */
        public Builder tax(TaxModel tax) {
            this.tax = tax;
            return this;
        }

        /** From 0 to 10; 0.5 unless set. */
        public Builder dividendLevel(double dividendLevel) {
            this.dividendLevel = dividendLevel;
            return this;
        }

        /** From 1 to 100; 7 unless set. */
        public Builder years(int years) {
            this.years = years;
            return this;
        }

        /** From 1, which is no reset, to the last year; 3 unless set. */
        public Builder resetYear(int resetYear) {
            this.resetYear = resetYear;
            return this;
        }

        /** Required; see {@link dev.rbc.horbc.deviations.PublishedDistribution}. */
        public Builder historical(EmpiricalDistribution historical) {
            this.historical = historical;
            return this;
        }

        /** Required; see {@link dev.rbc.horbc.deviations.PublishedDistribution}. */
        public Builder portfolio(EmpiricalDistribution portfolio) {
            this.portfolio = portfolio;
            return this;
        }

        /** Above 0; 1 unless set. */
        public Builder expectedClaims(double expectedClaims) {
            this.expectedClaims = expectedClaims;
            return this;
        }

        /** None unless set; null removes it. */
        public Builder regulatoryHelp(@Nullable RegulatoryHelp regulatoryHelp) {
            this.regulatoryHelp = regulatoryHelp;
            return this;
        }

        /** From -0.5 to 0.5; 0 unless set. */
        public Builder underlyingTrend(double underlyingTrend) {
            this.underlyingTrend = underlyingTrend;
            return this;
        }

        /** From 0 to 0.5; 0 unless set. */
        public Builder interestOnPremium(double interestOnPremium) {
            this.interestOnPremium = interestOnPremium;
            return this;
        }

        /** From 0 to 0.5; 0 unless set. */
        public Builder interestOnSurplus(double interestOnSurplus) {
            this.interestOnSurplus = interestOnSurplus;
            return this;
        }

        /**
         * Checks the assumptions, and that no draws could take the claim level to zero.
         *
         * @throws dev.rbc.faults.InvalidInputException with every fault
         */
        public CellAssumptions build() {
            check().present("targetLossRatio", targetLossRatio)
                    .present("profitTarget", profitTarget)
                    .present("profitResponse", profitResponse)
                    .present("phaseIn", phaseIn)
                    .present("trendMiss", trendMiss)
                    .present("tax", tax)
                    .present("historical", historical)
                    .present("portfolio", portfolio)
                    .orThrow();
            var cell = new CellAssumptions(this, leveragingFactor);
            CellChecks.checkRanges(cell);
            if (solvesLeveragingFactor) {
                cell = new CellAssumptions(this, LeveragingFactor.solve(cell));
            }
            CellChecks.checkClaimLevel(cell);
            return cell;
        }
    }
}
