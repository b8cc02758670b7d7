package dev.rbc.multiline;

import static dev.rbc.checks.Checks.check;

import dev.rbc.checks.Warnings;
import dev.rbc.values.Value;
import dev.rbc.values.ValueFields;
import java.util.List;

/**
 * Creswell's profit standards: surplus at risk should earn a risk-adjusted return {@code r}, and the rest the
 * investment yield {@code i}. Both are yearly fractions on one tax basis, which is then the basis of the profits.
 * Immutable and thread-safe.
 */
public final class ProfitGoal extends Value {
    private static final long serialVersionUID = 2;

    private static final class Fields extends ValueFields {
        double riskAdjustedReturn = Double.NaN;
        double investmentYield = Double.NaN;
    }

    private final Fields fields;

    private ProfitGoal(Fields fields) {
        super(fields);
        this.fields = fields;
        check().fraction("riskAdjustedReturn", riskAdjustedReturn())
                .between("investmentYield", investmentYield(), -0.5, 0.5)
                .orThrow();
    }

    /** Starts a goal; both rates are required. */
    public static Builder builder() {
        return new Builder(new Fields());
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder(ValueFields.copy(fields));
    }

    /** The return owed on surplus that is at risk or spent. */
    public double riskAdjustedReturn() {
        return fields.riskAdjustedReturn;
    }

    /** The normal yield on invested surplus. */
    public double investmentYield() {
        return fields.investmentYield;
    }

    /** The yearly profit a line owes, counting interest on its surplus: {@code r·(allocated + expended)}. */
    public double profitStandard(LineSurplus line) {
        return riskAdjustedReturn() * (line.allocated() + line.line().surplusExpended());
    }

    /** What the line's operations must earn: its {@link #profitStandard} less {@code i·allocated}. */
    public double operatingStandard(LineSurplus line) {
        return profitStandard(line) - investmentYield() * line.allocated();
    }

    /** The yearly goal of a company with this much surplus: the lines' standards plus {@code i·strategic surplus}. */
    public double companyGoal(CompanySurplus company, double surplus) {
        return company.lines().stream().mapToDouble(this::profitStandard).sum()
                + investmentYield() * company.strategicSurplus(surplus);
    }

    /** The further yearly profit that a strategy must bring: {@code extra required surplus·(r − i)}. */
    public double extraProfit(double extraRequiredSurplus) {
        check().finite("extraRequiredSurplus", extraRequiredSurplus).orThrow();
        return extraRequiredSurplus * (riskAdjustedReturn() - investmentYield());
    }

    /**
     * Values that are legal but outside their usual range, each as a sentence.
     *
     * @since 0.2
     */
    public List<String> warnings() {
        return Warnings.collect()
                .usualRate("riskAdjustedReturn", riskAdjustedReturn(), 0.02, 0.3)
                .usualRate("investmentYield", investmentYield(), 0, 0.15)
                .when(
                        riskAdjustedReturn() < investmentYield(),
                        () -> "`riskAdjustedReturn` is below `investmentYield`; check that they are not swapped.")
                .list();
    }

    /** Collects the values, which {@link #build()} checks together. Not thread-safe. */
    public static final class Builder {
        private final Fields fields;

        private Builder(Fields fields) {
            this.fields = fields;
        }

        /** The yearly return owed on surplus at risk, from 0 to 1. Required. */
        public Builder riskAdjustedReturn(double riskAdjustedReturn) {
            fields.riskAdjustedReturn = riskAdjustedReturn;
            return this;
        }

        /** The normal yearly yield on invested surplus, from −0.5 to 0.5. Required. */
        public Builder investmentYield(double investmentYield) {
            fields.investmentYield = investmentYield;
            return this;
        }

        /**
         * Checks the values.
         *
         * @throws dev.rbc.faults.InvalidInputException naming each value that is out of its range
         */
        public ProfitGoal build() {
            return new ProfitGoal(ValueFields.copy(fields));
        }
    }
}
