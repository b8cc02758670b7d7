package dev.rbc.multiline;

import java.io.Serializable;

/** One line's assumptions in one year, and the algebra of that year's gain. */
record LineYear(
        double premium,
        double premiumDeviation,
        double expenseRatio,
        double expenseDeviation,
        double lossRatio,
        double lossDeviation,
        double rate,
        double rateDeviation,
        double reserveRatio,
        double taxRate,
        double fixedExpenses,
        double fixedExpenseDeviation)
        implements Serializable {

    static LineYear of(Line line, int year) {
        return new LineYear(
                line.premium().mean().inYear(year),
                line.premium().standardDeviation().inYear(year),
                line.expenseRatio().mean().inYear(year),
                line.expenseRatio().standardDeviation().inYear(year),
                line.lossRatio().mean().inYear(year),
                line.lossRatio().standardDeviation().inYear(year),
                line.investmentRate().mean().inYear(year),
                line.investmentRate().standardDeviation().inYear(year),
                line.reserveRatio().inYear(year),
                line.taxRate().inYear(year),
                line.fixedExpenses().mean().inYear(year),
                line.fixedExpenses().standardDeviation().inYear(year));
    }

    /** The mean of {@code M = 1 − Y − Z + Q·X}. The pre-tax gain is {@code P·M − E + S·X}. */
    double margin() {
        return 1 - expenseRatio - lossRatio + reserveRatio * rate;
    }

    /** The mean gain before tax and before interest on surplus. */
    double operatingProfit() {
        return premium * margin() - fixedExpenses;
    }

    double meanGain(double meanSurplus) {
        return (1 - taxRate) * (operatingProfit() + meanSurplus * rate);
    }

    double yieldAfterTax() {
        return (1 - taxRate) * rate;
    }

    /**
     * The variance of the year's own result: the gain, less interest at the expected yield on the opening surplus.
     * Exact for any distributions if the opening surplus is independent of this year's variables.
     */
    double ownVariance(double meanSurplus, double surplusVariance) {
        double marginVariance = square(expenseDeviation) + square(lossDeviation) + square(reserveRatio * rateDeviation);
        double underwriting = square(premium) * (square(expenseDeviation) + square(lossDeviation));
        double volume = square(premiumDeviation) * (square(margin()) + marginVariance);
        double interest = square((meanSurplus + premium * reserveRatio) * rateDeviation);
        double openingSurplus = surplusVariance * square(rateDeviation);
        return square(1 - taxRate)
                * (underwriting + volume + interest + openingSurplus + square(fixedExpenseDeviation));
    }

    private static double square(double value) {
        return value * value;
    }
}
