package dev.rbc.multiline;

/**
 * How a required surplus is built up, in the unit of premium:
 * {@code ordinary + taxGrossUp + shock − carryBackCredit}. Immutable and thread-safe.
 */
public final class SurplusParts {
    private final double ordinary;
    private final double taxGrossUp;
    private final double shock;
    private final double carryBackCredit;

    SurplusParts(double ordinary, double taxGrossUp, double shock, double carryBackCredit) {
        this.ordinary = ordinary;
        this.taxGrossUp = taxGrossUp;
        this.shock = shock;
        this.carryBackCredit = carryBackCredit;
    }

    /** The amount {@code S} for ordinary fluctuations, when every loss brings a tax refund. */
    public double ordinary() {
        return ordinary;
    }

    /** The refund taken away, {@code S/(1 − F) − S}; zero with neither a shock nor a carry-back limit. */
    public double taxGrossUp() {
        return taxGrossUp;
    }

    /** What the shock overlay adds to the two parts above. */
    public double shock() {
        return shock;
    }

    /** The refund that earlier profits allow, {@code C·F}, but no more than the tax on the loss. Zero for a line. */
    public double carryBackCredit() {
        return carryBackCredit;
    }

    /** The required surplus. */
    public double total() {
        return ordinary + taxGrossUp + shock - carryBackCredit;
    }

    SurplusParts withCredit(double credit) {
        return new SurplusParts(ordinary, taxGrossUp, shock, credit);
    }

    @Override
    public String toString() {
        return "SurplusParts[ordinary=" + ordinary + ", taxGrossUp=" + taxGrossUp + ", shock=" + shock
                + ", carryBackCredit=" + carryBackCredit + "]";
    }
}
