package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Creswell's profit standards: surplus at risk should earn a risk-adjusted return {@code r}, and the rest the
 * investment yield {@code i}. Both are yearly fractions on one tax basis, which is then the basis of the profits.
 * Immutable and thread-safe.
 */
public final class ProfitGoal implements Serializable {
    private static final long serialVersionUID = 1;

    private final double riskAdjustedReturn;
    private final double investmentYield;

    private ProfitGoal(Builder builder) {
        riskAdjustedReturn = builder.riskAdjustedReturn;
        investmentYield = builder.investmentYield;
    }

    /** Starts a goal; both rates are required. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this goal. */
    public Builder toBuilder() {
        return builder().riskAdjustedReturn(riskAdjustedReturn).investmentYield(investmentYield);
    }

    /** The return owed on surplus that is at risk or spent. */
    public double riskAdjustedReturn() {
        return riskAdjustedReturn;
    }

    /** The normal yield on invested surplus. */
    public double investmentYield() {
        return investmentYield;
    }

    /** The yearly profit a line owes, counting interest on its surplus: {@code r·(allocated + expended)}. */
    public double profitStandard(LineSurplus line) {
        return riskAdjustedReturn * (line.allocated() + line.line().surplusExpended());
    }

    /** What the line's operations must earn: its {@link #profitStandard} less {@code i·allocated}. */
    public double operatingStandard(LineSurplus line) {
        return profitStandard(line) - investmentYield * line.allocated();
    }

    /** The yearly goal of a company with this much surplus: the lines' standards plus {@code i·strategic surplus}. */
    public double companyGoal(CompanySurplus company, double surplus) {
        return company.lines().stream().mapToDouble(this::profitStandard).sum()
                + investmentYield * company.strategicSurplus(surplus);
    }

    /** The further yearly profit that a strategy must bring: {@code extra required surplus·(r − i)}. */
    public double extraProfit(double extraRequiredSurplus) {
        check().finite("extraRequiredSurplus", extraRequiredSurplus).orThrow();
        return extraRequiredSurplus * (riskAdjustedReturn - investmentYield);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProfitGoal that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "ProfitGoal[riskAdjustedReturn=" + riskAdjustedReturn + ", investmentYield=" + investmentYield + "]";
    }

    private List<Object> fields() {
        return Arrays.asList(riskAdjustedReturn, investmentYield);
    }

    /** Collects the two rates. Not thread-safe. */
    public static final class Builder {
        private double riskAdjustedReturn = Double.NaN;
        private double investmentYield = Double.NaN;

        private Builder() {}

        /** From 0 to 1. */
        public Builder riskAdjustedReturn(double riskAdjustedReturn) {
            this.riskAdjustedReturn = riskAdjustedReturn;
            return this;
        }

        /** From -0.5 to 0.5. */
        public Builder investmentYield(double investmentYield) {
            this.investmentYield = investmentYield;
            return this;
        }

        /** Checks the rates. */
        public ProfitGoal build() {
            check().fraction("riskAdjustedReturn", riskAdjustedReturn)
                    .between("investmentYield", investmentYield, -0.5, 0.5)
                    .orThrow();
            return new ProfitGoal(this);
        }
    }
}
