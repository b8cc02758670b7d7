package dev.rbc.horbc.tax;

import java.util.List;

/** One year's column of the tax worksheet, in the money unit that was posted. Immutable and thread-safe. */
public final class TaxYear {
    /** The rows that are known before any gain of an earlier year is used. */
    record Opening(double statutoryGain, double reserveEffect, double lossBroughtForward) {}

    private final double rate;
    private final Opening opening;
    private final List<Double> gainsUsedByYear;
    private final double taxableGain;
    private final double lossCarriedForward;

    TaxYear(double rate, Opening opening, List<Double> gainsUsedByYear, double taxableGain, double lossCarriedForward) {
        this.rate = rate;
        this.opening = opening;
        this.gainsUsedByYear = List.copyOf(gainsUsedByYear);
        this.taxableGain = taxableGain;
        this.lossCarriedForward = lossCarriedForward;
    }

    /** The gain before tax and dividends; negative for a loss. */
    public double statutoryGain() {
        return opening.statutoryGain();
    }

    /** What the difference between statutory and tax reserves adds to the gain. */
    public double reserveEffect() {
        return opening.reserveEffect();
    }

    /** Earlier losses that can be set against this year's gain; zero or more. */
    public double lossBroughtForward() {
        return opening.lossBroughtForward();
    }

    /** Statutory gain, plus reserve effect, less loss brought forward: "taxable gain without positive carry". */
    public double gainBeforeCarryBack() {
        return statutoryGain() + reserveEffect() - lossBroughtForward();
    }

    /** How much of each earlier year's taxed gain this year's loss is set against, the first year first. */
    public List<Double> gainsUsedByYear() {
        return gainsUsedByYear;
    }

    /** The sum of {@link #gainsUsedByYear()}: the report's "used positive carry forward". */
    public double gainsUsed() {
        double sum = 0;
        for (double used : gainsUsedByYear) {
            sum += used;
        }
        return sum;
    }

    /** The gain on which tax is paid; zero or more. */
    public double taxableGain() {
        return taxableGain;
    }

    /** The rate times the taxable gain. */
    public double tax() {
        return rate * taxableGain;
    }

    /** The rate times the gains used. */
    public double credit() {
        return rate * gainsUsed();
    }

    /** Losses that next year can use; zero or more. */
    public double lossCarriedForward() {
        return lossCarriedForward;
    }

    /** Statutory gain, less tax, plus credit. */
    public double gainAfterTax() {
        return statutoryGain() - tax() + credit();
    }

    @Override
    public String toString() {
        return "TaxYear[statutoryGain=" + statutoryGain() + ", tax=" + tax() + ", credit=" + credit()
                + ", lossCarriedForward=" + lossCarriedForward + "]";
    }
}
